import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';
import { Occupancy } from './occupancy';
import { stabbingBound } from './stabbing';

/** The best matching of the whole input so far. It is valid and maximal from the start, after one linear pass. */
@unmanaged
export class Incumbent {
  chosen: Vec<u8>;
  weight: f64 = 0;
  /** The first upper bound, and the running total of the prices that prove it. */
  bound: f64;
  paidBefore: Vec<f64>;
  private order: Vec<i32>;

  constructor(public packing: Packing) {
    this.chosen = zeros<u8>(packing.items);
    this.paidBefore = blank<f64>(packing.slots + 1);
    this.order = blank<i32>(packing.items);
    this.bound = stabbingBound(packing, this.paidBefore, this.order);
    this.offer(this.chosen);
  }

  /** Makes a matching maximal, and keeps it if it is then the heaviest. */
  offer(matching: Vec<u8>): void {
    const scratch = mark();
    const packing = this.packing;
    const occupancy = new Occupancy(packing);
    let weight: f64 = 0;
    for (let item = 0; item < packing.items; item++) {
      if (!matching[item]) continue;
      assert(occupancy.fits(item), 'invalid matching');
      occupancy.take(item);
      weight += packing.weight[item];
    }
    for (let i = 0; i < packing.items; i++) {
      const item = this.order[i];
      if (matching[item] || !occupancy.fits(item)) continue;
      occupancy.take(item);
      matching[item] = 1;
      weight += packing.weight[item];
    }
    rewind(scratch);
    if (weight <= this.weight) return;
    this.weight = weight;
    this.chosen.copyFrom(matching, packing.items);
  }
}
