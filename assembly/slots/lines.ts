import { Packing } from '../core/packing';
import { Vec, blank } from '../core/vec';

/** A line is a longest run of slots that ranges tie together: a busy stretch of one vertex, or a request's slot. */
@unmanaged
export class Lines {
  count: i32 = 0;
  /** Line l is the slots start[l] .. start[l + 1]. */
  start: Vec<i32>;
  lineOf: Vec<i32>;

  constructor(packing: Packing) {
    this.start = blank<i32>(packing.slots + 1);
    this.lineOf = blank<i32>(packing.slots);
    for (let slot = 0; slot < packing.slots; slot++) {
      if (packing.begunBefore[slot] == packing.endedBefore[slot]) this.start[this.count++] = slot;
      this.lineOf[slot] = this.count - 1;
    }
    this.start[this.count] = packing.slots;
  }
}
