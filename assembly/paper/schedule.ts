// Greedy interval scheduling: in order of last moment, take each interval that starts after the last one taken.

import { sortByTime } from '../core/sort';
import { Vec, sequence } from '../core/vec';

/** The last moment of an empty schedule. Even -Infinity is a time, but nothing is at or before NaN. */
export const IDLE: f64 = NaN;

@inline
export function startsAfter(first: f64, busyUntil: f64): bool {
  return !(first <= busyUntil);
}

export function sortIntervals(count: i32, last: Vec<f64>): Vec<i32> {
  const order = sequence(count);
  sortByTime(order, count, last);
  return order;
}

/** Flags a largest set of disjoint intervals. */
export function scheduleIntervals(count: i32, first: Vec<f64>, last: Vec<f64>, chosen: Vec<u8>): void {
  const order = sortIntervals(count, last);
  // Only vectors choose between doubles without a branch, which would fail every other time.
  let busyUntil = f64x2.splat(IDLE);
  for (let i = 0; i < count; i++) {
    const interval = order[i];
    const isBusy = f64x2.le(f64x2.splat(first[interval]), busyUntil);
    chosen[interval] = u8(i32x4.extract_lane(isBusy, 0) + 1);
    busyUntil = v128.bitselect(busyUntil, f64x2.splat(last[interval]), isBusy);
  }
}
