// A first upper bound in one sweep: put prices on slots until every item covers at least its weight.
// No matching covers a slot twice, so none outweighs the total. Each item is paid for in its most crowded range, as
// late as possible, which is exact where all overlaps are at one vertex.

import { mark, rewind } from '../core/arena';
import { Vec, blank, filled } from '../core/vec';
import { Crowding } from './crowding';

/** Returns the bound. `paidBefore[slot]` receives the total price of the slots before it. */
export function stabbingBound(crowding: Crowding, paidBefore: Vec<f64>): f64 {
  const scratch = mark();
  const packing = crowding.packing;
  // For each slot, a linked list of the items whose most crowded range ends there.
  const due = filled<i32>(packing.slots, -1);
  const nextDue = blank<i32>(packing.items);
  const dueFrom = blank<i32>(packing.items);
  let uncontested: f64 = 0;
  for (let item = 0; item < packing.items; item++) {
    let busiest = -1;
    let most = -1;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      const crowd = crowding.around(range);
      busiest = select(range, busiest, crowd > most);
      most = max(most, crowd);
    }
    if (busiest < 0) {
      uncontested += packing.weight[item];
      continue;
    }
    const slot = packing.to[busiest] - 1;
    dueFrom[item] = packing.from[busiest];
    nextDue[item] = due[slot];
    due[slot] = item;
  }
  let paid: f64 = 0;
  for (let slot = 0; slot < packing.slots; slot++) {
    paidBefore[slot] = paid;
    for (let item = due[slot]; item >= 0; item = nextDue[item]) {
      paid = max(paid, paidBefore[dueFrom[item]] + packing.weight[item]);
    }
  }
  paidBefore[packing.slots] = paid;
  rewind(scratch);
  return paid + uncontested;
}
