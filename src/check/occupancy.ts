import { justAfter } from '../model/doubles';
import type { GraphData } from '../model/types';

/** A longest stretch of time throughout which a vertex is full. */
interface Stretch {
  readonly first: number;
  /** The interval with whose last moment it ends. */
  closer: number;
}

/** When a vertex is full, and who holds each unit of its capacity. */
export interface Occupancy {
  /** In order of time. */
  readonly full: Stretch[];
  /** For each unit in use, disjoint intervals in order of time. While the vertex is full, no unit is idle. */
  readonly units: number[][];
}

/** O(k log k) in the intervals, which must be sorted by first moment and stay within the capacity. */
export function occupancyOf({ first, last }: GraphData, intervals: Uint32Array, capacity: number): Occupancy {
  const byLast = intervals.map((_, k) => k).sort((a, b) => last[intervals[a]] - last[intervals[b]] || a - b);
  const unitOf = new Uint32Array(intervals.length);
  const idle: number[] = [];
  const units: number[][] = [];
  const full: Stretch[] = [];
  let ended = 0;
  intervals.forEach((interval, k) => {
    while (last[intervals[byLast[ended]]] < first[interval]) idle.push(unitOf[byLast[ended++]]);
    unitOf[k] = idle.pop() ?? units.push([]) - 1;
    units[unitOf[k]].push(interval);
    if (k + 1 - ended < capacity) return;
    const closer = intervals[byLast[ended]];
    const previous = full.at(-1);
    if (previous && justAfter(last[previous.closer]) === first[interval]) previous.closer = closer;
    else full.push({ first: first[interval], closer });
  });
  return { full, units };
}
