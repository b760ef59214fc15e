// Prices on a layout's slots, named by provider and time, so that checking them needs neither pools nor slots.

import { List } from '../../core/list';
import { Vec, sequence } from '../../core/vec';
import { Layout } from './layout';
import { Pools } from '../pools';
import { Relaxation } from './relaxation';

/** Each takes about 200 bytes on its way to the caller. */
const MOST_PRICES = 10_000_000;

/** Gives each provider a pool of its own, unless that makes too many offers. A shared pool knows of no budgets. */
export function unpool(relaxation: Relaxation, mostOffers: f64): void {
  const bookings = relaxation.goal.bookings;
  const singles = sequence(bookings.providers);
  if (new Pools(bookings, singles).countOffers(relaxation.countDemand()) <= mostOffers) relaxation.leaderOf = singles;
}

/**
 * Returns its own length, the price of each cap, and then a provider, a time and a price for each that is above 0.
 * A pool's price goes to each member that adds to its capacity then. With no prices, all are 0.
 */
export function listPrices(layout: Layout, prices: Vec<f64> | null): Vec<f64> {
  const bookings = layout.offers.bookings;
  const pools = layout.offers.pools;
  const listed = new List<f64>(64);
  listed.push(0);
  for (let cap = 0; cap < bookings.firstCap[bookings.providers]; cap++) {
    listed.push(priceAt(layout, prices, layout.firstSlot[bookings.providers] + cap, bookings.providers + cap));
  }
  for (let provider = 0; provider < bookings.providers; provider++) {
    const leader = pools.leaderOf[provider];
    const end = bookings.closedTo[provider];
    let closure = bookings.closedFrom[provider];
    for (let slot = layout.firstSlot[leader]; slot < layout.firstSlot[leader + 1]; slot++) {
      const price = priceAt(layout, prices, slot, leader);
      const time = layout.momentOf[slot];
      while (closure < end && bookings.closedLast[closure] < time) closure++;
      if (price <= 0 || (closure < end && bookings.shutFrom(closure, pools.turnaround[leader]) <= time)) continue;
      if (listed.length > 3 * MOST_PRICES) abort('out of memory');
      listed.push(provider);
      listed.push(time);
      listed.push(price);
    }
  }
  listed.items[0] = listed.length;
  return listed.items;
}

/** For one real unit. A slot that has no room needs no price, since the check offers only what fits beside the pins. */
function priceAt(layout: Layout, prices: Vec<f64> | null, slot: i32, line: i32): f64 {
  return prices && layout.packing.capacityAt(slot) > 0 ? prices[slot] * layout.scale[line] : 0;
}
