// Finds rooms for the picks that first fit has left over, by exchanges within their pools.
//
// First each such stay grows from its start. Where it runs into another, its room exchanges with one that is free at
// that moment, and a pool that is not overfilled always has one. Then the stays that sit where they may not seek
// exchanges that raise no cost. The penalty of one that stays misplaced rises, so that it comes to push others out of
// its way, until its patience ends. Last, confirmed stays go home wherever that moves fewer.

import { burn, hasFuel } from '../../core/fuel';
import { List } from '../../core/list';
import { Random } from '../../core/random';
import { Vec, blank } from '../../core/vec';
import { NONE } from '../bookings';
import { Stay, enter } from './grid';

const FAILED = 1 << 30;
/** Rooms to start from where moves count. On a hotel, trying all of them moves no fewer. */
const MOST_STARTS = 8;
/** In moves. */
export const PENALTY = 64;
const RISE = PENALTY / 2;
const MOST_PENALTY = 1 << 16;
/** Where this share of the stays, and this many, are misplaced and hardly get fewer, the pool itself is too wide. */
const MANY = 0.01;
const LEAST_MANY = 100;
/** They are counted after each so many tries, and get fewer where this share of those has placed one. */
const TRIES = 1000;
const FEWER = 0.03;

@unmanaged
export class Exchange {
  private queue: List<Stay>;
  private pushed: i32 = 0;
  /** Four numbers for each exchange of the current try. */
  private log: List<i32> = new List<i32>(64);
  private reach: Vec<i32>;
  private lastCount: f64 = Infinity;
  private triesLeft: i32 = 0;

  /** The stays that have no room come in order of their starts. */
  constructor(
    private stays: List<Stay>,
    private hasHomes: bool,
    /** Whether to end where many stay misplaced. */
    private isHasty: bool,
    mostRooms: i32,
    private random: Random,
  ) {
    this.queue = new List<Stay>(stays.length);
    this.reach = blank<i32>(mostRooms);
  }

  /** Returns true once it has done all that it can. */
  advance(): bool {
    for (; this.pushed < this.stays.length; this.pushed++) {
      if (!hasFuel()) return false;
      if (this.stays.items[this.pushed].room == NONE) this.insert(this.stays.items[this.pushed]);
    }
    const queue = this.queue;
    while (queue.length > 0) {
      if (!hasFuel()) return false;
      const at = this.random.below(queue.length);
      const stay = queue.items[at];
      if (stay.room != NONE && !stay.mayUse(stay.room)) {
        if (this.isHasty && --this.triesLeft < 0 && this.isHopeless()) return true;
        this.repair(stay);
      } else {
        stay.isQueued = false;
        queue.items[at] = queue.items[--queue.length];
      }
    }
    for (let i = 0; i < this.stays.length; i++) this.stays.items[i].penalty = MOST_PENALTY;
    while (this.hasHomes && this.bringHome());
    return true;
  }

  private isHopeless(): bool {
    let count: f64 = 0;
    for (let i = 0; i < this.queue.length; i++) {
      const stay = this.queue.items[i];
      count += f64(stay.room != NONE && !stay.mayUse(stay.room));
    }
    const hasStalled = count > this.lastCount - FEWER * TRIES;
    this.lastCount = count;
    this.triesLeft = TRIES;
    return hasStalled && count > max(MANY * this.stays.length, LEAST_MANY);
  }

  /** Tries the rooms that are free for longest from the stay's start, and keeps the way that costs least. */
  private insert(stay: Stay): void {
    const grid = stay.grid;
    const reach = this.reach;
    const end = stay.to;
    for (let room = 0; room < grid.rooms; room++) {
      const free = grid.freeUntil(room, stay.from, end) - stay.from;
      reach[room] = free > 0 && stay.mayUse(room) ? free + grid.slots : free;
    }
    let best = NONE;
    let least = FAILED;
    for (let tries = 0; tries < MOST_STARTS; tries++) {
      let start = 0;
      for (let room = 1; room < grid.rooms; room++) if (reach[room] > reach[start]) start = room;
      burn(4 * grid.rooms);
      if (reach[start] == 0) break;
      reach[start] = 0;
      const cost = this.push(stay, start, end);
      // No room was free, so one move is the least.
      if (cost < FAILED && (cost <= 1 || !this.hasHomes)) return;
      this.undo(stay, end);
      if (cost == FAILED) break;
      if (cost < least) best = start;
      least = min(least, cost);
    }
    if (best != NONE) this.push(stay, best, end);
  }

  /** Lets the stay grow from its start in a room up to `end`. Returns the cost that this adds, or FAILED. */
  private push(stay: Stay, start: i32, end: i32): i32 {
    const grid = stay.grid;
    let total = stay.costIn(start);
    this.log.length = 0;
    enter(stay, start, this.queue);
    for (let slot = stay.from; ; ) {
      const room = stay.room;
      stay.to = grid.freeUntil(room, slot, end);
      grid.write(room, slot, stay.to, stay);
      slot = stay.to;
      if (slot == end) return total;
      let partner = NONE;
      let through = 0;
      let least: f64 = Infinity;
      for (let other = 0; other < grid.rooms; other++) {
        const gained = grid.freeUntil(other, slot, end) - slot;
        for (let back = 0; back < 2 && gained > 0; back++) {
          const cost = f64(grid.measure(room, other, slot - back)) + 0.5;
          if (cost / gained >= least) continue;
          least = cost / gained;
          partner = other;
          through = slot - back;
        }
      }
      burn(3 * grid.rooms);
      if (partner == NONE) return FAILED;
      total = min(total + grid.measure(room, partner, through), FAILED >> 1);
      grid.exchange(room, partner, grid.low, grid.high, this.queue);
      this.log.push(room);
      this.log.push(partner);
      this.log.push(grid.low);
      this.log.push(grid.high);
    }
    return unreachable();
  }

  private undo(stay: Stay, end: i32): void {
    stay.grid.write(stay.room, stay.from, stay.to, null);
    const log = this.log.items;
    for (let at = this.log.length - 4; at >= 0; at -= 4) {
      stay.grid.exchange(log[at], log[at + 1], log[at + 2], log[at + 3], this.queue);
    }
    stay.room = NONE;
    stay.to = end;
  }

  private repair(stay: Stay): void {
    const grid = stay.grid;
    const room = stay.room;
    let partner = NONE;
    let least = 1;
    for (let i = 0, other = this.random.below(grid.rooms); i < grid.rooms && least > -RISE; i++) {
      other = other + 1 < grid.rooms ? other + 1 : 0;
      const cost = other == room ? 1 : grid.measure(room, other, stay.from);
      if (cost < least) partner = other;
      least = min(least, cost);
    }
    if (partner != NONE) {
      grid.measure(room, partner, stay.from);
      grid.exchange(room, partner, grid.low, grid.high, this.queue);
    }
    if (least >= 0 || !stay.mayUse(stay.room)) stay.penalty = min(stay.penalty + RISE, MOST_PENALTY);
    if (stay.sibling && stay.patience > 0 && !stay.mayUse(stay.room)) this.reanchor(stay);
    if (--stay.patience >= 0 || stay.mayUse(stay.room)) return;
    grid.write(stay.room, stay.from, stay.to, null);
    stay.room = NONE;
  }

  /** Ties a pick to the provider where one of its stays is stuck, unless that misplaces more of them. */
  private reanchor(stay: Stay): void {
    const providerOf = stay.grid.providerOf;
    const provider = providerOf[stay.room];
    if (!stay.isAllowed(stay.room) || stay.grid.bookings.capacity[provider] < stay.grid.bookings.units[stay.need]) return;
    let gain = 1;
    for (let other = stay.sibling!; other != stay; other = other.sibling!, burn(4)) {
      if (other.room == NONE) return;
      gain += i32(providerOf[other.room] == provider) - i32(providerOf[other.room] == stay.anchor);
    }
    if (gain < 0) return;
    stay.anchor = provider;
    for (let other = stay.sibling!; other != stay; other = other.sibling!) {
      other.anchor = provider;
      enter(other, other.room, this.queue);
    }
  }

  /** Makes every exchange that takes a stay home and leaves fewer away. Returns whether there was one. */
  private bringHome(): bool {
    let hasGained = false;
    for (let i = 0; i < this.stays.length; i++) {
      const stay = this.stays.items[i];
      const grid = stay.grid;
      if (stay.room == NONE || stay.home == NONE) continue;
      for (let room = grid.firstRoom[stay.home]; stay.isAwayIn(stay.room) && grid.isOf(room, stay.home); room++) {
        if (grid.measure(stay.room, room, stay.from) >= 0) continue;
        grid.exchange(stay.room, room, grid.low, grid.high, this.queue);
        hasGained = true;
      }
    }
    return hasGained;
  }
}
