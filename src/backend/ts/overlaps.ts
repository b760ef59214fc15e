// The twin of assembly/paper/overlaps.ts.

import type { Packing } from './packing';

/** See assembly/core/graph.ts. */
export interface Graph {
  readonly nodes: number;
  readonly offset: Int32Array;
  readonly neighbour: Int32Array;
}

/** For each range in order of beginning: its item, its slots, and where its neighbours go. */
type Ranges = Record<'item' | 'from' | 'to' | 'target', Int32Array>;

export function buildOverlaps(packing: Packing): Graph {
  const nodes = packing.cover.items;
  const offset = new Int32Array(nodes + 1);
  const ranges = orderRanges(packing, offset);
  const graph = { nodes, offset, neighbour: new Int32Array(offset[nodes]) };
  listNeighbours(ranges, packing.begunBefore, graph.neighbour);
  dropRepeats(graph);
  return graph;
}

function orderRanges(packing: Packing, offset: Int32Array): Ranges {
  const { cover } = packing;
  const [item, from, to, target] = [0, 1, 2, 3].map(() => new Int32Array(packing.ranges));
  const place = packing.begunBefore.slice();
  for (let owner = 0, range = 0, arcs = 0; owner < cover.items; owner++) {
    for (const end = cover.offset[owner + 1]; range < end; range++) {
      const at = place[cover.from[range]]++;
      item[at] = owner;
      from[at] = cover.from[range];
      to[at] = cover.to[range];
      target[at] = arcs;
      arcs += packing.around(range);
    }
    offset[owner + 1] = arcs;
  }
  return { item, from, to, target };
}

function listNeighbours({ item, from, to, target }: Ranges, begunBefore: Int32Array, neighbour: Int32Array): void {
  const active = new Int32Array(item.length);
  const activeTo = new Int32Array(item.length);
  for (let range = 0, count = 0; range < item.length; range++) {
    const begins = from[range];
    let kept = count;
    if (range > 0 && begins !== from[range - 1]) {
      kept = 0;
      for (let i = 0; i < count; i++) {
        const end = activeTo[i];
        active[kept] = active[i];
        activeTo[kept] = end;
        kept += +(end > begins);
      }
    }
    let at = target[range];
    for (let i = 0; i < kept; i++) neighbour[at++] = active[i];
    active[kept] = item[range];
    activeTo[kept] = to[range];
    count = kept + 1;
    for (let later = range + 1, end = begunBefore[to[range]]; later < end; later++) neighbour[at++] = item[later];
  }
}

function dropRepeats({ nodes, offset, neighbour }: Graph): void {
  const seenBy = new Int32Array(nodes).fill(-1);
  let arcs = 0;
  for (let node = 0, arc = 0; node < nodes; node++) {
    for (const end = offset[node + 1]; arc < end; arc++) {
      const other = neighbour[arc];
      neighbour[arcs] = other;
      arcs += +(seenBy[other] !== node);
      seenBy[other] = node;
    }
    offset[node + 1] = arcs;
  }
}
