import { UNLIMITED } from '../core/packing';
import { Vec, blank, filled } from '../core/vec';
import { Occupancy } from '../slots/occupancy';
import { NONE, Plan } from './bookings';
import { Offers } from './offers';

/** What was promised to a request. Its home is the place that the promise names, where that can still be had. */
export const NEW: u8 = 0;
export const CONFIRMED: u8 = 1;
export const PINNED: u8 = 2;

/** A plan with real providers, which is always valid. Each member of a pool has its own copy of the pool's slots. */
@unmanaged
export class Seating {
  plan: Plan;
  private itemOf: Vec<i32>;
  private occupancyOf: Vec<Occupancy>;
  /** For `also`, and for the providers that share no pool. */
  private common: Occupancy;

  /** All requests are free in the offers. */
  constructor(public offers: Offers) {
    const bookings = offers.bookings;
    const pools = offers.pools;
    this.plan = new Plan(filled<i32>(bookings.requests, NONE), filled<i32>(bookings.requests, NONE));
    this.itemOf = blank<i32>(bookings.requests);
    const common = (this.common = new Occupancy(offers.packing.slots, offers.packing.capacity));
    const occupancyOf = (this.occupancyOf = filled<Occupancy>(bookings.providers, common));
    for (let provider = 0; provider < bookings.providers; provider++) {
      if (!pools.isShared(provider)) continue;
      const leader = pools.leaderOf[provider];
      const slots = offers.firstSlot[leader + 1] - offers.firstSlot[leader];
      const capacity = i32(min(bookings.capacity[provider], UNLIMITED));
      occupancyOf[provider] = new Occupancy(slots, capacity == 1 ? null : filled<i32>(slots, capacity));
    }
  }

  @inline
  isSeated(request: i32): bool {
    return this.plan.provider[request] != NONE;
  }

  /** Seats an unseated request there, if it fits. The item is at the provider's pool. */
  @inline
  trySeat(item: i32, provider: i32): bool {
    const offers = this.offers;
    const packing = offers.packing;
    const own = this.occupancyOf[provider];
    if (own == this.common) {
      if (!own.fits(packing, item)) return false;
    } else {
      const base = offers.firstSlot[offers.leaderOf[item]];
      const end = offers.firstSlot[offers.leaderOf[item] + 1];
      // The request's own slot comes first, and is free.
      for (let range = packing.offset[item + 1] - 1; range >= packing.offset[item]; range--) {
        const from = packing.from[range];
        const to = packing.to[range];
        if (!(from >= base && from < end ? own.isFree(from - base, to - base) : this.common.isFree(from, to)))
          return false;
      }
    }
    this.itemOf[offers.requestOf[item]] = item;
    this.plan.put(offers.requestOf[item], offers.alternativeOf[item], provider);
    this.hold(item, provider, true);
    return true;
  }

  trySeatAs(plan: Plan, request: i32): bool {
    const provider = plan.provider[request];
    return provider != NONE && this.trySeat(this.offers.find(plan.alternative[request], provider), provider);
  }

  unseat(request: i32): void {
    this.hold(this.itemOf[request], this.plan.provider[request], false);
    this.plan.put(request, NONE, NONE);
  }

  private hold(item: i32, provider: i32, isTaken: bool): void {
    const offers = this.offers;
    const packing = offers.packing;
    const own = this.occupancyOf[provider];
    const base = offers.firstSlot[offers.leaderOf[item]];
    const end = own == this.common ? base : offers.firstSlot[offers.leaderOf[item] + 1];
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      const from = packing.from[range];
      if (from >= base && from < end) own.hold(from - base, packing.to[range] - base, isTaken);
      else this.common.hold(from, packing.to[range], isTaken);
    }
  }
}
