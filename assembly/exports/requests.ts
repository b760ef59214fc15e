import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Vec, blank, zeros } from '../core/vec';
import { Bookings, NONE, Plan, anyOf } from '../requests/bookings';
import { ABSENT, FREE, Goal } from '../requests/goal';
import { Layout } from '../requests/relax/layout';
import { Offers } from '../requests/relax/offers';
import { Pools, widestPools } from '../requests/pools';
import { Relaxation } from '../requests/relax/relaxation';
import { Seater } from '../requests/seat/seater';
import { Seating } from '../requests/seat/seating';
import { Sweep } from '../requests/sweep';
import { Trading } from '../requests/seat/trading';
import { Incumbent } from '../slots/incumbent';
import { Requests } from '../slots/requests';

export { keepBetter } from '../requests/goal';
export { listPrices, unpool } from '../requests/relax/prices';
export { tidyPlan } from '../requests/seat/tidy';

export function asBookings(fields: Vec<i32>): Bookings {
  return changetype<Bookings>(fields);
}

export function newSweep(bookings: Bookings): Sweep {
  return new Sweep(bookings);
}

export function newPlan(alternative: Vec<i32>, provider: Vec<i32>): Plan {
  return new Plan(alternative, provider);
}

export function planColumn(plan: Plan, isProvider: bool): Vec<i32> {
  return isProvider ? plan.provider : plan.alternative;
}

export function newGoal(bookings: Bookings, role: Vec<u8>, worth: Vec<f64>, stay: f64): Goal {
  return new Goal(bookings, role, worth, stay);
}

/** Without the requests that are absent from the goal. */
export function copyPlan(goal: Goal, plan: Plan): Plan {
  const copy = Plan.empty(goal.bookings);
  for (let request = 0; request < goal.bookings.requests; request++) {
    if (goal.role[request] != ABSENT) copy.take(goal.bookings, plan, request);
  }
  return copy;
}

/** Of the requests that are not free: how many it serves, how many at home, and their worth. Then the worth of all. */
export function measurePlan(goal: Goal, plan: Plan): Vec<f64> {
  const figures = zeros<f64>(4);
  for (let request = 0; request < goal.bookings.requests; request++) {
    figures[3] += goal.worthIn(plan, request);
    if (goal.role[request] <= FREE || plan.alternative[request] == NONE) continue;
    figures[0] += 1;
    figures[1] += f64(goal.isAtHome(plan, request));
    figures[2] += goal.worthIn(plan, request);
  }
  return figures;
}

/** Each request at the heaviest alternative that it could have if it were alone. */
export function everyoneAtBest(bookings: Bookings, role: Vec<u8>, weight: Vec<f64>): Vec<i32> {
  const seating = new Seating(bookings, bookings.listed);
  const best = blank<i32>(bookings.requests);
  for (let request = 0; request < bookings.requests; request++) {
    best[request] = role[request] == FREE ? NONE : bookings.homes.alternative[request];
    const end = role[request] == FREE ? bookings.firstAlternative[request + 1] : 0;
    for (let own = bookings.firstAlternative[request]; own < end; own++) {
      if ((best[request] == NONE || weight[own] > weight[best[request]]) && seating.hasEachNeed(own)) best[request] = own;
    }
  }
  return best;
}

export function newRelaxation(goal: Goal, plan: Plan, width: f64): Relaxation {
  return new Relaxation(goal, plan, width);
}

export function countOffers(relaxation: Relaxation): f64 {
  return new Pools(relaxation.goal.bookings, relaxation.leaderOf).countOffers(relaxation.countDemand());
}

export function setBlocks(relaxation: Relaxation, width: f64, isSampled: bool): void {
  relaxation.width = width;
  relaxation.isSampled = isSampled;
}

export function layOut(relaxation: Relaxation, sweep: Sweep, mostCombinations: f64): Layout {
  return new Layout(new Offers(relaxation, mostCombinations), sweep);
}

/** Null where the weights are too large to add up exactly. */
export function packingOf(layout: Layout): Packing | null {
  let total: f64 = 0;
  for (let item = 0; item < layout.packing.items; item++) total += layout.packing.weight[item];
  return total <= 1125899906842624 ? layout.packing : null;
}

/** Whether whatever fits the packing can be seated. */
export function isExact(layout: Layout): bool {
  return layout.offers.isExact;
}

/** A loose pick counts as a request of its own. */
export function requestsOf(layout: Layout): Requests {
  const offers = layout.offers;
  const pickOf = blank<i32>(offers.free);
  for (let offer = 0; offer < offers.free; offer++) {
    pickOf[offer] = offers.bookings.firstPick[offers.request.items[offer]] + max(offers.loosePick.items[offer], 0);
  }
  return new Requests(layout.packing, pickOf, offers.bookings.picks);
}

/** Starts from where the best plan has the free requests. */
export function startFromPlan(incumbent: Incumbent, layout: Layout): void {
  const offers = layout.offers;
  const matching = blank<u8>(offers.free);
  let isEmpty = true;
  for (let offer = 0; offer < offers.free; offer++) {
    matching[offer] = u8(offers.isIn(offers.plan, offer));
    if (matching[offer]) isEmpty = false;
  }
  if (!isEmpty) incumbent.startFrom(matching);
}

export function newSeater(layout: Layout, sweep: Sweep, chosen: Vec<u8>, before: Plan, patience: f64, seed: f64): Seater {
  const offers = layout.offers;
  return new Seater(offers.goal, offers.pools, sweep, offers.toWishes(chosen), offers.findBlock(chosen, 0) != NONE, before, patience, seed);
}

/** Seats the first request in this alternative, beside the others as the plan has them. */
export function newInsertion(goal: Goal, sweep: Sweep, plan: Plan, alternative: i32, patience: f64): Seater {
  const bookings = goal.bookings;
  const pools = widestPools(bookings);
  const wishes = copyPlan(goal, plan);
  wishes.alternative[0] = alternative;
  for (let need = bookings.firstNeed[alternative], pick = 0; need < bookings.firstNeed[alternative + 1]; need++) {
    const group = pools.firstGroup[bookings.list[need]];
    const wish = group < pools.firstGroup[bookings.list[need] + 1] ? anyOf(pools.leaderOfGroup[group]) : NONE;
    for (const end = pick + bookings.count[need]; pick < end; pick++) wishes.provider[pick] = wish;
  }
  return new Seater(goal, pools, sweep, wishes, false, plan, patience, 0);
}

export function advanceSeater(seater: Seater): bool {
  return seater.advance();
}

export function finishSeater(seater: Seater): Plan {
  return seater.finish();
}

export function lostWorth(seater: Seater): f64 {
  return seater.losses.total;
}

/** Returns whether any pool was split. */
export function splitWhereLost(layout: Layout, seater: Seater, mostOffers: f64, severe: f64): bool {
  return layout.offers.relaxation.split(layout.offers.pools, seater.losses, mostOffers, severe);
}

/** In the widest pool around the one that lost most. */
export function newTrading(layout: Layout, sweep: Sweep, seater: Seater, seed: f64): Trading {
  const offers = layout.offers;
  const lostIn = seater.losses.lostIn;
  let worst = 0;
  for (let leader = 1; leader < offers.bookings.providers; leader++) if (lostIn[leader] > lostIn[worst]) worst = leader;
  const pools = widestPools(offers.bookings);
  return new Trading(offers.goal, pools, pools.leaderOf[worst], sweep, offers.plan, new Random(seed));
}

/** Returns false where nobody can take part. */
export function advanceTrading(trading: Trading, progress: f64): bool {
  return trading.advance(progress);
}

export function finishTrading(trading: Trading): Plan {
  return trading.finish();
}

/** From now on, each start of the chosen blocks is offered on its own. Returns whether there was such a block. */
export function openBlocks(layout: Layout, chosen: Vec<u8>): bool {
  const offers = layout.offers;
  const first = offers.findBlock(chosen, 0);
  for (let offer = first; offer != NONE; offer = offers.findBlock(chosen, offer + 1)) {
    for (let own = offers.alternative.items[offer]; own <= offers.last.items[offer]; own++) offers.relaxation.isAlone[own] = 1;
  }
  return first != NONE;
}
