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

/** Shell sort, since it moves all three columns in place. Most edges have few intervals, or sorted ones. */
function sortByFirst({ first, last, halfOpen }: Intervals, from: number, to: number): void {
  let sorted = from + 1;
  while (sorted < to && first[sorted - 1] <= first[sorted]) sorted++;
  for (let gap = sorted < to ? to - from : 1; gap > 1;) {
    gap = gap < 12 ? 1 : Math.floor(gap / 2.3) | 1;
    for (let i = from + gap; i < to; i++) {
      const start = first[i];
      const end = last[i];
      const open = halfOpen[i];
      let j = i;
      for (; j - gap >= from && first[j - gap] > start; j -= gap) {
        first[j] = first[j - gap];
        last[j] = last[j - gap];
        halfOpen[j] = halfOpen[j - gap];
      }
      first[j] = start;
      last[j] = end;
      halfOpen[j] = open;
    }
  }
}
