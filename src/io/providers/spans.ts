// Sets of times, as spans that ascend and do not touch.

import { justAfter, justBefore } from '../../model/doubles';
import type { Ends } from '../../model/types';

export type Span = readonly [number, number];

export function union(spans: readonly Span[]): Span[] {
  const whole: [number, number][] = [];
  for (const [start, end] of spans.toSorted(([a], [b]) => (a === b ? 0 : a - b))) {
    const last = whole.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else whole.push([start, end]);
  }
  return whole;
}

export function intersection(some: readonly Span[], others: readonly Span[]): Span[] {
  const shared: Span[] = [];
  for (let i = 0, j = 0; i < some.length && j < others.length;) {
    const [start, end] = [Math.max(some[i][0], others[j][0]), Math.min(some[i][1], others[j][1])];
    if (start < end) shared.push([start, end]);
    if (some[i][1] < others[j][1]) i++;
    else j++;
  }
  return shared;
}

export function complement(spans: readonly Span[], ends: Ends): Span[] {
  const beside = (time: number, step: (time: number) => number): number =>
    ends === 'inclusive' && Number.isFinite(time) ? step(time) : time;
  const starts = [-Infinity, ...spans.map(([, end]) => beside(end, justAfter))];
  const stops = [...spans.map(([start]) => beside(start, justBefore)), Infinity];
  return starts.map((start, at): Span => [start, stops[at]]).filter(([start, end]) => start < end);
}
