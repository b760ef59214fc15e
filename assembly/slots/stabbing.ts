// A first upper bound in one sweep: put prices on slots until every item covers at least its weight.
// No matching covers a slot twice, so none outweighs the total. Each item is paid for in its most crowded range, as
// late as possible, which is exact where all overlaps are at one vertex.

import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, blank, filled } from '../core/vec';

/**
 * Returns the bound. `paidBefore[slot]` receives the total price of the slots before it. `order`, if given, receives
 * the items in an order for taking them greedily that meets the bound where it is exact: those that raised a price,
 * last first.
 */
export function stabbingBound(packing: Packing, paidBefore: Vec<f64>, order: Vec<i32> | null): f64 {
  const scratch = mark();
  // For each slot, a linked list of the items whose most crowded range ends there.
  const due = filled<i32>(packing.slots, -1);
  const nextDue = blank<i32>(packing.items);
  const dueFrom = blank<i32>(packing.items);
  let uncontested: f64 = 0;
  let others = packing.items;
  for (let item = 0; item < packing.items; item++) {
    let busiest = -1;
    let most = -1;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      const crowd = packing.around(range);
      busiest = select(range, busiest, crowd > most);
      most = max(most, crowd);
    }
    if (busiest < 0) {
      uncontested += packing.weight[item];
      if (order) order[--others] = item;
      continue;
    }
    const slot = packing.to[busiest] - 1;
    dueFrom[item] = packing.from[busiest];
    nextDue[item] = due[slot];
    due[slot] = item;
  }
  let paid: f64 = 0;
  let raisers = 0;
  for (let slot = 0; slot < packing.slots; slot++) {
    paidBefore[slot] = paid;
    for (let item = due[slot]; item >= 0; item = nextDue[item]) {
      const needed = paidBefore[dueFrom[item]] + packing.weight[item];
      const raises = i32(needed > paid);
      if (order) order[select(raisers, others - 1, raises)] = item;
      raisers += raises;
      others -= 1 - raises;
      paid = select(needed, paid, raises);
    }
  }
  paidBefore[packing.slots] = paid;
  if (order) {
    reverse(order, 0, raisers);
    reverse(order, raisers, packing.items);
  }
  rewind(scratch);
  return paid + uncontested;
}

function reverse(list: Vec<i32>, from: i32, to: i32): void {
  for (to--; from < to; from++, to--) {
    const item = list[from];
    list[from] = list[to];
    list[to] = item;
  }
}
