import { Vec, countsToOffsets, zeros } from './vec';

/**
 * The problem in linear space. Slots lie end to end; each item (an edge of the temporal graph) covers some ranges
 * of them; a matching is a set of items that cover no slot twice.
 *
 *   slot     0   1   2 | 3   4        vertex a owns slots 0 to 2, vertex b slots 3 and 4
 *   item 0   [-----]   | [-]          ranges [0, 2) and [3, 4)
 *   item 1       [-----]              overlaps item 0 in slot 1
 *
 * Item i owns ranges offset[i] .. offset[i + 1]. They ascend and do not overlap; range r is [from[r], to[r]).
 */
@unmanaged
export class Packing {
  /** The packing that this one was cut from, if any, and each item's and slot's number there. */
  source: Packing | null = null;
  itemOf: Vec<i32> = changetype<Vec<i32>>(0);
  slotOf: Vec<i32> = changetype<Vec<i32>>(0);
  /** Written by `tally`: how many ranges begin before each slot, and how many lie wholly before it. */
  begunBefore: Vec<i32> = changetype<Vec<i32>>(0);
  endedBefore: Vec<i32> = changetype<Vec<i32>>(0);
  private overlapCount: f64 = -1;

  constructor(
    public items: i32,
    public slots: i32,
    public offset: Vec<i32>,
    public from: Vec<i32>,
    public to: Vec<i32>,
    /** Whole numbers whose total is below 2^51, so every sum of them is exact. */
    public weight: Vec<f64>,
  ) {}

  @inline
  get ranges(): i32 {
    return this.offset[this.items];
  }

  /** An item's number in a packing from which this one was cut, in any number of steps. */
  itemIn(whole: Packing, item: i32): i32 {
    for (let part: Packing = this; part != whole; part = changetype<Packing>(part.source)) item = part.itemOf[item];
    return item;
  }

  /** Lets the ranges that meet any range be counted in constant time. Call it once the ranges are written. */
  tally(): Packing {
    const begun = (this.begunBefore = zeros<i32>(this.slots + 1));
    const ended = (this.endedBefore = zeros<i32>(this.slots + 1));
    for (let range = 0, ranges = this.ranges; range < ranges; range++) {
      begun[this.from[range]] += 1;
      ended[this.to[range] - 1] += 1;
    }
    countsToOffsets(begun, this.slots + 1);
    countsToOffsets(ended, this.slots + 1);
    return this;
  }

  /** The other ranges that share a slot with this one. */
  @inline
  around(range: i32): i32 {
    return this.begunBefore[this.to[range]] - this.endedBefore[this.from[range]] - 1;
  }

  /** Pairs of ranges that share a slot. Two items that meet in several places count once for each. */
  get overlaps(): f64 {
    if (this.overlapCount >= 0) return this.overlapCount;
    // In order of beginning, the k-th range meets every later one that begins before it ends.
    let pairs: i64 = 0;
    const ranges = this.ranges;
    for (let range = 0; range < ranges; range++) pairs += this.begunBefore[this.to[range]];
    return (this.overlapCount = f64(pairs - (i64(ranges) * (ranges + 1)) / 2));
  }
}
