// The problem that is left once some items are taken and some are ruled out.

import { burn } from '../core/fuel';
import { Packing } from '../core/packing';
import { Vec, blank, zeros } from '../core/vec';
import { IN, OPEN } from '../paper/greedy';
import { Occupancy } from './occupancy';
import { Restriction } from './restriction';

/** The OPEN items that still fit beside those that are IN, which must fit together. Keep the decisions. */
export function restrictToOpen(packing: Packing, decisions: Vec<u8>): Restriction {
  const room = zeros<i32>(packing.slots + 1);
  let banked: f64 = 0;
  for (let item = 0; item < packing.items; item++) {
    if (decisions[item] != IN) continue;
    packing.addLoad(item, room);
    banked += packing.weight[item];
  }
  const fullBefore = zeros<i32>(packing.slots + 1);
  for (let slot = 0, load = 0; slot < packing.slots; slot++) {
    load += room[slot];
    room[slot] = packing.capacityAt(slot) - load;
    assert(room[slot] >= 0, 'invalid matching');
    fullBefore[slot + 1] = fullBefore[slot] + i32(room[slot] == 0);
  }
  const list = blank<i32>(packing.items);
  const occupancy = packing.units ? new Occupancy(packing.slots, room) : null;
  let count = 0;
  for (let item = 0; item < packing.items; item++) {
    let fits = decisions[item] == OPEN;
    for (let range = packing.offset[item]; fits && range < packing.offset[item + 1]; range++) {
      fits = fullBefore[packing.from[range]] == fullBefore[packing.to[range]];
    }
    if (fits && (!occupancy || occupancy.fits(packing, item))) list[count++] = item;
  }
  burn(4 * (packing.ranges + packing.slots));
  const restriction = new Restriction(packing, list, count, room);
  restriction.part.decisions = decisions;
  restriction.part.banked = banked;
  return restriction;
}

/** A matching of a part, or with none the empty one, as a matching of a packing from which the part was cut. */
export function liftMatching(part: Packing, chosen: Vec<u8> | null, whole: Packing): Vec<u8> {
  if (part == whole) return chosen ? chosen : zeros<u8>(whole.items);
  const source = changetype<Packing>(part.source);
  const lifted = zeros<u8>(source.items);
  const decisions = part.decisions;
  if (decisions) for (let item = 0; item < source.items; item++) lifted[item] = u8(decisions[item] == IN);
  if (chosen) for (let item = 0; item < part.items; item++) lifted[part.itemOf[item]] = chosen[item];
  return liftMatching(source, lifted, whole);
}
