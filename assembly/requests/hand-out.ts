// Gives each request that was chosen for a pool one of its members.
//
// Homes go first, then requests with several intervals, then the others in order of starts, each to the first member
// that is free. With only the last kind that never fails. Those that are left over get room by exchanges.

import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { sortByTime } from '../core/sort';
import { Vec, blank, filled, zeros } from '../core/vec';
import { NONE, Plan } from './bookings';
import { RoomGrid } from './exchange';
import { Offers } from './offers';
import { PINNED, Seating } from './seating';

/** `chosen` fits the pools' capacities. The result lacks some of it where pins or several intervals prevent it. */
export function handOut(offers: Offers, chosen: Plan, homes: Plan, promise: Vec<u8>): Plan {
  const bookings = offers.bookings;
  const times = bookings.times;
  const seating = new Seating(offers);
  const itemOf = filled<i32>(bookings.requests, NONE);
  for (let request = 0; request < bookings.requests; request++) {
    if (chosen.provider[request] != NONE)
      itemOf[request] = offers.find(chosen.alternative[request], chosen.provider[request]);
    if (promise[request] == PINNED) seating.trySeatAs(homes, request);
  }
  const waiting = blank<i32>(bookings.requests);
  const start = blank<f64>(bookings.requests);
  let count = 0;
  for (let request = 0; request < bookings.requests; request++) {
    if (itemOf[request] == NONE || seating.isSeated(request)) continue;
    const alternative = chosen.alternative[request];
    const isHome =
      homes.alternative[request] == alternative && offers.find(alternative, homes.provider[request]) == itemOf[request];
    if (isHome && seating.trySeatAs(homes, request)) continue;
    start[request] = times.first[times.offset[alternative]];
    waiting[count++] = request;
  }
  sortByTime(waiting, count, start);
  const members = offers.pools.members;
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < count; i++) {
      const item = itemOf[waiting[i]];
      if (i32(times.countOf(offers.alternativeOf[item]) == 1) != pass) continue;
      const leader = offers.leaderOf[item];
      for (let at = members.start[leader]; at < members.start[leader + 1]; at++) {
        if (seating.trySeat(item, members.members[at])) break;
      }
    }
  }
  exchangeInPools(offers, itemOf, seating.plan, homes, promise);
  return seating.plan;
}

/** `itemOf` has each chosen request's item. Seats those that the plan lacks, and brings moved ones home. */
function exchangeInPools(offers: Offers, itemOf: Vec<i32>, plan: Plan, homes: Plan, promise: Vec<u8>): void {
  const bookings = offers.bookings;
  const leaderOf = blank<i32>(bookings.requests);
  const needsWork = zeros<u8>(bookings.providers);
  for (let request = 0; request < bookings.requests; request++) {
    leaderOf[request] = itemOf[request] == NONE ? NONE : offers.leaderOf[itemOf[request]];
    if (itemOf[request] != NONE && plan.provider[request] == NONE) needsWork[leaderOf[request]] = 1;
  }
  const requests = new Buckets(leaderOf, bookings.requests, bookings.providers);
  for (let leader = 0; leader < bookings.providers; leader++) {
    if (!needsWork[leader]) continue;
    const scratch = mark();
    const grid = new RoomGrid(offers, leader, requests.size(leader));
    const first = requests.start[leader];
    for (let stay = 0; stay < grid.stays; stay++) {
      const request = requests.members[first + stay];
      const isHomeHere = homes.alternative[request] == offers.alternativeOf[itemOf[request]];
      grid.enter(stay, itemOf[request], plan.provider[request], isHomeHere ? homes.provider[request] : NONE);
      if (promise[request] == PINNED) grid.isMovable[stay] = 0;
    }
    for (let stay = 0; stay < grid.stays; stay++)
      if (plan.provider[requests.members[first + stay]] == NONE) grid.seat(stay);
    while (grid.bringHome());
    for (let stay = 0; stay < grid.stays; stay++) {
      const request = requests.members[first + stay];
      if (grid.roomOf[stay] != NONE)
        plan.put(request, offers.alternativeOf[itemOf[request]], grid.providerOf[grid.roomOf[stay]]);
    }
    rewind(scratch);
  }
}
