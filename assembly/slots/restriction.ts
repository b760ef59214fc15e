// Cuts a part out of a part, in linear time. Item i of the result is item `list[i]` of the source.
// Only the slots that still matter are kept: those whose set of items is maximal and holds two at least.

import { mark, rewind } from '../core/arena';
import { burn, hasFuel } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';
import { Part } from './part';

@unmanaged
export class Restriction {
  part: Part;
  private scratch: usize;
  /** How many listed ranges begin and end in each slot. Once slots are chosen, the first counts those kept before. */
  private begins: Vec<i32>;
  private ends: Vec<i32>;
  private tallied: i32 = 0;
  private written: i32 = -1;

  constructor(
    private source: Part,
    private list: Vec<i32>,
    private count: i32,
  ) {
    const whole = source.packing;
    let ranges = 1;
    for (let i = 0; i < count; i++) ranges += whole.offset[list[i] + 1] - whole.offset[list[i]];
    const offset = blank<i32>(count + 1);
    const packing = new Packing(count, 0, offset, blank<i32>(ranges), blank<i32>(ranges), blank<f64>(count));
    this.part = new Part(packing, blank<i32>(count), blank<i32>(min(whole.slots + 1, ranges)));
    this.scratch = mark();
    this.begins = zeros<i32>(whole.slots + 1);
    this.ends = zeros<i32>(whole.slots);
    offset[0] = 0;
  }

  /** Returns true once the part is whole. Allocate nothing that lasts until then. */
  advance(): bool {
    for (; this.tallied < this.count; this.tallied++) {
      if (!hasFuel()) return false;
      this.tally(this.list[this.tallied]);
    }
    if (this.written < 0) this.chooseSlots();
    for (; this.written < this.count; this.written++) {
      if (!hasFuel()) return false;
      this.write(this.written);
    }
    rewind(this.scratch);
    return true;
  }

  @inline
  private tally(item: i32): void {
    const whole = this.source.packing;
    for (let range = whole.offset[item], end = whole.offset[item + 1]; range < end; range++) {
      this.begins[whole.from[range]] += 1;
      this.ends[whole.to[range] - 1] += 1;
    }
    burn(20 + 8 * (whole.offset[item + 1] - whole.offset[item]));
  }

  private chooseSlots(): void {
    const slots = this.source.packing.slots;
    const keptBefore = this.begins;
    let kept = 0;
    for (let slot = 0, active = 0, growing = 0; slot < slots; slot++) {
      active += this.begins[slot];
      growing |= i32(this.begins[slot] > 0);
      const closes = i32(this.ends[slot] > 0);
      keptBefore[slot] = kept;
      this.part.slotOf[kept] = this.source.slotOf[slot];
      kept += growing & closes & i32(active > 1);
      growing &= ~closes;
      active -= this.ends[slot];
    }
    keptBefore[slots] = this.part.packing.slots = kept;
    this.written = 0;
    burn(3 * slots);
  }

  /** Drops the ranges that are left with no slot, and joins those that now touch. */
  @inline
  private write(index: i32): void {
    const whole = this.source.packing;
    const packing = this.part.packing;
    const keptBefore = this.begins;
    const item = this.list[index];
    this.part.itemOf[index] = this.source.itemOf[item];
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
