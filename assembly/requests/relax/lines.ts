// The sets of providers that have a line of slots. Each pool has one, numbered as its leader. After those come the
// subsets: whoever lists only rooms with a sea view also counts against the number of those rooms.

import { List } from '../../core/list';
import { Marks } from '../../core/marks';
import { Vec, zeros } from '../../core/vec';
import { Pools } from '../pools';

@unmanaged
export class Lines {
  count: i32;
  /** The group of the pools that each subset is. */
  private groupOf: List<i32> = new List<i32>(16);
  /** The subsets that hold all of group g are around[firstAround[g] .. firstAround[g + 1]). */
  firstAround: Vec<i32>;
  around: List<i32> = new List<i32>(16);

  /** `isCapped` flags the lists whose part of each pool is a subset. */
  constructor(
    private pools: Pools,
    isCapped: Vec<u8>,
  ) {
    const bookings = pools.bookings;
    const membersOf = new List<Marks>(16);
    const firstAround = (this.firstAround = zeros<i32>(pools.groups + 1));
    for (let list = 0; list < bookings.lists; list++) {
      for (let group = pools.firstGroup[list]; isCapped[list] && group < pools.firstGroup[list + 1]; group++) {
        if (pools.isWhole(group)) continue;
        const members = new Marks(bookings.providers);
        for (let at = pools.entries.start[group]; at < pools.entries.start[group + 1]; at++) members.add(pools.providerAt(at));
        this.groupOf.push(group);
        membersOf.push(members);
      }
    }
    this.count = bookings.providers + membersOf.length;
    for (let group = 0; group < pools.groups; group++) {
      for (let subset = 0; subset < membersOf.length; subset++) {
        let at = pools.entries.start[group];
        while (at < pools.entries.start[group + 1] && membersOf.items[subset].has(pools.providerAt(at))) at++;
        if (at == pools.entries.start[group + 1]) this.around.push(bookings.providers + subset);
      }
      firstAround[group + 1] = this.around.length;
    }
  }

  /** The leader of the pool that a line is, or lies in. */
  leaderOf(line: i32): i32 {
    const providers = this.pools.bookings.providers;
    return line < providers ? line : this.pools.leaderOfGroup[this.groupOf.items[line - providers]];
  }

  sizeOf(line: i32): i32 {
    const pools = this.pools;
    const subset = line - pools.bookings.providers;
    return subset < 0 ? pools.members.size(line) : pools.entries.size(this.groupOf.items[subset]);
  }

  /** How many members take their closures off it. A provider on its own is simply not offered while it is closed. */
  sharers(line: i32): i32 {
    return this.pools.isShared(this.leaderOf(line)) ? this.sizeOf(line) : 0;
  }

  memberOf(line: i32, nth: i32): i32 {
    const pools = this.pools;
    const subset = line - pools.bookings.providers;
    if (subset < 0) return pools.members.members[pools.members.start[line] + nth];
    return pools.providerAt(pools.entries.start[this.groupOf.items[subset]] + nth);
  }
}
