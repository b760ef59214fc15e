import { mark, rewind } from '../core/arena';
import { burn } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, copyOf, zeros } from '../core/vec';
import { crossMatchings } from './cross';
import { Occupancy } from './occupancy';
import { stabbingBound } from './stabbing';

/** A matching that is this far ahead has nothing to gain from the other that is worth the time. */
const FAR_AHEAD = 1.04;
const BATCH = 128;

/** The best matching of a packing so far. It is valid and maximal from the start, after one linear pass. */
@unmanaged
export class Incumbent {
  chosen: Vec<u8>;
  weight: f64 = 0;
  /** The first upper bound, and the running total of the prices that prove it. With capacities those are 0. */
  bound: f64 = 0;
  paidBefore: Vec<f64>;
  order: Vec<i32>;
  /** Only there so that the compiler keeps the reads. */
  private fetched: i32 = 0;

  constructor(public packing: Packing) {
    this.chosen = zeros<u8>(packing.items);
    this.paidBefore = blank<f64>(packing.slots + 1);
    this.order = blank<i32>(packing.items);
    this.bound = stabbingBound(packing, this.paidBefore, this.order);
    this.weight = this.complete(this.chosen, this.order);
    if (packing.capacity) {
      this.paidBefore.clear(packing.slots + 1);
      this.bound = 0;
      for (let item = 0; item < packing.items; item++) this.bound += packing.weight[item];
    }
  }

  /** Keeps of another matching the regions in which it is heavier. */
  offer(matching: Vec<u8>): void {
    const packing = this.packing;
    let weight: f64 = 0;
    for (let item = 0; item < packing.items; item++) weight += f64(matching[item]) * packing.weight[item];
    if (weight > FAR_AHEAD * this.weight) this.chosen.copyFrom(matching, packing.items);
    else crossMatchings(packing, this.chosen, matching);
    this.weight = this.complete(this.chosen, null);
  }

  /** Makes a matching maximal, and leaves it for another only where that gains weight. */
  startFrom(matching: Vec<u8>): void {
    const scratch = mark();
    const first = copyOf<u8>(this.chosen, this.packing.items);
    this.weight = this.complete(matching, this.order);
    this.chosen.copyFrom(matching, this.packing.items);
    this.offer(first);
    rewind(scratch);
  }

  /** Makes a matching maximal, and returns its weight. Where little is missing, no order is several times faster. */
  complete(matching: Vec<u8>, order: Vec<i32> | null): f64 {
    const scratch = mark();
    const packing = this.packing;
    const occupancy = new Occupancy(packing.slots, packing.capacity);
    let weight: f64 = 0;
    for (let item = 0; item < packing.items; item++) {
      if (!matching[item]) continue;
      assert(occupancy.fits(packing, item), 'invalid matching');
      occupancy.take(packing, item);
      weight += packing.weight[item];
    }
    for (let start = 0; start < packing.items; start += BATCH) weight += this.fill(occupancy, matching, order, start);
    rewind(scratch);
    burn(20 * packing.items);
    return weight;
  }

  /** Adds those of a batch of items that fit. Their ranges are read in one go first, so that the cache misses overlap. */
  private fill(occupancy: Occupancy, matching: Vec<u8>, order: Vec<i32> | null, start: i32): f64 {
    const packing = this.packing;
    const end = min(start + BATCH, packing.items);
    for (let i = start; order && i < end; i++) {
      const range = packing.offset[order[i] + 1] - 1;
      if (range >= 0) this.fetched ^= packing.from[range] ^ packing.to[range];
    }
    let weight: f64 = 0;
    for (let i = start; i < end; i++) {
      const item = order ? order[i] : i;
      if (matching[item] || !occupancy.fits(packing, item)) continue;
      occupancy.take(packing, item);
      matching[item] = 1;
      weight += packing.weight[item];
    }
    return weight;
  }
}
