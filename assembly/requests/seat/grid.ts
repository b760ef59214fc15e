// Stays in rooms, and the one move on them: two rooms exchange all that they hold between two common changeovers.
//
//   room x   [ a ]|[ b ][  c  ]|[ d        An exchange never makes two stays overlap. It may put a stay where it
//   room y   [ e ]|··[   f   ]·|··[ g      may not be, and that costs the stay's penalty.
//
// A stay is one interval of one pick, or a closure. A room is one unit of capacity of a member of a shared pool.

import { burn } from '../../core/fuel';
import { List } from '../../core/list';
import { Vec } from '../../core/vec';
import { Bookings, NONE } from '../bookings';

@unmanaged
export class Stay {
  /** Its slots. */
  from: i32 = 0;
  to: i32 = 0;
  room: i32 = NONE;
  /** The one provider that it may have, if it is tied to one. Otherwise `allowed` flags its rooms. */
  anchor: i32 = NONE;
  allowed!: Vec<u8>;
  /** Where the anchor may change, the stays of a pick form a ring. */
  sibling: Stay | null = null;
  /** A provider. Being elsewhere costs 1. */
  home: i32 = NONE;
  penalty: i32 = 0;
  /** How many more times it may fail to find a place before it is given up. */
  patience: i32 = 0;
  isQueued: bool = false;

  constructor(
    public grid: Grid,
    /** Both are NONE for a closure. */
    public pick: i32,
    public need: i32,
  ) {}

  @inline
  mayUse(room: i32): bool {
    return this.anchor != NONE ? this.grid.providerOf[room] == this.anchor : this.isAllowed(room);
  }

  @inline
  isAllowed(room: i32): bool {
    const flag = this.allowed[room];
    return flag == ALLOWED || (flag == IF_OPEN && this.grid.bookings.isOpen(this.need, this.grid.providerOf[room]));
  }

  @inline
  costIn(room: i32): i32 {
    return (this.mayUse(room) ? 0 : this.penalty) + i32(this.isAwayIn(room));
  }

  @inline
  isAwayIn(room: i32): bool {
    return this.home != NONE && this.home != this.grid.providerOf[room];
  }
}

export const ALLOWED: u8 = 1;
/** The room has a closure that is shorter than its turnaround, and so has no stay. */
export const IF_OPEN: u8 = 2;

/** The rooms and slots of one pool. */
@unmanaged
export class Grid {
  slots: i32 = 0;
  /** The stretch that `measure` found. */
  low: i32 = 0;
  high: i32 = 0;
  cells!: Vec<Stay | null>;

  constructor(
    public bookings: Bookings,
    /** A provider's rooms follow each other, from its `firstRoom` on. */
    public providerOf: Vec<i32>,
    public firstRoom: Vec<i32>,
    public rooms: i32,
  ) {}

  @inline
  at(room: i32, slot: i32): Stay | null {
    return this.cells[room * this.slots + slot];
  }

  write(room: i32, from: i32, to: i32, stay: Stay | null): void {
    for (let slot = from; slot < to; slot++) this.cells[room * this.slots + slot] = stay;
  }

  @inline
  isOf(room: i32, provider: i32): bool {
    return room < this.rooms && this.providerOf[room] == provider;
  }

  /** Puts a stay in the first room of a provider that is free for it, if there is one. */
  place(stay: Stay, provider: i32): void {
    for (let room = this.firstRoom[provider]; stay.room == NONE && this.isOf(room, provider); room++) {
      if (this.freeUntil(room, stay.from, stay.to) == stay.to) this.write((stay.room = room), stay.from, stay.to, stay);
    }
  }

  freeUntil(room: i32, slot: i32, end: i32): i32 {
    while (slot < end && !this.at(room, slot)) slot++;
    return slot;
  }

  /** Finds the shortest stretch around a slot that two rooms can exchange, and returns the cost that this adds. */
  measure(a: i32, b: i32, slot: i32): i32 {
    let low = slot;
    let high = slot + 1;
    let cost = 0;
    let steps = 10;
    // Each room has been looked at from its `left` to before its `right`. They take turns as `a`.
    for (let left = slot, right = slot, otherLeft = slot, otherRight = slot, idle = 0; idle < 2; idle++) {
      for (; right < high || left > low; idle = 0, steps += 6) {
        const at = right < high ? right++ : --left;
        const stay = this.at(a, at);
        if (!stay) continue;
        cost += stay.costIn(b) - stay.costIn(a);
        low = min(low, (left = min(left, stay.from)));
        high = max(high, (right = max(right, stay.to)));
      }
      const room = a, roomLeft = left, roomRight = right;
      a = b;
      left = otherLeft;
      right = otherRight;
      b = room;
      otherLeft = roomLeft;
      otherRight = roomRight;
    }
    burn(steps);
    this.low = low;
    this.high = high;
    return cost;
  }

  /** The stays that it misplaces join the queue. */
  exchange(a: i32, b: i32, low: i32, high: i32, queue: List<Stay>): void {
    for (let slot = low; slot < high; slot++) {
      const inA = this.at(a, slot);
      const inB = this.at(b, slot);
      this.cells[a * this.slots + slot] = inB;
      this.cells[b * this.slots + slot] = inA;
      if (inA && inA.from == slot) enter(inA, b, queue);
      if (inB && inB.from == slot) enter(inB, a, queue);
    }
    burn(6 * (high - low));
  }
}

export function enter(stay: Stay, room: i32, queue: List<Stay>): void {
  stay.room = room;
  if (stay.isQueued || stay.mayUse(room)) return;
  stay.isQueued = true;
  queue.push(stay);
}
