// Cuts a packing out of another, in linear time. Its item i is item `list[i]` of the source, so keep the list.
// Only the slots that still matter are kept: those that their items could overfill, unless a slot beside them has all
// of their items and no more room.

import { mark, rewind } from '../core/arena';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

@unmanaged
export class Restriction {
  part: Packing;
  private scratch: usize;
  /** How many listed ranges begin and end in each slot. Once slots are chosen, the first counts those kept before. */
  private begins: Vec<i32>;
  private ends: Vec<i32>;
  /** With units: each slot's load less that of the slot before. */
  private loadChange: Vec<i64> | null = null;
  private tallied: i32 = 0;
  private written: i32 = -1;

  constructor(
    private source: Packing,
    private list: Vec<i32>,
    private count: i32,
    /** The capacities that are left for these items, or null where all are 1. */
    private room: Vec<i32> | null,
  ) {
    const part = (this.part = source.newPart(list, count));
    part.slotOf = blank<i32>(source.slots + 1);
    if (room) part.capacity = blank<i32>(source.slots);
    this.scratch = mark();
    this.begins = zeros<i32>(source.slots + 1);
    this.ends = zeros<i32>(source.slots);
    if (source.units) this.loadChange = zeros<i64>(source.slots + 1);
  }

  advance(): Packing | null {
    for (; this.tallied < this.count; this.tallied++) {
      if (!hasFuel()) return null;
      this.tally(this.list[this.tallied]);
    }
    if (this.written < 0) this.chooseSlots();
    for (; this.written < this.count; this.written++) {
      if (!hasFuel()) return null;
      this.write(this.written);
    }
    rewind(this.scratch);
    const capacity = this.part.capacity;
    if (capacity) this.part.setCapacities(capacity);
    return this.part.tally();
  }

  @inline
  private tally(item: i32): void {
    const whole = this.source;
    const loadChange = this.loadChange;
    for (let range = whole.offset[item], end = whole.offset[item + 1]; range < end; range++) {
      this.begins[whole.from[range]] += 1;
      this.ends[whole.to[range] - 1] += 1;
      if (!loadChange) continue;
      loadChange[whole.from[range]] += whole.unitsOf(range);
      loadChange[whole.to[range]] -= whole.unitsOf(range);
    }
    burn(20 + 8 * (whole.offset[item + 1] - whole.offset[item]));
  }

  private chooseSlots(): void {
    const part = this.part;
    const room = this.room;
    const slots = this.source.slots;
    const slotOf = part.slotOf;
    const loadChange = this.loadChange;
    let load: i64 = 0;
    let kept = 0;
    // Kept slots from `sinceEnd` on have no item that this one lacks. The last has all of its items while `isCovered`.
    for (let slot = 0, active = 0, sinceEnd = 0, isCovered = false; slot < slots; slot++) {
      active += this.begins[slot];
      if (this.begins[slot] > 0) isCovered = false;
      const capacity = room ? room[slot] : 1;
      load = loadChange ? load + loadChange[slot] : active;
      if (load > capacity) {
        const before = kept;
        while (kept > sinceEnd && (!room || room[slotOf[kept - 1]] >= capacity)) kept--;
        if (kept < before || !isCovered || (room && room[slotOf[kept - 1]] > capacity)) slotOf[kept++] = slot;
        isCovered = true;
      }
      if (this.ends[slot] > 0) sinceEnd = kept;
      active -= this.ends[slot];
    }
    part.slots = kept;
    slotOf[kept] = slots;
    const keptBefore = this.begins;
    for (let slot = 0, count = 0; slot <= slots; slot++) {
      keptBefore[slot] = count;
      count += i32(slotOf[count] == slot);
    }
    const capacity = part.capacity;
    if (room && capacity) for (let slot = 0; slot < kept; slot++) capacity[slot] = room[slotOf[slot]];
    this.written = 0;
    burn(5 * slots);
  }

  /** Drops the ranges that are left with no slot, and joins those that now touch and take the same units. */
  @inline
  private write(index: i32): void {
    const whole = this.source;
    const packing = this.part;
    const keptBefore = this.begins;
    const units = packing.units;
    const item = this.list[index];
    packing.weight[index] = whole.weight[item];
    let ranges = packing.offset[index];
    for (let range = whole.offset[item], end = whole.offset[item + 1], reached = -1; range < end; range++) {
      const from = keptBefore[whole.from[range]];
      const to = keptBefore[whole.to[range]];
      if (from == to) continue;
      if (units) {
        units[ranges] = whole.unitsOf(range);
        if (from == reached && units[ranges] != units[ranges - 1]) reached = -1;
      }
      packing.from[ranges] = from;
      ranges += i32(from != reached);
      packing.to[ranges - 1] = reached = to;
    }
    packing.offset[index + 1] = ranges;
    burn(30 + 10 * (whole.offset[item + 1] - whole.offset[item]));
  }
}
