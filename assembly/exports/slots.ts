import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Vec, blank, sequence, zeros } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Crowding } from '../slots/crowding';
import { Incumbent } from '../slots/incumbent';
import { Part } from '../slots/part';
import { Restriction } from '../slots/restriction';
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

/** The prices that prove the incumbent's bound. */
export function incumbentPrices(incumbent: Incumbent): Vec<f64> {
  const prices = blank<f64>(incumbent.packing.slots);
  const paidBefore = incumbent.paidBefore;
  for (let slot = 0; slot < incumbent.packing.slots; slot++) prices[slot] = paidBefore[slot + 1] - paidBefore[slot];
  return prices;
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

export function newRestriction(part: Part, list: Vec<i32>, count: i32): Restriction {
  return new Restriction(part, list, count);
}

/** Keeps every item, and so only drops the slots that do not matter. */
export function newCompaction(part: Part): Restriction {
  return new Restriction(part, sequence(part.packing.items), part.packing.items);
}

export function newTrimming(part: Part): Restriction {
  const list = blank<i32>(part.packing.items);
  return new Restriction(part, list, listUndominated(part.packing, list));
}

/** The part's items are the nodes of the graph that the remainder was reduced from. */
export function newRemainderRestriction(part: Part, remainder: Remainder): Restriction {
  return new Restriction(part, remainder.origin, remainder.graph.nodes);
}

export function advanceRestriction(restriction: Restriction): Part | null {
  return restriction.advance() ? restriction.part : null;
}
