// A first upper bound in one sweep: put prices on slots until every item covers at least its weight.
// No matching covers a slot twice, so none outweighs the total. Each item is paid for in its most crowded range, as
// late as possible, which is exact where all overlaps are at one vertex.

import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { Packing } from '../core/packing';
import { Vec, blank } from '../core/vec';

const BATCH = 1024;

/**
 * Returns the bound. `paidBefore[slot]` receives the total price of the slots before it. `order`, if given, receives
 * the items in an order for taking them greedily that meets the bound where it is exact: those that raised a price,
 * last first.
 */
export function stabbingBound(packing: Packing, paidBefore: Vec<f64>, order: Vec<i32> | null): f64 {
  const scratch = mark();
  // Each look-up that misses the cache has a loop without branches, in which many of them overlap.
  const crowd = blank<i32>(min(packing.ranges, BATCH));
  // The first and last slot of each item's most crowded range.
  const dueFrom = blank<i32>(packing.items);
  const dueAt = blank<i32>(packing.items);
  let uncontested: f64 = 0;
  let others = packing.items;
  for (let item = 0; item < packing.items; item++) {
    let busiest = packing.offset[item];
    const end = packing.offset[item + 1];
    if (busiest == end) {
      uncontested += packing.weight[item];
      others--;
      if (order) order[others] = item;
      dueAt[item] = -1;
      continue;
    }
    for (let range = busiest, most = -1; range < end; range++) {
      const at = range & (BATCH - 1);
      if (at == 0) for (let i = 0, count = min(BATCH, packing.ranges - range); i < count; i++) crowd[i] = packing.around(range + i);
      busiest = select(range, busiest, crowd[at] > most);
      most = max(most, crowd[at]);
    }
    dueFrom[item] = packing.from[busiest];
    dueAt[item] = packing.to[busiest] - 1;
  }
  const due = new Buckets(dueAt, packing.items, packing.slots);
  // What has been paid when each item's turn comes. Until then, the weight of the one before.
  const paidAt = blank<f64>(others + 1);
  const paidSince = dueAt;
  paidAt[0] = 0;
  for (let i = 0; i < others; i++) {
    paidAt[i + 1] = packing.weight[due.members[i]];
    paidSince[i] = dueFrom[due.members[i]];
  }
  let paid = f64x2.splat(0);
  let raisers = 0;
  for (let i = 0, count = others; i < count; i++) {
    const needed = f64x2.splat(paidAt[due.start[paidSince[i]]] + paidAt[i + 1]);
    const raises = i32x4.extract_lane(f64x2.gt(needed, paid), 0) & 1;
    if (order) order[select(raisers, others - 1, raises)] = due.members[i];
    raisers += raises;
    others -= 1 - raises;
    paid = f64x2.pmax(paid, needed);
    paidAt[i + 1] = f64x2.extract_lane(paid, 0);
  }
  for (let slot = 0; slot <= packing.slots; slot++) paidBefore[slot] = paidAt[due.start[slot]];
  if (order) {
    reverse(order, 0, raisers);
    reverse(order, raisers, packing.items);
  }
  rewind(scratch);
  return paidBefore[packing.slots] + uncontested;
}

function reverse(list: Vec<i32>, from: i32, to: i32): void {
  for (to--; from < to; from++, to--) {
    const item = list[from];
    list[from] = list[to];
    list[to] = item;
  }
}
