import { Graph } from '../core/graph';
import { Random } from '../core/random';
import { Vec, blank, zeros } from '../core/vec';
import { Prices } from '../prices/prices';
import { Remainder } from '../remainder/remainder';
import { Annealer } from '../search/anneal';
import { Core } from '../search/core';
import { Lure } from '../search/lure';
import { mergeIntoBest } from '../search/merge';
import { ConflictWeighting } from '../search/weighting';

export { suitsWeighting } from '../search/weighting';

export function newCore(remainder: Remainder, prices: Prices, mostExcess: f64): Core {
  return new Core(remainder, flagCheap(prices, mostExcess));
}

/** The core without the pivot, or without its neighbours, which leaves the pivot for the rules to take. */
export function newBranch(remainder: Remainder, prices: Prices, mostExcess: f64, pivot: i32, isTaken: bool): Core {
  const graph = remainder.graph;
  const wanted = flagCheap(prices, mostExcess);
  wanted[pivot] = u8(isTaken);
  for (let arc = graph.offset[pivot]; isTaken && arc < graph.offset[pivot + 1]; arc++) wanted[graph.neighbour[arc]] = 0;
  return new Core(remainder, wanted);
}

export function newComponentCore(remainder: Remainder, component: i32): Core {
  const wanted = zeros<u8>(remainder.graph.nodes);
  for (let node = remainder.start[component]; node < remainder.start[component + 1]; node++) wanted[node] = 1;
  return new Core(remainder, wanted);
}

function flagCheap(prices: Prices, mostExcess: f64): Vec<u8> {
  const flags = blank<u8>(prices.packing.items);
  for (let item = 0; item < prices.packing.items; item++) flags[item] = u8(prices.excess[item] <= mostExcess);
  return flags;
}

export function advanceCore(core: Core): Graph | null {
  return core.advance() ? core.graph : null;
}

/** `chosen` flags an independent set of the core. */
export function mergeCore(core: Core, chosen: Vec<u8>): void {
  const found = zeros<u8>(core.remainder.graph.nodes);
  for (let node = 0; node < core.graph.nodes; node++) found[core.origin[node]] = chosen[node];
  mergeIntoBest(core.remainder, found);
}

export function newLure(remainder: Remainder, core: Core | null, prices: Prices | null): Lure {
  return new Lure(remainder, core, prices);
}

export function newAnnealer(remainder: Remainder, lure: Lure, stages: f64, seed: f64): Annealer {
  return new Annealer(remainder, lure, stages, new Random(seed));
}

export function advanceAnnealer(annealer: Annealer, progress: f64): void {
  annealer.advance(progress);
}

export function keepAnnealed(annealer: Annealer): void {
  annealer.keepBest();
}

export function newWeighting(remainder: Remainder, seed: f64): ConflictWeighting {
  return new ConflictWeighting(remainder, new Random(seed));
}

export function advanceWeighting(search: ConflictWeighting): void {
  search.advance();
}
