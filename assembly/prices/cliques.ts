// Tightens the prices' bound with cliques that are no slots: those that span vertices or moments, and those that
// folding made. From each node with a share, a clique grows by the largest share among its common neighbours. Where
// the shares add up to more than 1, it becomes a new slot.

import { burn, hasFuel } from '../core/fuel';
import { Graph } from '../core/graph';
import { Marks } from '../core/marks';
import { Packing } from '../core/packing';
import { Vec, blank, countsToOffsets, zeros } from '../core/vec';
import { Prices } from './prices';

const LEAST_SHARE = 0.05;
/** Far enough above 1 that slots are seldom found again while the shares still swing. */
const VIOLATED = 1.1;

@unmanaged
export class CliqueFinder {
  private cliques: i32 = 0;
  /** The members of all new cliques, and the clique of each. */
  private members: Vec<i32>;
  private cliqueOf: Vec<i32>;
  private count: i32 = 0;
  private capacity: i32;
  private candidates: Vec<i32>;
  private marks: Marks;
  private served: Vec<u8>;
  private cursor: i32 = 0;

  /** The graph's nodes are the items of the prices. */
  constructor(
    private graph: Graph,
    private prices: Prices,
  ) {
    const capacity = (this.capacity = 4 * graph.nodes + 4096);
    this.members = blank<i32>(capacity);
    this.cliqueOf = blank<i32>(capacity);
    this.candidates = blank<i32>(graph.nodes);
    this.marks = new Marks(graph.nodes);
    this.served = zeros<u8>(graph.nodes);
  }

  advance(): Prices | null {
    for (; this.cursor < this.graph.nodes; this.cursor++) {
      if (!hasFuel()) return null;
      const node = this.cursor;
      const hasRoom = this.graph.degree(node) < this.capacity - this.count;
      if (hasRoom && !this.served[node] && this.prices.share[node] > LEAST_SHARE) this.growFrom(node);
      burn(2);
    }
    return this.extend();
  }

  private growFrom(node: i32): void {
    const graph = this.graph;
    const share = this.prices.share;
    const candidates = this.candidates;
    let left = graph.degree(node);
    for (let i = 0; i < left; i++) candidates[i] = graph.neighbour[graph.offset[node] + i];
    let end = this.count;
    let total = share[node];
    this.members[end++] = node;
    while (left > 0) {
      let next = candidates[0];
      let within: f64 = 0;
      for (let i = 0; i < left; i++) {
        within += share[candidates[i]];
        next = select(candidates[i], next, share[candidates[i]] > share[next]);
      }
      burn(20 + 5 * left + graph.degree(next));
      if (total + within <= VIOLATED) return;
      total += share[next];
      this.members[end++] = next;
      this.marks.clear();
      for (let arc = graph.offset[next]; arc < graph.offset[next + 1]; arc++) this.marks.add(graph.neighbour[arc]);
      let kept = 0;
      for (let i = 0; i < left; i++) {
        candidates[kept] = candidates[i];
        kept += i32(this.marks.has(candidates[i]));
      }
      left = kept;
    }
    if (total <= VIOLATED) return;
    for (; this.count < end; this.count++) {
      this.cliqueOf[this.count] = this.cliques;
      this.served[this.members[this.count]] = 1;
    }
    this.cliques++;
  }

  /** Prices that go on from the old ones, with the new slots after the old. */
  private extend(): Prices {
    const old = this.prices.packing;
    const offset = zeros<i32>(old.items + 1);
    for (let i = 0; i < this.count; i++) offset[this.members[i]] += 1;
    for (let item = 0; item < old.items; item++) offset[item] += old.offset[item + 1] - old.offset[item];
    const ranges = countsToOffsets(offset, old.items + 1);
    const from = blank<i32>(ranges);
    const to = blank<i32>(ranges);
    const next = this.candidates;
    for (let item = 0; item < old.items; item++) {
      let at = offset[item];
      for (let range = old.offset[item]; range < old.offset[item + 1]; range++, at++) {
        from[at] = old.from[range];
        to[at] = old.to[range];
      }
      next[item] = at;
    }
    for (let i = 0; i < this.count; i++) {
      const at = next[this.members[i]];
      next[this.members[i]] = at + 1;
      from[at] = old.slots + this.cliqueOf[i];
      to[at] = from[at] + 1;
    }
    const prices = new Prices(new Packing(old.items, old.slots + this.cliques, offset, from, to, old.weight));
    prices.resumeFrom(this.prices);
    return prices;
  }
}
