import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { Task, taskOf } from '../core/task';
import { Vec, blank, filled, sequence, zeros } from '../core/vec';
import { OPEN } from '../paper/greedy';
import { Remainder } from '../remainder/remainder';
import { liftMatching, restrictToOpen } from '../slots/decide';
import { Incumbent } from '../slots/incumbent';
import { Requests } from '../slots/requests';
import { Restriction } from '../slots/restriction';
import { stabbingBound } from '../slots/stabbing';
import { TemporalGraph } from '../slots/sweep';
import { listUndominated } from '../slots/trim';

export { largestComponent } from '../slots/pieces';
export { findRequests } from '../slots/requests';
export { findSlots } from '../slots/sweep';

export function newTemporalGraph(
  vertices: i32,
  edges: i32,
  u: Vec<i32>,
  v: Vec<i32>,
  offset: Vec<i32> | null,
  first: Vec<f64>,
  last: Vec<f64>,
  capacity: Vec<f64> | null,
): TemporalGraph {
  return new TemporalGraph(vertices, edges, u, v, offset ? offset : sequence(edges + 1), first, last, capacity);
}

export function countItems(packing: Packing): i32 {
  return packing.items;
}

export function countSlots(packing: Packing): i32 {
  return packing.slots;
}

/** The share of the items that meet others in one slot at most. The simplicial rule starts from those. */
export function simplicialShare(packing: Packing): f64 {
  let count = 0;
  for (let item = 0; item < packing.items; item++) {
    let contested = 0;
    for (let range = packing.offset[item]; range < packing.offset[item + 1] && contested < 2; range++) {
      if (packing.around(range) > 0) contested += packing.to[range] - packing.from[range];
    }
    count += i32(contested < 2);
  }
  return f64(count) / max(1, packing.items);
}

export function countOverlaps(packing: Packing): f64 {
  return packing.overlaps;
}

export function firstBound(packing: Packing): f64 {
  return stabbingBound(packing, blank<f64>(packing.slots + 1), null);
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

/** Offers a matching of a part, or with none only what was taken in cutting it. Returns the incumbent's weight. */
export function offerMatching(incumbent: Incumbent, part: Packing, chosen: Vec<u8> | null): f64 {
  const scratch = mark();
  incumbent.offer(liftMatching(part, chosen, incumbent.packing));
  rewind(scratch);
  return incumbent.weight;
}

/** Starts from the listed items, and returns them made maximal. */
export function startFromList(incumbent: Incumbent, list: Vec<i32>, count: i32): Vec<u8> {
  const matching = zeros<u8>(incumbent.packing.items);
  for (let i = 0; i < count; i++) matching[list[i]] = 1;
  incumbent.startFrom(matching);
  return matching;
}

/** Starts from what the incumbent of a larger packing has chosen of this one, and returns the weight of that. */
export function startFromOuter(incumbent: Incumbent, outer: Incumbent): f64 {
  const part = incumbent.packing;
  const matching = blank<u8>(part.items);
  let weight: f64 = 0;
  for (let item = 0; item < part.items; item++) {
    matching[item] = outer.chosen[part.itemIn(outer.packing, item)];
    weight += f64(matching[item]) * part.weight[item];
  }
  incumbent.startFrom(matching);
  return weight;
}

export function requestsWeight(requests: Requests): f64 {
  return requests.weight;
}

export function meanChoices(requests: Requests): f64 {
  return requests.choices;
}

export function restrict(packing: Packing, list: Vec<i32>, count: i32): Task<Packing> {
  return taskOf<Restriction, Packing>(new Restriction(packing, list, count, packing.capacity));
}

/** What is left by decisions, or with none the items that fit at all, on the slots that matter. */
export function compact(packing: Packing, decisions: Vec<u8> | null): Task<Packing> {
  return taskOf<Restriction, Packing>(restrictToOpen(packing, decisions ? decisions : filled<u8>(packing.items, OPEN)));
}

export function trim(packing: Packing): Task<Packing> {
  const list = blank<i32>(packing.items);
  return restrict(packing, list, listUndominated(packing, list));
}

/** The packing's items are the nodes of the graph that the remainder was reduced from. */
export function restrictToRemainder(packing: Packing, remainder: Remainder): Task<Packing> {
  return restrict(packing, remainder.origin, remainder.graph.nodes);
}
