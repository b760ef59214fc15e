// Gives real providers to what was chosen on the pools: by first fit, then by exchanges for those that are left over.
// Whatever is lost even so is made up for with any requests that fit.

import { Random } from '../../core/random';
import { sortByTime } from '../../core/sort';
import { Vec, blank } from '../../core/vec';
import { Bookings, NONE, Plan, anyOf } from '../bookings';
import { Exchange } from './exchange';
import { FIXED, FREE, Goal } from '../goal';
import { Pools } from '../pools';
import { Seating } from './seating';
import { Losses } from '../relax/splitting';
import { Stays } from './stays';
import { Sweep } from '../sweep';
import { improve, orderByStart } from './tidy';

/** A seating that has no more patience than this is a first try. */
const FIRST_PATIENCE: f64 = 40;

@unmanaged
export class Seater {
  /** Written by `finish`. */
  losses!: Losses;
  private bookings: Bookings;
  private order: Vec<i32>;
  private seating!: Seating;
  private stays!: Stays;
  private exchange!: Exchange;

  /** A request keeps the place that it has in `before`, where that suits its wishes. */
  constructor(
    private goal: Goal,
    private pools: Pools,
    sweep: Sweep,
    private wishes: Plan,
    /** Whether some of the wishes are blocks of starts, which may not fit together. */
    private hasBlocks: bool,
    before: Plan,
    patience: f64,
    seed: f64,
  ) {
    const bookings = (this.bookings = goal.bookings);
    const order = (this.order = orderByStart(bookings, wishes));
    const seating = (this.seating = this.firstFit(goal.stay > 0 ? bookings.homes : this.keepable(before)));
    for (let request = 0; request < bookings.requests; request++) {
      if (seating.isSeated(request)) wishes.alternative[request] = seating.plan.alternative[request];
    }
    const stays = (this.stays = new Stays(goal, pools, sweep, wishes, seating.plan, order, patience));
    this.exchange = new Exchange(stays.all, stays.hasHomes, patience <= FIRST_PATIENCE, stays.mostRooms, new Random(seed));
  }

  advance(): bool {
    return this.exchange.advance();
  }

  /** It may be called before `advance` is done. */
  finish(): Plan {
    if (this.stays.all.length > 0) this.seating = this.firstFit(this.stays.suggest());
    const bookings = this.bookings;
    const seating = this.seating;
    const waiting = blank<i32>(bookings.requests);
    const rank = blank<f64>(bookings.requests);
    let count = 0;
    let isAnyLost = false;
    for (let request = 0; request < bookings.requests; request++) {
      const alternative = max(this.wishes.alternative[request], bookings.firstAlternative[request]);
      if (seating.isSeated(request) || alternative == bookings.firstAlternative[request + 1]) continue;
      isAnyLost = isAnyLost || this.wishes.alternative[request] != NONE;
      rank[request] = -this.goal.worth[alternative];
      if (this.goal.role[request] >= FREE) waiting[count++] = request;
    }
    sortByTime(waiting, count, rank);
    const notes = Plan.empty(bookings);
    for (let i = 0; isAnyLost && i < count; i++) improve(seating, notes, waiting[i], this.goal.worth);
    this.countLosses();
    return seating.plan;
  }

  /** With only single intervals and alike members, this order never fails. */
  private firstFit(before: Plan): Seating {
    const bookings = this.bookings;
    const wishes = this.wishes;
    const seating = new Seating(bookings, this.pools.leaderOf);
    // The fixed come first, then those that have a place, then the others. Of each, the awkward ones come first.
    for (let turn = 0; turn < 5; turn++) {
      for (let i = 0; i < bookings.requests; i++) {
        const request = this.order[i];
        let alternative = wishes.alternative[request];
        if (alternative == NONE || seating.isSeated(request)) continue;
        if (turn == 0 ? this.goal.role[request] != FIXED : turn & 1 && !this.isAwkward(alternative)) continue;
        if (turn < 3) {
          if (turn == 0 || this.suits(before, request)) seating.trySeatAs(turn == 0 ? wishes : before, request);
          continue;
        }
        // The earliest start in its window leaves the most room for those that follow.
        const isSure = !this.hasBlocks || alternative == bookings.homes.alternative[request];
        if (isSure && seating.trySeat(request, alternative, wishes)) continue;
        while (bookings.slides(alternative)) alternative--;
        const isAlone = isSure && !bookings.slides(alternative + 1);
        while (!isAlone && !seating.trySeat(request, alternative, wishes) && bookings.slides(alternative + 1)) alternative++;
      }
    }
    return seating;
  }

  /** Exchanges are dear or absent among members with capacities, so there only homes are kept. */
  private keepable(before: Plan): Plan {
    const bookings = this.bookings;
    const kept = Plan.empty(bookings);
    for (let request = 0; request < bookings.requests; request++) {
      if (before.alternative[request] == NONE) continue;
      const leader = this.pools.leaderOf[before.provider[bookings.firstPick[request]]];
      const isKept = this.pools.hasOnlyRooms[leader] || bookings.homes.alternative[request] != NONE;
      if (isKept) kept.take(bookings, before, request);
    }
    return kept;
  }

  private isAwkward(alternative: i32): bool {
    const bookings = this.bookings;
    const need = bookings.firstNeed[alternative];
    return bookings.units[need] > 1 || bookings.to[need] - bookings.from[need] > 1;
  }

  /** Whether a plan has a whole place for a request that is as it wishes. */
  private suits(plan: Plan, request: i32): bool {
    const bookings = this.bookings;
    const alternative = plan.alternative[request];
    if (alternative != this.wishes.alternative[request]) return false;
    for (let pick = bookings.firstPick[request], end = pick + bookings.picksOf(alternative); pick < end; pick++) {
      const provider = plan.provider[pick];
      const wish = this.wishes.provider[pick];
      if (provider < 0 || (wish != NONE && this.poolOf(wish) != this.pools.leaderOf[provider])) return false;
    }
    return true;
  }

  @inline
  private poolOf(wish: i32): i32 {
    return wish < 0 ? anyOf(wish) : this.pools.leaderOf[wish];
  }

  private countLosses(): void {
    const bookings = this.bookings;
    const goal = this.goal;
    const losses = (this.losses = new Losses(this.pools));
    for (let request = 0; request < bookings.requests; request++) {
      const alternative = this.wishes.alternative[request];
      if (alternative == NONE) continue;
      const stay = goal.stay > 0 && this.suits(bookings.homes, request) ? goal.stay : 0;
      const lost = max(goal.worth[alternative] + stay - goal.worthIn(this.seating.plan, request), 0);
      losses.total += lost;
      let pick = bookings.firstPick[request];
      for (let need = bookings.firstNeed[alternative]; need < bookings.firstNeed[alternative + 1]; need++) {
        for (const end = pick + bookings.count[need]; pick < end; pick++) {
          if (this.wishes.provider[pick] == NONE) continue;
          const leader = this.poolOf(this.wishes.provider[pick]);
          losses.chosenIn[leader] += (goal.worth[alternative] + stay) / bookings.count[need];
          if (lost == 0) continue;
          losses.lostIn[leader] += lost / bookings.count[need];
          losses.lostInGroup[this.pools.groupOf(bookings.list[need], leader)] += lost / bookings.count[need];
        }
      }
    }
  }
}
