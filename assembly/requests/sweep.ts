// Cuts one pool's time into slots: a slot closes at each end that follows a start. Real times repeat over and over, so
// each pool sorts only the different ones.

import { mark, rewind } from '../core/arena';
import { Marks } from '../core/marks';
import { sortByTime } from '../core/sort';
import { Vec, blank, filled } from '../core/vec';
import { Bookings, NONE } from './bookings';

/** Its times are numbered as the intervals, and then as the closures. */
@unmanaged
export class Sweep {
  private starts: Side;
  private ends: Side;
  private turnaround: f64 = 0;

  constructor(private bookings: Bookings) {
    this.starts = new Side(bookings, bookings.first);
    this.ends = new Side(bookings, bookings.last);
  }

  get differentStarts(): i32 {
    return this.starts.different;
  }

  begin(turnaround: f64): void {
    this.turnaround = turnaround;
    this.starts.clear();
    this.ends.clear();
  }

  addClosures(provider: i32): void {
    const bookings = this.bookings;
    for (let closure = bookings.closedFrom[provider]; closure < bookings.closedTo[provider]; closure++) {
      const start = this.starts.twinOf[bookings.intervals + closure];
      const end = this.ends.twinOf[bookings.intervals + closure];
      if (!this.isShut(closure) || !this.starts.add(start) || !this.ends.add(end)) continue;
      this.starts.time[start] = bookings.shutFrom(closure, this.turnaround);
      this.ends.time[end] = bookings.closedLast[closure];
    }
  }

  /** A closure that is over within the turnaround takes no slot. */
  isShut(closure: i32): bool {
    return this.bookings.shutFrom(closure, this.turnaround) <= this.bookings.closedLast[closure];
  }

  /** Adds the time from the start of one interval to the end of another, or of the same. */
  @inline
  add(starter: i32, ender: i32): void {
    const start = this.starts.twinOf[starter];
    const end = this.ends.twinOf[ender];
    if (this.starts.add(start)) this.starts.time[start] = this.bookings.first[starter];
    if (this.ends.add(end)) this.ends.time[end] = this.bookings.lastHeld(ender, this.turnaround);
  }

  /** Numbers the slots from `slot`, and returns the next number. `momentOf` receives a moment within each. */
  finish(slot: i32, momentOf: Vec<f64> | null): i32 {
    const starts = this.starts;
    const ends = this.ends;
    sortByTime(starts.ids, starts.count, starts.time);
    sortByTime(ends.ids, ends.count, ends.time);
    for (let started = 0, ended = 0; ended < ends.count; ended++) {
      const before = started;
      const moment = ends.time[ends.ids[ended]];
      while (started < starts.count && starts.time[starts.ids[started]] <= moment) {
        starts.slot[starts.ids[started++]] = slot;
      }
      if (momentOf && started > before) momentOf[slot] = starts.time[starts.ids[started - 1]];
      ends.slot[ends.ids[ended]] = slot += i32(started > before);
    }
    return slot;
  }

  @inline
  firstSlot(id: i32): i32 {
    return this.starts.slot[this.starts.twinOf[id]];
  }

  @inline
  endSlot(id: i32): i32 {
    return this.ends.slot[this.ends.twinOf[id]];
  }
}

/** The starts, or the ends. */
@unmanaged
class Side {
  /** A number that the intervals with the same time on this side share. The other arrays go by these. */
  twinOf: Vec<i32>;
  time: Vec<f64>;
  slot: Vec<i32>;
  ids: Vec<i32>;
  count: i32 = 0;
  different: i32 = 0;
  private added: Marks;

  constructor(bookings: Bookings, times: Vec<f64>) {
    const size = bookings.intervals + bookings.closures;
    const twinOf = (this.twinOf = blank<i32>(size));
    const scratch = mark();
    // A collision only leaves two twins apart, so a small table will do.
    const bits = min(33 - clz(size | 1), 18);
    const table = filled<i32>(1 << bits, NONE);
    let different = 0;
    for (let id = 0; id < bookings.intervals; id++) {
      const time = reinterpret<u64>(times[id]);
      const at = i32(((time ^ (time >> 32)) * 0x9e3779b97f4a7c15) >> u64(64 - bits));
      const other = table[at];
      const isTwin = other != NONE && times[other] == times[id] && bookings.halfOpen[other] == bookings.halfOpen[id];
      twinOf[id] = isTwin ? twinOf[other] : different++;
      if (!isTwin) table[at] = id;
    }
    for (let id = bookings.intervals; id < size; id++) twinOf[id] = different++;
    rewind(scratch);
    this.different = different;
    this.time = blank<f64>(different);
    this.slot = blank<i32>(different);
    this.ids = blank<i32>(different);
    this.added = new Marks(different);
  }

  clear(): void {
    this.added.clear();
    this.count = 0;
  }

  /** Returns whether it is new. */
  @inline
  add(id: i32): bool {
    if (this.added.has(id)) return false;
    this.added.add(id);
    this.ids[this.count++] = id;
    return true;
  }
}
