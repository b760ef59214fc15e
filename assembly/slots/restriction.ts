// Cuts a packing out of a packing, in linear time. Item i of the result is item `list[i]` of the source, so keep the list.
// Only the slots that still matter are kept: those whose set of items is maximal and holds two at least.

import { mark, rewind } from '../core/arena';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

@unmanaged
export class Restriction {
  private part: Packing;
  private scratch: usize;
  /** How many listed ranges begin and end in each slot. Once slots are chosen, the first counts those kept before. */
  private begins: Vec<i32>;
  private ends: Vec<i32>;
  private tallied: i32 = 0;
  private written: i32 = -1;

  constructor(
    private source: Packing,
    private list: Vec<i32>,
    private count: i32,
  ) {
    let ranges = 1;
    for (let i = 0; i < count; i++) ranges += source.offset[list[i] + 1] - source.offset[list[i]];
    const offset = blank<i32>(count + 1);
    const part = new Packing(count, 0, offset, blank<i32>(ranges), blank<i32>(ranges), blank<f64>(count));
    part.source = source;
    part.itemOf = list;
    part.slotOf = blank<i32>(min(source.slots + 1, ranges));
    this.part = part;
    this.scratch = mark();
    this.begins = zeros<i32>(source.slots + 1);
    this.ends = zeros<i32>(source.slots);
    offset[0] = 0;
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
    return this.part.tally();
  }

  @inline
  private tally(item: i32): void {
    const whole = this.source;
    for (let range = whole.offset[item], end = whole.offset[item + 1]; range < end; range++) {
      this.begins[whole.from[range]] += 1;
      this.ends[whole.to[range] - 1] += 1;
    }
    burn(20 + 8 * (whole.offset[item + 1] - whole.offset[item]));
  }

  private chooseSlots(): void {
    const slots = this.source.slots;
    const keptBefore = this.begins;
    let kept = 0;
    for (let slot = 0, active = 0, growing = 0; slot < slots; slot++) {
      active += this.begins[slot];
      growing |= i32(this.begins[slot] > 0);
      const closes = i32(this.ends[slot] > 0);
      keptBefore[slot] = kept;
      this.part.slotOf[kept] = slot;
      kept += growing & closes & i32(active > 1);
      growing &= ~closes;
      active -= this.ends[slot];
    }
    keptBefore[slots] = this.part.slots = kept;
    this.written = 0;
    burn(3 * slots);
  }

  /** Drops the ranges that are left with no slot, and joins those that now touch. */
  @inline
  private write(index: i32): void {
    const whole = this.source;
    const packing = this.part;
    const keptBefore = this.begins;
    const item = this.list[index];
    packing.weight[index] = whole.weight[item];
    let ranges = packing.offset[index];
    for (let range = whole.offset[item], end = whole.offset[item + 1], reached = -1; range < end; range++) {
      const from = keptBefore[whole.from[range]];
      const to = keptBefore[whole.to[range]];
      if (from == to) continue;
      packing.from[ranges] = from;
      ranges += i32(from != reached);
      packing.to[ranges - 1] = reached = to;
    }
    packing.offset[index + 1] = ranges;
    burn(30 + 10 * (whole.offset[item + 1] - whole.offset[item]));
  }
}
