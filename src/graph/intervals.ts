// From intervals as given to the closed, sorted and joined ones of GraphData.

import { newBytes } from './allocate';
import { justAfter, justBefore } from './doubles';
import type { Ends, GraphData } from './types';

type Intervals = Pick<GraphData, 'offsets' | 'first' | 'last' | 'halfOpen'>;

/** Takes over its arrays: `first` and `last` come in as starts and ends, and are rewritten in place. */
export function normalise(offsets: Int32Array | null, first: Float64Array, last: Float64Array, ends: Ends): Intervals {
  const halfOpen = newBytes(first.length);
  if (ends === 'exclusive') {
    for (let i = 0; i < first.length; i++) {
      if (first[i] === last[i]) continue;
      last[i] = justBefore(last[i]);
      halfOpen[i] = 1;
    }
  }
  if (!offsets || offsets.length - 1 === first.length) return { offsets: null, first, last, halfOpen };
  return join({ offsets, first, last, halfOpen }, offsets);
}

function join(intervals: Intervals, offsets: Int32Array): Intervals {
  const { first, last, halfOpen } = intervals;
  const edges = offsets.length - 1;
  let kept = 0;
  for (let edge = 0; edge < edges; edge++) {
    const from = offsets[edge];
    const to = offsets[edge + 1];
    sortByFirst(intervals, from, to);
    offsets[edge] = kept;
    for (let i = from; i < to; i++) {
      const previous = kept - 1;
      if (i === from || (first[i] > last[previous] && first[i] > justAfter(last[previous]))) first[kept++] = first[i];
      else if (last[i] <= last[previous]) continue;
      last[kept - 1] = last[i];
      halfOpen[kept - 1] = halfOpen[i];
    }
  }
  offsets[edges] = kept;
  if (kept === first.length) return intervals;
  return {
    offsets: kept === edges ? null : offsets,
    first: first.subarray(0, kept),
    last: last.subarray(0, kept),
    halfOpen: halfOpen.subarray(0, kept),
  };
}

/** Up to this many intervals, insertion sort in place beats building an order. */
const FEW = 16;

function sortByFirst({ first, last, halfOpen }: Intervals, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    if (first[i - 1] <= first[i]) continue;
    if (to - from > FEW) {
      const order = Array.from({ length: to - from }, (_, k) => k);
      order.sort((a, b) => first[from + a] - first[from + b] || a - b);
      for (const column of [first, last, halfOpen]) {
        const before = column.slice(from, to);
        order.forEach((source, k) => (column[from + k] = before[source]));
      }
      return;
    }
    const start = first[i];
    const end = last[i];
    const open = halfOpen[i];
    let j = i;
    for (; j > from && first[j - 1] > start; j--) {
      first[j] = first[j - 1];
      last[j] = last[j - 1];
      halfOpen[j] = halfOpen[j - 1];
    }
    first[j] = start;
    last[j] = end;
    halfOpen[j] = open;
  }
}
