import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Task, taskOf } from '../core/task';
import { Vec, blank, sequence, zeros } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Incumbent } from '../slots/incumbent';
import { Restriction } from '../slots/restriction';
import { stabbingBound } from '../slots/stabbing';
import { TemporalGraph } from '../slots/sweep';
import { listUndominated } from '../slots/trim';

export { findSlots } from '../slots/sweep';

export function newTemporalGraph(
  vertices: i32,
  edges: i32,
  u: Vec<i32>,
  v: Vec<i32>,
  offset: Vec<i32> | null,
  first: Vec<f64>,
  last: Vec<f64>,
): TemporalGraph {
  return new TemporalGraph(vertices, edges, u, v, offset ? offset : sequence(edges + 1), first, last);
}

export function countItems(packing: Packing): i32 {
  return packing.items;
}

export function countSlots(packing: Packing): i32 {
  return packing.slots;
}

export function countOverlaps(packing: Packing): f64 {
  return packing.overlaps;
}

export function firstBound(packing: Packing): f64 {
  return stabbingBound(packing, blank<f64>(packing.slots + 1), blank<i32>(packing.items));
}

export function newIncumbent(packing: Packing): Incumbent {
  return new Incumbent(packing);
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

/** `chosen` flags items of a part of the incumbent's packing. Returns the incumbent's weight. */
export function offerMatching(incumbent: Incumbent, part: Packing, chosen: Vec<u8>): f64 {
  const scratch = mark();
  const matching = zeros<u8>(incumbent.packing.items);
  for (let item = 0; item < part.items; item++) matching[part.itemIn(incumbent.packing, item)] = chosen[item];
  incumbent.offer(matching);
  rewind(scratch);
  return incumbent.weight;
}

export function restrict(packing: Packing, list: Vec<i32>, count: i32): Task<Packing> {
  return taskOf<Restriction, Packing>(new Restriction(packing, list, count));
}

/** Keeps every item, and so only drops the slots that do not matter. */
export function compact(packing: Packing): Task<Packing> {
  return restrict(packing, sequence(packing.items), packing.items);
}

export function trim(packing: Packing): Task<Packing> {
  const list = blank<i32>(packing.items);
  return restrict(packing, list, listUndominated(packing, list));
}

/** The packing's items are the nodes of the graph that the remainder was reduced from. */
export function restrictToRemainder(packing: Packing, remainder: Remainder): Task<Packing> {
  return restrict(packing, remainder.origin, remainder.graph.nodes);
}
