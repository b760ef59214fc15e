import type { GraphData } from '../model/types';

/** What is known of a node of the overlap graph. */
export const OUT = 0;
export const IN = 1;
export const OPEN = 2;

/** Weights as whole units plus a remainder. Each of the two adds up exactly in doubles. */
export interface SplitWeights {
  readonly whole: Float64Array;
  readonly remainder: Float64Array | null;
}

export interface GreedyOutcome {
  /** Ascending. */
  readonly chosen: Uint32Array;
  /** How many of them were decided before greedy began. */
  readonly taken: number;
  /** The part that greedy had to decide: its nodes, the sum of their degrees within it, and the largest. */
  readonly nodes: number;
  readonly totalDegree: number;
  readonly mostDegree: number;
}

/**
 * The paper's algorithms. Both implementations give the same edges. `Slots`, `Overlaps` and `Decisions` are
 * whatever an implementation uses to pass its work from one kernel to the next without copying.
 */
export interface Kernels<Slots = unknown, Overlaps = unknown, Decisions = unknown> {
  /** The positions of the times in ascending order, ties in input order. */
  sortIntervals(last: Float64Array): Uint32Array;
  /** A largest set of disjoint closed intervals. */
  scheduleIntervals(first: Float64Array, last: Float64Array): Uint32Array;
  /** Algorithm 1. `order` lists every vertex, children before parents. */
  matchForest(data: GraphData, order: Int32Array, weights: SplitWeights | null): Uint32Array;
  findSlots(data: GraphData, weights: Float64Array | null): Slots;
  countOverlaps(slots: Slots): number;
  /** An upper bound on every matching, in the units of the weights given to `findSlots`. */
  stabbingBound(slots: Slots): number;
  buildOverlaps(slots: Slots): Overlaps;
  /** The Nemhauser–Trotter step. */
  halfIntegralOptimum(overlaps: Overlaps): Decisions;
  /** Minimum-degree greedy on what `decisions` leaves open, or on everything. */
  greedy(overlaps: Overlaps, decisions: Decisions | null): GreedyOutcome;
}

/** Lends out kernels for one piece of work, and frees whatever they held when it ends. */
export type Backend = <T>(work: (kernels: Kernels) => T) => T;
