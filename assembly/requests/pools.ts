// Finds the interchangeable providers: those with one turnaround that stand in the same lists, and in no `also`.
//
// Each list splits every class into its members and the rest, so the time is linear in the lists. A pool is solved as
// its first member, its leader, with the capacity of all. That is exact where each alternative has one interval.

import { Buckets } from '../core/buckets';
import { sortByTime } from '../core/sort';
import { Vec, blank, filled, sequence, zeros } from '../core/vec';
import { Bookings, NONE } from './bookings';

@unmanaged
export class Pools {
  leaderOf: Vec<i32>;
  /** By leader. */
  members: Buckets;
  capacity: Vec<f64>;
  /** The leaders in each list, in its order: leaders[listStart[l] .. listStart[l + 1]). */
  listStart: Vec<i32>;
  leaders: Vec<i32>;

  /** Unless `isPooled`, each provider is a pool of its own. */
  constructor(bookings: Bookings, isPooled: bool) {
    const providers = bookings.providers;
    const leaderOf = (this.leaderOf = isPooled ? findLeaders(bookings) : sequence(providers));
    this.members = new Buckets(leaderOf, providers, providers);
    const capacity = (this.capacity = zeros<f64>(providers));
    for (let provider = 0; provider < providers; provider++)
      capacity[leaderOf[provider]] += bookings.capacity[provider];
    const listStart = (this.listStart = zeros<i32>(bookings.lists + 1));
    const leaders = (this.leaders = blank<i32>(bookings.listStart[bookings.lists]));
    for (let list = 0, count = 0; list < bookings.lists; list++) {
      for (let i = bookings.listStart[list]; i < bookings.listStart[list + 1]; i++) {
        if (leaderOf[bookings.listed[i]] == bookings.listed[i]) leaders[count++] = bookings.listed[i];
      }
      listStart[list + 1] = count;
    }
  }

  @inline
  lengthOf(list: i32): i32 {
    return this.listStart[list + 1] - this.listStart[list];
  }

  @inline
  isShared(provider: i32): bool {
    return this.members.size(this.leaderOf[provider]) > 1;
  }
}

function findLeaders(bookings: Bookings): Vec<i32> {
  const providers = bookings.providers;
  const most = 2 * providers + bookings.listStart[bookings.lists];
  const classOf = blank<i32>(providers);
  let classes = 0;
  const order = sequence(providers);
  sortByTime(order, providers, bookings.turnaround);
  for (let i = 0; i < providers; i++) {
    classes += i32(i == 0 || bookings.turnaround[order[i]] != bookings.turnaround[order[i - 1]]);
    classOf[order[i]] = classes - 1;
  }
  const splitBy = filled<i32>(most, NONE);
  const splitOff = blank<i32>(most);
  const isAlso = zeros<u8>(bookings.lists);
  for (let alternative = 0; alternative < bookings.alternatives; alternative++) isAlso[bookings.also[alternative]] = 1;
  for (let list = 0; list < bookings.lists; list++) {
    for (let i = bookings.listStart[list]; i < bookings.listStart[list + 1]; i++) {
      const before = classOf[bookings.listed[i]];
      if (splitBy[before] != list || isAlso[list]) splitOff[before] = classes++;
      splitBy[before] = list;
      classOf[bookings.listed[i]] = splitOff[before];
    }
  }
  const leaderOfClass = filled<i32>(classes, NONE);
  for (let provider = 0; provider < providers; provider++) {
    if (leaderOfClass[classOf[provider]] == NONE) leaderOfClass[classOf[provider]] = provider;
    classOf[provider] = leaderOfClass[classOf[provider]];
  }
  return classOf;
}
