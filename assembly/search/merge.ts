// Keeps the best of a search's current set, region by region.
//
// Where that set and the best one differ, the nodes fall into connected regions. Each region can take either side
// whatever the others take, so each takes its heavier. A search thus never loses in one place what it gains in another.

import { mark, rewind } from '../core/arena';
import { burn } from '../core/fuel';
import { Vec, blank } from '../core/vec';
import { Remainder } from '../remainder/remainder';

export function mergeIntoBest(remainder: Remainder, current: Vec<u8>): void {
  const scratch = mark();
  const graph = remainder.graph;
  const differs = blank<u8>(graph.nodes);
  const region = blank<i32>(graph.nodes + 1);
  for (let node = 0; node < graph.nodes; node++) differs[node] = current[node] ^ remainder.chosen[node];
  burn(2 * graph.nodes);
  for (let root = 0; root < graph.nodes; root++) {
    if (!differs[root]) continue;
    differs[root] = 0;
    region[0] = root;
    let size = 1;
    let gain: f64 = 0;
    for (let i = 0; i < size; i++) {
      const node = region[i];
      gain += current[node] ? graph.weight[node] : -graph.weight[node];
      for (let arc = graph.offset[node], end = graph.offset[node + 1]; arc < end; arc++) {
        const other = graph.neighbour[arc];
        region[size] = other;
        size += differs[other];
        differs[other] = 0;
      }
      burn(20 + graph.degree(node));
    }
    if (gain < 0) continue;
    for (let i = 0; i < size; i++) remainder.setChosen(region[i], current[region[i]] != 0);
  }
  rewind(scratch);
}
