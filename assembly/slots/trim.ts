// Domination without a graph, in linear time. An item with a single range of one unit can stand in for any item that is no
// heavier and covers that range, where its first slot has capacity 1. From each slot on, only the one that
// ends first is tried. Those are strictly ordered, so of two items that could stand in for each other one stays.

import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, filled } from '../core/vec';

const NONE = -1;

/** Lists the items that no other stands in for, and returns how many. */
export function listUndominated(packing: Packing, list: Vec<i32>): i32 {
  const scratch = mark();
  const offset = packing.offset;
  const endsFirst = filled<i32>(packing.slots + 1, NONE);
  for (let item = 0; item < packing.items; item++) {
    if (!packing.isPlain(item)) continue;
    const slot = packing.from[offset[item]];
    if (packing.capacityAt(slot) == 1) endsFirst[slot] = better(packing, endsFirst[slot], item);
  }
  for (let slot = packing.slots - 1; slot >= 0; slot--) {
    endsFirst[slot] = better(packing, endsFirst[slot], endsFirst[slot + 1]);
  }
  let count = 0;
  for (let item = 0; item < packing.items; item++) {
    let dominated = false;
    for (let range = offset[item]; range < offset[item + 1] && !dominated; range++) {
      const other = endsFirst[packing.from[range]];
      if (other == NONE || other == item) continue;
      dominated = packing.to[offset[other]] <= packing.to[range] && packing.weight[other] >= packing.weight[item];
    }
    if (!dominated) list[count++] = item;
  }
  rewind(scratch);
  return count;
}

function better(packing: Packing, a: i32, b: i32): i32 {
  if (a == NONE || b == NONE) return max(a, b);
  const later = packing.to[packing.offset[a]] - packing.to[packing.offset[b]];
  if (later != 0) return later > 0 ? b : a;
  if (packing.weight[a] != packing.weight[b]) return packing.weight[a] > packing.weight[b] ? a : b;
  return min(a, b);
}
