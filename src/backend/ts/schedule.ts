// The twin of assembly/paper/schedule.ts.

import { listFlagged } from './arrays';
import { sortIntervals } from './sort';

export const IDLE = NaN;

export function startsAfter(first: number, busyUntil: number): boolean {
  return !(first <= busyUntil);
}

export function scheduleIntervals(first: Float64Array, last: Float64Array): Uint32Array {
  const order = sortIntervals(last);
  const chosen = new Uint8Array(order.length);
  let busyUntil = IDLE;
  for (let i = 0; i < order.length; i++) {
    const interval = order[i];
    if (!startsAfter(first[interval], busyUntil)) continue;
    chosen[interval] = 1;
    busyUntil = last[interval];
  }
  return listFlagged(chosen);
}
