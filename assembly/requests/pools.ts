// Providers that are solved as one. A pool has the capacity of all its members, and is named by the first of them.
// Whatever the members could serve fits the pool, so a bound on pools holds for the real providers.

import { Buckets } from '../core/buckets';
import { Unions } from '../core/unions';
import { Vec, blank, filled, zeros } from '../core/vec';
import { Bookings, NONE } from './bookings';

@unmanaged
export class Pools {
  /** By leader. The turnaround is the shortest among the members. */
  members: Buckets;
  turnaround: Vec<f64>;
  /** 1 where every member has a capacity of 1. */
  hasOnlyRooms: Vec<u8>;
  /** A group is the part of one list that is in one pool. List l has the groups firstGroup[l] .. firstGroup[l + 1]. */
  firstGroup: Vec<i32>;
  leaderOfGroup: Vec<i32>;
  /** By group, its positions in the bookings' `listed`. */
  entries: Buckets;

  constructor(
    public bookings: Bookings,
    public leaderOf: Vec<i32>,
  ) {
    const providers = bookings.providers;
    this.members = new Buckets(leaderOf, providers, providers);
    const turnaround = (this.turnaround = filled<f64>(providers, Infinity));
    const hasOnlyRooms = (this.hasOnlyRooms = filled<u8>(providers, 1));
    for (let provider = 0; provider < providers; provider++) {
      if (bookings.capacity[provider] != 1) hasOnlyRooms[leaderOf[provider]] = 0;
      turnaround[leaderOf[provider]] = min(turnaround[leaderOf[provider]], bookings.turnaround[provider]);
    }
    const listed = bookings.listStart[bookings.lists];
    const firstGroup = (this.firstGroup = zeros<i32>(bookings.lists + 1));
    const leaderOfGroup = (this.leaderOfGroup = blank<i32>(listed));
    const groupOf = blank<i32>(listed);
    const lastGroup = filled<i32>(providers, NONE);
    let groups = 0;
    for (let list = 0; list < bookings.lists; list++) {
      for (let entry = bookings.listStart[list]; entry < bookings.listStart[list + 1]; entry++) {
        const leader = leaderOf[bookings.listed[entry]];
        if (lastGroup[leader] < firstGroup[list]) leaderOfGroup[(lastGroup[leader] = groups++)] = leader;
        groupOf[entry] = lastGroup[leader];
      }
      firstGroup[list + 1] = groups;
    }
    this.entries = new Buckets(groupOf, listed, groups);
  }

  @inline
  get groups(): i32 {
    return this.firstGroup[this.bookings.lists];
  }

  @inline
  isShared(leader: i32): bool {
    return this.members.size(leader) > 1;
  }

  /** Whether a group is all of its pool. */
  @inline
  isWhole(group: i32): bool {
    return this.entries.size(group) == this.members.size(this.leaderOfGroup[group]);
  }

  /** `demand` is how many picks are offered from each list. */
  countOffers(demand: Vec<f64>): f64 {
    let offers: f64 = 0;
    for (let list = 0; list < this.bookings.lists; list++) {
      offers += demand[list] * (this.firstGroup[list + 1] - this.firstGroup[list]);
    }
    return offers;
  }

  /** The provider at a position of `entries`. */
  @inline
  providerAt(position: i32): i32 {
    return this.bookings.listed[this.entries.members[position]];
  }

  /** The list has a member of that pool. */
  groupOf(list: i32, leader: i32): i32 {
    let group = this.firstGroup[list];
    while (this.leaderOfGroup[group] != leader) group++;
    return group;
  }
}

function uniteLists(bookings: Bookings): Unions {
  const unions = new Unions(bookings.providers);
  for (let list = 0; list < bookings.lists; list++) {
    for (let entry = bookings.listStart[list] + 1; entry < bookings.listStart[list + 1]; entry++) {
      unions.unite(bookings.listed[entry - 1], bookings.listed[entry]);
    }
  }
  return unions;
}

/** The fewest pools: every list lies within one. */
export function widestPools(bookings: Bookings): Pools {
  const unions = uniteLists(bookings);
  const leaderOf = blank<i32>(bookings.providers);
  for (let provider = 0; provider < bookings.providers; provider++) leaderOf[provider] = unions.leader(provider);
  return new Pools(bookings, leaderOf);
}

/** For each request, a provider that stands for all that it is tied to through lists and needs. NONE if it lists none. */
export function findFamilies(bookings: Bookings): Vec<i32> {
  const unions = uniteLists(bookings);
  const familyOf = filled<i32>(bookings.requests, NONE);
  for (let request = 0; request < bookings.requests; request++) {
    const end = bookings.firstNeed[bookings.firstAlternative[request + 1]];
    for (let need = bookings.firstNeed[bookings.firstAlternative[request]]; need < end; need++) {
      const entry = bookings.listStart[bookings.list[need]];
      if (entry == bookings.listStart[bookings.list[need] + 1]) continue;
      if (familyOf[request] == NONE) familyOf[request] = bookings.listed[entry];
      else unions.unite(familyOf[request], bookings.listed[entry]);
    }
  }
  for (let request = 0; request < bookings.requests; request++) {
    if (familyOf[request] != NONE) familyOf[request] = unions.leader(familyOf[request]);
  }
  return familyOf;
}
