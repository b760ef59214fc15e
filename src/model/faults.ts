// What makes an edge or a request invalid, and how each fault is told.

import { newDoubles } from './allocate';
import { InputError, LimitError, grouped, show } from './errors';
import type { Vertex } from './types';

const MOST_EDGES = 50_000_000;
const MOST_INTERVALS = 50_000_000;

export function checkSize(edges: number, intervals: number): void {
  if (edges <= MOST_EDGES && intervals <= MOST_INTERVALS) return;
  throw new LimitError(
    `The graph has ${grouped(edges)} edges and ${grouped(intervals)} intervals, and the limit is ` +
      `${grouped(MOST_INTERVALS)} of each. Split it by time or into connected parts.`,
  );
}

export function edgeFault(edge: number, fault: string): InputError {
  return new InputError(`Edge ${edge}: ${fault}`, { edge });
}

export function selfLoop(vertex: unknown): string {
  return `both ends are ${show(vertex)}. Remove it, or give the two ends different names.`;
}

export function badTime(role: string, time: unknown): string {
  return `its ${role} is ${show(time)}. A time must be a number other than NaN, or a valid Date.`;
}

export function backwards(start: unknown, end: unknown): string {
  return `it ends at ${show(end)}, before it starts at ${show(start)}. Swap or correct the two times.`;
}

export function isVertex(name: unknown): name is Vertex {
  return typeof name === 'string' ? name !== '' : Number.isFinite(name);
}

/** NaN where the value is no time. */
export function timeOf(time: unknown): number {
  return typeof time === 'number' ? time : time instanceof Date ? time.getTime() : NaN;
}

export function badIntervals(intervals: unknown, what = 'intervals'): string {
  return `its ${what} are ${show(intervals)}. Write them as [[start, end], …].`;
}

export function intervalFault(interval: unknown, position: number): string | undefined {
  if (!Array.isArray(interval) || interval.length !== 2) {
    return `interval ${position} is ${show(interval)}. Write intervals as [[start, end], …].`;
  }
  const start = timeOf(interval[0]);
  const end = timeOf(interval[1]);
  if (start <= end) return undefined;
  if (start > end) return backwards(interval[0], interval[1]);
  return Number.isNaN(start) ? badTime('start', interval[0]) : badTime('end', interval[1]);
}

export const NO_INTERVAL = 'it has no interval. Give it at least one [start, end], or remove it.';

export function isWeight(weight: unknown): weight is number {
  return typeof weight === 'number' && weight > 0 && weight < Infinity;
}

export function badWeight(weight: unknown): string {
  return `its weight is ${show(weight)}. A weight must be a finite number above 0.`;
}

export function tooHeavy(weight: number): string {
  return `its weight ${weight} takes the total past what a double holds. Scale all weights down.`;
}

/** Validates weights and returns them, or null where all are 1. */
export function readWeights(count: number, weightOf: (edge: number) => unknown): Float64Array | null {
  const weights = newDoubles(count);
  let total = 0;
  let allOne = true;
  for (let edge = 0; edge < count; edge++) {
    const weight = weightOf(edge);
    if (!isWeight(weight)) throw edgeFault(edge, badWeight(weight));
    weights[edge] = weight;
    total += weight;
    allOne &&= weight === 1;
    if (total > Number.MAX_VALUE / 4) throw edgeFault(edge, tooHeavy(weight));
  }
  return allOne ? null : weights;
}
