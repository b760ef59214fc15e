// Dual prices on slots, by the primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle, 2011).
//
// For any prices y ≥ 0, no matching outweighs Σ capacity · y + Σ max(0, weight − the prices of an item's units). Items
// that cover less than their weight raise their share, slots whose shares pass their capacity raise their price, and
// the bound falls toward the LP optimum. Running totals over the slots make an iteration linear in the ranges.

import { mark, rewind } from '../core/arena';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

// Tuned for the lowest bound after 200 iterations on booking problems and sparse graphs.
const RELAXATION = 1.8;
/** The size of a price step against a share step, in mean weights. */
const BALANCE = 0.25;
/** The same, over the root of an item's mean number of slots. Tuned on capacities from 2 to 20,000. */
const BALANCE_WITH_CAPACITIES = 1.3;
const REBALANCE_EVERY = 40;
/** The weight of each iteration in the running mean of the prices. */
const SMOOTHING = 0.15;
/** At first the prices travel rather than swing, and the mean keeps up with them. */
const EARLY_ITERATIONS: f64 = 12;
const ITEMS_AT_ONCE = 16384;

@unmanaged
export class Prices {
  /** Each item's LP value: how much of it the fractional matching takes, from 0 to 1. */
  share: Vec<f64>;
  /** Each slot's dual price, for one unit. */
  price: Vec<f64>;
  iterations: i32 = 0;
  /** A running mean of each price, which swings less and so bounds better. `settle` rounds it. */
  settled: Vec<f64>;
  /** Written by `settle`: each item's reduced cost, which is the price of its units less its weight. */
  excess: Vec<f64>;
  private paidBefore: Vec<f64>;
  /** The load of each slot less that of the one before. */
  private loadChange: Vec<f64>;
  private shareStep: Vec<f64>;
  private priceStep: Vec<f64>;
  /** As they were at the last `rebalance`. */
  private earlierShare: Vec<f64>;
  private earlierPrice: Vec<f64>;
  private hasSteps: bool = false;
  private cursor: i32 = 0;
  totalWeight: f64 = 0;

  constructor(public packing: Packing) {
    const items = packing.items;
    const slots = packing.slots;
    this.share = zeros<f64>(items);
    this.price = zeros<f64>(slots);
    this.settled = zeros<f64>(slots);
    this.earlierShare = zeros<f64>(packing.capacity ? items : 0);
    this.earlierPrice = zeros<f64>(packing.capacity ? slots : 0);
    this.excess = blank<f64>(items);
    this.paidBefore = zeros<f64>(slots + 1);
    this.loadChange = zeros<f64>(slots + 1);
    this.shareStep = blank<f64>(items);
    this.priceStep = blank<f64>(slots);
    for (let item = 0; item < items; item++) this.totalWeight += packing.weight[item];
  }

  /** Steps shrink with the number of an item's slots, and of a slot's items. Each slot counts in its mean units. */
  private chooseSteps(): void {
    const packing = this.packing;
    const scratch = mark();
    const itemChange = zeros<i32>(packing.slots + 1);
    const change = this.loadChange;
    let length: f64 = 1;
    for (let range = 0, ranges = packing.ranges; range < ranges; range++) {
      length += packing.to[range] - packing.from[range];
      itemChange[packing.from[range]] += 1;
      itemChange[packing.to[range]] -= 1;
      change[packing.from[range]] += packing.unitsOf(range);
      change[packing.to[range]] -= packing.unitsOf(range);
    }
    const balance = packing.capacity ? BALANCE_WITH_CAPACITIES * sqrt(packing.items / length) : BALANCE;
    const scale = (balance * this.totalWeight) / packing.items;
    const lengthBefore = zeros<f64>(packing.slots + 1);
    let load: f64 = 0;
    for (let slot = 0, items = 0; slot < packing.slots; slot++) {
      items += itemChange[slot];
      load += change[slot];
      const units = max(load, 1) / max(items, 1);
      this.priceStep[slot] = scale / (max(load, 1) * units);
      lengthBefore[slot + 1] = lengthBefore[slot] + 1 / units;
    }
    for (let item = 0; item < packing.items; item++) {
      const covered = coveredBy(packing, item, lengthBefore);
      this.shareStep[item] = 1 / (scale * (covered > 0 ? covered : 1));
    }
    change.clear(packing.slots + 1);
    rewind(scratch);
    if (packing.capacity) {
      this.earlierShare.copyFrom(this.share, packing.items);
      this.earlierPrice.copyFrom(this.settled, packing.slots);
    }
    this.hasSteps = true;
    burn(8 * packing.ranges);
  }

  /** With capacities no one balance suits all. The side that has travelled further gets longer steps, as in PDLP. */
  private rebalance(): void {
    const packing = this.packing;
    const byPrices = travel(this.settled, this.earlierPrice, this.priceStep, packing.slots);
    const byShares = travel(this.share, this.earlierShare, this.shareStep, packing.items);
    const factor = min(max(sqrt(sqrt(sqrt(byPrices / byShares))), 0.5), 2);
    for (let slot = 0; slot < packing.slots; slot++) this.priceStep[slot] *= factor;
    for (let item = 0; item < packing.items; item++) this.shareStep[item] /= factor;
    burn(4 * (packing.items + packing.slots));
  }

  /** Starts from prices given as running totals. */
  startFrom(paidBefore: Vec<f64>): void {
    for (let slot = 0; slot < this.packing.slots; slot++) this.price[slot] = paidBefore[slot + 1] - paidBefore[slot];
    this.addUpPrices();
  }

  /** Goes on from prices for the same items, whose slots are the first of these. */
  resumeFrom(earlier: Prices): void {
    this.iterations = earlier.iterations;
    this.share.copyFrom(earlier.share, this.packing.items);
    this.price.copyFrom(earlier.price, earlier.packing.slots);
    this.addUpPrices();
  }

  /** Goes on from the prices of a packing from which this one was cut. */
  inherit(parent: Prices): void {
    const part = this.packing;
    for (let item = 0; item < part.items; item++) this.share[item] = parent.share[part.itemOf[item]];
    for (let slot = 0; slot < part.slots; slot++) this.price[slot] = parent.price[part.slotOf[slot]];
    this.addUpPrices();
  }

  private addUpPrices(): void {
    this.settled.copyFrom(this.price, this.packing.slots);
    for (let slot = 0; slot < this.packing.slots; slot++) {
      this.paidBefore[slot + 1] = this.paidBefore[slot] + this.price[slot];
    }
  }

  /** Returns true once `iterations` has reached `until`. */
  advance(until: i32): bool {
    const packing = this.packing;
    while (this.iterations < until) {
      if (!hasFuel()) return false;
      if (!this.hasSteps) this.chooseSteps();
      const end = min(this.cursor + ITEMS_AT_ONCE, packing.items);
      if (packing.units) this.updateShares(this.cursor, end, true);
      else this.updateShares(this.cursor, end, false);
      burn(4 * (end - this.cursor) + 3 * (packing.offset[end] - packing.offset[this.cursor]) + 20);
      this.cursor = end;
      if (end < packing.items) continue;
      this.updatePrices();
      burn(3 * packing.slots);
      this.cursor = 0;
      if (++this.iterations % REBALANCE_EVERY == 0 && packing.capacity) this.rebalance();
    }
    return true;
  }

  /** Inlined, so that single units get a loop of their own. */
  @inline
  private updateShares(firstItem: i32, endItem: i32, hasUnits: bool): void {
    const units = changetype<Vec<i32>>(this.packing.units);
    const offset = this.packing.offset;
    const from = this.packing.from;
    const to = this.packing.to;
    const weight = this.packing.weight;
    const paidBefore = this.paidBefore;
    const loadChange = this.loadChange;
    const share = this.share;
    for (let item = firstItem; item < endItem; item++) {
      const start = offset[item];
      const end = offset[item + 1];
      let profit = weight[item];
      for (let range = start; range < end; range++) {
        const paid = paidBefore[to[range]] - paidBefore[from[range]];
        profit -= hasUnits ? paid * units[range] : paid;
      }
      const before = share[item];
      const after = clamp(before + this.shareStep[item] * profit, 1);
      // Most items stay at 0. Flushing what is left of their share also keeps subnormal numbers out.
      if (after + abs(before) < 1e-5) {
        share[item] = 0;
        continue;
      }
      share[item] = before + RELAXATION * (after - before);
      const ahead = 2 * after - before;
      for (let range = start; range < end; range++) {
        const load = hasUnits ? ahead * units[range] : ahead;
        loadChange[from[range]] += load;
        loadChange[to[range]] -= load;
      }
    }
  }

  private updatePrices(): void {
    const loadChange = this.loadChange;
    const price = this.price;
    const settled = this.settled;
    const smoothing = max(SMOOTHING, min(1, EARLY_ITERATIONS / f64(this.iterations + 1)));
    const capacity = this.packing.capacity;
    let load: f64 = 0;
    let paid: f64 = 0;
    for (let slot = 0, slots = this.packing.slots; slot < slots; slot++) {
      load += loadChange[slot];
      loadChange[slot] = 0;
      const before = price[slot];
      const after = clamp(before + this.priceStep[slot] * (load - (capacity ? capacity[slot] : 1)), this.totalWeight);
      // Adding and taking away 1 flushes a price that has all but vanished.
      paid += price[slot] = before + RELAXATION * (after - before) + 1 - 1;
      this.paidBefore[slot + 1] = paid;
      settled[slot] = settled[slot] + smoothing * (after - settled[slot]) + 1 - 1;
    }
  }

  /** The running total of the settled prices. */
  settledBefore(): Vec<f64> {
    const total = zeros<f64>(this.packing.slots + 1);
    for (let slot = 0; slot < this.packing.slots; slot++) total[slot + 1] = total[slot] + this.settled[slot];
    return total;
  }

  /** The mean weight of what the fractional matching takes. */
  typicalWeight(): f64 {
    let weight: f64 = 1;
    let shares: f64 = 1;
    for (let item = 0; item < this.packing.items; item++) {
      weight += abs(this.share[item]) * this.packing.weight[item];
      shares += abs(this.share[item]);
    }
    return weight / shares;
  }

  /** Rounds the prices to a grid on which no sum is rounded, and returns their exact bound. Needs whole iterations. */
  settle(): f64 {
    const packing = this.packing;
    let total: f64 = 0;
    for (let slot = 0; slot < packing.slots; slot++)
      total += packing.capacityAt(slot) * clamp(this.settled[slot], Infinity);
    // Prices beyond the total weight are useless, and scaling them down keeps every sum below 2^53 grid steps.
    const shrink = total > this.totalWeight ? this.totalWeight / total : 1;
    let fineness: f64 = 1;
    const finest: f64 = packing.units ? 1125899906842624 : 16777216;
    while (fineness < finest && this.totalWeight * fineness < 1125899906842624) fineness *= 2;
    const paidBefore = this.loadChange;
    let bound: f64 = 0;
    paidBefore[0] = 0;
    for (let slot = 0; slot < packing.slots; slot++) {
      const steps = clamp(this.settled[slot], Infinity) * shrink * fineness;
      // Rounding up, times a capacity in the millions, could pass that limit again.
      this.settled[slot] = (packing.capacityAt(slot) > 65536 ? floor(steps) : nearest(steps)) / fineness;
      paidBefore[slot + 1] = paidBefore[slot] + this.settled[slot];
      bound += packing.capacityAt(slot) * this.settled[slot];
    }
    for (let item = 0; item < packing.items; item++) {
      const excess = coveredBy(packing, item, paidBefore) - packing.weight[item];
      this.excess[item] = excess;
      bound += clamp(-excess, Infinity);
    }
    paidBefore.clear(packing.slots + 1);
    burn(4 * packing.items + 3 * packing.ranges + 6 * packing.slots);
    return bound;
  }
}

/** The sum over an item's units of something that each slot has, given as running totals. */
export function coveredBy(packing: Packing, item: i32, totalBefore: Vec<f64>): f64 {
  let sum: f64 = 0;
  for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
    sum += (totalBefore[packing.to[range]] - totalBefore[packing.from[range]]) * packing.unitsOf(range);
  }
  return sum;
}

/** The squared distance from `earlier`, measured in steps. Brings `earlier` up to date. */
function travel(values: Vec<f64>, earlier: Vec<f64>, step: Vec<f64>, count: i32): f64 {
  let sum = 1e-9;
  for (let i = 0; i < count; i++) {
    const change = values[i] - earlier[i];
    sum += (change * change) / step[i];
    earlier[i] = values[i];
  }
  return sum;
}

/** Between 0 and `most`, with no branch. The scalar min and max are slower, as they mind NaN and the sign of zero. */
@inline
function clamp(value: f64, most: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.pmax(f64x2.splat(0), f64x2.splat(value)), f64x2.splat(most)), 0);
}
