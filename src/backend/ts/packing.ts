// The twin of assembly/core/packing.ts and slots/stabbing.ts.

import { countsToOffsets } from './arrays';

export interface Ranges {
  readonly items: number;
  readonly slots: number;
  readonly offset: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weight: Float64Array | null;
}

export class Packing {
  readonly ranges: number;
  readonly begunBefore: Int32Array;
  private readonly endedBefore: Int32Array;

  constructor(readonly cover: Ranges) {
    const { slots, from, to } = cover;
    const ranges = (this.ranges = cover.offset[cover.items]);
    const begun = (this.begunBefore = new Int32Array(slots + 1));
    const ended = (this.endedBefore = new Int32Array(slots + 1));
    for (let range = 0; range < ranges; range++) {
      begun[from[range]]++;
      ended[to[range] - 1]++;
    }
    countsToOffsets(begun, slots + 1);
    countsToOffsets(ended, slots + 1);
  }

  around(range: number): number {
    return this.begunBefore[this.cover.to[range]] - this.endedBefore[this.cover.from[range]] - 1;
  }

  countOverlaps(): number {
    const { ranges, begunBefore, cover } = this;
    let pairs = 0;
    for (let range = 0; range < ranges; range++) pairs += begunBefore[cover.to[range]] - range - 1;
    return pairs;
  }
}

export function stabbingBound(packing: Packing): number {
  const { items, slots, offset, from, to, weight } = packing.cover;
  const due = new Int32Array(slots).fill(-1);
  const nextDue = new Int32Array(items);
  const dueFrom = new Int32Array(items);
  for (let item = 0; item < items; item++) {
    let busiest = -1;
    let most = -1;
    for (let range = offset[item]; range < offset[item + 1]; range++) {
      const crowd = packing.around(range);
      if (crowd <= most) continue;
      busiest = range;
      most = crowd;
    }
    dueFrom[item] = from[busiest];
    nextDue[item] = due[to[busiest] - 1];
    due[to[busiest] - 1] = item;
  }
  const paidBefore = new Float64Array(slots);
  let paid = 0;
  for (let slot = 0; slot < slots; slot++) {
    paidBefore[slot] = paid;
    for (let item = due[slot]; item >= 0; item = nextDue[item]) {
      paid = Math.max(paid, paidBefore[dueFrom[item]] + (weight ? weight[item] : 1));
    }
  }
  return paid;
}
