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
const WHOLE_BITS: f64 = 4503599627370496;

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
  const keys = blank<i32>(count + 3);
  // A run's times, then its pairs of key and id, then the places of its ties.
  const spare = blank<f64>(count + 3);
  const runs = blank<i32>(2 * (count / SHORT_RUN + 1));
  runs[0] = 0;
  runs[1] = count;
  for (let pending = 2; pending > 0;) {
    const to = runs[--pending];
    const from = runs[--pending];
    const length = to - from;
    const digitBits = min((35 - clz(length)) >> 1, MOST_DIGIT_BITS);
    for (let i = 0; i < length; i++) spare[i] = times[ids[from + i]];
    if (!scaleToKeys(spare, length, keys, digitBits)) continue;
    orderByKey(ids, from, length, keys, changetype<Vec<u64>>(spare), digitBits);
    const ties = changetype<Vec<i32>>(spare);
    let tied = 0;
    for (let i = 1; i < length; i++) {
      ties[tied] = i;
      tied += i32(keys[i] == keys[i - 1]);
    }
    for (let i = 0, end = 0; i < tied; i++) {
      let start = ties[i];
      if (start < end || times[ids[from + start - 1]] <= times[ids[from + start]]) continue;
      for (end = start; end < length && keys[end] == keys[start];) end++;
      while (start > 0 && keys[start - 1] == keys[start]) start--;
      if (end - start <= SHORT_RUN) insertionSort(ids, from + start, from + end, times);
      else {
        runs[pending++] = from + start;
        runs[pending++] = from + end;
      }
    }
  }
  rewind(scratch);
}

/** Returns false where the times are in order already. Otherwise at least two keys differ, so the sort ends. */
function scaleToKeys(times: Vec<f64>, count: i32, keys: Vec<i32>, digitBits: i32): bool {
  times[count] = times[count + 1] = times[count + 2] = times[count - 1];
  let lows = f64x2.splat(f64.MAX_VALUE);
  let highs = f64x2.splat(-f64.MAX_VALUE);
  let descents = i64x2.splat(0);
  for (let i = 0; i < count; i += 2) {
    const pair = times.lanes(i);
    descents = v128.or(descents, f64x2.lt(times.lanes(i + 1), pair));
    // This makes an infinity NaN, which is neither less nor more.
    const finite = f64x2.add(pair, f64x2.sub(pair, pair));
    lows = f64x2.pmin(lows, finite);
    highs = f64x2.pmax(highs, finite);
  }
  if (!v128.any_true(descents)) return false;
  const least = min(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1));
  const most = max(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1));
  const shrink: f64 = isFinite(most - least) ? 1 : 0.5;
  const factor = f64x2.splat(shrink);
  const origin = f64x2.splat(least * shrink);
  const span = f64x2.splat(most > least ? most * shrink - least * shrink : 1);
  // The lowest and highest keys are left to the infinities. From 2^52 on, the low bits of a double count whole numbers.
  const highest = f64((1 << (2 * digitBits)) - 1);
  const stretch = f64x2.splat(highest - 2);
  const keyZero = f64x2.splat(WHOLE_BITS);
  const keyOne = f64x2.splat(WHOLE_BITS + 1);
  const keyHighest = f64x2.splat(WHOLE_BITS + highest);
  for (let i = 0; i < count; i += 2) {
    const fraction = f64x2.div(f64x2.sub(f64x2.mul(times.lanes(i), factor), origin), span);
    const key = f64x2.pmin(f64x2.pmax(f64x2.add(f64x2.mul(fraction, stretch), keyOne), keyZero), keyHighest);
    v128.store64_lane(keys.addressOf(i, 2), i32x4.shuffle(key, key, 0, 2, 0, 2), 0);
  }
  return true;
}

/** Leaves the keys in order too. */
function orderByKey(ids: Vec<i32>, from: i32, count: i32, keys: Vec<i32>, spare: Vec<u64>, digitBits: i32): void {
  const scratch = mark();
  const digits = 1 << digitBits;
  const low = zeros<i32>(digits);
  const high = zeros<i32>(digits);
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    low[key & (digits - 1)] += 1;
    high[key >> digitBits] += 1;
  }
  countsToOffsets(low, digits);
  countsToOffsets(high, digits);
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    const at = low[key & (digits - 1)];
    low[key & (digits - 1)] = at + 1;
    spare[at] = (u64(key) << 32) | u64(ids[from + i]);
  }
  for (let i = 0; i < count; i++) {
    const pair = spare[i];
    const key = i32(pair >> 32);
    const at = high[key >> digitBits];
    high[key >> digitBits] = at + 1;
    keys[at] = key;
    ids[from + at] = i32(pair);
  }
  rewind(scratch);
}
