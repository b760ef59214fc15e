import { Graph } from '../core/graph';
import { Packing } from '../core/packing';
import { Random } from '../core/random';
import { Task, taskOf } from '../core/task';
import { Vec, blank, zeros } from '../core/vec';
import { Prices } from '../prices/prices';
import { CoreCutter } from '../remainder/core';
import { Remainder } from '../remainder/remainder';
import { Annealer } from '../search/anneal';
import { Eviction } from '../search/evict';
import { Guide } from '../search/guide';
import { mergeIntoBest } from '../search/merge';
import { ConflictWeighting } from '../search/weighting';
import { Incumbent } from '../slots/incumbent';
import { Requests } from '../slots/requests';

export { countSeats } from '../search/holders';
export { suitsWeighting } from '../search/weighting';

/**
 * The nodes with no more than that excess. With a pivot from 0, those without it, or where it `isTaken` without its
 * neighbours, which leaves it for the rules to take.
 */
export function cutCore(remainder: Remainder, prices: Prices, mostExcess: f64, pivot: i32, isTaken: bool): Task<Graph> {
  const graph = remainder.graph;
  const wanted = blank<u8>(graph.nodes);
  for (let node = 0; node < graph.nodes; node++) wanted[node] = u8(prices.excess[node] <= mostExcess);
  if (pivot >= 0) {
    wanted[pivot] = u8(isTaken);
    for (let arc = graph.offset[pivot]; isTaken && arc < graph.offset[pivot + 1]; arc++)
      wanted[graph.neighbour[arc]] = 0;
  }
  return taskOf<CoreCutter, Graph>(new CoreCutter(remainder, wanted));
}

export function cutComponent(remainder: Remainder, component: i32): Task<Graph> {
  const wanted = zeros<u8>(remainder.graph.nodes);
  for (let node = remainder.start[component]; node < remainder.start[component + 1]; node++) wanted[node] = 1;
  return taskOf<CoreCutter, Graph>(new CoreCutter(remainder, wanted));
}

/** `chosen` flags an independent set of a core that was cut from the remainder. */
export function mergeCore(remainder: Remainder, core: Graph, chosen: Vec<u8>): void {
  const found = zeros<u8>(remainder.graph.nodes);
  const origin = changetype<Vec<i32>>(core.origin);
  for (let node = 0; node < core.nodes; node++) found[origin[node]] = chosen[node];
  mergeIntoBest(remainder, found);
}

export function newAnnealer(remainder: Remainder, prices: Prices | null, stages: f64, seed: f64): Annealer {
  return new Annealer(remainder, new Guide(remainder, prices), stages, new Random(seed));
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

export function newEviction(packing: Packing, incumbent: Incumbent, requests: Requests, seed: f64): Eviction {
  return new Eviction(packing, incumbent, requests, new Random(seed));
}

/** Returns the weight of its best matching, negated once it can do no more. */
export function advanceEviction(search: Eviction): f64 {
  return search.advance() ? -search.bestWeight : search.bestWeight;
}

export function evictionBest(search: Eviction): Vec<u8> {
  return search.best;
}
