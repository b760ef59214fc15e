// Makes room within a pool while few confirmed requests leave their homes.
//
//   room x   ··[new]|[ b ][  c  ]|[ d        The new request runs into b. Room y is free at that moment, so the two
//   room y   [  a  ]|······[ e  ]|··[ f      rooms exchange all that they hold up to their next common changeover,
//                                            or back to their last. Either way the new request gets further.
//
// A pool that is not overfilled has a free room at every moment, so this only fails where a stretch holds a request
// that cannot move: one that is pinned, or has several intervals. Only members of capacity 1 take part.

import { mark, rewind } from '../core/arena';
import { Vec, blank, filled } from '../core/vec';
import { NONE } from './bookings';
import { Offers } from './offers';

const BARRED = 1 << 30;
/** Rooms to start from. On a hotel, trying all of them moves no fewer. */
const MOST_STARTS = 8;

/** One pool as a grid of rooms and slots. Its requests are numbered from 0, as stays. */
@unmanaged
export class RoomGrid {
  providerOf: Vec<i32>;
  roomOf: Vec<i32>;
  isMovable: Vec<u8>;
  private rooms: i32 = 0;
  private slots: i32;
  private grid: Vec<i32>;
  private home: Vec<i32>;
  private from: Vec<i32>;
  private to: Vec<i32>;
  /** The stretch that `measure` found. */
  private low: i32 = 0;
  private high: i32 = 0;
  /** Four numbers for each exchange of the current try. */
  private log: Vec<i32>;
  private logged: i32 = 0;

  constructor(
    private offers: Offers,
    private leader: i32,
    public stays: i32,
  ) {
    const members = offers.pools.members;
    const slots = (this.slots = offers.firstSlot[leader + 1] - offers.firstSlot[leader]);
    const providerOf = (this.providerOf = blank<i32>(members.size(leader)));
    let rooms = 0;
    for (let at = members.start[leader]; at < members.start[leader + 1]; at++) {
      if (offers.bookings.capacity[members.members[at]] == 1) providerOf[rooms++] = members.members[at];
    }
    if (i64(rooms) * slots > BARRED) abort('out of memory');
    this.rooms = rooms;
    this.grid = filled<i32>(rooms * slots, NONE);
    this.roomOf = blank<i32>(stays);
    this.isMovable = blank<u8>(stays);
    this.home = blank<i32>(stays);
    this.from = blank<i32>(stays);
    this.to = blank<i32>(stays);
    this.log = blank<i32>(4 * slots);
  }

  enter(stay: i32, item: i32, provider: i32, home: i32): void {
    const packing = this.offers.packing;
    const base = this.offers.firstSlot[this.leader];
    const room = (this.roomOf[stay] = this.roomFor(provider));
    this.home[stay] = this.roomFor(home);
    let ranges = 0;
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      if (packing.from[range] < base || packing.from[range] >= base + this.slots) continue;
      this.from[stay] = packing.from[range] - base;
      this.to[stay] = packing.to[range] - base;
      if (room != NONE) this.write(room, this.from[stay], this.to[stay], stay);
      ranges++;
    }
    this.isMovable[stay] = u8(ranges == 1);
  }

  /** Tries the rooms that are free for longest from the stay's start, and keeps the way that moves fewest. */
  seat(stay: i32): void {
    if (!this.isMovable[stay]) return;
    const scratch = mark();
    const end = this.to[stay];
    const reach = blank<i32>(this.rooms);
    for (let room = 0; room < this.rooms; room++) reach[room] = this.freeUntil(room, this.from[stay], end);
    let best = NONE;
    let fewest = BARRED;
    for (let tries = 0; tries < min(MOST_STARTS, this.rooms) && fewest > 0; tries++) {
      let start = 0;
      for (let room = 1; room < this.rooms; room++) if (reach[room] > reach[start]) start = room;
      if (reach[start] <= this.from[stay]) break;
      reach[start] = NONE;
      const moves = this.push(stay, start, end);
      this.undo(stay, end);
      if (moves >= fewest) continue;
      fewest = moves;
      best = start;
    }
    if (best != NONE) this.push(stay, best, end);
    rewind(scratch);
  }

  /** Makes every exchange that takes a stay home and leaves fewer away. Returns whether there was one. */
  bringHome(): bool {
    let hasGained = false;
    for (let stay = 0; stay < this.stays; stay++) {
      const room = this.roomOf[stay];
      const home = this.home[stay];
      if (room == NONE || home == NONE || room == home || this.measure(room, home, this.from[stay]) >= 0) continue;
      this.exchange(room, home, this.low, this.high);
      hasGained = true;
    }
    return hasGained;
  }

  /** Lets the stay grow from its start in a room up to `end`. Returns the moves that this adds, or BARRED. */
  private push(stay: i32, start: i32, end: i32): i32 {
    let moves = this.costIn(stay, start);
    this.logged = 0;
    this.roomOf[stay] = start;
    for (let slot = this.from[stay]; ;) {
      const room = this.roomOf[stay];
      this.to[stay] = this.freeUntil(room, slot, end);
      this.write(room, slot, this.to[stay], stay);
      slot = this.to[stay];
      if (slot == end) return moves;
      let partner = NONE;
      let through = 0;
      let least: f64 = Infinity;
      for (let other = 0; other < this.rooms; other++) {
        const gained = this.freeUntil(other, slot, end) - slot;
        for (let back = 0; back < 2 && gained > 0; back++) {
          const cost = this.measure(room, other, slot - back);
          if (cost == BARRED || (f64(cost) + 0.5) / gained >= least) continue;
          least = (f64(cost) + 0.5) / gained;
          partner = other;
          through = slot - back;
        }
      }
      if (partner == NONE) return BARRED;
      moves += this.measure(room, partner, through);
      this.exchange(room, partner, this.low, this.high);
      this.log.setLanes(4 * this.logged++, i32x4(room, partner, this.low, this.high));
    }
    return unreachable();
  }

  private undo(stay: i32, end: i32): void {
    this.write(this.roomOf[stay], this.from[stay], this.to[stay], NONE);
    const log = this.log;
    for (let at = 4 * this.logged - 4; at >= 0; at -= 4) this.exchange(log[at], log[at + 1], log[at + 2], log[at + 3]);
    this.roomOf[stay] = NONE;
    this.to[stay] = end;
  }

  /** Finds the shortest stretch around a slot that two rooms can exchange, and returns the moves that it adds. */
  private measure(a: i32, b: i32, slot: i32): i32 {
    let low = slot;
    let high = slot + 1;
    let moves = 0;
    // The slots from `left` to before `right` have been looked at.
    for (let left = slot, right = slot; left > low || right < high;) {
      const at = right < high ? right++ : --left;
      for (let side = 0; side < 2; side++) {
        const stay = this.grid[(side ? a : b) * this.slots + at];
        if (stay == NONE) continue;
        if (!this.isMovable[stay]) return BARRED;
        low = min(low, this.from[stay]);
        high = max(high, this.to[stay]);
        if (at == this.from[stay]) moves += this.costIn(stay, side ? b : a) - this.costIn(stay, side ? a : b);
      }
    }
    this.low = low;
    this.high = high;
    return moves;
  }

  private exchange(a: i32, b: i32, low: i32, high: i32): void {
    for (let slot = low; slot < high; slot++) {
      const inA = this.grid[a * this.slots + slot];
      const inB = this.grid[b * this.slots + slot];
      this.grid[a * this.slots + slot] = inB;
      this.grid[b * this.slots + slot] = inA;
      if (inA != NONE) this.roomOf[inA] = b;
      if (inB != NONE) this.roomOf[inB] = a;
    }
  }

  @inline
  private costIn(stay: i32, room: i32): i32 {
    return i32(this.home[stay] != NONE && this.home[stay] != room);
  }

  private freeUntil(room: i32, slot: i32, end: i32): i32 {
    while (slot < end && this.grid[room * this.slots + slot] == NONE) slot++;
    return slot;
  }

  private write(room: i32, from: i32, to: i32, stay: i32): void {
    for (let slot = from; slot < to; slot++) this.grid[room * this.slots + slot] = stay;
  }

  /** The rooms are in the order of their providers. */
  private roomFor(provider: i32): i32 {
    let low = 0;
    for (let high = this.rooms; low < high;) {
      const middle = (low + high) >> 1;
      if (this.providerOf[middle] < provider) low = middle + 1;
      else high = middle;
    }
    return low < this.rooms && this.providerOf[low] == provider ? low : NONE;
  }
}
