// Checks the intervals and windows that a caller wrote.

import { copyOf, newDoubles, newInts } from '../allocate';
import { addDecimals, decimalScale, justAfter, justBefore } from '../doubles';
import { InputError, LimitError, grouped, show } from '../errors';
import { NO_INTERVAL, badIntervals, intervalFault, timeOf } from '../faults';
import { normalise } from '../intervals';
import type { Ends, Interval } from '../types';
import type { Model, Spans } from './model';
import type { WithWindows } from './types';

/** Each takes about 100 bytes while it is read and solved. */
export const MOST_STARTS = 5_000_000;

/** Says whose fault it is. It is called only where there is one. */
export type Owner = () => string;

export function fault(owner: Owner, what: string): InputError {
  return new InputError(`${owner()}: ${what}`);
}

type Intervals = Pick<Model, 'first' | 'last' | 'halfOpen'>;

export function checkIntervals(intervals: readonly Interval[], owner: Owner, what = 'intervals'): void {
  if (!Array.isArray(intervals as unknown)) throw fault(owner, badIntervals(intervals, what));
  for (let i = 0; i < intervals.length; i++) {
    const why = intervalFault(intervals[i], i);
    if (why) throw fault(owner, why);
  }
}

export function addInterval({ first, last, halfOpen }: Intervals, start: number, end: number, ends: Ends): void {
  const isHalfOpen = ends === 'exclusive' && start < end;
  first.push(start);
  last.push(isHalfOpen ? justBefore(end) : end);
  halfOpen.push(+isHalfOpen);
}

function isClearOf(interval: Interval, before: Interval): boolean {
  const start = timeOf(interval[0]);
  return start > -Infinity && justBefore(start) > timeOf(before[1]);
}

/** Appends them sorted and joined. */
export function addIntervals(into: Intervals, intervals: readonly Interval[], ends: Ends, owner: Owner): void {
  checkIntervals(intervals, owner);
  if (intervals.length === 0) throw fault(owner, NO_INTERVAL);
  let apart = 1;
  while (apart < intervals.length && isClearOf(intervals[apart], intervals[apart - 1])) apart++;
  if (apart === intervals.length) {
    for (const interval of intervals) addInterval(into, timeOf(interval[0]), timeOf(interval[1]), ends);
    return;
  }
  const [starts, finishes] = [newDoubles(intervals.length), newDoubles(intervals.length)];
  for (let i = 0; i < intervals.length; i++) {
    starts[i] = timeOf(intervals[i][0]);
    finishes[i] = timeOf(intervals[i][1]);
  }
  const { first, last, halfOpen } = normalise(copyOf([0, intervals.length], newInts), starts, finishes, ends);
  for (let i = 0; i < first.length; i++) {
    into.first.push(first[i]);
    into.last.push(last[i]);
    into.halfOpen.push(halfOpen[i]);
  }
}

export function readSpans(intervals: readonly Interval[], ends: Ends, owner: Owner): Spans {
  const spans: Intervals = { first: [], last: [], halfOpen: [] };
  if (intervals?.length !== 0 || !Array.isArray(intervals)) addIntervals(spans, intervals, ends, owner);
  return { first: spans.first, last: spans.last };
}

/** All moments that the spans leave out. */
export function gapsIn({ first, last }: Spans): Spans {
  const gaps = { first: [-Infinity, ...last.filter((end) => end < Infinity).map(justAfter)], last: [] as number[] };
  if (first[0] === -Infinity) gaps.first.shift();
  gaps.last = first.filter((start) => start > -Infinity).map(justBefore);
  if (last.at(-1) !== Infinity) gaps.last.push(Infinity);
  return gaps;
}

export function unionOf(a: Spans, b: Spans): Spans {
  if (a.first.length === 0 || b.first.length === 0) return a.first.length === 0 ? b : a;
  const pairs = [a, b].flatMap(({ first, last }) => first.map((start, i) => [start, last[i]]));
  return readSpans(pairs, 'inclusive', String);
}

/** In order. A start that two windows share comes once. */
export function listStarts({ windows, duration, step }: WithWindows, room: number, owner: Owner): number[] {
  checkIntervals(windows, owner, 'windows');
  for (const [name, value] of Object.entries({ duration, step })) {
    if (typeof value === 'number' && value > 0 && value < Infinity) continue;
    throw fault(owner, `its ${name} is ${show(value)}. With windows, give a finite number above 0.`);
  }
  const spans = windows.map((window) => window.map(timeOf));
  const steps = spans.map(([from, to]) => (addDecimals(to, -from) - duration) / step);
  const count = steps.reduce((sum, each) => sum + Math.max(0, Math.floor(each) + 1), 0);
  if (!(count <= room)) {
    const many = count < Infinity ? grouped(count) : 'endless';
    throw new LimitError(
      `${owner()}: its windows allow ${many} starts at a step of ${step}, and all requests together may have ` +
        `${grouped(MOST_STARTS)}. Give a longer step, or shorter windows.`,
    );
  }
  const starts: number[] = [];
  spans.forEach(([from, to], i) => {
    const scale = decimalScale(from, step, to);
    const [origin, stride] = scale ? [Math.round(from * scale), Math.round(step * scale)] : [from, step];
    for (let k = 0; k < steps[i] + 1; k++) {
      const start = (origin + k * stride) / (scale || 1);
      if (addDecimals(start, duration) <= to) starts.push(start);
    }
  });
  const isInOrder = starts.every((start, i) => i === 0 || starts[i - 1] < start);
  return isInOrder ? starts : [...new Set(starts)].sort((a, b) => a - b);
}
