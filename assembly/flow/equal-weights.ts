// With equal weights the flow is one sweep: take everything, and where a slot overflows, drop the item that ends last.
//
// The proof is read backwards. Price the slot of the last drop, then that of the last drop whose item does not reach
// a priced slot, and so on. Each priced slot is full, each dropped item covers one, and no kept item covers two.

import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { Heap } from '../core/heap';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';

export function hasEqualWeights(packing: Packing): bool {
  for (let item = 1; item < packing.items; item++) if (packing.weight[item] != packing.weight[0]) return false;
  return true;
}

/** `potential` comes in as zeros, and receives the running total of the prices. */
export function dropLatest(packing: Packing, taken: Vec<u8>, potential: Vec<i64>): void {
  const scratch = mark();
  const startOf = blank<i32>(packing.items);
  for (let item = 0; item < packing.items; item++) {
    startOf[item] = packing.rangesOf(item) > 0 ? packing.from[packing.offset[item]] : -1;
  }
  const starting = new Buckets(startOf, packing.items, packing.slots);
  const latest = new Heap(packing.items);
  const ending = zeros<i32>(packing.slots + 1);
  const dropSlot = blank<i32>(packing.items);
  const dropEnd = blank<i32>(packing.items);
  let drops = 0;
  for (let slot = 0, load = 0; slot < packing.slots; slot++) {
    for (let i = starting.start[slot]; i < starting.start[slot + 1]; i++) {
      const item = starting.members[i];
      const to = packing.to[packing.offset[item]];
      latest.push(item, -to);
      ending[to] += 1;
      taken[item] = 1;
    }
    for (load += starting.size(slot) - ending[slot]; load > packing.capacityAt(slot); load--) {
      const item = latest.pop();
      taken[item] = 0;
      dropSlot[drops] = slot;
      dropEnd[drops] = packing.to[packing.offset[item]];
      ending[dropEnd[drops]] -= 1;
      drops++;
    }
  }
  for (let priced = packing.slots; drops-- > 0;) {
    if (dropEnd[drops] > priced) continue;
    priced = dropSlot[drops];
    potential[priced + 1] = i64(packing.weight[0]);
  }
  for (let slot = 0; slot < packing.slots; slot++) potential[slot + 1] += potential[slot];
  rewind(scratch);
}
