// Dual prices by the augmented Lagrangian method, for packings whose capacities are 1 and whose ranges are short.
//
// A slot asks its dual price, plus a penalty in step with its overload. One item after another moves its LP value by
// what its weight exceeds the asking prices, and the next item already sees the change. After each iteration the asking
// prices become the dual prices. That takes a third of the iterations of prices.ts, but visits every slot of a range.
//
// A pull toward 0 and 1 that grows slowly turns the LP solution into a matching, as cooling does in annealing.
//
// Single precision only steers. The bound comes from `Prices.settle`, and the matching from `Rounder`.

import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, countsToOffsets, zeros } from '../core/vec';
import { Prices } from './prices';

// Tuned for the lowest bound and the heaviest matching on booking problems and sparse graphs, with even and uneven
// weights. Amounts are in units of the geometric mean of the weights.
/** A slot's penalty grows with its price, so that each slot works on the scale of its own items. */
const LEAST_PENALTY: f32 = 0.2;
const PENALTY_PER_PRICE: f32 = 0.45;
/** Longer steps keep the LP from converging, but help a pull. */
const PULLED_STEP: f32 = 1.5;
const SMOOTHING: f32 = 0.25;
/** An item that rests at 0 or 1, with a reduced cost beyond this share of its weight, sleeps until the next full iteration. */
const MARGIN: f32 = 0.08;
const FULL_EVERY = 6;
/** Beyond this many pieces for each range, running totals are faster. */
const MOST_PIECES = 4;

const ITEMS_AT_ONCE = 32;
/** Items are grouped by this many slots, which fit the second cache level, and then by length, which makes loops regular. */
const REGION_BITS = 14;
const LENGTHS = 16;

/** Null where the packing does not suit the method. */
export function newLagrangian(prices: Prices): Lagrangian | null {
  const packing = prices.packing;
  if (packing.capacity || packing.items == 0) return null;
  const pieces = countPieces(packing, 0, packing.ranges);
  return pieces <= MOST_PIECES * i64(packing.ranges) ? new Lagrangian(prices, i32(pieces)) : null;
}

/** A piece is what a range has of a block of four slots: the block's number, and below that a bit for each slot. */
@inline
function countPieces(packing: Packing, firstRange: i32, endRange: i32): i64 {
  let pieces: i64 = 0;
  for (let range = firstRange; range < endRange; range++) {
    pieces += ((packing.to[range] + 3) >> 2) - (packing.from[range] >> 2);
  }
  return pieces;
}

@unmanaged
export class Lagrangian {
  /** Items have places in an order of their own. The one at place p owns pieces[start[p] .. start[p + 1]). */
  private placeOf: Vec<i32>;
  private start: Vec<i32>;
  private pieces: Vec<i32>;
  private share: Vec<f32>;
  private worth: Vec<f32>;
  private awake: Vec<i32>;
  private awakeCount: i32 = 0;
  /** For each block of four slots their dual prices, and then by how much their loads exceed 1. */
  private slots: Vec<f32>;
  /** A running mean of each dual price, which swings less and so bounds better. */
  private mean: Vec<f32>;
  /** For each four bits, the vector with those lanes set. */
  private masks: Vec<i32>;
  private unit: f64;
  private loaded: i32 = 0;
  private cursor: i32 = 0;
  private iterations: i32 = 0;
  /** Only there so that the compiler keeps the reads that fetch ahead. */
  private fetched: f32 = 0;

  constructor(
    private prices: Prices,
    pieces: i32,
  ) {
    const items = prices.packing.items;
    const slots = prices.packing.slots + 4;
    this.placeOf = blank<i32>(items);
    this.start = blank<i32>(items + 1);
    this.pieces = zeros<i32>(pieces + 1);
    this.share = blank<f32>(items);
    this.worth = blank<f32>(items);
    this.awake = blank<i32>(items + 1);
    this.slots = zeros<f32>(2 * slots);
    this.mean = zeros<f32>(slots);
    this.masks = blank<i32>(64);
    this.unit = geometricMean(prices.packing);
    for (let lane = 0; lane < 64; lane++) this.masks[lane] = -((lane >> (2 + (lane & 3))) & 1);
    this.placeItems();
  }

  /** Returns true at the end of an iteration. The first begins from the prices as they are then. */
  advance(pull: f32): bool {
    for (; this.loaded < this.prices.packing.items; this.loaded++) {
      if (!hasFuel()) return false;
      if (this.loaded == 0) this.loadPrices();
      this.loadItem(this.loaded);
    }
    const isFull = this.iterations < FULL_EVERY || this.iterations % FULL_EVERY == 0;
    if (isFull && this.cursor == 0) this.awakeCount = 0;
    for (const count = isFull ? this.loaded : this.awakeCount; this.cursor < count; this.cursor += ITEMS_AT_ONCE) {
      if (!hasFuel()) return false;
      this.moveShares(this.cursor, min(this.cursor + ITEMS_AT_ONCE, count), isFull, pull);
    }
    this.movePrices(pull == 0);
    this.cursor = 0;
    this.iterations++;
    return true;
  }

  /** Hands what it has found to the prices. */
  store(): void {
    const prices = this.prices;
    if (this.iterations == 0) return;
    for (let item = 0; item < this.loaded; item++) prices.share[item] = this.share[this.placeOf[item]];
    for (let slot = 0; slot < prices.packing.slots; slot++) {
      prices.price[slot] = this.unit * this.slots[priceAt(slot)];
      prices.settled[slot] = this.unit * this.mean[slot];
    }
    burn(2 * (this.loaded + prices.packing.slots));
  }

  private placeItems(): void {
    const packing = this.prices.packing;
    const groups = ((packing.slots >> REGION_BITS) + 1) * LENGTHS;
    const next = zeros<i32>(groups);
    const lengthOf = this.awake;
    for (let item = 0; item < packing.items; item++) {
      const length = (lengthOf[item] = i32(countPieces(packing, packing.offset[item], packing.offset[item + 1])));
      const region = length > 0 ? packing.from[packing.offset[item]] >> REGION_BITS : 0;
      this.placeOf[item] = region * LENGTHS + min(length, LENGTHS - 1);
      next[this.placeOf[item]] += 1;
    }
    countsToOffsets(next, groups);
    for (let item = 0; item < packing.items; item++) {
      const group = this.placeOf[item];
      this.placeOf[item] = next[group];
      this.start[next[group]] = lengthOf[item];
      next[group] += 1;
    }
    countsToOffsets(this.start, packing.items + 1);
    burn(6 * packing.ranges);
  }

  private loadPrices(): void {
    for (let slot = 0; slot < this.prices.packing.slots; slot++) {
      this.mean[slot] = this.slots[priceAt(slot)] = f32(max(this.prices.price[slot], 0) / this.unit);
      this.slots[priceAt(slot) + 4] = -1;
    }
  }

  private loadItem(item: i32): void {
    const packing = this.prices.packing;
    const at = this.placeOf[item];
    let end = this.start[at];
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      const to = packing.to[range];
      for (let slot = packing.from[range]; slot < to; slot = (slot | 3) + 1) {
        this.pieces[end++] = ((slot >> 2) << 4) | ((15 << (slot & 3)) & (15 >> max((slot | 3) + 1 - to, 0)));
      }
    }
    const share = (this.share[at] = f32(this.prices.share[item]));
    this.worth[at] = f32(packing.weight[item] / this.unit);
    if (share != 0) charge(this.pieces, this.start[at], end, this.masks, this.slots, f32x4.splat(share));
    burn(30 + 5 * (end - this.start[at]));
  }

  private moveShares(first: i32, last: i32, isFull: bool, pull: f32): void {
    const start = this.start;
    const pieces = this.pieces;
    const masks = this.masks;
    const slots = this.slots;
    const awake = this.awake;
    const stride: f32 = pull > 0 ? PULLED_STEP : 1;
    const zero = f32x4.splat(0);
    const one = f32x4.splat(1);
    const least = f32x4.splat(LEAST_PENALTY);
    const perPrice = f32x4.splat(PENALTY_PER_PRICE);
    // An item's last piece is outside its region. Reading those in one go lets the cache misses overlap.
    let fetched: f32 = 0;
    for (let i = first; i < last; i++) fetched += slots[blockOf(pieces[max(start[(isFull ? i : awake[i]) + 1] - 1, 0)])];
    this.fetched = fetched;
    let steps = 0;
    for (let i = first; i < last; i++) {
      const at = isFull ? i : awake[i];
      const end = start[at + 1];
      let asked = zero;
      let penalties = zero;
      for (let piece = start[at]; piece < end; piece++) {
        const block = blockOf(pieces[piece]);
        const mask = masks.lanes((pieces[piece] & 15) << 2);
        const penalty = f32x4.add(least, f32x4.mul(perPrice, slots.lanes(block)));
        const asking = f32x4.add(slots.lanes(block), f32x4.mul(penalty, slots.lanes(block + 4)));
        asked = f32x4.add(asked, v128.and(f32x4.pmax(asking, zero), mask));
        penalties = f32x4.add(penalties, v128.and(penalty, mask));
      }
      let sums = f32x4.add(f32x4.shuffle(asked, penalties, 0, 4, 1, 5), f32x4.shuffle(asked, penalties, 2, 6, 3, 7));
      sums = f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1));
      const before = this.share[at];
      const profit = this.worth[at] * (1 + pull * (before - 0.5)) - f32x4.extract_lane(sums, 0);
      const wish = before + (stride * profit) / (f32x4.extract_lane(sums, 1) + 1e-6);
      const after = f32x4.pmin(f32x4.pmax(f32x4.splat(wish), zero), one);
      this.share[at] = f32x4.extract_lane(after, 0);
      charge(pieces, start[at], end, masks, slots, f32x4.sub(after, f32x4.splat(before)));
      steps += 8 + 3 * (end - start[at]);
      if (!isFull) continue;
      awake[this.awakeCount] = at;
      this.awakeCount += i32(f32x4.extract_lane(after, 0) != before) | i32(abs(profit) < MARGIN * this.worth[at]);
    }
    burn(steps);
  }

  private movePrices(isAveraged: bool): void {
    const slots = this.slots;
    const mean = this.mean;
    const count = this.prices.packing.slots;
    // At first the prices travel rather than swing, and the mean keeps up with them.
    const smoothing = f32x4.splat(max<f32>(SMOOTHING, min<f32>(1, 3 / f32(this.iterations + 1))));
    const zero = f32x4.splat(0);
    const one = f32x4.splat(1);
    const least = f32x4.splat(LEAST_PENALTY);
    const perPrice = f32x4.splat(PENALTY_PER_PRICE);
    for (let slot = 0; slot < count; slot += 4) {
      const before = slots.lanes(2 * slot);
      const penalty = f32x4.add(least, f32x4.mul(perPrice, before));
      const after = f32x4.pmax(f32x4.add(before, f32x4.mul(penalty, slots.lanes(2 * slot + 4))), zero);
      slots.setLanes(2 * slot, after);
      if (!isAveraged) continue;
      const moved = f32x4.add(mean.lanes(slot), f32x4.mul(smoothing, f32x4.sub(after, mean.lanes(slot))));
      // Adding and taking away 1 keeps subnormal numbers out.
      mean.setLanes(slot, f32x4.sub(f32x4.add(moved, one), one));
    }
    burn(count + 40);
  }
}

@inline
function priceAt(slot: i32): i32 {
  return slot + (slot & ~3);
}

@inline
function blockOf(piece: i32): i32 {
  return (piece >> 4) << 3;
}

@inline
function charge(pieces: Vec<i32>, first: i32, end: i32, masks: Vec<i32>, slots: Vec<f32>, amount: v128): void {
  for (let piece = first; piece < end; piece++) {
    const loads = blockOf(pieces[piece]) + 4;
    slots.setLanes(loads, f32x4.add(slots.lanes(loads), v128.and(amount, masks.lanes((pieces[piece] & 15) << 2))));
  }
}

/** Roughly: a float's bits rise with its logarithm. */
function geometricMean(packing: Packing): f64 {
  let bits: i64 = 0;
  for (let item = 0; item < packing.items; item++) bits += reinterpret<i32>(f32(max(packing.weight[item], 1)));
  return reinterpret<f32>(i32(bits / packing.items));
}
