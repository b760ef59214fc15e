// Simulated annealing on real rooms, for a pool that seating keeps losing requests in and that is too large to split.
//
// A request leaves its room, if it has one, and takes the room whose holders are worth least, give or take some noise.
// Or it stays out, where they are worth more than it is. No offers are listed: a row of the grid has one slot of every
// room, so what each room would cost is the sum of a few rows.

import { burn, hasFuel } from '../../core/fuel';
import { List } from '../../core/list';
import { Random } from '../../core/random';
import { Vec, blank, filled, zeros } from '../../core/vec';
import { roughLog } from '../../search/anneal';
import { Bookings, NONE, Plan } from '../bookings';
import { FREE, Goal } from '../goal';
import { Pools } from '../pools';
import { Seating } from './seating';
import { Sweep } from '../sweep';
import { orderByStart } from './tidy';

const BARRED: f32 = 1e22;
const DRAWS = 8192;
/** Twelve bytes each. */
const MOST_CELLS: f64 = 1e7;

// Tuned on meeting rooms. Temperatures are in mean worths.
const HOT = 0.12;
const COLD = 0.04;
const QUENCH = 0.95;
/** At first, each further interval makes a request this much hotter. Otherwise it would never leave its room. */
const FOR_INTERVAL = 0.7;
/** The share of its worth that a request loses in the dearest room, at first and at last. */
const FIRST_THRIFT = 0.95;
const LAST_THRIFT = 0.45;
/** One who has a room is visited in one sweep of this many. */
const REST = 4;

@unmanaged
export class Trading {
  private bookings: Bookings;
  /** The rooms are the pool's members, and their number is rounded up to whole lanes. */
  private width: i32;
  private roomOf: Vec<i32>;
  // By cell: its holder, the holder's worth, and that worth only in the first slot of each interval.
  private holder!: Vec<i32>;
  private worthAt!: Vec<f32>;
  private worthFrom!: Vec<f32>;
  /** By list, BARRED for each room that is not in it, and otherwise from 0 to 1 how much dearer than its cheapest. */
  private barsOf: Vec<Vec<f32> | null>;
  /** Those with one pick of one room, in order of their starts. */
  private traders: List<Trader> = new List<Trader>(256);
  private noise: Vec<f32>;
  private costs: Vec<f32>;
  private meanWorth: f32 = 0;
  private thrift: f32 = 0;
  private boost: f32 = 0;
  private turn: i32 = 0;

  constructor(
    private goal: Goal,
    private pools: Pools,
    private leader: i32,
    sweep: Sweep,
    private plan: Plan,
    private random: Random,
  ) {
    const bookings = (this.bookings = goal.bookings);
    const rooms = pools.members.size(leader);
    const width = (this.width = (rooms + 3) & ~3);
    const roomOf = (this.roomOf = filled<i32>(bookings.providers, NONE));
    this.barsOf = zeros<Vec<f32> | null>(bookings.lists);
    this.costs = blank<f32>(width);
    const noise = (this.noise = blank<f32>(DRAWS + width));
    for (let i = 0; i < DRAWS + width; i++) noise[i] = roughLog(max(-roughLog(f32(random.fraction())), 1e-4));
    sweep.begin(pools.turnaround[leader]);
    for (let room = 0; room < rooms; room++) {
      const member = this.memberAt(room);
      const isPlain = bookings.capacity[member] == 1 && bookings.turnaround[member] == pools.turnaround[leader];
      if (!isPlain || bookings.hasBudget(member)) continue;
      roomOf[member] = room;
      sweep.addClosures(member);
    }
    const order = orderByStart(bookings, plan);
    this.visit(order, sweep, false);
    const slots = sweep.finish(0, null);
    if (f64(width) * (slots + bookings.lists) <= MOST_CELLS) this.fill(width * slots, order, sweep);
  }

  private fill(cells: i32, order: Vec<i32>, sweep: Sweep): void {
    const bookings = this.bookings;
    this.holder = filled<i32>(cells, NONE);
    this.worthAt = zeros<f32>(cells);
    this.worthFrom = zeros<f32>(cells);
    for (let room = 0; room < this.pools.members.size(this.leader); room++) {
      const member = this.memberAt(room);
      for (let at = bookings.closedFrom[member]; this.roomOf[member] != NONE && at < bookings.closedTo[member]; at++) {
        if (sweep.isShut(at)) this.block(room, sweep, bookings.intervals + at);
      }
    }
    this.visit(order, sweep, true);
    this.rankRooms();
    burn(cells + 100 * bookings.requests);
  }

  @inline
  private memberAt(room: i32): i32 {
    return this.pools.members.members[this.pools.members.start[this.leader] + room];
  }

  /** Goes over what the rooms hold or could take: first to add it to the sweep, and then to enter it in the grid. */
  private visit(order: Vec<i32>, sweep: Sweep, enters: bool): void {
    const bookings = this.bookings;
    for (let i = 0; i < bookings.requests; i++) {
      const request = order[i];
      const trades = this.trades(request);
      const alternative = trades ? bookings.firstAlternative[request] : this.plan.alternative[request];
      if (trades && enters) this.enrol(request, sweep);
      if (alternative == NONE || (trades && enters)) continue;
      let pick = bookings.firstPick[request];
      for (let need = bookings.firstNeed[alternative]; need < bookings.firstNeed[alternative + 1]; need++) {
        for (const end = pick + bookings.count[need]; pick < end; pick++) {
          const room = trades ? 0 : this.roomOf[this.plan.provider[pick]];
          for (let at = bookings.from[need]; room != NONE && at < bookings.to[need]; at++) {
            if (enters) this.block(room, sweep, at);
            else sweep.add(at, at);
          }
        }
      }
    }
  }

  private trades(request: i32): bool {
    const bookings = this.bookings;
    const alternative = bookings.firstAlternative[request];
    const pick = bookings.firstPick[request];
    const isOne = bookings.firstAlternative[request + 1] == alternative + 1 && bookings.firstPick[request + 1] == pick + 1;
    if (!isOne || this.goal.role[request] != FREE || bookings.units[bookings.firstNeed[alternative]] > 1) return false;
    if (this.plan.alternative[request] != NONE) return this.roomOf[this.plan.provider[pick]] != NONE;
    const group = this.pools.firstGroup[bookings.list[bookings.firstNeed[alternative]]];
    return group < this.pools.firstGroup[bookings.list[bookings.firstNeed[alternative]] + 1] && this.pools.leaderOfGroup[group] == this.leader;
  }

  private block(room: i32, sweep: Sweep, id: i32): void {
    for (let slot = sweep.firstSlot(id); slot < sweep.endSlot(id); slot++) {
      this.worthAt[slot * this.width + room] = this.worthFrom[slot * this.width + room] = BARRED;
    }
  }

  private enrol(request: i32, sweep: Sweep): void {
    const bookings = this.bookings;
    const alternative = bookings.firstAlternative[request];
    const need = bookings.firstNeed[alternative];
    const list = bookings.list[need];
    let bars = this.barsOf[list];
    if (!bars) {
      this.barsOf[list] = bars = filled<f32>(this.width, BARRED);
      for (let entry = bookings.listStart[list]; entry < bookings.listStart[list + 1]; entry++) {
        if (this.roomOf[bookings.listed[entry]] != NONE) bars[this.roomOf[bookings.listed[entry]]] = 0;
      }
    }
    const trader = new Trader(request, f32(this.goal.worth[alternative]), bars, blank<i32>(2 * (bookings.to[need] - bookings.from[need])));
    for (let at = bookings.from[need]; at < bookings.to[need]; at++) {
      trader.rows[trader.ends++] = sweep.firstSlot(at) * this.width;
      trader.rows[trader.ends++] = sweep.endSlot(at) * this.width;
    }
    this.traders.push(trader);
    this.meanWorth += (trader.worth - this.meanWorth) / f32(this.traders.length);
    if (this.plan.alternative[request] == NONE) return;
    this.write(trader, this.roomOf[this.plan.provider[bookings.firstPick[request]]], this.traders.length - 1);
  }

  /** A room is dearer the more there are who could use it and few others. */
  private rankRooms(): void {
    const demand = zeros<f32>(this.width);
    let most: f32 = 0;
    for (let i = 0; i < this.traders.length; i++) {
      const trader = this.traders.items[i];
      let rooms: f32 = 0;
      for (let room = 0; room < this.width; room++) rooms += f32(trader.bars[room] == 0);
      for (let room = 0; room < this.width; room++) {
        if (trader.bars[room] == 0) most = max(most, (demand[room] += trader.worth / rooms));
      }
    }
    for (let list = 0; list < this.bookings.lists; list++) {
      const bars = this.barsOf[list];
      if (!bars) continue;
      let least = most;
      for (let room = 0; room < this.width; room++) if (bars[room] == 0) least = min(least, demand[room]);
      for (let room = 0; room < this.width; room++) if (bars[room] == 0) bars[room] = (demand[room] - least) / most;
    }
    burn(4 * this.width * this.traders.length);
  }

  /** `progress` rises from 0 to 1 over the calls of one run. */
  advance(progress: f64): bool {
    const cooling = HOT + ((COLD - HOT) * progress) / QUENCH;
    const heat = f32(progress < QUENCH ? cooling : (COLD * max(1 - progress, 0.001)) / (1 - QUENCH));
    this.thrift = f32(progress < QUENCH ? FIRST_THRIFT + (LAST_THRIFT - FIRST_THRIFT) * progress : 1e-4);
    this.boost = f32(FOR_INTERVAL * max(0, 1 - progress / 0.8));
    const count = this.traders.length;
    for (; count > 0 && hasFuel(); this.turn = this.turn + 1 < count ? this.turn + 1 : 0) {
      burn(4);
      if (this.traders.items[this.turn].room == NONE || this.random.below(REST) == 0) this.trade(this.turn, heat * this.meanWorth);
    }
    return count > 0;
  }

  @inline
  private trade(number: i32, temperature: f32): void {
    const trader = this.traders.items[number];
    const rows = trader.rows;
    const width = this.width;
    if (trader.room != NONE) this.write(trader, trader.room, NONE);
    temperature *= 1 + this.boost * f32((trader.ends >> 1) - 1);
    const draw = this.random.below(DRAWS);
    let least = f32x4.splat(Infinity);
    for (let room = 0; room < width; room += 4) {
      let cost = f32x4.add(f32x4.mul(trader.bars.lanes(room), f32x4.splat(this.thrift * trader.worth)), f32x4.mul(this.noise.lanes(draw + room), f32x4.splat(temperature)));
      for (let i = 0; i < trader.ends; i += 2) {
        cost = f32x4.add(cost, this.worthAt.lanes(rows[i] + room));
        for (let row = rows[i] + width; row < rows[i + 1]; row += width) cost = f32x4.add(cost, this.worthFrom.lanes(row + room));
      }
      this.costs.setLanes(room, cost);
      least = f32x4.pmin(least, cost);
    }
    least = f32x4.pmin(least, f32x4.shuffle(least, least, 2, 3, 0, 1));
    least = f32x4.pmin(least, f32x4.shuffle(least, least, 1, 0, 3, 2));
    burn(20 + (((rows[1] - rows[0] + width) * trader.ends) >> 2));
    if (f32x4.extract_lane(least, 0) > trader.worth + temperature * this.noise[(draw + 4099) & (DRAWS - 1)]) return;
    let room = 0;
    while (!v128.any_true(f32x4.eq(this.costs.lanes(room), least))) room += 4;
    room += ctz(i32x4.bitmask(f32x4.eq(this.costs.lanes(room), least)));
    for (let i = 0; i < trader.ends; i += 2) {
      for (let row = rows[i]; row < rows[i + 1]; row += width) {
        if (this.holder[row + room] != NONE) this.write(this.traders.items[this.holder[row + room]], room, NONE);
      }
    }
    this.write(trader, room, number);
  }

  /** Puts a trader in a room under its number, or with NONE takes it out. */
  private write(trader: Trader, room: i32, number: i32): void {
    const rows = trader.rows;
    const worth: f32 = number == NONE ? 0 : trader.worth * (1 - this.thrift * trader.bars[room]);
    trader.room = number == NONE ? NONE : room;
    for (let i = 0; i < trader.ends; i += 2) {
      for (let row = rows[i]; row < rows[i + 1]; row += this.width) {
        this.holder[row + room] = number;
        this.worthAt[row + room] = worth;
      }
      this.worthFrom[rows[i] + room] = worth;
    }
    burn(10 * trader.ends);
  }

  /** The plan as it is now. The grid knows nothing of closures that are shorter than a turnaround, so it is checked. */
  finish(): Plan {
    const bookings = this.bookings;
    const traded = Plan.empty(bookings);
    for (let request = 0; request < bookings.requests; request++) traded.take(bookings, this.plan, request);
    for (let i = 0; i < this.traders.length; i++) {
      const trader = this.traders.items[i];
      traded.alternative[trader.request] = trader.room == NONE ? NONE : bookings.firstAlternative[trader.request];
      if (trader.room != NONE) traded.provider[bookings.firstPick[trader.request]] = this.memberAt(trader.room);
    }
    const order = orderByStart(bookings, traded);
    const seating = new Seating(bookings, this.pools.leaderOf);
    for (let i = 0; i < bookings.requests; i++) seating.trySeatAs(traded, order[i]);
    return seating.plan;
  }
}

@unmanaged
class Trader {
  room: i32 = NONE;
  ends: i32 = 0;

  constructor(
    public request: i32,
    public worth: f32,
    public bars: Vec<f32>,
    /** For each interval, where its first row begins and where its last ends. */
    public rows: Vec<i32>,
  ) {}
}
