import { Graph } from '../core/graph';
import { Random } from '../core/random';
import { Vec, zeros } from '../core/vec';
import { Prices } from '../prices/prices';
import { Remainder } from '../remainder/remainder';
import { Annealer } from '../search/anneal';
import { Core } from '../search/core';
import { Lure } from '../search/lure';
import { mergeIntoBest } from '../search/merge';
import { ConflictWeighting } from '../search/weighting';

export { suitsWeighting } from '../search/weighting';

export function newCore(remainder: Remainder, prices: Prices, mostExcess: f64): Core {
  return new Core(remainder, prices.excess, mostExcess);
}

export function advanceCore(core: Core): Graph | null {
  return core.advance() ? core.graph : null;
}

export function closedWeight(core: Core): f64 {
  return core.closedWeight;
}

/** `chosen` flags an independent set of the core. */
export function mergeCore(core: Core, chosen: Vec<u8>): void {
  const found = zeros<u8>(core.remainder.graph.nodes);
  for (let node = 0; node < core.graph.nodes; node++) found[core.origin[node]] = chosen[node];
  mergeIntoBest(core.remainder, found);
}

/** For a remainder that was reduced from a core. With no core, no node is favoured. */
export function newLure(remainder: Remainder, core: Core | null, prices: Prices): Lure {
  const lure = new Lure(remainder);
  if (core) lure.follow(core, prices);
  return lure;
}

export function newAnnealer(remainder: Remainder, lure: Lure, seed: f64): Annealer {
  return new Annealer(remainder, lure, new Random(seed));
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
