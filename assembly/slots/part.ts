// Some of the items as a packing of their own, in linear time. Only the slots that still matter are kept: those whose
// set of items is maximal and holds two at least.

import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

@unmanaged
export class Part {
  constructor(
    public packing: Packing,
    /** Each item's and each slot's number in the whole input. */
    public itemOf: Vec<i32>,
    public slotOf: Vec<i32>,
  ) {}

  /** Item i of the result is item `list[i]` of this part. */
  restrict(list: Vec<i32>, count: i32): Part {
    const source = this.packing;
    let ranges = 0;
    for (let i = 0; i < count; i++) ranges += source.offset[list[i] + 1] - source.offset[list[i]];
    const offset = blank<i32>(count + 1);
    const packing = new Packing(count, 0, offset, blank<i32>(ranges + 1), blank<i32>(ranges + 1), blank<f64>(count));
    const part = new Part(packing, blank<i32>(count), blank<i32>(min(source.slots, ranges) + 1));
    const scratch = mark();
    const keptBefore = this.keepSlots(list, count, part);
    ranges = 0;
    for (let i = 0; i < count; i++) {
      const item = list[i];
      part.itemOf[i] = this.itemOf[item];
      packing.weight[i] = source.weight[item];
      offset[i] = ranges;
      for (let range = source.offset[item], end = source.offset[item + 1], reached = -1; range < end; range++) {
        const from = keptBefore[source.from[range]];
        const to = keptBefore[source.to[range]];
        if (from == to) continue;
        packing.from[ranges] = from;
        ranges += i32(from != reached);
        packing.to[ranges - 1] = reached = to;
      }
    }
    offset[count] = ranges;
    rewind(scratch);
    return part;
  }

  private keepSlots(list: Vec<i32>, count: i32, part: Part): Vec<i32> {
    const source = this.packing;
    const begins = zeros<i32>(source.slots + 1);
    const ends = zeros<i32>(source.slots);
    for (let i = 0; i < count; i++) {
      for (let range = source.offset[list[i]], end = source.offset[list[i] + 1]; range < end; range++) {
        begins[source.from[range]] += 1;
        ends[source.to[range] - 1] += 1;
      }
    }
    const keptBefore = begins;
    let kept = 0;
    for (let slot = 0, active = 0, growing = 0; slot < source.slots; slot++) {
      active += begins[slot];
      growing |= i32(begins[slot] > 0);
      const closes = i32(ends[slot] > 0);
      keptBefore[slot] = kept;
      part.slotOf[kept] = this.slotOf[slot];
      kept += growing & closes & i32(active > 1);
      growing &= ~closes;
      active -= ends[slot];
    }
    keptBefore[source.slots] = part.packing.slots = kept;
    return keptBefore;
  }
}
