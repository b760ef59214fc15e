import { Packing } from '../core/packing';
import { Vec, countsToOffsets, zeros } from '../core/vec';

/** Counts the ranges that meet any range in constant time, without listing them. */
@unmanaged
export class Crowding {
  /** How many ranges begin before each slot. */
  begunBefore: Vec<i32>;
  /** How many ranges lie wholly before each slot. */
  endedBefore: Vec<i32>;

  constructor(public packing: Packing) {
    const begun = zeros<i32>(packing.slots + 1);
    const ended = zeros<i32>(packing.slots + 1);
    for (let range = 0, ranges = packing.ranges; range < ranges; range++) {
      begun[packing.from[range]] += 1;
      ended[packing.to[range] - 1] += 1;
    }
    countsToOffsets(begun, packing.slots + 1);
    countsToOffsets(ended, packing.slots + 1);
    this.begunBefore = begun;
    this.endedBefore = ended;
  }

  /** The other ranges that share a slot with this one. */
  @inline
  around(range: i32): i32 {
    return this.begunBefore[this.packing.to[range]] - this.endedBefore[this.packing.from[range]] - 1;
  }

  /** Pairs of ranges that share a slot. Two items that meet in several places count once for each. */
  countOverlaps(): f64 {
    // In order of beginning, the k-th range meets every later one that begins before it ends.
    let pairs: i64 = 0;
    const to = this.packing.to;
    const ranges = this.packing.ranges;
    for (let range = 0; range < ranges; range++) pairs += this.begunBefore[to[range]];
    return f64(pairs - (i64(ranges) * (ranges + 1)) / 2);
  }
}
