import { Beam } from '../beam/beam';
import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Vec, blank, zeros } from '../core/vec';
import { Flow } from '../flow/flow';
import { LineSearch } from '../flow/line-search';
import { IN } from '../paper/greedy';
import { Prices } from '../prices/prices';
import { SlotAnnealer } from '../search/slot-anneal';
import { Incumbent } from '../slots/incumbent';
import { Pieces } from '../slots/pieces';

export { wantsPrices } from '../flow/flow';
export { shareOnLines } from '../flow/line-search';
export { simplifyUnits } from '../slots/simplify';
export { chooseItem, decideByExcess, decideByShare, decideOutsideCore } from '../prices/decisions';

export function hasCapacities(packing: Packing): bool {
  return packing.capacity != null;
}

export function hasUnits(packing: Packing): bool {
  return packing.units != null;
}

/** The slots of all ranges together. */
export function countCells(packing: Packing): f64 {
  let cells: f64 = 0;
  for (let range = 0; range < packing.ranges; range++) cells += packing.to[range] - packing.from[range];
  return cells;
}

/** The steps that one pass over it takes. */
export function packingSize(packing: Packing): f64 {
  return 4 * f64(packing.items) + 3 * f64(packing.ranges) + 3 * f64(packing.slots) + 20;
}

export function decidedWeight(packing: Packing): f64 {
  return packing.banked;
}

export function newPieces(packing: Packing): Pieces {
  return new Pieces(packing);
}

export function countPieces(pieces: Pieces): i32 {
  return pieces.count;
}

/** The number of items of each piece, and then the weight of each. */
export function measurePieces(pieces: Pieces, packing: Packing): Vec<f64> {
  const figures = zeros<f64>(2 * pieces.count);
  const items = pieces.items;
  for (let piece = 0; piece < pieces.count; piece++) {
    figures[piece] = items.size(piece);
    for (let i = items.start[piece]; i < items.start[piece + 1]; i++) {
      figures[pieces.count + piece] += packing.weight[items.members[i]];
    }
  }
  return figures;
}

export function cutPiece(pieces: Pieces, piece: i32): Packing {
  return pieces.cut(piece);
}

/** Copies the matching of a piece into that of the whole, in time linear in the piece. */
export function adoptPiece(whole: Incumbent, piece: Incumbent): void {
  const part = piece.packing;
  for (let item = 0; item < part.items; item++) {
    whole.weight += f64(i32(piece.chosen[item]) - i32(whole.chosen[part.itemOf[item]])) * part.weight[item];
    whole.chosen[part.itemOf[item]] = piece.chosen[item];
  }
}

export function hasSingleRanges(packing: Packing): bool {
  for (let item = 0; item < packing.items; item++) if (packing.rangesOf(item) > 1) return false;
  return true;
}

export function suitsFlow(packing: Packing): bool {
  return !packing.units && hasSingleRanges(packing);
}

/** Turns decisions into a maximal matching with all that they take. */
export function completeDecisions(incumbent: Incumbent, decisions: Vec<u8>): Vec<u8> {
  for (let item = 0; item < incumbent.packing.items; item++) decisions[item] = u8(decisions[item] == IN);
  incumbent.complete(decisions, null);
  return decisions;
}

export function clonePrices(prices: Prices): Prices {
  const clone = new Prices(prices.packing);
  clone.resumeFrom(prices);
  return clone;
}

/** Writes the prices and decisions of a part to those of the packing that it was cut from. */
export function carryBack(prices: Prices, decided: Vec<u8>, outer: Prices, decisions: Vec<u8>): void {
  const part = prices.packing;
  for (let slot = 0; slot < part.slots; slot++) outer.price[part.slotOf[slot]] = prices.price[slot];
  for (let item = 0; item < part.items; item++) {
    outer.share[part.itemOf[item]] = prices.share[item];
    decisions[part.itemOf[item]] = decided[item];
  }
}

/** It starts from the settled prices, where there are any. */
export function newFlow(packing: Packing, prices: Prices | null): Flow {
  return new Flow(packing, prices ? prices.settledBefore() : null);
}

/** Returns the optimal matching once it is found, and gives the prices, if any, the values that prove it. */
export function advanceFlow(flow: Flow, prices: Prices | null): Vec<u8> | null {
  if (!flow.advance()) return null;
  if (prices) {
    const paidBefore = blank<f64>(flow.packing.slots + 1);
    for (let node = 0; node <= flow.packing.slots; node++)
      paidBefore[node] = f64(flow.potential[node] - flow.potential[0]);
    prices.startFrom(paidBefore);
  }
  return flow.taken;
}

export function newBeam(prices: Prices, steps: f64, seed: f64): Beam {
  return new Beam(prices.packing, prices.settledBefore(), steps, new Random(seed));
}

export function advanceBeam(beam: Beam): Vec<u8> | null {
  return beam.advance() ? beam.taken : null;
}

export function beamLoss(beam: Beam): f64 {
  return beam.leastLoss;
}

export function newLineSearch(prices: Prices, start: Vec<u8> | null, beamSteps: f64, seed: f64): LineSearch {
  return new LineSearch(prices, start, beamSteps, new Random(seed));
}

export function advanceLineSearch(search: LineSearch, items: i32): Vec<u8> | null {
  return search.advance(items);
}

export function newSlotAnnealer(prices: Prices, start: Vec<u8>, mostExcess: f64, heat: f64, seed: f64): SlotAnnealer {
  return new SlotAnnealer(prices, start, mostExcess, heat, new Random(seed));
}

/** Returns the matching that it holds. */
export function advanceSlotAnnealer(annealer: SlotAnnealer, progress: f64): Vec<u8> {
  annealer.advance(progress);
  return annealer.holders.held;
}
