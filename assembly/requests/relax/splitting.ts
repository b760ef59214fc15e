// Sees the pools in which seating has lost requests more finely, as far as the larger packing is worth it.
//
// A pool is split into its kinds: members that stand in the same lists, with one turnaround and no budget. A pool of
// one kind is split into its members. Where that would make too many offers, a few lists that account for most of the
// loss are split off. Where no few do, the lists that lost are capped, and the pool stays whole.

import { List } from '../../core/list';
import { sortByTime } from '../../core/sort';
import { Vec, blank, copyOf, filled, sequence, zeros } from '../../core/vec';
import { Bookings, NONE } from '../bookings';
import { Pools } from '../pools';

// Tuned on hotels with features and changes of type, on meeting rooms, on timetables and on shifts.
/** A pool may always multiply its offers by this, or have this many. */
const CHEAP_GROWTH: f64 = 8;
const FEW_OFFERS: f64 = 20000;
/** With so few, all pools are split once that multiplies the offers by no more than this. */
const LAST_GROWTH = 1.7;
/** Where most needs have several intervals, pools relax too much unless they save half of the offers. */
const SCATTERED_OFFERS: f64 = 1e6;
/** A pool that loses less than this share of its choice is best left as it is, which may be a flow. */
const NOTABLE = 0.003;
/** Of the list that lost most in its pool. A list that lost less mostly shares that one's trouble. */
const NEAR_THE_TOP = 0.25;
const MOST_TRIALS = 16;
const MOST_CAPPED = 100;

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
 * Writes the new leaders and capped lists, and returns whether there is a change. `demand` is how many picks are offered
 * from each list. With no losses, it makes the splits that are cheap. A pool that loses the share `severe`
 * of its choice may bring the offers up to `mostOffers`.
 */
export function splitPools(
  pools: Pools,
  demand: Vec<f64>,
  losses: Losses | null,
  mostOffers: f64,
  severe: f64,
  leaderOf: Vec<i32>,
  isCapped: Vec<u8>,
): bool {
  const bookings = pools.bookings;
  const providers = bookings.providers;
  let beyondTwo: f64 = 0;
  for (let need = bookings.firstNeed[bookings.alternatives] - 1; need >= 0; need--) beyondTwo += bookings.to[need] - bookings.from[need] - 2;
  const isScattered = beyondTwo > 0;
  const kinds = findKinds(pools);
  const singles = sequence(providers);
  const now = countOffers(pools, pools.leaderOf, demand);
  const asKinds = countOffers(pools, kinds, demand);
  const asSingles = countOffers(pools, singles, demand);
  let spare = mostOffers - pools.countOffers(demand);
  let hasChanged = false;
  // The dear splits come in a second pass, and only where the first has changed nothing.
  for (let turn = 0, trials = 0; turn < 2 * providers && !(turn == providers && (hasChanged || !losses)); turn++) {
    const leader = turn % providers;
    const from = pools.members.start[leader];
    const to = pools.members.start[leader + 1];
    if (to - from < 2 || (losses && losses.lostIn[leader] == 0)) continue;
    let isOneKind = true;
    for (let at = from; at < to; at++) isOneKind = isOneKind && kinds[pools.members.members[at]] == leader;
    const wantsSingles = (isOneKind && losses != null) || (isScattered && asSingles[leader] <= 2 * asKinds[leader]);
    if (isOneKind && !wantsSingles) continue;
    const offers = (wantsSingles ? asSingles : asKinds)[leader];
    let isWanted = offers <= (isScattered ? SCATTERED_OFFERS : losses ? FEW_OFFERS : CHEAP_GROWTH * now[leader]);
    if (losses && !isWanted) {
      const lostShare = losses.lostIn[leader] / losses.chosenIn[leader];
      if (turn >= providers) {
        isWanted = offers - now[leader] <= spare * min(1, lostShare / severe);
        if (isWanted) spare -= offers - now[leader];
      } else if (lostShare > NOTABLE && !isOneKind && trials++ < MOST_TRIALS) {
        const isSplit = splitOffLosers(pools, leader, demand, losses, leaderOf);
        if (isSplit || capLosers(pools, leader, demand, losses, isCapped)) hasChanged = true;
      }
    }
    for (let at = from; isWanted && at < to; at++) {
      leaderOf[pools.members.members[at]] = (wantsSingles ? singles : kinds)[pools.members.members[at]];
      hasChanged = true;
    }
  }
  // A last few pools would keep the whole from the rules and cliques, which need every capacity to be 1.
  const allSingles = sumOf(asSingles, providers);
  if (losses && hasChanged && allSingles <= FEW_OFFERS) {
    if (allSingles <= LAST_GROWTH * sumOf(countOffers(pools, leaderOf, demand), providers)) leaderOf.copyFrom(singles, providers);
  }
  return hasChanged;
}

function sumOf(values: Vec<f64>, length: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < length; i++) sum += values[i];
  return sum;
}

/** The pool's groups that have lost something and are not all of it, by rising loss. */
function listLosers(pools: Pools, leader: i32, losses: Losses): List<i32> {
  const losers = new List<i32>(64);
  for (let group = 0; group < pools.groups; group++) {
    if (pools.leaderOfGroup[group] == leader && losses.lostInGroup[group] > 0 && !pools.isWhole(group)) losers.push(group);
  }
  sortByTime(losers.items, losers.length, losses.lostInGroup);
  return losers;
}

/** Returns whether a cheap split accounts for half of the pool's loss, and makes it if so. */
function splitOffLosers(pools: Pools, leader: i32, demand: Vec<f64>, losses: Losses, leaderOf: Vec<i32>): bool {
  const providers = pools.bookings.providers;
  const losers = listLosers(pools, leader, losses);
  // The offers of all pools together count, or each round could multiply them again.
  let allowed = countOffers(pools, leaderOf, demand)[leader] - pools.countOffers(demand);
  for (let list = 0; list < pools.bookings.lists; list++) allowed += CHEAP_GROWTH * demand[list];
  let split = leaderOf;
  let explained: f64 = 0;
  for (let i = losers.length - 1; i >= max(0, losers.length - MOST_TRIALS); i--) {
    const lost = losses.lostInGroup[losers.items[i]];
    if (lost < NEAR_THE_TOP * losses.lostInGroup[losers.items[losers.length - 1]]) break;
    const classes = new Classes(split, providers, pools.entries.size(losers.items[i]));
    classes.splitOff(pools, losers.items[i]);
    const trial = classes.leaders();
    if (countOffers(pools, trial, demand)[leader] > allowed) return false;
    split = trial;
    explained += lost;
  }
  if (2 * explained > losses.lostIn[leader]) leaderOf.copyFrom(split, providers);
  return 2 * explained > losses.lostIn[leader];
}

/** Returns whether any list is newly capped. One that too few ask for could never be overfilled. */
function capLosers(pools: Pools, leader: i32, demand: Vec<f64>, losses: Losses, isCapped: Vec<u8>): bool {
  const losers = listLosers(pools, leader, losses);
  let room = MOST_CAPPED;
  for (let list = 0; list < pools.bookings.lists; list++) room -= isCapped[list];
  const before = room;
  for (let i = losers.length - 1; i >= 0 && room > 0; i--) {
    let list = 0;
    while (pools.firstGroup[list + 1] <= losers.items[i]) list++;
    if (isCapped[list] || demand[list] <= pools.entries.size(losers.items[i])) continue;
    isCapped[list] = 1;
    room--;
  }
  return room < before;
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
