// Splits the pools in which seating has lost requests, as far as the larger packing is worth it.
//
// A pool is split into its kinds: members that stand in the same lists, with one turnaround and no budget. Where that
// would make too many offers, only the lists that lost most are split off. A pool of one kind is split into its members.

import { sortByTime } from '../core/sort';
import { Vec, blank, copyOf, filled, sequence, zeros } from '../core/vec';
import { Bookings, NONE } from './bookings';
import { Pools } from './pools';

// Tuned on hotels with features and changes of type, on meeting rooms and on shifts.
/** A pool may always multiply its offers by this, or have this many. */
const CHEAP_GROWTH: f64 = 6;
const FEW_OFFERS: f64 = 20000;
/** Doubling a pool's offers is worth it for this share of what was chosen there. */
const WORTH_DOUBLING = 0.003;
/** Of the list that lost most in its pool. A list that lost less mostly shares that one's trouble. */
const NEAR_THE_TOP = 0.25;
const MOST_TRIALS = 16;

/** What was chosen, and what of that was lost, in worth. */
@unmanaged
export class Losses {
  total: f64 = 0;
  chosenIn: Vec<f64>;
  lostIn: Vec<f64>;
  lostInGroup: Vec<f64>;

  constructor(pools: Pools) {
    this.chosenIn = zeros<f64>(pools.bookings.providers);
    this.lostIn = zeros<f64>(pools.bookings.providers);
    this.lostInGroup = zeros<f64>(pools.groups);
  }
}

/**
 * Returns the leader of each provider, or null where nothing is split. `demand` is how many picks are offered from
 * each list. With no losses, it makes the splits into kinds that are cheap. `boldness` rises from 1.
 */
export function splitPools(pools: Pools, demand: Vec<f64>, losses: Losses | null, boldness: f64): Vec<i32> | null {
  const providers = pools.bookings.providers;
  const kinds = findKinds(pools);
  const singles = sequence(providers);
  const now = countOffers(pools, pools.leaderOf, demand);
  const asKinds = countOffers(pools, kinds, demand);
  const asSingles = losses ? countOffers(pools, singles, demand) : asKinds;
  const leaderOf = copyOf<i32>(pools.leaderOf, providers);
  const explained = zeros<f64>(providers);
  if (losses) splitOffLosers(pools, leaderOf, demand, losses, now, explained);
  for (let leader = 0; leader < providers; leader++) {
    const from = pools.members.start[leader];
    const to = pools.members.start[leader + 1];
    let isOneKind = true;
    for (let at = from; at < to; at++) isOneKind = isOneKind && kinds[pools.members.members[at]] == leader;
    let allowed = isOneKind ? 0 : CHEAP_GROWTH * now[leader];
    if (losses) {
      const lost = losses.lostIn[leader];
      if (lost == 0) continue;
      const doublings = 2 * explained[leader] > lost ? 0 : lost / losses.chosenIn[leader] / WORTH_DOUBLING;
      allowed = max(allowed, boldness * (FEW_OFFERS + now[leader] * doublings * doublings));
    }
    if ((isOneKind ? asSingles : asKinds)[leader] > allowed) continue;
    for (let at = from; at < to; at++) {
      leaderOf[pools.members.members[at]] = (isOneKind ? singles : kinds)[pools.members.members[at]];
    }
  }
  for (let provider = 0; provider < providers; provider++) {
    if (leaderOf[provider] != pools.leaderOf[provider]) return leaderOf;
  }
  return null;
}

/** `explained` receives, by pool, what the lists that were split off had lost. */
function splitOffLosers(
  pools: Pools,
  leaderOf: Vec<i32>,
  demand: Vec<f64>,
  losses: Losses,
  now: Vec<f64>,
  explained: Vec<f64>,
): void {
  const providers = pools.bookings.providers;
  const order = sequence(pools.groups);
  sortByTime(order, pools.groups, losses.lostInGroup);
  const most = zeros<f64>(providers);
  const offers = copyOf<f64>(now, providers);
  for (let i = pools.groups - 1, trials = 0; i >= 0 && trials < MOST_TRIALS; i--) {
    const leader = pools.leaderOfGroup[order[i]];
    const lost = losses.lostInGroup[order[i]];
    const isWhole = pools.entries.size(order[i]) == pools.members.size(leader);
    if (isWhole || lost <= NEAR_THE_TOP * most[leader]) continue;
    most[leader] = max(most[leader], lost);
    const trial = new Classes(leaderOf, providers, pools.entries.size(order[i]));
    trial.splitOff(pools, order[i]);
    const split = trial.leaders();
    const after = countOffers(pools, split, demand)[leader];
    trials++;
    if (lost / losses.chosenIn[leader] < (WORTH_DOUBLING * (after - offers[leader])) / now[leader]) continue;
    offers[leader] = after;
    explained[leader] += lost;
    leaderOf.copyFrom(split, providers);
  }
}

function findKinds(pools: Pools): Vec<i32> {
  const bookings = pools.bookings;
  const classes = new Classes(pools.leaderOf, bookings.providers, bookings.providers + pools.entries.start[pools.groups]);
  for (let group = 0; group < pools.groups; group++) classes.splitOff(pools, group);
  const order = sequence(bookings.providers);
  sortByTime(order, bookings.providers, bookings.turnaround);
  for (let i = 0; i < bookings.providers; i++) {
    const isNew = i == 0 || bookings.turnaround[order[i]] != bookings.turnaround[order[i - 1]];
    classes.cut += i32(isNew);
    classes.move(order[i]);
  }
  return classes.leaders(bookings);
}

/** By pool, how many offers its members would have under these leaders. */
function countOffers(pools: Pools, leaderOf: Vec<i32>, demand: Vec<f64>): Vec<f64> {
  const bookings = pools.bookings;
  const offers = zeros<f64>(bookings.providers);
  const metIn = filled<i32>(bookings.providers, NONE);
  for (let list = 0; list < bookings.lists; list++) {
    for (let entry = bookings.listStart[list]; entry < bookings.listStart[list + 1]; entry++) {
      const leader = leaderOf[bookings.listed[entry]];
      if (metIn[leader] != list) offers[pools.leaderOf[leader]] += demand[list];
      metIn[leader] = list;
    }
  }
  return offers;
}

/** A partition that is refined in linear time: each cut parts every class into those that it moves, and the rest. */
@unmanaged
class Classes {
  cut: i32 = 0;
  private classOf: Vec<i32>;
  private count: i32;
  private cutBy: Vec<i32>;
  private movedTo: Vec<i32>;

  constructor(
    leaderOf: Vec<i32>,
    private providers: i32,
    moves: i32,
  ) {
    this.classOf = copyOf<i32>(leaderOf, (this.count = providers));
    this.cutBy = zeros<i32>(providers + moves);
    this.movedTo = blank<i32>(providers + moves);
  }

  splitOff(pools: Pools, group: i32): void {
    this.cut++;
    for (let at = pools.entries.start[group]; at < pools.entries.start[group + 1]; at++) this.move(pools.providerAt(at));
  }

  move(provider: i32): void {
    const before = this.classOf[provider];
    if (this.cutBy[before] != this.cut) this.movedTo[before] = this.count++;
    this.cutBy[before] = this.cut;
    this.classOf[provider] = this.movedTo[before];
  }

  /** With the bookings, a provider that has a budget stands alone. */
  leaders(bookings: Bookings | null = null): Vec<i32> {
    const leaderOfClass = filled<i32>(this.count, NONE);
    const classOf = this.classOf;
    for (let provider = 0; provider < this.providers; provider++) {
      const isAlone = bookings != null && bookings.hasBudget(provider);
      if (!isAlone && leaderOfClass[classOf[provider]] == NONE) leaderOfClass[classOf[provider]] = provider;
      classOf[provider] = isAlone ? provider : leaderOfClass[classOf[provider]];
    }
    return classOf;
  }
}
