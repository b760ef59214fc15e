// Lays out the pools that need exchanges as grids of stays.

import { Buckets } from '../../core/buckets';
import { burn } from '../../core/fuel';
import { List } from '../../core/list';
import { Vec, blank, filled, zeros } from '../../core/vec';
import { Bookings, NONE, Plan, anyOf } from '../bookings';
import { PENALTY } from './exchange';
import { FIXED, Goal } from '../goal';
import { ALLOWED, Grid, IF_OPEN, Stay } from './grid';
import { Pools } from '../pools';
import { Sweep } from '../sweep';

/** Four bytes each. A pool that would need more is left to first fit. */
const MOST_CELLS: f64 = 4e7;
/** How much firmer than a stay of the mean worth one is that is tied to its room. */
const FIRMNESS = 4;
/** A larger member seldom lacks room while its pool has some, and is left to first fit. */
const MOST_CAPACITY: f64 = 64;

@unmanaged
export class Stays {
  all: List<Stay> = new List<Stay>(256);
  hasHomes: bool = false;
  mostRooms: i32 = 0;
  private bookings: Bookings;
  private requestOf: Vec<i32>;
  private needOf: Vec<i32>;
  private firstRoom: Vec<i32>;
  /** By group of the pools, once it is met. */
  private allowedIn: Vec<Vec<u8> | null>;
  private meanWorth: f64 = 0;
  private cells: f64 = 0;

  /** `seated` is what first fit has made of the wishes. `order` has the requests by their starts. */
  constructor(
    private goal: Goal,
    private pools: Pools,
    private sweep: Sweep,
    private wishes: Plan,
    private seated: Plan,
    order: Vec<i32>,
    private patience: f64,
  ) {
    const bookings = (this.bookings = goal.bookings);
    this.requestOf = blank<i32>(bookings.picks);
    this.needOf = blank<i32>(bookings.picks);
    this.firstRoom = filled<i32>(bookings.providers, NONE);
    this.allowedIn = zeros<Vec<u8> | null>(pools.groups);
    const picks = blank<i32>(bookings.picks);
    const leaderOf = blank<i32>(bookings.picks);
    const needsWork = zeros<u8>(bookings.providers);
    let count = 0;
    for (let i = 0; i < bookings.requests; i++) {
      const request = order[i];
      const isSeated = seated.alternative[request] != NONE;
      const plan = isSeated ? seated : wishes;
      const alternative = plan.alternative[request];
      if (alternative == NONE) continue;
      const wantsWork = !isSeated || (bookings.homes.alternative[request] == alternative && !goal.isAtHome(plan, request));
      let pick = bookings.firstPick[request];
      for (let need = bookings.firstNeed[alternative]; need < bookings.firstNeed[alternative + 1]; need++) {
        for (const end = pick + bookings.count[need]; pick < end; pick++) {
          const provider = plan.provider[pick];
          if (provider == NONE || (provider >= 0 && this.roomsOf(provider) == 0)) continue;
          leaderOf[count] = provider < 0 ? anyOf(provider) : pools.leaderOf[provider];
          needsWork[leaderOf[count]] |= u8(wantsWork);
          this.requestOf[pick] = request;
          this.needOf[pick] = need;
          picks[count++] = pick;
          this.meanWorth += (goal.worth[alternative] - this.meanWorth) / count;
        }
      }
    }
    const byPool = new Buckets(leaderOf, count, bookings.providers);
    for (let i = 0; i < count; i++) byPool.members[i] = picks[byPool.members[i]];
    for (let leader = 0; leader < bookings.providers; leader++) {
      if (needsWork[leader] && pools.isShared(leader)) this.layOut(leader, byPool);
    }
    burn(60 * (count + this.all.length));
  }

  @inline
  private roomsOf(provider: i32): i32 {
    return this.bookings.capacity[provider] <= MOST_CAPACITY ? i32(this.bookings.capacity[provider]) : 0;
  }

  private layOut(leader: i32, picks: Buckets): void {
    const bookings = this.bookings;
    const members = this.pools.members;
    const providerOf = new List<i32>(members.size(leader));
    this.sweep.begin(this.pools.turnaround[leader]);
    for (let at = members.start[leader]; at < members.start[leader + 1]; at++) {
      const member = members.members[at];
      if (this.roomsOf(member) == 0) continue;
      this.firstRoom[member] = providerOf.length;
      for (let left = this.roomsOf(member); left > 0; left--) providerOf.push(member);
      this.sweep.addClosures(member);
    }
    const grid = new Grid(bookings, providerOf.items, this.firstRoom, providerOf.length);
    for (let i = picks.start[leader]; i < picks.start[leader + 1]; i++) {
      const need = this.needOf[picks.members[i]];
      for (let at = bookings.from[need]; at < bookings.to[need]; at++) this.sweep.add(at, at);
    }
    grid.slots = this.sweep.finish(0, null);
    const cells = f64(grid.rooms) * (grid.slots + min(picks.size(leader), bookings.lists) / 4);
    if (grid.rooms < 2 || this.cells + cells > MOST_CELLS) return;
    this.cells += cells;
    this.mostRooms = max(this.mostRooms, grid.rooms);
    grid.cells = zeros<Stay | null>(grid.rooms * grid.slots);
    burn(grid.rooms * grid.slots);
    // How many more stays cross into each slot than into the one before.
    const crossing = zeros<i32>(grid.slots + 1);
    for (let i = picks.start[leader]; i < picks.start[leader + 1]; i++) {
      const need = this.needOf[picks.members[i]];
      for (let at = bookings.from[need]; at < bookings.to[need]; at++) {
        crossing[this.sweep.firstSlot(at) + 1] += 1;
        crossing[this.sweep.endSlot(at)] -= 1;
      }
    }
    for (let slot = 1; slot < grid.slots; slot++) crossing[slot] += crossing[slot - 1];
    const isUneven = zeros<u8>(grid.rooms);
    for (let room = 0; room < grid.rooms; room++) isUneven[room] = u8(!this.addClosures(grid, room, crossing));
    for (let pass = 0; pass < 2; pass++) {
      for (let i = picks.start[leader]; i < picks.start[leader + 1]; i++) {
        const pick = picks.members[i];
        const isSeated = this.seated.alternative[this.requestOf[pick]] != NONE;
        if (isSeated == (pass == 0)) this.addPick(grid, pick, isSeated, this.findAllowed(grid, leader, pick, isUneven));
      }
    }
  }

  /**
   * A closure is cut wherever no stay crosses, or a night would tie one day's exchanges to the next. Returns whether
   * every closure of the room has a stay.
   */
  private addClosures(grid: Grid, room: i32, crossing: Vec<i32>): bool {
    const bookings = this.bookings;
    const provider = grid.providerOf[room];
    let isWhole = true;
    for (let closure = bookings.closedFrom[provider]; closure < bookings.closedTo[provider]; closure++) {
      if (!this.sweep.isShut(closure)) {
        isWhole = false;
        continue;
      }
      const end = this.sweep.endSlot(bookings.intervals + closure);
      for (let from = this.sweep.firstSlot(bookings.intervals + closure), to = from; from < end; from = to) {
        for (to++; to < end && crossing[to] > 0; ) to++;
        const stay = this.add(grid, NONE, from, to, FIRMNESS);
        stay.anchor = provider;
        grid.write((stay.room = room), from, to, stay);
      }
    }
    return isWhole;
  }

  private findAllowed(grid: Grid, leader: i32, pick: i32, isUneven: Vec<u8>): Vec<u8> {
    const pools = this.pools;
    const group = pools.groupOf(this.bookings.list[this.needOf[pick]], leader);
    const known = this.allowedIn[group];
    if (known) return known;
    const allowed = zeros<u8>(grid.rooms);
    for (let at = pools.entries.start[group]; at < pools.entries.start[group + 1]; at++) {
      const first = this.firstRoom[pools.providerAt(at)];
      const end = first + this.roomsOf(pools.providerAt(at));
      for (let room = first; room < end; room++) allowed[room] = isUneven[room] ? IF_OPEN : ALLOWED;
    }
    this.allowedIn[group] = allowed;
    return allowed;
  }

  /** The intervals and units of one pick must share a provider, so several are tied to one. */
  private addPick(grid: Grid, pick: i32, isSeated: bool, allowed: Vec<u8>): void {
    const bookings = this.bookings;
    const request = this.requestOf[pick];
    const need = this.needOf[pick];
    const alternative = (isSeated ? this.seated : this.wishes).alternative[request];
    const units = bookings.units[need];
    const isTied = this.goal.role[request] == FIXED || bookings.to[need] - bookings.from[need] > 1 || units > 1;
    const provider = isSeated ? this.seated.provider[pick] : isTied ? this.findAnchor(grid, need, allowed) : NONE;
    const anchor = isTied ? provider : NONE;
    if (isTied && anchor == NONE) return;
    const home = bookings.homes.alternative[request] == alternative ? bookings.homes.provider[pick] : NONE;
    const isHomeHere = home != NONE && this.roomsOf(home) > 0 && this.pools.leaderOf[home] == this.pools.leaderOf[grid.providerOf[0]];
    const firmness = isTied ? FIRMNESS : min(0.2 + (0.8 * this.goal.worth[alternative]) / this.meanWorth, FIRMNESS);
    const first = this.all.length;
    for (let at = bookings.from[need]; at < bookings.to[need]; ) {
      const from = this.sweep.firstSlot(at);
      let to = this.sweep.endSlot(at);
      for (at++; at < bookings.to[need] && this.sweep.firstSlot(at) < to; at++) to = max(to, this.sweep.endSlot(at));
      for (let unit = 0; unit < i32(units); unit++) {
        const stay = this.add(grid, pick, from, to, firmness);
        stay.anchor = anchor;
        stay.allowed = allowed;
        if (isHomeHere && !isTied) stay.home = home;
        this.hasHomes = this.hasHomes || stay.home != NONE;
        if (provider != NONE) grid.place(stay, provider);
      }
    }
    if (!isTied || this.goal.role[request] == FIXED || anchor == home) return;
    const stays = this.all.items;
    for (let i = first; i < this.all.length; i++) stays[i].sibling = stays[i + 1 < this.all.length ? i + 1 : first];
  }

  /** The provider of the room in which a need's intervals meet the fewest stays, and none that is tied. */
  private findAnchor(grid: Grid, need: i32, allowed: Vec<u8>): i32 {
    const bookings = this.bookings;
    let best = NONE;
    let fewest = 1 << 20;
    for (let room = 0; room < grid.rooms; room++) {
      const provider = grid.providerOf[room];
      if (!allowed[room] || bookings.capacity[provider] < bookings.units[need] || !bookings.isOpen(need, provider)) continue;
      let met = 0;
      for (let at = bookings.from[need]; at < bookings.to[need] && met < fewest; at++) {
        for (let slot = this.sweep.firstSlot(at); slot < this.sweep.endSlot(at) && met < fewest; slot++, burn(4)) {
          const stay = grid.at(room, slot);
          if (stay) met += stay.anchor == NONE ? 1 : fewest;
        }
      }
      if (met < fewest) best = provider;
      fewest = min(fewest, met);
    }
    return best;
  }

  private add(grid: Grid, pick: i32, from: i32, to: i32, firmness: f64): Stay {
    const stay = new Stay(grid, pick, pick == NONE ? NONE : this.needOf[pick]);
    stay.from = from;
    stay.to = to;
    stay.penalty = i32(PENALTY * firmness);
    stay.patience = i32(this.patience * firmness);
    this.all.push(stay);
    return stay;
  }

  /** Where the requests should sit now. A pick that has found no room has NONE. */
  suggest(): Plan {
    const bookings = this.bookings;
    const plan = Plan.empty(bookings);
    for (let request = 0; request < bookings.requests; request++) {
      plan.take(bookings, this.seated.alternative[request] == NONE ? this.wishes : this.seated, request);
    }
    for (let i = 0; i < this.all.length; i++) {
      const stay = this.all.items[i];
      const hasRoom = stay.room != NONE && stay.mayUse(stay.room);
      if (stay.pick != NONE) plan.provider[stay.pick] = hasRoom ? stay.grid.providerOf[stay.room] : stay.anchor;
    }
    return plan;
  }
}
