// The order in which a sweep decides the items, and which slots it has to remember meanwhile.
//
// A slot is open from the first of its items to the last. Slots are remembered in blocks of four, for SIMD, and a block
// has a column of the sweep's rows while it is open.

import { Buckets } from '../core/buckets';
import { burn } from '../core/fuel';
import { Packing } from '../core/packing';
import { sortByTime } from '../core/sort';
import { Vec, blank, filled, sequence, zeros } from '../core/vec';

const NONE = -1;

@unmanaged
export class Frontier {
  order: Vec<i32>;
  /** For each turn, the slots that close with it. */
  closing: Buckets;
  /** The length of a row. */
  size: i32 = 0;
  private columnOf: Vec<i32>;

  /** Among items that begin together, the clearest cases come first, so that states multiply late. */
  constructor(packing: Packing, excess: Vec<f64>, isBackward: bool) {
    const items = packing.items;
    const order = (this.order = sequence(items));
    const rank = zeros<f64>(items);
    for (let item = 0; item < items; item++) {
      if (packing.rangesOf(item) == 0) continue;
      const start = isBackward ? -packing.to[packing.offset[item + 1] - 1] : packing.from[packing.offset[item]];
      rank[item] = start + 1 / (2 + sqrt(abs(excess[item])));
    }
    sortByTime(order, items, rank);
    const blocks = (packing.slots >> 2) + 1;
    const lastTurn = filled<i32>(packing.slots, NONE);
    const firstOfBlock = filled<i32>(blocks, NONE);
    const lastOfBlock = filled<i32>(blocks, NONE);
    for (let turn = 0; turn < items; turn++) {
      for (let range = packing.offset[order[turn]]; range < packing.offset[order[turn] + 1]; range++) {
        for (let slot = packing.from[range]; slot < packing.to[range]; slot++) {
          if (firstOfBlock[slot >> 2] == NONE) firstOfBlock[slot >> 2] = turn;
          lastTurn[slot] = lastOfBlock[slot >> 2] = turn;
        }
        burn(20 + 2 * (packing.to[range] - packing.from[range]));
      }
    }
    this.closing = new Buckets(lastTurn, packing.slots, items);
    const opening = new Buckets(firstOfBlock, blocks, items);
    const leaving = new Buckets(lastOfBlock, blocks, items).members;
    const columnOf = (this.columnOf = blank<i32>(blocks));
    for (let i = 0, left = 0; i < opening.start[items]; i++) {
      const block = opening.members[i];
      const isReused = lastOfBlock[leaving[left]] < firstOfBlock[block];
      columnOf[block] = isReused ? columnOf[leaving[left++]] : this.size;
      if (!isReused) this.size += 4;
    }
  }

  /** Where a row has the load of an open slot. */
  @inline
  placeOf(slot: i32): i32 {
    return this.columnOf[slot >> 2] + (slot & 3);
  }
}
