import { Vec, filled } from '../core/vec';
import { addDecimals, justAfter, justBefore } from './times';

export const NONE = -1;

/** What was promised to a request. Its home is the place that the promise names. */
export const NEW: u8 = 0;
export const CONFIRMED: u8 = 1;
export const PINNED: u8 = 2;

const SLIDES = 8;
const IS_LATER_START = 16;

/**
 * What `assign` is asked. src/model/requests/model.ts explains the columns, and src/plan/kernel-problem.ts writes
 * these fields, four bytes each, in this order.
 */
@unmanaged
export class Bookings {
  requests!: i32;
  intervals!: i32;
  lists!: i32;
  providers!: i32;
  closures!: i32;
  isInclusive!: i32;
  promise!: Vec<u8>;
  homes!: Plan;
  firstAlternative!: Vec<i32>;
  firstPick!: Vec<i32>;
  form!: Vec<i32>;
  firstNeed!: Vec<i32>;
  list!: Vec<i32>;
  count!: Vec<i32>;
  from!: Vec<i32>;
  to!: Vec<i32>;
  halfOpen!: Vec<i32>;
  /** List l is listed[listStart[l] .. listStart[l + 1]). */
  listStart!: Vec<i32>;
  listed!: Vec<i32>;
  /** A provider's closures are closedFrom[p] .. closedTo[p]. Providers may share them. */
  closedFrom!: Vec<i32>;
  closedTo!: Vec<i32>;
  /** Its caps are firstCap[p] .. firstCap[p + 1]. */
  firstCap!: Vec<i32>;
  capIsTime!: Vec<i32>;
  units!: Vec<f64>;
  first!: Vec<f64>;
  last!: Vec<f64>;
  capacity!: Vec<f64>;
  turnaround!: Vec<f64>;
  closedFirst!: Vec<f64>;
  closedLast!: Vec<f64>;
  capFirst!: Vec<f64>;
  capLast!: Vec<f64>;
  capReach!: Vec<f64>;
  capLimit!: Vec<f64>;

  @inline
  get alternatives(): i32 {
    return this.firstAlternative[this.requests];
  }

  @inline
  get picks(): i32 {
    return this.firstPick[this.requests];
  }

  /** Whether an alternative is the one before it, one step later in their window. */
  @inline
  slides(alternative: i32): bool {
    return alternative < this.alternatives && (this.form[alternative] & SLIDES) != 0;
  }

  /** The same, or the first start of a later window. */
  @inline
  isLaterStart(alternative: i32): bool {
    return (this.form[alternative] & IS_LATER_START) != 0;
  }

  @inline
  startOf(alternative: i32): f64 {
    return this.first[this.from[this.firstNeed[alternative]]];
  }

  picksOf(alternative: i32): i32 {
    let picks = 0;
    for (let need = this.firstNeed[alternative]; need < this.firstNeed[alternative + 1]; need++) {
      picks += this.count[need];
    }
    return picks;
  }

  /** The last moment at which an interval takes a provider that has this turnaround. */
  @inline
  lastHeld(interval: i32, turnaround: f64): f64 {
    const last = this.last[interval];
    return turnaround == 0 ? last : this.lastAfter(last, this.endOf(interval), turnaround);
  }

  private lastAfter(last: f64, end: f64, turnaround: f64): f64 {
    end = addDecimals(end, turnaround);
    return this.isInclusive ? end : end > last ? justBefore(end) : last;
  }

  @inline
  private endOf(interval: i32): f64 {
    return this.halfOpen[interval] ? justAfter(this.last[interval]) : this.last[interval];
  }

  /** A turnaround may run into a closure. From this moment of it on, nothing holds the provider. */
  shutFrom(closure: i32, turnaround: f64): f64 {
    const first = this.closedFirst[closure];
    if (turnaround == 0 || !isFinite(first)) return first;
    const before = justBefore(first);
    const held = this.lastAfter(before, this.isInclusive ? before : first, turnaround);
    // A time that is no decimal adds up as a double, which can come out a hair later.
    return max(justAfter(held), before + turnaround);
  }

  /** Whether a provider is open throughout a need's intervals. */
  @inline
  isOpen(need: i32, provider: i32): bool {
    if (this.closedFrom[provider] == this.closedTo[provider]) return true;
    for (let at = this.from[need]; at < this.to[need]; at++) {
      if (this.isClosed(provider, this.first[at], this.last[at])) return false;
    }
    return true;
  }

  isClosed(provider: i32, first: f64, last: f64): bool {
    const closure = firstReaching(this.closedLast, this.closedFrom[provider], this.closedTo[provider], first);
    return closure < this.closedTo[provider] && this.closedFirst[closure] <= last;
  }

  /** The provider's next cap after `cap` whose period holds a moment, or NONE. Begin with NONE. */
  nextCap(provider: i32, time: f64, cap: i32): i32 {
    const end = this.firstCap[provider + 1];
    cap = cap == NONE ? firstReaching(this.capReach, this.firstCap[provider], end, time) : cap + 1;
    for (; cap < end && this.capFirst[cap] <= time; cap++) if (this.capLast[cap] >= time) return cap;
    return NONE;
  }

  /** What an interval spends of a cap. It is kept finite, so that it can be given back. */
  costOf(interval: i32, cap: i32): f64 {
    if (!this.capIsTime[cap]) return 1;
    const end = this.endOf(interval);
    return end == this.first[interval] ? 0 : min(addDecimals(end, -this.first[interval]), 2 * this.capLimit[cap] + 1);
  }

  @inline
  hasBudget(provider: i32): bool {
    return this.firstCap[provider] < this.firstCap[provider + 1];
  }
}

function firstReaching(times: Vec<f64>, from: i32, to: i32, time: f64): i32 {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (times[middle] >= time) to = middle;
    else from = middle + 1;
  }
  return from;
}

/**
 * For each request an alternative or NONE, and for each of its picks a provider. Before it is seated, a pick may
 * instead have NONE for any provider, or name a pool as `anyOf` does.
 */
@unmanaged
export class Plan {
  constructor(
    public alternative: Vec<i32>,
    public provider: Vec<i32>,
  ) {}

  static empty(bookings: Bookings): Plan {
    return new Plan(filled<i32>(bookings.requests, NONE), filled<i32>(bookings.picks, NONE));
  }

  take(bookings: Bookings, other: Plan, request: i32): void {
    this.alternative[request] = other.alternative[request];
    for (let pick = bookings.firstPick[request]; pick < bookings.firstPick[request + 1]; pick++) {
      this.provider[pick] = other.provider[pick];
    }
  }

  /** Whether a request is served, and just as in another plan. */
  isAt(bookings: Bookings, other: Plan, request: i32): bool {
    const alternative = this.alternative[request];
    if (alternative == NONE || alternative != other.alternative[request]) return false;
    for (let pick = bookings.firstPick[request], end = pick + bookings.picksOf(alternative); pick < end; pick++) {
      if (this.provider[pick] != other.provider[pick]) return false;
    }
    return true;
  }
}

/** Turns a pool's leader into a wish for any of its members, and back. */
@inline
export function anyOf(leader: i32): i32 {
  return -2 - leader;
}
