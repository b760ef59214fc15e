import { burn } from '../../core/fuel';
import { Vec, blank, zeros } from '../../core/vec';
import { Bookings, NONE, Plan, anyOf } from '../bookings';
import { Profile } from './profile';
import { addDecimals, rankOf } from '../times';

/** Where needs compete for the same providers, picks are taken back this often before the alternative is given up. */
const MOST_RETREATS = 1000;
/** Lengths that are no decimals add up with rounding. */
const ROUNDING = 1e-12;
/** In place of a position in a list. */
const AT_HOME = -1;
const SPENT = i32.MAX_VALUE;

/** A plan with real providers. It is always valid, whatever is asked of it. It allocates as it grows. */
@unmanaged
export class Seating {
  plan: Plan;
  private profiles: Vec<Profile>;
  /** By provider, the ranks of some stretch in which it is full. This rules out most providers at a glance. */
  private fullFrom: Vec<i64>;
  private fullUntil: Vec<i64>;
  private spent: Vec<f64>;
  /** For each pick of the request at hand: its need, its provider, and where in its list to go on from. */
  private needOf: Vec<i32>;
  private picked: Vec<i32>;
  private cursor: Vec<i32>;

  /** `leaderOf` is needed only for wishes that name pools. */
  constructor(
    public bookings: Bookings,
    private leaderOf: Vec<i32>,
  ) {
    this.plan = Plan.empty(bookings);
    const profiles = (this.profiles = blank<Profile>(bookings.providers));
    for (let provider = 0; provider < bookings.providers; provider++) profiles[provider] = new Profile();
    this.fullFrom = zeros<i64>(bookings.providers);
    this.fullUntil = zeros<i64>(bookings.providers);
    this.spent = zeros<f64>(bookings.firstCap[bookings.providers]);
    this.needOf = blank<i32>(bookings.picks);
    this.picked = blank<i32>(bookings.picks);
    this.cursor = blank<i32>(bookings.picks);
  }

  @inline
  isSeated(request: i32): bool {
    return this.plan.alternative[request] != NONE;
  }

  trySeatAs(plan: Plan, request: i32): bool {
    return plan.alternative[request] != NONE && this.trySeat(request, plan.alternative[request], plan);
  }

  /** Seats an unseated request if it fits. Within its wishes, each pick goes home or else as early in its list as it can. */
  trySeat(request: i32, alternative: i32, wishes: Plan | null): bool {
    const bookings = this.bookings;
    const base = bookings.firstPick[request];
    const firstNeed = bookings.firstNeed[alternative];
    const endNeed = bookings.firstNeed[alternative + 1];
    const homes = bookings.homes.alternative[request] == alternative ? bookings.homes : null;
    if (endNeed - firstNeed > 1 && !this.hasEachNeed(alternative)) return false;
    let picks = 0;
    for (let need = firstNeed; need < endNeed; need++) {
      for (const end = picks + bookings.count[need]; picks < end; picks++) this.needOf[picks] = need;
    }
    this.cursor[0] = AT_HOME;
    for (let pick = 0, retreats = endNeed - firstNeed > 1 ? MOST_RETREATS : 0; pick < picks; ) {
      const wish = wishes ? wishes.provider[base + pick] : NONE;
      const provider = retreats < 0 ? NONE : this.nextFit(pick, wish, homes ? homes.provider[base + pick] : NONE);
      if (provider == NONE) {
        if (pick-- == 0) return false;
        retreats--;
        this.hold(this.needOf[pick], this.picked[pick], -1);
        continue;
      }
      this.hold(this.needOf[pick], (this.picked[pick] = provider), 1);
      if (++pick == picks) break;
      // Picks that are alike need not try what the one before has passed over.
      const isAlike = !homes && wish < 0 && this.needOf[pick] == this.needOf[pick - 1];
      const wishesAlike = !wishes || wishes.provider[base + pick] == wish;
      this.cursor[pick] = isAlike && wishesAlike ? this.cursor[pick - 1] - 1 : AT_HOME;
    }
    this.plan.alternative[request] = alternative;
    for (let pick = 0; pick < picks; pick++) this.plan.provider[base + pick] = this.picked[pick];
    return true;
  }

  /** Whether some provider has room for one pick of each need, taken alone. */
  hasEachNeed(alternative: i32): bool {
    for (let need = this.bookings.firstNeed[alternative]; need < this.bookings.firstNeed[alternative + 1]; need++) {
      this.cursor[0] = AT_HOME;
      this.needOf[0] = need;
      if (this.nextFit(0, NONE, NONE) == NONE) return false;
    }
    return true;
  }

  unseat(request: i32): void {
    const bookings = this.bookings;
    const alternative = this.plan.alternative[request];
    let pick = bookings.firstPick[request];
    for (let need = bookings.firstNeed[alternative]; need < bookings.firstNeed[alternative + 1]; need++) {
      for (const end = pick + bookings.count[need]; pick < end; pick++) this.hold(need, this.plan.provider[pick], -1);
    }
    this.plan.alternative[request] = NONE;
  }

  @inline
  private grants(wish: i32, provider: i32): bool {
    return wish == NONE || wish == provider || (wish < NONE && anyOf(wish) == this.leaderOf[provider]);
  }

  /** The next provider that a pick could take, or NONE. */
  private nextFit(pick: i32, wish: i32, home: i32): i32 {
    const bookings = this.bookings;
    const need = this.needOf[pick];
    let cursor = this.cursor[pick];
    if (cursor == AT_HOME) {
      const favourite = wish >= 0 ? wish : home;
      this.cursor[pick] = cursor = wish >= 0 ? SPENT : bookings.listStart[bookings.list[need]];
      if (favourite != NONE && this.grants(wish, favourite) && this.fits(need, favourite)) return favourite;
    }
    const from = rankOf(bookings.first[bookings.from[need]]);
    const last = rankOf(bookings.last[bookings.from[need]]);
    const begun = cursor;
    let found = NONE;
    for (const end = bookings.listStart[bookings.list[need] + 1]; found == NONE && cursor < end; cursor++) {
      const provider = bookings.listed[cursor];
      if ((this.fullFrom[provider] <= last) & (from < this.fullUntil[provider]) & (this.fullFrom[provider] < this.fullUntil[provider])) continue;
      if (provider != home && this.grants(wish, provider) && this.fits(need, provider)) found = provider;
    }
    burn(20 + 2 * (cursor - begun));
    this.cursor[pick] = cursor;
    return found;
  }

  private fits(need: i32, provider: i32): bool {
    const bookings = this.bookings;
    const profile = this.profiles[provider];
    const most = bookings.capacity[provider] - bookings.units[need];
    if (most < 0) return false;
    for (let at = bookings.from[need]; most < Infinity && at < bookings.to[need]; at++) {
      burn(25);
      const until = rankOf(bookings.lastHeld(at, bookings.turnaround[provider])) + 1;
      if (profile.fits(rankOf(bookings.first[at]), until, most)) continue;
      if (profile.fullLoad >= bookings.capacity[provider]) this.remember(provider, profile.fullFrom, profile.fullUntil);
      return false;
    }
    if (!bookings.isOpen(need, provider)) return false;
    if (!bookings.hasBudget(provider)) return true;
    const isAffordable = this.spend(need, provider, 1);
    this.spend(need, provider, -1);
    return isAffordable;
  }

  @inline
  private remember(provider: i32, from: i64, until: i64): void {
    this.fullFrom[provider] = from;
    this.fullUntil[provider] = until;
  }

  /** Takes what a pick needs, or with a sign of -1 gives it back. */
  private hold(need: i32, provider: i32, sign: f64): void {
    const bookings = this.bookings;
    const capacity = bookings.capacity[provider];
    if (sign < 0) this.remember(provider, 0, 0);
    let reached = i64.MIN_VALUE;
    for (let at = bookings.from[need]; capacity < Infinity && at < bookings.to[need]; at++) {
      // With a turnaround, the intervals of one need may overlap. They still take the provider once.
      const from = max(rankOf(bookings.first[at]), reached);
      reached = max(rankOf(bookings.lastHeld(at, bookings.turnaround[provider])) + 1, reached);
      this.profiles[provider].add(from, reached, sign * bookings.units[need]);
      if (sign * bookings.units[need] == capacity && at == bookings.from[need]) this.remember(provider, from, reached);
      burn(60);
    }
    if (bookings.hasBudget(provider)) this.spend(need, provider, sign);
  }

  /** Returns whether the budget then holds. */
  private spend(need: i32, provider: i32, sign: f64): bool {
    const bookings = this.bookings;
    let holds = true;
    for (let at = bookings.from[need]; at < bookings.to[need]; at++) {
      for (let cap = NONE; (cap = bookings.nextCap(provider, bookings.first[at], cap)) != NONE; burn(30)) {
        this.spent[cap] = addDecimals(this.spent[cap], sign * bookings.costOf(at, cap));
        if (this.spent[cap] > bookings.capLimit[cap] * (1 + ROUNDING)) holds = false;
      }
    }
    return holds;
  }
}
