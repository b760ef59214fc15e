// The last word on a plan. It makes every change that one request can make alone, until none is left: an unserved
// request comes in, a moved one goes home at no loss, and one that is not at home goes to a provider that it prefers.
// Each change gains weight, or else saves a move, or else suits a preference, so this ends.

import { sortByTime } from '../core/sort';
import { Vec, blank, sequence } from '../core/vec';
import { NONE, Plan } from './bookings';
import { Offers } from './offers';
import { CONFIRMED, NEW, PINNED, Seating } from './seating';

/**
 * Seats the requests of the plan that fit, those with the firmer promise first, and then tidies. Only requests with
 * the `least` promise or a firmer one take part. `weight` is that of each alternative.
 */
export function tidyPlan(offers: Offers, plan: Plan, homes: Plan, promise: Vec<u8>, least: u8, weight: Vec<f64>): Plan {
  const requests = offers.bookings.requests;
  const tidier = new Tidier(new Seating(offers), homes, weight);
  const order = orderByStart(offers, plan);
  for (let turn = i32(PINNED); turn >= i32(least); turn--) {
    for (let request = 0; request < requests; request++)
      if (promise[request] == turn) tidier.seating.trySeatAs(plan, request);
    if (turn != CONFIRMED) continue;
    for (let request = 0; request < requests; request++) {
      if (promise[request] == CONFIRMED && !tidier.seating.isSeated(request)) tidier.improve(request);
    }
  }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let turn = i32(CONFIRMED); turn >= i32(max(least, NEW)); turn--) {
      for (let i = 0; i < requests; i++) if (promise[order[i]] == turn && tidier.improve(order[i])) hasChanged = true;
    }
  }
  return tidier.seating.plan;
}

/** A change mostly makes room for later requests, so in this order few rounds are needed. */
function orderByStart(offers: Offers, plan: Plan): Vec<i32> {
  const bookings = offers.bookings;
  const start = blank<f64>(bookings.requests);
  for (let request = 0; request < bookings.requests; request++) {
    const alternative = plan.alternative[request];
    start[request] = alternative == NONE ? Infinity : bookings.times.first[bookings.times.offset[alternative]];
  }
  const order = sequence(bookings.requests);
  sortByTime(order, bookings.requests, start);
  return order;
}

@unmanaged
class Tidier {
  /** For the alternative at hand, its item at each leader. */
  private itemAt: Vec<i32>;

  constructor(
    public seating: Seating,
    private homes: Plan,
    private weight: Vec<f64>,
  ) {
    this.itemAt = blank<i32>(seating.offers.bookings.providers);
  }

  /** Returns whether the request has changed its place. */
  improve(request: i32): bool {
    const seating = this.seating;
    const bookings = seating.offers.bookings;
    const alternative = seating.plan.alternative[request];
    const provider = seating.plan.provider[request];
    const home = this.homes.alternative[request];
    const first = bookings.firstAlternative[request];
    const end = bookings.firstAlternative[request + 1];
    const isAtHome = provider != NONE && alternative == home && provider == this.homes.provider[request];
    if (isAtHome && end - first == 1) return false;
    const held = provider == NONE ? 0 : this.weight[alternative];
    if (provider != NONE) seating.unseat(request);
    if (!isAtHome && home != NONE && this.weight[home] >= held && seating.trySeatAs(this.homes, request)) return true;
    for (let other = first; other < end; other++)
      if (this.weight[other] > held && this.seatEarliest(other)) return true;
    if (isAtHome) seating.trySeatAs(this.homes, request);
    else if (provider != NONE) this.seatEarliest(alternative);
    return seating.plan.provider[request] != provider;
  }

  private seatEarliest(alternative: i32): bool {
    const offers = this.seating.offers;
    const bookings = offers.bookings;
    for (let item = offers.firstItem[alternative]; item < offers.firstItem[alternative + 1]; item++) {
      this.itemAt[offers.leaderOf[item]] = item;
    }
    const list = bookings.choices[alternative];
    for (let i = bookings.listStart[list]; i < bookings.listStart[list + 1]; i++) {
      const provider = bookings.listed[i];
      if (this.seating.trySeat(this.itemAt[offers.pools.leaderOf[provider]], provider)) return true;
    }
    return false;
  }
}
