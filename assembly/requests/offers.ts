// Requests in the slot form. An offer is one alternative at one pool, and is an item of the packing.
//
//   slots    request 0 | request 1 | hall  0 1 2 | tutor  0 1
//   offer      [-]                        [---]          [-]      its request, its pool, and each of `also`
//
// A request with one offer needs no slot. A fixed request has no offer: it is taken off the capacities.

import { mark, rewind } from '../core/arena';
import { Packing, UNLIMITED } from '../core/packing';
import { Vec, blank, copyOf, zeros } from '../core/vec';
import { Bookings, NONE, Plan } from './bookings';
import { PoolSweep } from './pool-sweep';
import { Pools } from './pools';

/** The part that a request has in a packing. */
export const ABSENT: u8 = 0;
export const FREE: u8 = 1;
export const FIXED: u8 = 2;

/** More would not fit in memory, and this many fit an i32 with room to spare. */
const MOST_RANGES: f64 = 5e8;

@unmanaged
export class Offers {
  packing: Packing;
  /** Of each item. The items of an alternative are firstItem[a] .. firstItem[a + 1]. */
  requestOf: Vec<i32>;
  alternativeOf: Vec<i32>;
  leaderOf: Vec<i32>;
  firstItem: Vec<i32>;
  /** A leader's slots are firstSlot[p] .. firstSlot[p + 1]. */
  firstSlot: Vec<i32>;

  /** Fixed requests are where the plan has them. */
  constructor(
    public bookings: Bookings,
    public pools: Pools,
    role: Vec<u8>,
    plan: Plan,
  ) {
    const figures = measureOffers(bookings, pools, role);
    if (figures[RANGES] > MOST_RANGES) abort('out of memory');
    const most = i32(figures[OFFERS]);
    const ranges = i32(figures[RANGES]);
    this.packing = new Packing(0, 0, zeros<i32>(most + 1), blank<i32>(ranges), blank<i32>(ranges), blank<f64>(most));
    this.requestOf = blank<i32>(most);
    this.alternativeOf = blank<i32>(most);
    this.leaderOf = blank<i32>(most);
    this.firstItem = zeros<i32>(bookings.alternatives + 1);
    this.firstSlot = blank<i32>(bookings.providers + 1);
    const free = this.list(role, plan);
    this.cover(free);
    this.takeOffFixed(free);
    this.packing.tally();
  }

  /** The item of an alternative at a provider's pool, or NONE. */
  find(alternative: i32, provider: i32): i32 {
    for (let item = this.firstItem[alternative]; item < this.firstItem[alternative + 1]; item++) {
      if (this.leaderOf[item] == this.pools.leaderOf[provider]) return item;
    }
    return NONE;
  }

  /** Lists the free requests' items and then the fixed ones, and returns how many are free. */
  private list(role: Vec<u8>, plan: Plan): i32 {
    const bookings = this.bookings;
    const pools = this.pools;
    for (let request = 0; request < bookings.requests; request++) {
      for (let own = bookings.firstAlternative[request]; own < bookings.firstAlternative[request + 1]; own++) {
        const list = bookings.choices[own];
        for (let i = pools.listStart[list]; role[request] == FREE && i < pools.listStart[list + 1]; i++) {
          this.add(request, own, pools.leaders[i]);
        }
        this.firstItem[own + 1] = this.packing.items;
      }
    }
    const free = this.packing.items;
    for (let request = 0; request < bookings.requests; request++) {
      if (role[request] == FIXED) this.add(request, plan.alternative[request], pools.leaderOf[plan.provider[request]]);
    }
    return free;
  }

  @inline
  private add(request: i32, alternative: i32, leader: i32): void {
    const item = this.packing.items++;
    this.requestOf[item] = request;
    this.alternativeOf[item] = alternative;
    this.leaderOf[item] = leader;
    this.packing.offset[item + 1] = this.packing.offset[item] + mostRanges(this.bookings, alternative);
  }

  /** Writes the ranges, one pool after another, and then closes the gaps that joined ones have left. */
  private cover(free: i32): void {
    const scratch = mark();
    const packing = this.packing;
    const written = copyOf<i32>(packing.offset, packing.items);
    for (let item = 0; item < free; item++) {
      const isFirst = item == 0 || this.requestOf[item - 1] != this.requestOf[item];
      if (isFirst && (item + 1 == free || this.requestOf[item + 1] != this.requestOf[item])) continue;
      packing.slots += i32(isFirst);
      packing.from[written[item]] = packing.slots - 1;
      packing.to[written[item]] = packing.slots;
      written[item] += 1;
    }
    const sweep = new PoolSweep(this.bookings, packing, this.alternativeOf, this.leaderOf, written);
    for (let leader = 0; leader < this.bookings.providers; leader++) {
      this.firstSlot[leader] = packing.slots;
      sweep.cover(leader);
    }
    this.firstSlot[this.bookings.providers] = packing.slots;
    let ranges = 0;
    for (let item = 0; item < packing.items; item++) {
      const start = packing.offset[item];
      packing.offset[item] = ranges;
      for (let range = start, end = written[item]; range < end; range++, ranges++) {
        packing.from[ranges] = packing.from[range];
        packing.to[ranges] = packing.to[range];
      }
    }
    packing.offset[packing.items] = ranges;
    rewind(scratch);
  }

  private takeOffFixed(free: i32): void {
    const packing = this.packing;
    const room = zeros<i32>(packing.slots + 1);
    for (; packing.items > free; packing.items--) packing.addLoad(packing.items - 1, room);
    for (let slot = 0, load = 0, leader = -1; slot < packing.slots; slot++) {
      while (slot >= this.firstSlot[leader + 1]) leader++;
      load += room[slot];
      room[slot] = (leader < 0 ? 1 : i32(min(this.pools.capacity[leader], UNLIMITED))) - load;
      assert(room[slot] >= 0, 'invalid plan');
    }
    packing.setCapacities(room);
  }
}

@inline
function mostRanges(bookings: Bookings, alternative: i32): i32 {
  return 1 + bookings.times.countOf(alternative) * (1 + bookings.lengthOf(bookings.also[alternative]));
}

const OFFERS = 0;
const RANGES = 1;
const SHARED_WITH_SEVERAL = 2;

/** The most offers and ranges, and how many alternatives with several intervals have a shared pool. */
export function measureOffers(bookings: Bookings, pools: Pools, role: Vec<u8>): Vec<f64> {
  const figures = zeros<f64>(3);
  for (let request = 0; request < bookings.requests; request++) {
    for (let own = bookings.firstAlternative[request]; own < bookings.firstAlternative[request + 1]; own++) {
      const list = bookings.choices[own];
      const offers = f64(role[request] == FREE ? pools.lengthOf(list) : i32(role[request] == FIXED));
      const intervals = f64(bookings.times.countOf(own));
      figures[OFFERS] += offers;
      figures[RANGES] += offers * (1 + intervals * (1 + bookings.lengthOf(bookings.also[own])));
      figures[SHARED_WITH_SEVERAL] += f64(intervals > 1 && pools.lengthOf(list) < bookings.lengthOf(list));
    }
  }
  return figures;
}
