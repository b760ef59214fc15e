import { Vec, blank, countsToOffsets, zeros } from './vec';

/** Stands for any capacity above it, since no packing has this many items. */
export const UNLIMITED = 1 << 30;

/**
 * The problem in linear space. Slots lie end to end; each item (an edge, or a request at one provider) covers some
 * ranges of them; a matching is a set of items that take no more units of any slot than its capacity.
 *
 *   slot     0   1   2 | 3   4        vertex a owns slots 0 to 2, vertex b slots 3 and 4
 *   item 0   [-----]   | [-]          ranges [0, 2) and [3, 4)
 *   item 1       [-----]              overlaps item 0 in slot 1
 *
 * Item i owns ranges offset[i] .. offset[i + 1]. They ascend and do not overlap; range r is [from[r], to[r]).
 */
@unmanaged
export class Packing {
  /** Null where every capacity is 1. */
  capacity: Vec<i32> | null = null;
  /** How much of each of its slots a range takes. Null where that is always 1. With units there are capacities. */
  units: Vec<i32> | null = null;
  /** The packing that this one was cut from, if any, and each item's and slot's number there. */
  source: Packing | null = null;
  itemOf: Vec<i32> = changetype<Vec<i32>>(0);
  slotOf: Vec<i32> = changetype<Vec<i32>>(0);
  /** Where it is what some decisions on the source have left: those, and the weight that they took. */
  decisions: Vec<u8> | null = null;
  banked: f64 = 0;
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

  @inline
  rangesOf(item: i32): i32 {
    return this.offset[item + 1] - this.offset[item];
  }

  @inline
  capacityAt(slot: i32): i32 {
    const capacity = this.capacity;
    return capacity ? capacity[slot] : 1;
  }

  @inline
  unitsOf(range: i32): i32 {
    const units = this.units;
    return units ? units[range] : 1;
  }

  /** Whether an item takes more than one unit anywhere. */
  takesUnits(item: i32): bool {
    for (let range = this.offset[item]; range < this.offset[item + 1]; range++) if (this.unitsOf(range) > 1) return true;
    return false;
  }

  /** Whether an item takes one unit of one range, as in a flow. */
  isPlain(item: i32): bool {
    return this.rangesOf(item) == 1 && this.unitsOf(this.offset[item]) == 1;
  }

  /** Call it once the units, if any, are written. It drops those, and then the capacities, where all are 1. */
  setCapacities(capacity: Vec<i32>): void {
    const units = this.units;
    this.units = null;
    if (units) for (let range = 0; range < this.ranges && !this.units; range++) if (units[range] != 1) this.units = units;
    this.capacity = this.units ? capacity : null;
    for (let slot = 0; slot < this.slots && !this.capacity; slot++) if (capacity[slot] != 1) this.capacity = capacity;
  }

  /** Adds an item to `change`, which holds each slot's load less that of the slot before. */
  addLoad(item: i32, change: Vec<i32>): void {
    for (let range = this.offset[item], end = this.offset[item + 1]; range < end; range++) {
      const units = this.unitsOf(range);
      change[this.from[range]] += units;
      change[this.to[range]] -= units;
    }
  }

  /** Room for the listed items as a packing of their own. The caller writes its slots, ranges, units and weights. */
  newPart(list: Vec<i32>, count: i32): Packing {
    let ranges = 1;
    for (let i = 0; i < count; i++) ranges += this.rangesOf(list[i]);
    const part = new Packing(
      count,
      0,
      blank<i32>(count + 1),
      blank<i32>(ranges),
      blank<i32>(ranges),
      blank<f64>(count),
    );
    if (this.units) part.units = blank<i32>(ranges);
    part.source = this;
    part.itemOf = list;
    part.offset[0] = 0;
    return part;
  }

  /** An item's number in a packing from which this one was cut, in any number of steps. */
  itemIn(whole: Packing, item: i32): i32 {
    return this == whole ? item : changetype<Packing>(this.source).itemIn(whole, this.itemOf[item]);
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
