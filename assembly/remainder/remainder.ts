import { Graph } from '../core/graph';
import { Vec, blank, zeros } from '../core/vec';

/**
 * What the rules leave of the overlap graph, and all that is known about it. Each connected component is a run of
 * nodes, with a best independent set and an upper bound of its own. A component is open while the two differ.
 */
@unmanaged
export class Remainder {
  components: i32 = 0;
  /** Component c is the nodes start[c] .. start[c + 1]. */
  start: Vec<i32>;
  componentOf: Vec<i32>;
  /** Each node's number before the rules. */
  origin: Vec<i32>;
  /** Where the rules were given a core, the `origin` of that. */
  outer: Vec<i32> | null = null;
  chosen: Vec<u8>;
  weightOf: Vec<f64>;
  boundOf: Vec<f64>;
  /** The totals over all components. */
  weight: f64 = 0;
  bound: f64 = 0;

  constructor(public graph: Graph) {
    const nodes = graph.nodes;
    this.start = blank<i32>(nodes + 1);
    this.componentOf = blank<i32>(nodes);
    this.origin = blank<i32>(nodes);
    this.chosen = zeros<u8>(nodes);
    this.weightOf = zeros<f64>(nodes);
    this.boundOf = zeros<f64>(nodes);
  }

  /** A node's number in the remainder that its core was cut from. Without a core, that is this one. */
  @inline
  outerNode(node: i32): i32 {
    const outer = this.outer;
    return outer ? outer[this.origin[node]] : node;
  }

  @inline
  size(component: i32): i32 {
    return this.start[component + 1] - this.start[component];
  }

  @inline
  isOpen(component: i32): bool {
    return this.weightOf[component] < this.boundOf[component];
  }

  /** The caller leaves the chosen nodes independent. */
  @inline
  setChosen(node: i32, chosen: bool): void {
    const gain = f64(i32(chosen) - i32(this.chosen[node])) * this.graph.weight[node];
    this.chosen[node] = u8(chosen);
    this.weightOf[this.componentOf[node]] += gain;
    this.weight += gain;
  }

  tighten(component: i32, bound: f64): void {
    assert(bound >= this.weightOf[component], 'bound below a matching');
    if (!(bound < this.boundOf[component])) return;
    this.bound -= this.boundOf[component] - bound;
    this.boundOf[component] = bound;
  }
}
