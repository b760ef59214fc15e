// Unconfined nodes (Xiao and Nagamochi, 2013; with weights, Xiao, Huang, Zhou and Ding, 2021).
//
// Suppose that every optimum holds the set S, at first the node alone. Swapping in a neighbour of S must then lose
// weight, so every optimum holds enough of that neighbour's other neighbours. Where there are too few, the supposition
// is false and the node can go. Where one of them is indispensable, it joins S. With S at one node this is domination.

import { burn } from '../core/fuel';
import { Marks } from '../core/marks';
import { Vec, blank } from '../core/vec';
import { NONE, Shrinking } from './shrinking';

const REFUTED = -2;
/** The size to which S may grow. On sparse random graphs, twice this leaves only about 1% fewer nodes. */
const MOST_SUPPOSED = 4;

@unmanaged
export class Confinement {
  /** The neighbours of S, and for each the weight of its neighbours in S. */
  private border: Vec<i32>;
  private borderCount: i32 = 0;
  private displaced: Vec<f64>;

  /** `reached` holds S and its neighbours. */
  constructor(
    private graph: Shrinking,
    private reached: Marks,
  ) {
    this.border = blank<i32>(graph.nodes);
    this.displaced = blank<f64>(graph.nodes);
  }

  isUnconfined(node: i32): bool {
    this.reached.clear();
    this.borderCount = 0;
    for (let supposed = 0; supposed < MOST_SUPPOSED && node != NONE; supposed++) {
      this.suppose(node);
      node = NONE;
      for (let i = 0; i < this.borderCount; i++) {
        const consequence = this.trySwap(this.border[i]);
        if (consequence == REFUTED) return true;
        if (node == NONE) node = consequence;
      }
      burn(6 * this.borderCount);
    }
    return false;
  }

  @inline
  private suppose(node: i32): void {
    const graph = this.graph;
    this.reached.add(node);
    for (let arc = graph.start[node], end = graph.tidy(node); arc < end; arc++) {
      const other = graph.neighbour[arc];
      if (!this.reached.has(other)) {
        this.reached.add(other);
        this.border[this.borderCount++] = other;
        this.displaced[other] = 0;
      }
      this.displaced[other] += graph.weight[node];
    }
  }

  /** REFUTED, or the indispensable node, or NONE. */
  @inline
  private trySwap(node: i32): i32 {
    const graph = this.graph;
    const gain = graph.weight[node] - this.displaced[node];
    if (gain < 0) return NONE;
    let heaviest = NONE;
    let most: f64 = 0;
    let others: f64 = 0;
    const end = graph.tidy(node);
    let arc = graph.start[node];
    for (; arc < end && others <= gain; arc++) {
      const other = graph.neighbour[arc];
      if (this.reached.has(other)) continue;
      const weight = graph.weight[other];
      others += weight > most ? most : weight;
      if (weight <= most) continue;
      most = weight;
      heaviest = other;
    }
    burn(8 + 2 * (arc - graph.start[node]));
    return others > gain ? NONE : others + most <= gain ? REFUTED : heaviest;
  }
}
