import { Graph } from '../core/graph';
import { Packing } from '../core/packing';
import { Task, taskOf } from '../core/task';
import { Vec } from '../core/vec';
import { Forest } from '../paper/forest';
import { OverlapBuilder } from '../paper/overlaps';

export { greedyIndependentSet } from '../paper/greedy';
export { halfIntegralOptimum } from '../paper/nemhauser-trotter';
export { scheduleIntervals, sortIntervals } from '../paper/schedule';
export { scheduleForest } from '../paper/tree';
export { scheduleWeightedForest } from '../paper/weighted-tree';

export function newForest(vertices: i32, order: Vec<i32>): Forest {
  return new Forest(vertices, order);
}

export function hangEdges(
  forest: Forest,
  base: i32,
  count: i32,
  u: Vec<i32>,
  v: Vec<i32>,
  first: Vec<f64>,
  last: Vec<f64>,
): void {
  forest.hang(base, count, u, v, first, last);
}

export function collectForest(forest: Forest, chosen: Vec<u8>): void {
  forest.collect(chosen);
}

/** Twice the packing's overlaps must fit in memory, and `spareArcs` more. */
export function listOverlaps(packing: Packing, spareArcs: i32): Task<Graph> {
  return taskOf<OverlapBuilder, Graph>(new OverlapBuilder(packing, spareArcs));
}
