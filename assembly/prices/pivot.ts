import { burn } from '../core/fuel';
import { Remainder } from '../remainder/remainder';
import { Prices } from './prices';

/** The open node to branch on: undecided, and with much share around it, so that both branches lower the bound. */
export function choosePivot(remainder: Remainder, prices: Prices): i32 {
  const graph = remainder.graph;
  let pivot = -1;
  let best: f64 = -Infinity;
  for (let node = 0; node < graph.nodes; node++) {
    if (!remainder.isOpen(remainder.componentOf[node])) continue;
    let around: f64 = 0;
    for (let arc = graph.offset[node]; arc < graph.offset[node + 1]; arc++) {
      around += prices.share[graph.neighbour[arc]] * graph.weight[graph.neighbour[arc]];
    }
    const share = min(max(prices.share[node], 0.01), 0.99);
    const score = share * sqrt(1 - share) * (abs(around) + 0.01) * graph.weight[node];
    if (score <= best) continue;
    best = score;
    pivot = node;
  }
  burn(2 * graph.arcs);
  return pivot;
}
