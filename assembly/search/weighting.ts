// A search for dense graphs with equal weights, after NuMVC (Cai, Su, Luo and Sattar, 2013).
//
// It holds one node more than its best independent set, so some held pairs conflict. A step admits the outside node
// with the least penalty against held nodes, and expels an end of a random conflict. Conflicts that last grow in
// penalty, which pushes the search out of the traps that annealing stays in.

import { burn, hasFuel } from '../core/fuel';
import { Random } from '../core/random';
import { Vec, blank, filled, zeros } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { mergeIntoBest } from './merge';

/** Each step scans every node, and setting up visits every arc without a pause. */
const MOST_NODES = 4096;
const MOST_ARCS = 2000000;
/** Planted instances, where this search leads, have a mean degree far above this. */
const LEAST_DEGREE = 16;
/** Added to the cost of a held node, so that the cheapest node is always outside. */
const HELD = 1 << 30;
/** Penalties are cut to this share once their mean passes half the nodes, as in the paper. */
const REMEMBERED: f32 = 0.3;
const NONE = -1;

export function suitsWeighting(remainder: Remainder): bool {
  const graph = remainder.graph;
  if (graph.nodes == 0 || graph.nodes > MOST_NODES || graph.arcs > MOST_ARCS) return false;
  if (graph.arcs < LEAST_DEGREE * graph.nodes) return false;
  for (let node = 1; node < graph.nodes; node++) if (graph.weight[node] != graph.weight[0]) return false;
  return true;
}

@unmanaged
export class ConflictWeighting {
  private held: Vec<u8>;
  /** The penalties between a node and its held neighbours, added up. */
  private cost: Vec<i32>;
  /** For each arc, its penalty and the same arc the other way. */
  private penalty: Vec<i32>;
  private reverse: Vec<i32>;
  private totalPenalty: i64;
  /** One arc for each conflict, and each arc's place in that list. */
  private conflicts: Vec<i32>;
  private conflictCount: i32 = 0;
  private placeOf: Vec<i32>;
  private movedAt: Vec<f64>;
  private step: f64 = 0;
  /** Whether a neighbour has moved since the node was admitted. Until then it may not be expelled. */
  private disturbed: Vec<u8>;
  private expelled: i32 = NONE;

  constructor(
    private remainder: Remainder,
    private random: Random,
  ) {
    const graph = remainder.graph;
    this.held = zeros<u8>(graph.nodes);
    this.cost = filled<i32>(graph.nodes + 4, HELD);
    this.penalty = filled<i32>(graph.arcs, 1);
    this.reverse = blank<i32>(graph.arcs);
    this.totalPenalty = graph.arcs >> 1;
    this.conflicts = blank<i32>(graph.arcs);
    this.placeOf = blank<i32>(graph.arcs);
    this.movedAt = zeros<f64>(graph.nodes);
    this.disturbed = filled<u8>(graph.nodes, 1);
    this.cost.clear(graph.nodes);
    this.pairArcs();
    for (let node = 0; node < graph.nodes; node++) if (remainder.chosen[node]) this.admit(node);
  }

  /** Sorts the arcs by the node they lead to. Those that lead to v then fill the places of v's own list. */
  private pairArcs(): void {
    const graph = this.remainder.graph;
    const next = blank<i32>(graph.nodes);
    const arcTo = blank<i32>(graph.nodes);
    const incoming = this.conflicts;
    const source = this.placeOf;
    next.copyFrom(graph.offset, graph.nodes);
    for (let node = 0; node < graph.nodes; node++) {
      for (let arc = graph.offset[node]; arc < graph.offset[node + 1]; arc++) {
        const at = next[graph.neighbour[arc]];
        next[graph.neighbour[arc]] = at + 1;
        incoming[at] = arc;
        source[at] = node;
      }
    }
    for (let node = 0; node < graph.nodes; node++) {
      for (let arc = graph.offset[node]; arc < graph.offset[node + 1]; arc++) arcTo[graph.neighbour[arc]] = arc;
      for (let at = graph.offset[node]; at < graph.offset[node + 1]; at++)
        this.reverse[incoming[at]] = arcTo[source[at]];
    }
    burn(8 * graph.arcs);
  }

  advance(): void {
    const graph = this.remainder.graph;
    while (hasFuel()) {
      this.step++;
      const isGrowing = this.conflictCount == 0;
      if (isGrowing) mergeIntoBest(this.remainder, this.held);
      const cheapest = this.findCheapest();
      if (cheapest != NONE) this.admit(cheapest);
      if (isGrowing || this.conflictCount == 0) continue;
      const arc = this.conflicts[this.random.below(this.conflictCount)];
      this.expel(this.worseOf(graph.neighbour[arc], graph.neighbour[this.reverse[arc]]));
      for (let i = 0; i < this.conflictCount; i++) this.penalise(this.conflicts[i], 1);
      if (this.totalPenalty > min((i64(graph.arcs) * graph.nodes) >> 2, HELD >> 1)) this.forget();
    }
  }

  /** Of the cheapest nodes outside, the one that has been there longest. The last one expelled must wait a step. */
  private findCheapest(): i32 {
    const nodes = this.remainder.graph.nodes;
    const cost = this.cost;
    if (this.expelled != NONE) cost[this.expelled] ^= HELD;
    let least = i32x4.splat(HELD - 1);
    for (let node = 0; node < nodes; node += 4) least = i32x4.min_s(least, cost.lanes(node));
    least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
    least = i32x4.min_s(least, i32x4.shuffle(least, least, 1, 0, 3, 2));
    let cheapest = NONE;
    for (let base = 0; base < nodes; base += 4) {
      for (let tied = i32x4.bitmask(i32x4.eq(least, cost.lanes(base))); tied; tied &= tied - 1) {
        const node = base + ctz(tied);
        if (cheapest == NONE || this.movedAt[node] < this.movedAt[cheapest]) cheapest = node;
      }
    }
    if (this.expelled != NONE) cost[this.expelled] ^= HELD;
    this.expelled = NONE;
    burn(60 + (nodes >> 2));
    return cheapest;
  }

  @inline
  private worseOf(a: i32, b: i32): i32 {
    if (!this.disturbed[a] || !this.disturbed[b]) return this.disturbed[a] ? a : b;
    if (this.cost[a] != this.cost[b]) return this.cost[a] > this.cost[b] ? a : b;
    return this.movedAt[a] < this.movedAt[b] ? a : b;
  }

  private admit(node: i32): void {
    const graph = this.remainder.graph;
    const cost = this.cost;
    for (let arc = graph.offset[node], end = graph.offset[node + 1]; arc < end; arc++) {
      const other = graph.neighbour[arc];
      if ((cost[other] += this.penalty[arc]) < HELD) continue;
      this.disturbed[other] = 1;
      this.placeOf[arc] = this.placeOf[this.reverse[arc]] = this.conflictCount;
      this.conflicts[this.conflictCount++] = arc;
    }
    this.move(node);
    this.disturbed[node] = 0;
  }

  private expel(node: i32): void {
    const graph = this.remainder.graph;
    const cost = this.cost;
    for (let arc = graph.offset[node], end = graph.offset[node + 1]; arc < end; arc++) {
      const other = graph.neighbour[arc];
      if ((cost[other] -= this.penalty[arc]) < HELD) continue;
      this.disturbed[other] = 1;
      const last = this.conflicts[--this.conflictCount];
      const place = this.placeOf[arc];
      this.conflicts[place] = last;
      this.placeOf[last] = this.placeOf[this.reverse[last]] = place;
    }
    this.move((this.expelled = node));
  }

  @inline
  private move(node: i32): void {
    this.held[node] ^= 1;
    this.cost[node] ^= HELD;
    this.movedAt[node] = this.step;
    burn(20 + this.remainder.graph.degree(node));
  }

  /** Changes the penalty of an arc both ways. */
  @inline
  private penalise(arc: i32, change: i32): void {
    const back = this.reverse[arc];
    const a = this.remainder.graph.neighbour[arc];
    const b = this.remainder.graph.neighbour[back];
    this.penalty[back] = this.penalty[arc] += change;
    this.cost[a] += change * this.held[b];
    this.cost[b] += change * this.held[a];
    this.totalPenalty += change;
    burn(6);
  }

  private forget(): void {
    for (let arc = 0, arcs = this.remainder.graph.arcs; arc < arcs; arc++) {
      const penalty = this.penalty[arc];
      if (arc < this.reverse[arc]) this.penalise(arc, 1 + i32(f32(penalty) * REMEMBERED) - penalty);
    }
  }
}
