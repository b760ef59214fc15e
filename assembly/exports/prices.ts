import { mark, rewind } from '../core/arena';
import { grant } from '../core/fuel';
import { Packing } from '../core/packing';
import { Task, taskOf } from '../core/task';
import { Vec, blank } from '../core/vec';
import { CliqueFinder } from '../prices/cliques';
import { boundComponents } from '../prices/component-bounds';
import { coverByCliques } from '../prices/cover';
import { Prices } from '../prices/prices';
import { Rounder } from '../prices/round';
import { Remainder } from '../remainder/remainder';
import { Restriction } from '../slots/restriction';
import { stabbingBound } from '../slots/stabbing';

export { choosePivot } from '../prices/pivot';
export { shortlist } from '../prices/shortlist';

/** For each item. Contact traces have hundreds, and bookings a handful. */
const MANY_RANGES = 12;

/** With a remainder, the packing's items are its nodes, whose weights the rules may have changed. */
export function newPrices(packing: Packing, remainder: Remainder | null): Prices {
  if (!remainder) return new Prices(packing);
  packing.weight = remainder.graph.weight;
  const cover =
    packing.ranges > MANY_RANGES * packing.items ? coverByCliques(remainder.graph, packing.ranges >> 1) : null;
  return new Prices(cover ? cover : packing);
}

/** Prices for a packing that was cut from that of the parent, which go on from the parent's. */
export function inheritPrices(packing: Packing, parent: Prices): Prices {
  const prices = new Prices(packing);
  prices.inherit(parent);
  return prices;
}

export function startFromStabbing(prices: Prices): void {
  const scratch = mark();
  const paidBefore = blank<f64>(prices.packing.slots + 1);
  stabbingBound(prices.packing, paidBefore, null);
  prices.startFrom(paidBefore);
  rewind(scratch);
}

export function advancePrices(prices: Prices, until: i32): bool {
  return prices.advance(until);
}

/** Returns their bound, and shares it out among the components of the remainder that they are on, if any. */
export function settlePrices(prices: Prices, remainder: Remainder | null): f64 {
  const bound = prices.settle();
  if (remainder) boundComponents(remainder, prices);
  return bound;
}

/**
 * Writes the settled prices of a part to the packing that it was cut from. They are for one unit. Slots of capacity 0
 * pay for anything, but nothing pays for an item that takes more units than some other slot has.
 */
export function copyPrices(prices: Prices, into: Vec<f64>): void {
  const part = prices.packing;
  const whole = changetype<Packing>(part.source);
  let heaviest: f64 = 0;
  for (let item = 0; item < whole.items; item++) heaviest = max(heaviest, whole.weight[item]);
  for (let slot = 0; slot < whole.slots; slot++) into[slot] = whole.capacityAt(slot) == 0 ? heaviest : 0;
  for (let slot = 0; slot < part.slots; slot++) into[part.slotOf[slot]] = prices.settled[slot];
}

export function roundShares(prices: Prices): Task<Vec<u8>> {
  return taskOf<Rounder, Vec<u8>>(new Rounder(prices));
}

/** The items with no more than that excess. */
export function cutCheap(prices: Prices, mostExcess: f64): Task<Packing> {
  const list = blank<i32>(prices.packing.items);
  let count = 0;
  for (let item = 0; item < prices.packing.items; item++) {
    list[count] = item;
    count += i32(prices.excess[item] <= mostExcess);
  }
  return taskOf<Restriction, Packing>(new Restriction(prices.packing, list, count, null));
}

export function addCliques(remainder: Remainder, prices: Prices): Task<Prices> {
  return taskOf<CliqueFinder, Prices>(new CliqueFinder(remainder.graph, prices));
}

export function typicalWeight(prices: Prices): f64 {
  return prices.typicalWeight();
}

/** Prices for a remainder that was reduced from a core, which go on from those that chose the core. */
export function priceBranch(parent: Prices, remainder: Remainder): Prices {
  const nodes = remainder.graph.nodes;
  const list = blank<i32>(nodes);
  for (let node = 0; node < nodes; node++) list[node] = remainder.outerNode(node);
  const restriction = new Restriction(parent.packing, list, nodes, null);
  // A branch is small, so this does not pause.
  grant(i32.MAX_VALUE);
  const part = changetype<Packing>(restriction.advance());
  part.weight = remainder.graph.weight;
  return inheritPrices(part, parent);
}
