// What the solver chooses from. An offer is one alternative with a pool for each of its picks.
//
// Its holds say how many picks of which need fall on which pool. Where there are too many ways to spread them, each
// pick is offered on its own with a part of the weight. That is a relaxation too.

import { burn } from '../../core/fuel';
import { List } from '../../core/list';
import { Vec, copyOf } from '../../core/vec';
import { Bookings, NONE, Plan, anyOf } from '../bookings';
import { FREE, Goal } from '../goal';
import { Lines } from './lines';
import { Pools } from '../pools';
import { Relaxation } from './relaxation';

/** Each need takes a frame of the call stack. */
const MOST_NEEDS = 500;
/** More would not fit in memory. */
const MOST_OFFERS: f64 = 5e7;

@unmanaged
export class Offers {
  goal: Goal;
  bookings: Bookings;
  plan: Plan;
  pools: Pools;
  lines: Lines;
  /** How many offers are free. After them come the places of the requests that are not. */
  free: i32 = 0;
  // By offer. It stands for the alternatives from `alternative` to `last`, and has the holds from firstHold on.
  request: List<i32>;
  alternative: List<i32>;
  last: List<i32>;
  /** Its position among the picks where it is one pick alone, or NONE. */
  loosePick: List<i32>;
  firstHold: List<i32>;
  weight: List<f64>;
  // By hold. An offer's holds of subsets come after those of pools.
  need: List<i32>;
  line: List<i32>;
  picks: List<i32>;
  /** Whether whatever fits the pools can be seated. */
  isExact: bool = true;
  hasHomes: bool = false;
  // For the alternative at hand: the pools that are open to each need, how many picks each can take, and a choice.
  private open: List<i32> = new List<i32>(64);
  private room: List<i32> = new List<i32>(64);
  private firstOpen: List<i32> = new List<i32>(8);
  private choice: List<i32> = new List<i32>(24);
  private current: i32 = 0;
  private first: i32 = 0;
  private until: i32 = 0;

  constructor(
    public relaxation: Relaxation,
    private mostCombinations: f64,
  ) {
    const goal = (this.goal = relaxation.goal);
    const bookings = (this.bookings = goal.bookings);
    const pools = (this.pools = new Pools(bookings, copyOf<i32>(relaxation.leaderOf, bookings.providers)));
    const about = pools.countOffers(relaxation.countDemand()) + bookings.requests;
    if (about > MOST_OFFERS) abort('out of memory');
    const expected = i32(about);
    this.plan = relaxation.plan;
    this.lines = new Lines(pools, relaxation.isCapped);
    this.request = new List<i32>(expected);
    this.alternative = new List<i32>(expected);
    this.last = new List<i32>(expected);
    this.loosePick = new List<i32>(expected);
    this.firstHold = new List<i32>(expected + 1);
    this.weight = new List<f64>(expected);
    this.need = new List<i32>(expected);
    this.line = new List<i32>(expected);
    this.picks = new List<i32>(expected);
    this.firstHold.push(0);
    for (let request = 0; request < bookings.requests; request++) if (goal.role[request] == FREE) this.listFree(request);
    this.free = this.request.length;
    for (let request = 0; request < bookings.requests; request++) if (goal.role[request] > FREE) this.listFixed(request);
    burn(60 * this.request.length + 4 * bookings.alternatives);
  }

  private listFree(request: i32): void {
    const bookings = this.bookings;
    this.current = request;
    if (bookings.homes.alternative[request] != NONE) this.hasHomes = true;
    for (let first = bookings.firstAlternative[request]; first < bookings.firstAlternative[request + 1]; ) {
      const last = this.relaxation.lastOfBlock(request, first);
      const isSampled = this.relaxation.isSampled && first < last;
      if (isSampled && !bookings.slides(first)) this.listBlock(first, first);
      this.listBlock(isSampled ? last : first, last);
      first = last + 1;
    }
  }

  private listBlock(first: i32, last: i32): void {
    const bookings = this.bookings;
    const firstNeed = bookings.firstNeed[first];
    const needs = bookings.firstNeed[first + 1] - firstNeed;
    this.first = first;
    this.until = last;
    this.open.length = this.room.length = this.firstOpen.length = 0;
    this.firstOpen.push(0);
    let combinations: f64 = 1;
    for (let need = firstNeed; need < firstNeed + needs; need++) {
      const before = this.open.length;
      if (!this.findOpen(need, bookings.firstNeed[last] + need - firstNeed)) return;
      this.firstOpen.push(this.open.length);
      // The multisets of `count` among the pools.
      for (let more = 1; more < this.open.length - before; more++) combinations *= f64(bookings.count[need] + more) / more;
    }
    if (first < last) this.isExact = false;
    for (let at = 0; needs > 1 && at < this.open.length; at++) {
      // Such a request is seated out of the order of time, and where members have capacities, exchanges may not mend that.
      const leader = this.open.items[at];
      if (this.pools.isShared(leader) && !this.pools.hasOnlyRooms[leader]) this.isExact = false;
    }
    const isOnePick = needs == 1 && bookings.count[firstNeed] == 1;
    if (isOnePick || (combinations <= this.mostCombinations && needs <= MOST_NEEDS)) this.combine(0, 0, bookings.count[firstNeed]);
    else this.listLoose(firstNeed, needs);
  }

  /** Returns whether the open pools together have room for the need. `latest` is that need at the block's last start. */
  private findOpen(need: i32, latest: i32): bool {
    const bookings = this.bookings;
    const pools = this.pools;
    const count = f64(bookings.count[need]);
    let total: f64 = 0;
    for (let group = pools.firstGroup[bookings.list[need]]; group < pools.firstGroup[bookings.list[need] + 1]; group++) {
      const leader = pools.leaderOfGroup[group];
      let room: f64 = 0;
      for (let at = pools.entries.start[group]; room < count && at < pools.entries.start[group + 1]; at++) {
        const provider = pools.providerAt(at);
        const isOpen =
          latest == need
            ? bookings.isOpen(need, provider)
            : !bookings.isClosed(provider, bookings.first[bookings.from[latest]], bookings.last[bookings.from[need]]);
        if (isOpen) room += floor(bookings.capacity[provider] / bookings.units[need]);
      }
      if (room == 0) continue;
      const isAwkward = bookings.units[need] > 1 || bookings.to[need] - bookings.from[need] > 1;
      if (pools.isShared(leader) && (isAwkward || !pools.isWhole(group))) {
        this.isExact = false;
      }
      this.open.push(leader);
      this.room.push(i32(min(room, count)));
      total += room;
    }
    return total >= count;
  }

  /** Spreads what is `left` of the nth need over the open pools from `at` on, and then the later needs, in every way. */
  private combine(nth: i32, at: i32, left: i32): void {
    const need = this.bookings.firstNeed[this.first] + nth;
    const choice = this.choice;
    for (const end = this.firstOpen.items[nth + 1]; at < end; at++) {
      for (let picks = min(left, this.room.items[at]); picks == left || (picks > 0 && at + 1 < end); picks--) {
        choice.push(need);
        choice.push(this.open.items[at]);
        choice.push(picks);
        if (picks < left) this.combine(nth, at + 1, left - picks);
        else if (nth + 2 < this.firstOpen.length) this.combine(nth + 1, end, this.bookings.count[need + 1]);
        else {
          for (let i = 0; i < choice.length; i += 3) this.hold(choice.items[i], choice.items[i + 1], choice.items[i + 2]);
          this.close(NONE, this.goal.worth[this.first]);
        }
        choice.length -= 3;
      }
    }
  }

  private listLoose(firstNeed: i32, needs: i32): void {
    const picks = this.bookings.picksOf(this.first);
    let worth = this.goal.worth[this.first];
    this.isExact = false;
    for (let nth = 0, pick = 0; nth < needs; nth++) {
      for (const end = pick + this.bookings.count[firstNeed + nth]; pick < end; pick++) {
        const part = ceil(worth / (picks - pick));
        worth -= part;
        for (let at = this.firstOpen.items[nth]; part > 0 && at < this.firstOpen.items[nth + 1]; at++) {
          this.hold(firstNeed + nth, this.open.items[at], 1);
          this.close(pick, part);
        }
      }
    }
  }

  private listFixed(request: i32): void {
    const bookings = this.bookings;
    const alternative = (this.first = this.until = this.plan.alternative[request]);
    this.current = request;
    let pick = bookings.firstPick[request];
    for (let need = bookings.firstNeed[alternative]; need < bookings.firstNeed[alternative + 1]; need++) {
      for (const end = pick + bookings.count[need]; pick < end; pick++) {
        const leader = this.pools.leaderOf[this.plan.provider[pick]];
        if (this.pools.isShared(leader)) this.isExact = false;
        this.hold(need, leader, 1);
      }
    }
    this.close(NONE, 0);
  }

  @inline
  private hold(need: i32, line: i32, picks: i32): void {
    this.need.push(need);
    this.line.push(line);
    this.picks.push(picks);
  }

  private close(loosePick: i32, weight: f64): void {
    const lines = this.lines;
    const end = lines.around.length > 0 ? this.need.length : 0;
    for (let hold = this.firstHold.items[this.request.length]; hold < end; hold++) {
      const group = this.pools.groupOf(this.bookings.list[this.need.items[hold]], this.line.items[hold]);
      for (let at = lines.firstAround[group]; at < lines.firstAround[group + 1]; at++) {
        this.hold(this.need.items[hold], lines.around.items[at], this.picks.items[hold]);
      }
    }
    this.request.push(this.current);
    this.alternative.push(this.first);
    this.last.push(this.until);
    this.loosePick.push(loosePick);
    this.firstHold.push(this.need.length);
    const isHome = this.goal.stay > 0 && loosePick <= 0 && this.isIn(this.bookings.homes, this.request.length - 1);
    this.weight.push(weight + (isHome ? this.goal.stay : 0));
  }

  /** The first chosen offer from this one on that stands for several starts, or NONE. */
  findBlock(isChosen: Vec<u8>, offer: i32): i32 {
    for (; offer < this.free; offer++) if (isChosen[offer] && this.alternative.items[offer] < this.last.items[offer]) return offer;
    return NONE;
  }

  private endOfPoolHolds(offer: i32): i32 {
    let end = this.firstHold.items[offer + 1];
    while (this.line.items[end - 1] >= this.bookings.providers) end--;
    return end;
  }

  /** Whether a plan has an offer's request in its alternative and its pools. */
  isIn(plan: Plan, offer: i32): bool {
    const bookings = this.bookings;
    const request = this.request.items[offer];
    if (plan.alternative[request] != this.alternative.items[offer]) return false;
    let pick = bookings.firstPick[request] + max(this.loosePick.items[offer], 0);
    const end = this.endOfPoolHolds(offer);
    for (let hold = this.firstHold.items[offer]; hold < end; hold++) {
      const need = this.need.items[hold];
      const count = this.loosePick.items[offer] == NONE ? bookings.count[need] : 1;
      let missing = this.picks.items[hold];
      for (let at = pick; at < pick + count; at++) {
        missing -= i32(plan.provider[at] != NONE && this.pools.leaderOf[plan.provider[at]] == this.line.items[hold]);
      }
      if (missing != 0) return false;
      if (hold + 1 < end && this.need.items[hold + 1] != need) pick += count;
    }
    return true;
  }

  /** The offers that are flagged, as wishes for seating, beside the places of the requests that are not free. */
  toWishes(isChosen: Vec<u8>): Plan {
    const bookings = this.bookings;
    const wishes = Plan.empty(bookings);
    for (let offer = 0; offer < this.request.length; offer++) {
      const request = this.request.items[offer];
      if (offer >= this.free) wishes.take(bookings, this.plan, request);
      if (offer >= this.free || !isChosen[offer]) continue;
      const loosePick = this.loosePick.items[offer];
      if (wishes.alternative[request] == NONE) wishes.alternative[request] = this.alternative.items[offer];
      else if (wishes.alternative[request] != this.alternative.items[offer]) continue;
      // Picks that have a place already keep their order.
      const like = this.isIn(bookings.homes, offer) ? bookings.homes : this.isIn(this.plan, offer) ? this.plan : null;
      let pick = bookings.firstPick[request] + max(loosePick, 0);
      for (let hold = this.firstHold.items[offer]; hold < this.endOfPoolHolds(offer); hold++) {
        for (const end = pick + this.picks.items[hold]; pick < end; pick++) {
          const leader = like ? this.pools.leaderOf[like.provider[pick]] : this.line.items[hold];
          wishes.provider[pick] = this.pools.isShared(leader) ? anyOf(leader) : leader;
        }
      }
    }
    return wishes;
  }
}
