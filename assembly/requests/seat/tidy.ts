// The last word on a plan. It makes every change that one request can make alone, until none is left: an unserved
// request comes in, a moved one goes home at no loss, and one that is not at home goes to a start or a provider that it
// prefers. Each change gains weight, or else saves a move, or else suits a preference, so this ends.

import { mark, rewind } from '../../core/arena';
import { sortByTime } from '../../core/sort';
import { Vec, blank, sequence } from '../../core/vec';
import { Bookings, CONFIRMED, NEW, NONE, PINNED, Plan } from '../bookings';
import { Seating } from './seating';

/** Picks of one request can make way for each other's preferences for ever. Real plans settle in under twenty. */
const MOST_ROUNDS = 200;

/**
 * Keeps the requests of the plan that fit, those with the firmer promise first, and then tidies it. Only requests with
 * the `least` promise or a firmer one take part. `weight` is that of each alternative.
 */
export function tidyPlan(bookings: Bookings, plan: Plan, least: u8, weight: Vec<f64>): void {
  const scratch = mark();
  const requests = bookings.requests;
  const promise = bookings.promise;
  const seating = new Seating(bookings, sequence(0));
  const order = orderByStart(bookings, plan);
  for (let turn = i32(PINNED); turn >= i32(least); turn--) {
    for (let i = 0; i < requests; i++) if (promise[order[i]] == turn) seating.trySeatAs(plan, order[i]);
    for (let i = 0; turn == CONFIRMED && i < requests; i++) {
      if (promise[order[i]] == CONFIRMED && !seating.isSeated(order[i])) improve(seating, plan, order[i], weight);
    }
  }
  for (let hasMoved = true, round = 0; hasMoved && round < MOST_ROUNDS; round++) {
    hasMoved = false;
    for (let turn = i32(CONFIRMED); turn >= i32(max(least, NEW)); turn--) {
      for (let i = 0; i < requests; i++) {
        if (promise[order[i]] == turn && improve(seating, plan, order[i], weight)) hasMoved = true;
      }
    }
  }
  for (let request = 0; request < requests; request++) plan.take(bookings, seating.plan, request);
  rewind(scratch);
}

/** A change mostly makes room for later requests, so in this order few rounds are needed. */
export function orderByStart(bookings: Bookings, plan: Plan): Vec<i32> {
  const start = blank<f64>(bookings.requests);
  for (let request = 0; request < bookings.requests; request++) {
    const alternative = max(plan.alternative[request], bookings.firstAlternative[request]);
    start[request] = alternative < bookings.firstAlternative[request + 1] ? bookings.startOf(alternative) : 0;
  }
  const order = sequence(bookings.requests);
  sortByTime(order, bookings.requests, start);
  return order;
}

/** Returns whether the request has left a place for another. `before` is where to note the place that it had. */
export function improve(seating: Seating, before: Plan, request: i32, weight: Vec<f64>): bool {
  const bookings = seating.bookings;
  const plan = seating.plan;
  const homes = bookings.homes;
  const held = plan.alternative[request];
  const home = homes.alternative[request];
  const first = bookings.firstAlternative[request];
  const end = bookings.firstAlternative[request + 1];
  const isAtHome = plan.isAt(bookings, homes, request);
  if (end - first == 1 && (isAtHome || (home == NONE && hasFirstChoice(bookings, plan, request)))) return false;
  before.take(bookings, plan, request);
  if (held != NONE) seating.unseat(request);
  const least = held == NONE ? 0 : weight[held];
  let isSeated = !isAtHome && home != NONE && weight[home] >= least && seating.trySeatAs(homes, request);
  if (isSeated && !plan.isAt(bookings, homes, request)) {
    seating.unseat(request);
    isSeated = false;
  }
  for (let other = first; !isSeated && other < end; other++) {
    isSeated = weight[other] > least && seating.trySeat(request, other, null);
  }
  if (held == NONE) return isSeated && end - first > 1;
  if (!isSeated && !isAtHome) {
    let other = held;
    while (other > first && bookings.isLaterStart(other)) other--;
    for (; !isSeated && other <= held; other++) isSeated = seating.trySeat(request, other, null);
  }
  if (!isSeated) seating.trySeatAs(before, request);
  return !plan.isAt(bookings, before, request);
}

function hasFirstChoice(bookings: Bookings, plan: Plan, request: i32): bool {
  const alternative = plan.alternative[request];
  if (alternative == NONE || bookings.picksOf(alternative) > 1) return false;
  const list = bookings.list[bookings.firstNeed[alternative]];
  return plan.provider[bookings.firstPick[request]] == bookings.listed[bookings.listStart[list]];
}
