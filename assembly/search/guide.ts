// What the prices tell annealing: which nodes to favour, and on what scale the weights lie.

import { Vec, zeros } from '../core/vec';
import { Prices } from '../prices/prices';
import { Remainder } from '../remainder/remainder';

/** The coefficient of variation from which on weights count as wholly uneven. */
const UNEVEN = 0.25;
/** What a whole share is worth, in typical weights. Tuned on 100,000-edge booking problems and sparse graphs. */
const SHARE_EVEN = 0.12;
const SHARE_UNEVEN = 0.25;

@unmanaged
export class Guide {
  /** What each node gains while the guide is at full strength: a little for its share, less its excess. */
  bonus: Vec<f64>;
  /** The mean weight of the nodes that are likely to be chosen. */
  typical: f64 = 1;
  /** From 0 where those weights are equal to 1 where they vary widely. */
  unevenness: f64 = 0;

  /** The prices are on the outer nodes of the remainder. With none, there is no bonus. */
  constructor(
    private remainder: Remainder,
    prices: Prices | null,
  ) {
    this.bonus = zeros<f64>(remainder.graph.nodes);
    if (prices) this.follow(prices);
    else this.measure();
  }

  /** A folded node keeps the price data that it had before. */
  private follow(prices: Prices): void {
    const nodes = this.remainder.graph.nodes;
    for (let node = 0; node < nodes; node++) this.bonus[node] = abs(prices.share[this.remainder.outerNode(node)]);
    this.measure();
    const forShare = this.typical * this.between(SHARE_EVEN, SHARE_UNEVEN);
    for (let node = 0; node < nodes; node++) {
      this.bonus[node] = forShare * this.bonus[node] - max(prices.excess[this.remainder.outerNode(node)], 0);
    }
  }

  /** A setting, given its values for even and for uneven weights. */
  @inline
  between(even: f64, uneven: f64): f64 {
    return even + (uneven - even) * this.unevenness;
  }

  /** Here `bonus` holds each node's share, or 0 where there are no prices. */
  private measure(): void {
    const remainder = this.remainder;
    let count: f64 = 0;
    let sum: f64 = 0;
    let squares: f64 = 0;
    for (let node = 0; node < remainder.graph.nodes; node++) {
      if (!remainder.isOpen(remainder.componentOf[node])) continue;
      const likelihood = this.bonus[node] + 0.001;
      const weight = remainder.graph.weight[node];
      count += likelihood;
      sum += likelihood * weight;
      squares += likelihood * weight * weight;
    }
    if (count == 0) return;
    this.typical = sum / count;
    this.unevenness = min(sqrt(max((squares * count) / (sum * sum) - 1, 0)) / UNEVEN, 1);
  }
}
