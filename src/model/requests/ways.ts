// What requests say as the caller wrote them, for the code that works without the flat model.

import type { Interval } from '../types';
import type { Alternative, AnyAlternative, AnyRequest, PlainRequest } from './types';

export function waysOf(request: PlainRequest): readonly Alternative[];
export function waysOf(request: AnyRequest): readonly AnyAlternative[];
export function waysOf(request: AnyRequest): readonly AnyAlternative[] {
  return (!request.intervals && request.alternatives) || [request as AnyAlternative];
}

/** The intervals or windows that an alternative speaks of. */
export function timesOf(way: AnyAlternative): readonly Interval[] {
  const own = way.providers ? [] : way.needs.flatMap(({ intervals = [] }) => intervals);
  return [...(way.intervals ?? way.windows ?? []), ...own];
}

/** The first and the last finite time that any request asks for, if there is one. */
export function finiteExtent(requests: readonly AnyRequest[]): [first: number, last: number] | undefined {
  let [first, last] = [Infinity, -Infinity];
  const reach = (time: number): void => {
    if (!Number.isFinite(time)) return;
    first = Math.min(first, time);
    last = Math.max(last, time);
  };
  for (const request of requests) {
    for (const way of waysOf(request)) {
      for (const times of timesOf(way)) {
        reach(Number(times[0]));
        reach(Number(times[1]));
      }
    }
  }
  return first <= last ? [first, last] : undefined;
}
