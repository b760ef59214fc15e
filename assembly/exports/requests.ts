import { Packing } from '../core/packing';
import { Vec, blank, sequence } from '../core/vec';
import { Bookings, NONE, Plan } from '../requests/bookings';
import { FREE, Offers } from '../requests/offers';
import { Pools } from '../requests/pools';
import { Times } from '../requests/times';
import { Incumbent } from '../slots/incumbent';
import { Requests } from '../slots/requests';

export { handOut } from '../requests/hand-out';
export { measureOffers } from '../requests/offers';
export { tidyPlan } from '../requests/tidy';

export function newTimes(
  count: i32,
  offset: Vec<i32> | null,
  first: Vec<f64>,
  last: Vec<f64>,
  halfOpen: Vec<u8>,
  isInclusive: bool,
): Times {
  return new Times(count, offset ? offset : sequence(count + 1), first, last, halfOpen, isInclusive);
}

export function newBookings(
  requests: i32,
  firstAlternative: Vec<i32>,
  times: Times,
  choices: Vec<i32>,
  also: Vec<i32>,
  lists: i32,
  listStart: Vec<i32>,
  listed: Vec<i32>,
  providers: i32,
  capacity: Vec<f64>,
  turnaround: Vec<f64>,
): Bookings {
  return new Bookings(
    requests,
    firstAlternative,
    times,
    choices,
    also,
    lists,
    listStart,
    listed,
    providers,
    capacity,
    turnaround,
  );
}

export function newPools(bookings: Bookings, isPooled: bool): Pools {
  return new Pools(bookings, isPooled);
}

export function newPlan(alternative: Vec<i32>, provider: Vec<i32>): Plan {
  return new Plan(alternative, provider);
}

export function planColumn(plan: Plan, isProvider: bool): Vec<i32> {
  return isProvider ? plan.provider : plan.alternative;
}

export function newOffers(bookings: Bookings, pools: Pools, role: Vec<u8>, plan: Plan): Offers {
  return new Offers(bookings, pools, role, plan);
}

/**
 * Gives each offer the weight of its alternative, and `stay` more at the request's home. Returns their packing, or
 * null where the total would be too large to add up exactly.
 */
export function weighOffers(offers: Offers, weight: Vec<f64>, homes: Plan, stay: f64): Packing | null {
  const packing = offers.packing;
  let total: f64 = 0;
  for (let item = 0; item < packing.items; item++) {
    const request = offers.requestOf[item];
    const isHome =
      homes.alternative[request] == offers.alternativeOf[item] &&
      offers.pools.leaderOf[homes.provider[request]] == offers.leaderOf[item];
    total += packing.weight[item] = weight[offers.alternativeOf[item]] + (isHome ? stay : 0);
  }
  return total <= 1125899906842624 ? packing : null;
}

export function requestsOfOffers(offers: Offers): Requests {
  return new Requests(offers.packing, offers.requestOf, offers.bookings.requests);
}

/** Starts from where a plan has the free requests. */
export function startFromPlan(incumbent: Incumbent, offers: Offers, plan: Plan): void {
  const matching = blank<u8>(offers.packing.items);
  let isEmpty = true;
  for (let item = 0; item < offers.packing.items; item++) {
    const request = offers.requestOf[item];
    const isThere =
      plan.alternative[request] == offers.alternativeOf[item] &&
      offers.pools.leaderOf[plan.provider[request]] == offers.leaderOf[item];
    matching[item] = u8(isThere);
    if (isThere) isEmpty = false;
  }
  if (!isEmpty) incumbent.startFrom(matching);
}

/** Puts the free requests of a plan where the matching has them, each at the leader of its pool. */
export function writePlan(plan: Plan, offers: Offers, role: Vec<u8>, chosen: Vec<u8>): void {
  for (let request = 0; request < offers.bookings.requests; request++)
    if (role[request] == FREE) plan.put(request, NONE, NONE);
  for (let item = 0; item < offers.packing.items; item++) {
    if (chosen[item]) plan.put(offers.requestOf[item], offers.alternativeOf[item], offers.leaderOf[item]);
  }
}
