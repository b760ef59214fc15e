import { Graph } from '../core/graph';
import { Packing } from '../core/packing';
import { Vec } from '../core/vec';
import { Forest } from '../paper/forest';
import { OverlapBuilder } from '../paper/overlaps';
import { Crowding } from '../slots/crowding';
import { Timetable } from '../slots/sweep';

export { greedyIndependentSet } from '../paper/greedy';
export { halfIntegralOptimum } from '../paper/nemhauser-trotter';
export { scheduleIntervals, sortIntervals } from '../paper/schedule';
export { scheduleForest } from '../paper/tree';
export { scheduleWeightedForest } from '../paper/weighted-tree';
export { stabbingBound } from '../slots/stabbing';
export { findSlots } from '../slots/sweep';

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

export function newTimetable(
  vertices: i32,
  edges: i32,
  u: Vec<i32>,
  v: Vec<i32>,
  offset: Vec<i32>,
  first: Vec<f64>,
  last: Vec<f64>,
): Timetable {
  return new Timetable(vertices, edges, u, v, offset, first, last);
}

export function countSlots(packing: Packing): i32 {
  return packing.slots;
}

export function newCrowding(packing: Packing): Crowding {
  return new Crowding(packing);
}

export function countOverlaps(crowding: Crowding): f64 {
  return crowding.countOverlaps();
}

export function newOverlapBuilder(crowding: Crowding, spareArcs: i32): OverlapBuilder {
  return new OverlapBuilder(crowding, spareArcs);
}

/** Returns the graph once it is whole, and null until then. */
export function advanceOverlaps(builder: OverlapBuilder): Graph | null {
  return builder.advance() ? builder.graph : null;
}
