import { mark, rewind } from '../core/arena';
import { grant } from '../core/fuel';
import { Vec, blank } from '../core/vec';
import { CliqueFinder } from '../prices/cliques';
import { Prices } from '../prices/prices';
import { Remainder } from '../remainder/remainder';
import { Core } from '../search/core';
import { wholePart } from './slots';
import { Crowding } from '../slots/crowding';
import { Part } from '../slots/part';
import { Restriction } from '../slots/restriction';
import { stabbingBound } from '../slots/stabbing';

export { boundComponents } from '../prices/component-bounds';
export { choosePivot } from '../prices/pivot';
export { shortlist } from '../prices/shortlist';

export function pricePart(part: Part): Prices {
  return new Prices(part.packing);
}

export function startFromStabbing(prices: Prices): void {
  const scratch = mark();
  const paidBefore = blank<f64>(prices.packing.slots + 1);
  stabbingBound(new Crowding(prices.packing), paidBefore, blank<i32>(prices.packing.items));
  prices.startFrom(paidBefore);
  rewind(scratch);
}

/** The part's items are the remainder's nodes, whose weights the rules may have changed. */
export function priceRemainder(part: Part, remainder: Remainder): Prices {
  part.packing.weight = remainder.graph.weight;
  return new Prices(part.packing);
}

export function advancePrices(prices: Prices, until: i32): bool {
  return prices.advance(until);
}

export function settlePrices(prices: Prices): f64 {
  return prices.settle();
}

/** Writes the settled prices of a part to the slots of the whole input. */
export function copyPrices(part: Part, prices: Prices, slots: i32, into: Vec<f64>): void {
  into.clear(slots);
  for (let slot = 0; slot < part.packing.slots; slot++) into[part.slotOf[slot]] = prices.settled[slot];
}

export function newCliqueFinder(remainder: Remainder, prices: Prices): CliqueFinder {
  return new CliqueFinder(remainder.graph, prices);
}

export function advanceCliqueFinder(finder: CliqueFinder): Prices | null {
  return finder.advance() ? finder.extend() : null;
}

/** The mean weight of what the fractional matching takes. */
export function typicalWeight(prices: Prices): f64 {
  let weight: f64 = 1;
  let shares: f64 = 1;
  for (let item = 0; item < prices.packing.items; item++) {
    weight += abs(prices.share[item]) * prices.packing.weight[item];
    shares += abs(prices.share[item]);
  }
  return weight / shares;
}

/** Prices for a remainder that was reduced from a core, which go on from those that chose the core. */
export function priceBranch(parent: Prices, core: Core, remainder: Remainder): Prices {
  const nodes = remainder.graph.nodes;
  const list = blank<i32>(nodes);
  for (let node = 0; node < nodes; node++) list[node] = core.origin[remainder.origin[node]];
  const restriction = new Restriction(wholePart(parent.packing), list, nodes);
  // A branch is small, so this does not pause.
  do grant(i32.MAX_VALUE);
  while (!restriction.advance());
  const prices = priceRemainder(restriction.part, remainder);
  prices.inherit(parent, restriction.part);
  return prices;
}
