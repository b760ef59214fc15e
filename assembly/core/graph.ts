import { Vec } from './vec';

/**
 * An overlap graph. Its nodes are edges of the temporal graph, and a matching is an independent set of it.
 * The neighbours of node v are neighbour[offset[v] .. offset[v + 1]), each once, in no particular order.
 */
@unmanaged
export class Graph {
  /** For a core, each node's number in the remainder that it was cut from. */
  origin: Vec<i32> | null = null;

  constructor(
    public nodes: i32,
    public offset: Vec<i32>,
    public neighbour: Vec<i32>,
    /** The length of `neighbour`. What the arcs leave of it is room for folding, and is free until touched. */
    public capacity: i32,
    /** Whole numbers whose total is below 2^51, so every sum of them is exact. */
    public weight: Vec<f64>,
  ) {}

  @inline
  get arcs(): i32 {
    return this.offset[this.nodes];
  }

  @inline
  degree(node: i32): i32 {
    return this.offset[node + 1] - this.offset[node];
  }
}
