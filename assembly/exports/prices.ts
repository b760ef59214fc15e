import { mark, rewind } from '../core/arena';
import { Vec, blank } from '../core/vec';
import { CliqueFinder } from '../prices/cliques';
import { Prices } from '../prices/prices';
import { Remainder } from '../remainder/remainder';
import { Crowding } from '../slots/crowding';
import { Part } from '../slots/part';
import { stabbingBound } from '../slots/stabbing';

export { boundComponents } from '../prices/component-bounds';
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

/** `part` holds the nodes of the graph that the remainder was reduced from. */
export function priceRemainder(part: Part, remainder: Remainder): Prices {
  const packing = part.restrict(remainder.origin, remainder.graph.nodes).packing;
  packing.weight = remainder.graph.weight;
  return new Prices(packing);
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
