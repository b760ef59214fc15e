// Finds one pool's slots, each a maximal set of its spans, and appends them to the items that hold the pool.

import { Buckets } from '../core/buckets';
import { Packing } from '../core/packing';
import { sortByTime } from '../core/sort';
import { Vec, blank, filled } from '../core/vec';
import { Bookings, NONE } from './bookings';

@unmanaged
export class PoolSweep {
  /** A hold is an item at a leader: its own, or one of `also`. */
  private itemOfHold: Vec<i32>;
  private holds: Buckets;
  // For each span: the last leader that met it, when it ends there, and its slots.
  private metBy: Vec<i32>;
  private last: Vec<f64>;
  private from: Vec<i32>;
  private to: Vec<i32>;
  private byFirst: Vec<i32>;
  private byLast: Vec<i32>;

  constructor(
    private bookings: Bookings,
    private packing: Packing,
    private alternativeOf: Vec<i32>,
    leaderOf: Vec<i32>,
    /** Where each item's next range goes. */
    private written: Vec<i32>,
  ) {
    const items = packing.items;
    let count = items;
    for (let item = 0; item < items; item++) count += bookings.lengthOf(bookings.also[alternativeOf[item]]);
    const itemOfHold = (this.itemOfHold = blank<i32>(count));
    const leaderOfHold = blank<i32>(count);
    for (let item = 0, hold = 0; item < items; item++) {
      const also = bookings.also[alternativeOf[item]];
      for (let i = bookings.listStart[also], end = bookings.listStart[also + 1]; i <= end; i++, hold++) {
        itemOfHold[hold] = item;
        leaderOfHold[hold] = i < end ? bookings.listed[i] : leaderOf[item];
      }
    }
    this.holds = new Buckets(leaderOfHold, count, bookings.providers);
    const spans = bookings.times.count;
    this.metBy = filled<i32>(spans, NONE);
    this.last = blank<f64>(spans);
    this.from = blank<i32>(spans);
    this.to = blank<i32>(spans);
    this.byFirst = blank<i32>(spans);
    this.byLast = blank<i32>(spans);
  }

  cover(leader: i32): void {
    if (this.holds.size(leader) == 0) return;
    const packing = this.packing;
    const times = this.bookings.times;
    const base = packing.slots;
    this.findSlots(this.gatherSpans(leader));
    const from = packing.from;
    const to = packing.to;
    for (let i = this.holds.start[leader]; i < this.holds.start[leader + 1]; i++) {
      const item = this.itemOfHold[this.holds.members[i]];
      const alternative = this.alternativeOf[item];
      let range = this.written[item];
      let reached = base - 1;
      for (let own = times.offset[alternative], end = times.offset[alternative + 1]; own < end; own++) {
        const span = times.spanOf[own];
        // Ranges that touch are joined, and with a turnaround they may overlap too.
        if (this.from[span] > reached) from[range++] = this.from[span];
        to[range - 1] = reached = this.to[span];
      }
      this.written[item] = range;
    }
  }

  private gatherSpans(leader: i32): i32 {
    const times = this.bookings.times;
    const turnaround = this.bookings.turnaround[leader];
    const metBy = this.metBy;
    let count = 0;
    for (let i = this.holds.start[leader]; i < this.holds.start[leader + 1]; i++) {
      const alternative = this.alternativeOf[this.itemOfHold[this.holds.members[i]]];
      for (let own = times.offset[alternative], end = times.offset[alternative + 1]; own < end; own++) {
        const span = times.spanOf[own];
        if (metBy[span] == leader) continue;
        metBy[span] = leader;
        this.last[span] = times.lastHeld(span, turnaround);
        this.byFirst[count++] = span;
      }
    }
    return count;
  }

  /** A slot closes at each end that follows a start. */
  private findSlots(spans: i32): void {
    const packing = this.packing;
    const first = this.bookings.times.first;
    this.byLast.copyFrom(this.byFirst, spans);
    sortByTime(this.byFirst, spans, first);
    sortByTime(this.byLast, spans, this.last);
    for (let started = 0, ended = 0; ended < spans; ended++) {
      const before = started;
      const moment = this.last[this.byLast[ended]];
      for (; started < spans && first[this.byFirst[started]] <= moment; started++) {
        this.from[this.byFirst[started]] = packing.slots;
      }
      packing.slots += i32(started > before);
      this.to[this.byLast[ended]] = packing.slots;
    }
  }
}
