import { mark, rewind } from '../../core/arena';
import { Vec, blank, zeros } from '../../core/vec';
import { Plan } from '../bookings';
import { FREE, Goal } from '../goal';
import { Pools, widestPools } from '../pools';
import { Losses, splitPools } from './splitting';

/** How coarsely the bookings are seen in one round. It is made finer wherever seating loses what was chosen. */
@unmanaged
export class Relaxation {
  /**
   * The starts of a window that lie in one cell of a grid this wide are a block. It is offered as one, for only the
   * time that all of them take.
   *
   *   start 0   [=====]
   *   start 1    [=====]
   *   block      [====]
   */
  width: f64 = 0;
  /** Offers one real start of each block instead. Whatever is chosen then fits, but no bound holds. */
  isSampled: bool = false;
  /** By alternative: 1 where it is a block of its own. */
  isAlone: Vec<u8>;

  leaderOf: Vec<i32>;
  /** By list: 1 where those who ask for no more than it count against its size, besides their pools'. */
  isCapped: Vec<u8>;

  /** Begins with the widest pools that are not cheap to split. */
  constructor(
    public goal: Goal,
    /** The best so far. Requests that are not free are where it has them. */
    public plan: Plan,
    width: f64,
  ) {
    this.width = width;
    this.isAlone = zeros<u8>(goal.bookings.alternatives);
    this.isCapped = zeros<u8>(goal.bookings.lists);
    this.leaderOf = blank<i32>(goal.bookings.providers);
    const scratch = mark();
    const widest = widestPools(goal.bookings);
    this.leaderOf.copyFrom(widest.leaderOf, goal.bookings.providers);
    this.split(widest, null, 0, 1);
    rewind(scratch);
  }

  /** Returns whether any pool was split, or any list capped. */
  split(pools: Pools, losses: Losses | null, mostOffers: f64, severe: f64): bool {
    return splitPools(pools, this.countDemand(), losses, mostOffers, severe, this.leaderOf, this.isCapped);
  }

  /** By list, how many picks are offered from it. */
  countDemand(): Vec<f64> {
    const bookings = this.goal.bookings;
    const demand = zeros<f64>(bookings.lists);
    for (let request = 0; request < bookings.requests; request++) {
      const end = this.goal.role[request] == FREE ? bookings.firstAlternative[request + 1] : 0;
      for (let first = bookings.firstAlternative[request]; first < end; first = this.lastOfBlock(request, first) + 1) {
        for (let need = bookings.firstNeed[first]; need < bookings.firstNeed[first + 1]; need++) {
          demand[bookings.list[need]] += bookings.count[need];
        }
      }
    }
    return demand;
  }

  /** The last alternative of the block that begins with this one. A request's place and its home stand alone. */
  lastOfBlock(request: i32, first: i32): i32 {
    const bookings = this.goal.bookings;
    const held = this.plan.alternative[request];
    const home = bookings.homes.alternative[request];
    if (this.width == 0 || !bookings.slides(first + 1) || this.isAlone[first] || first == held || first == home) {
      return first;
    }
    const cellEnd = ceil(bookings.startOf(first) / this.width) * this.width;
    const latest = min(cellEnd, bookings.last[bookings.from[bookings.firstNeed[first]]]);
    let next = first + 1;
    for (; bookings.slides(next) && bookings.startOf(next) <= latest; next++) {
      if (this.isAlone[next] || next == held || next == home) break;
    }
    return next - 1;
  }
}
