// The twin of assembly/core/sort.ts, which explains the method.

import { countsToOffsets, sequence } from './arrays';

const SHORT_RUN = 24;
const MOST_DIGIT_BITS = 12;

const low = new Int32Array(1 << MOST_DIGIT_BITS);
const high = new Int32Array(1 << MOST_DIGIT_BITS);

export function sortIntervals(last: Float64Array): Int32Array {
  const order = sequence(last.length);
  sortByTime(order, last.length, last, 0);
  return order;
}

/** The time of an id is `times[id << shift]`, so that it can be a field of a record. */
export function sortByTime(ids: Int32Array, count: number, times: Float64Array, shift: number): void {
  if (count <= SHORT_RUN) insertionSort(ids, 0, count, times, shift);
  else new RadixSort(ids, count, times, shift).run();
}

function insertionSort(ids: Int32Array, from: number, to: number, times: Float64Array, shift: number): void {
  for (let i = from + 1; i < to; i++) {
    const id = ids[i];
    const time = times[id << shift];
    let j = i;
    for (; j > from && times[ids[j - 1] << shift] > time; j--) ids[j] = ids[j - 1];
    ids[j] = id;
  }
}

class RadixSort {
  private readonly keys: Int32Array;
  /** Key and id side by side, between the two passes. */
  private readonly spare: Int32Array;

  constructor(
    private readonly ids: Int32Array,
    count: number,
    private readonly times: Float64Array,
    private readonly shift: number,
  ) {
    this.keys = new Int32Array(count);
    this.spare = new Int32Array(2 * count);
  }

  run(): void {
    const { ids, keys, times, shift } = this;
    const runs = [0, keys.length];
    while (runs.length > 0) {
      const to = runs.pop()!;
      const from = runs.pop()!;
      const digitBits = Math.min((35 - Math.clz32(to - from)) >> 1, MOST_DIGIT_BITS);
      if (!this.scaleToKeys(from, to, digitBits)) continue;
      this.orderByKey(from, to, digitBits);
      for (let group = from, next = from; group < to; group = next) {
        const key = keys[next++];
        while (next < to && keys[next] === key) next++;
        if (next - group <= SHORT_RUN) insertionSort(ids, group, next, times, shift);
        else runs.push(group, next);
      }
    }
  }

  private scaleToKeys(from: number, to: number, digitBits: number): boolean {
    const { ids, keys, times, shift } = this;
    let least = Number.MAX_VALUE;
    let most = -Number.MAX_VALUE;
    let previous = -Infinity;
    let descents = 0;
    for (let i = from; i < to; i++) {
      const time = times[ids[i] << shift];
      descents += +(time < previous);
      previous = time;
      if (time < least && time > -Infinity) least = time;
      if (time > most && time < Infinity) most = time;
    }
    if (descents === 0) return false;
    const shrink = Number.isFinite(most - least) ? 1 : 0.5;
    const origin = least * shrink;
    const span = most > least ? most * shrink - origin : 1;
    const highest = (1 << (2 * digitBits)) - 1;
    for (let i = from; i < to; i++) {
      const scaled = 1 + ((times[ids[i] << shift] * shrink - origin) / span) * (highest - 2);
      // Storing -Infinity gives 0.
      keys[i] = scaled < highest ? scaled : highest;
    }
    return true;
  }

  private orderByKey(from: number, to: number, digitBits: number): void {
    const { ids, keys, spare } = this;
    const digits = 1 << digitBits;
    low.fill(0, 0, digits);
    high.fill(0, 0, digits);
    for (let i = from; i < to; i++) {
      low[keys[i] & (digits - 1)]++;
      high[keys[i] >> digitBits]++;
    }
    countsToOffsets(low, digits);
    countsToOffsets(high, digits);
    for (let i = from; i < to; i++) {
      const at = 2 * low[keys[i] & (digits - 1)]++;
      spare[at] = keys[i];
      spare[at + 1] = ids[i];
    }
    for (let i = 0; i < 2 * (to - from); i += 2) {
      const at = from + high[spare[i] >> digitBits]++;
      keys[at] = spare[i];
      ids[at] = spare[i + 1];
    }
  }
}
