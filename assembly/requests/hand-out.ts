// Gives each request that was chosen for a pool one of its members.
//
// Homes go first, then requests with several intervals, then the others in order of starts, each to the first member
// that is free. With only the last kind that never fails. Those that are left over get room by exchanges.

import { sortByTime } from '../core/sort';
import { Vec, blank, filled } from '../core/vec';
import { NONE, Plan } from './bookings';
import { exchangeInPools } from './exchange';
import { Offers } from './offers';
import { PINNED, Seating } from './seating';

/** `chosen` fits the pools' capacities. The result may lack some of it, where pins or several intervals are in the way. */
export function handOut(offers: Offers, chosen: Plan, homes: Plan, promise: Vec<u8>): Plan {
  const bookings = offers.bookings;
  const times = bookings.times;
  const seating = new Seating(offers);
  const itemOf = filled<i32>(bookings.requests, NONE);
  for (let request = 0; request < bookings.requests; request++) {
    if (chosen.provider[request] != NONE) itemOf[request] = offers.find(chosen.alternative[request], chosen.provider[request]);
    if (promise[request] == PINNED) seating.trySeatAs(homes, request);
  }
  const waiting = blank<i32>(bookings.requests);
  const start = blank<f64>(bookings.requests);
  let count = 0;
  for (let request = 0; request < bookings.requests; request++) {
    if (itemOf[request] == NONE || seating.isSeated(request)) continue;
    const alternative = chosen.alternative[request];
    const isHome = homes.alternative[request] == alternative && offers.find(alternative, homes.provider[request]) == itemOf[request];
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
