import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, blank, sequence, zeros } from '../core/vec';
import { Crowding } from '../slots/crowding';
import { Incumbent } from '../slots/incumbent';
import { Part } from '../slots/part';
import { listUndominated } from '../slots/trim';

export function newIncumbent(crowding: Crowding): Incumbent {
  return new Incumbent(crowding);
}

export function incumbentWeight(incumbent: Incumbent): f64 {
  return incumbent.weight;
}

export function incumbentBound(incumbent: Incumbent): f64 {
  return incumbent.bound;
}

export function incumbentChosen(incumbent: Incumbent): Vec<u8> {
  return incumbent.chosen;
}

/** `chosen` flags items of the part. */
export function offerMatching(incumbent: Incumbent, part: Part, chosen: Vec<u8>): void {
  const scratch = mark();
  const matching = zeros<u8>(incumbent.packing.items);
  for (let item = 0; item < part.packing.items; item++) matching[part.itemOf[item]] = chosen[item];
  incumbent.offer(matching);
  rewind(scratch);
}

export function wholePart(packing: Packing): Part {
  return new Part(packing, sequence(packing.items), sequence(packing.slots));
}

export function packingOf(part: Part): Packing {
  return part.packing;
}

export function countItems(part: Part): i32 {
  return part.packing.items;
}

/** The same items without the slots that do not matter. */
export function compactPart(part: Part): Part {
  return part.restrict(sequence(part.packing.items), part.packing.items);
}

export function trimPart(part: Part): Part {
  const list = blank<i32>(part.packing.items);
  return part.restrict(list, listUndominated(part.packing, list));
}

export function restrictPart(part: Part, list: Vec<i32>, count: i32): Part {
  return part.restrict(list, count);
}
