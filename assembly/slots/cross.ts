// The best of two matchings, region by region, in linear time.
//
// A slot is contested where the two together would overfill it. The items in which they differ fall into regions,
// connected through contested slots. Each region can take either side whatever the others take.

import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Unions } from '../core/unions';
import { Vec, blank, zeros } from '../core/vec';

const NONE = -1;

/** Changes `best` to `other` in the regions where that is heavier. */
export function crossMatchings(packing: Packing, best: Vec<u8>, other: Vec<u8>): void {
  const scratch = mark();
  const contestedBefore = countContested(packing, best, other);
  const contested = contestedBefore[packing.slots];
  const regions = new Unions(contested);
  const reach = zeros<i32>(contested);
  const anchor = blank<i32>(packing.items);
  for (let item = 0; item < packing.items; item++) {
    if (best[item] == other[item]) continue;
    anchor[item] = NONE;
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      const from = contestedBefore[packing.from[range]];
      const to = contestedBefore[packing.to[range]];
      if (from == to) continue;
      reach[from] = max(reach[from], to);
      if (anchor[item] == NONE) anchor[item] = from;
      else regions.unite(anchor[item], from);
    }
  }
  for (let slot = 0, reached = 0; slot < contested; slot++) {
    if (slot < reached) regions.unite(slot - 1, slot);
    reached = max(reached, reach[slot]);
  }
  const gain = zeros<f64>(contested);
  for (let item = 0; item < packing.items; item++) {
    if (best[item] == other[item] || anchor[item] == NONE) continue;
    anchor[item] = regions.leader(anchor[item]);
    gain[anchor[item]] += other[item] ? packing.weight[item] : -packing.weight[item];
  }
  for (let item = 0; item < packing.items; item++) {
    if (best[item] == other[item]) continue;
    if (anchor[item] == NONE) best[item] = 1;
    else if (gain[anchor[item]] > 0) best[item] = other[item];
  }
  rewind(scratch);
}

/** For each slot, how many before it are contested. */
function countContested(packing: Packing, best: Vec<u8>, other: Vec<u8>): Vec<i32> {
  const change = zeros<i32>(packing.slots + 1);
  for (let item = 0; item < packing.items; item++) if (best[item] | other[item]) packing.addLoad(item, change);
  let contested = 0;
  for (let slot = 0, load = 0; slot < packing.slots; slot++) {
    load += change[slot];
    change[slot] = contested;
    // Two matchings can load a slot with 2^31.
    contested += i32(u32(load) > u32(packing.capacityAt(slot)));
  }
  change[packing.slots] = contested;
  return change;
}
