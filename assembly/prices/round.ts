import { burn, hasFuel } from '../core/fuel';
import { Vec, zeros } from '../core/vec';
import { Occupancy } from '../slots/occupancy';
import { Prices } from './prices';

/** Takes the items that fit by falling share. A few passes in their own order are far faster than a sort. */
@unmanaged
export class Rounder {
  private chosen: Vec<u8>;
  private occupancy: Occupancy;
  private least: f64 = 0.7;
  private cursor: i32 = 0;

  constructor(private prices: Prices) {
    this.chosen = zeros<u8>(prices.packing.items);
    this.occupancy = new Occupancy(prices.packing.slots, prices.packing.capacity);
  }

  advance(): Vec<u8> | null {
    const packing = this.prices.packing;
    for (; this.least > 0.05; this.least *= 0.7, this.cursor = 0) {
      for (; this.cursor < packing.items; this.cursor++) {
        if (!hasFuel()) return null;
        const item = this.cursor;
        burn(2);
        if (this.prices.share[item] < this.least || this.chosen[item]) continue;
        burn(20);
        if (!this.occupancy.fits(packing, item)) continue;
        this.occupancy.take(packing, item);
        this.chosen[item] = 1;
      }
    }
    return this.chosen;
  }
}
