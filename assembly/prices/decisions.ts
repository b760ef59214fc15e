// Decisions that settled prices suggest, for dives and branches on packings with capacities.

import { mark, rewind } from '../core/arena';
import { burn } from '../core/fuel';
import { Random } from '../core/random';
import { sortByTime } from '../core/sort';
import { Vec, blank } from '../core/vec';
import { IN, OPEN, OUT } from '../paper/greedy';
import { Occupancy } from '../slots/occupancy';
import { Prices } from './prices';

// Tuned on booking problems with capacities of 2 to 75.
const WHOLE = 0.95;
const CHANCE = 0.05;
/** Below this share, several units are better left to single ones. Tuned on a hotel with groups. */
const LEAST_WITH_UNITS = 0.1;

/**
 * What every matching agrees on that is within `affordable` of the prices' bound: no item of more excess, and every
 * item that covers that much less than its weight. Returns null where those do not fit together.
 */
export function decideByExcess(prices: Prices, affordable: f64, pivot: i32, isTaken: bool): Vec<u8> | null {
  const packing = prices.packing;
  const decisions = blank<u8>(packing.items);
  const occupancy = new Occupancy(packing.slots, packing.capacity);
  burn(10 * packing.items);
  for (let item = 0; item < packing.items; item++) {
    const excess = prices.excess[item];
    let decision = excess > affordable ? OUT : -excess > affordable ? IN : OPEN;
    if (item == pivot) {
      if (decision == (isTaken ? OUT : IN)) return null;
      decision = isTaken ? IN : OUT;
    }
    decisions[item] = decision;
    if (decision != IN) continue;
    if (!occupancy.fits(packing, item)) return null;
    occupancy.take(packing, item);
  }
  return decisions;
}

/** Leaves open the items whose reduced cost is within `reach` of 0, and those that a matching decides against it. */
export function decideOutsideCore(prices: Prices, chosen: Vec<u8>, reach: f64): Vec<u8> {
  const decisions = blank<u8>(prices.packing.items);
  for (let item = 0; item < prices.packing.items; item++) {
    const excess = prices.excess[item];
    decisions[item] = chosen[item] ? (-excess > reach ? IN : OPEN) : excess > reach ? OUT : OPEN;
  }
  return decisions;
}

/** The item to branch on: undecided, heavy and long, so that both branches lower the bound. */
export function chooseItem(prices: Prices): i32 {
  const packing = prices.packing;
  let pivot = 0;
  let best: f64 = -1;
  for (let item = 0; item < packing.items; item++) {
    const share = min(max(prices.share[item], 0.01), 0.99);
    const score = share * (1 - share) * packing.weight[item] * packing.rangesOf(item);
    if (score <= best) continue;
    best = score;
    pivot = item;
  }
  burn(6 * packing.items);
  return pivot;
}

/**
 * Takes items by falling share as long as they fit: all that are nearly whole, and `part` of the other shares.
 * `isForUnits` leaves open all that take single units, and after the last part no others.
 */
export function decideByShare(prices: Prices, part: f64, isForUnits: bool, seed: f64): Vec<u8> {
  const packing = prices.packing;
  const decisions = blank<u8>(packing.items);
  const scratch = mark();
  const random = new Random(seed);
  const order = blank<i32>(packing.items);
  const rank = blank<f64>(packing.items);
  let count = 0;
  let undecided: f64 = 0;
  for (let item = 0; item < packing.items; item++) {
    decisions[item] = OPEN;
    if (isForUnits) {
      if (!packing.takesUnits(item)) continue;
      if (part >= 1) decisions[item] = OUT;
    }
    const share = prices.share[item];
    if (share <= (isForUnits ? LEAST_WITH_UNITS : 0)) continue;
    rank[item] = CHANCE * random.fraction() - share;
    order[count++] = item;
    if (share < WHOLE) undecided += share;
  }
  sortByTime(order, count, rank);
  const occupancy = new Occupancy(packing.slots, packing.capacity);
  for (let i = 0, left = part * undecided; i < count && left >= 0; i++) {
    const item = order[i];
    if (!occupancy.fits(packing, item)) continue;
    occupancy.take(packing, item);
    decisions[item] = IN;
    if (prices.share[item] < WHOLE) left--;
  }
  burn(10 * packing.items + 60 * count);
  rewind(scratch);
  return decisions;
}
