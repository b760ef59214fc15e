// Stable radix sort of ids by a double, in linear time.
//
// A run's times are scaled to integer keys a few bits longer than its length needs, and two counting passes order
// them. Scaling is monotone, so only ids with equal keys can still be out of order: each such group becomes a run
// of its own, with its own finer scale. Short runs go to insertion sort.

import { mark, rewind } from './arena';
import { Vec, blank, countsToOffsets, zeros } from './vec';

/** Where insertion sort stops beating two counting passes, on uniform times. */
const SHORT_RUN = 24;
/** Keeps a pass's counters and write positions in the first two cache levels. */
const MOST_DIGIT_BITS = 12;

/** `times[id]` must give the id's time, which is never NaN. */
@inline
export function sortByTime<Times>(ids: Vec<i32>, count: i32, times: Times): void {
  if (count <= SHORT_RUN) insertionSort(ids, 0, count, times);
  else radixSort(ids, count, times);
}

@inline
function insertionSort<Times>(ids: Vec<i32>, from: i32, to: i32, times: Times): void {
  for (let i = from + 1; i < to; i++) {
    const id = ids[i];
    const time: f64 = times[id];
    let j = i;
    for (; j > from && times[ids[j - 1]] > time; j--) ids[j] = ids[j - 1];
    ids[j] = id;
  }
}

function radixSort<Times>(ids: Vec<i32>, count: i32, times: Times): void {
  const scratch = mark();
  const keys = blank<i32>(count);
  const spare = blank<u64>(count);
  const runs = blank<i32>(2 * (count / SHORT_RUN + 1));
  runs[0] = 0;
  runs[1] = count;
  for (let pending = 2; pending > 0;) {
    const to = runs[--pending];
    const from = runs[--pending];
    const digitBits = min((35 - clz(to - from)) >> 1, MOST_DIGIT_BITS);
    if (!scaleToKeys(ids, from, to, times, keys, digitBits)) continue;
    orderByKey(ids, from, to, keys, spare, digitBits);
    for (let group = from, next = from; group < to; group = next) {
      const key = keys[next++];
      while (next < to && keys[next] == key) next++;
      if (next - group <= SHORT_RUN) insertionSort(ids, group, next, times);
      else {
        runs[pending++] = group;
        runs[pending++] = next;
      }
    }
  }
  rewind(scratch);
}

/** Returns false where the run is in order already. Otherwise at least two keys differ, so the sort ends. */
function scaleToKeys<Times>(ids: Vec<i32>, from: i32, to: i32, times: Times, keys: Vec<i32>, digitBits: i32): bool {
  let least: f64 = f64.MAX_VALUE;
  let most: f64 = -f64.MAX_VALUE;
  let previous: f64 = -Infinity;
  let descents = 0;
  for (let i = from; i < to; i++) {
    const time: f64 = times[ids[i]];
    descents += i32(time < previous);
    previous = time;
    if (time < least && time > -Infinity) least = time;
    if (time > most && time < Infinity) most = time;
  }
  if (descents == 0) return false;
  const shrink: f64 = isFinite(most - least) ? 1 : 0.5;
  const origin = least * shrink;
  const span = most > least ? most * shrink - origin : 1;
  // The lowest and highest keys are left to the infinities.
  const highest = f64((1 << (2 * digitBits)) - 1);
  for (let i = from; i < to; i++) {
    const scaled = 1 + ((times[ids[i]] * shrink - origin) / span) * (highest - 2);
    keys[i] = i32(scaled < highest ? scaled : highest) & -i32(scaled > 0);
  }
  return true;
}

function orderByKey(ids: Vec<i32>, from: i32, to: i32, keys: Vec<i32>, spare: Vec<u64>, digitBits: i32): void {
  const scratch = mark();
  const digits = 1 << digitBits;
  const low = zeros<i32>(digits);
  const high = zeros<i32>(digits);
  for (let i = from; i < to; i++) {
    const key = keys[i];
    low[key & (digits - 1)] += 1;
    high[key >> digitBits] += 1;
  }
  countsToOffsets(low, digits);
  countsToOffsets(high, digits);
  for (let i = from; i < to; i++) {
    const key = keys[i];
    const at = low[key & (digits - 1)];
    low[key & (digits - 1)] = at + 1;
    spare[at] = (u64(key) << 32) | u64(ids[i]);
  }
  for (let i = 0; i < to - from; i++) {
    const pair = spare[i];
    const key = i32(pair >> 32);
    const at = high[key >> digitBits];
    high[key >> digitBits] = at + 1;
    keys[from + at] = key;
    ids[from + at] = i32(pair);
  }
  rewind(scratch);
}
