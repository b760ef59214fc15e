// The overlap graph while rules shrink it, and the way back.
//
// Nodes keep their numbers, and two nodes that stay never lose the arc between them. So every slot stays a clique.
// The optimum of the first graph is always `banked` plus the optimum of what is left.

import { burn } from '../core/fuel';
import { Graph } from '../core/graph';
import { Field, Vec, blank, blankRecords, filled } from '../core/vec';
import { Queue } from './queue';

export const NONE = -1;

@unmanaged
export class Shrinking {
  nodes: i32;
  left: i32;
  origin: Vec<i32> | null;
  banked: f64 = 0;
  alive: Vec<u8>;
  weight: Field<f64>;
  /** Counts living neighbours only. */
  degree: Field<i32>;
  /** Node v's list is neighbour[start[v] .. end[v]), and may grow up to limit[v]. It may still hold dead nodes. */
  neighbour: Vec<i32>;
  start: Field<i32>;
  private end: Field<i32>;
  private limit: Field<i32>;
  private used: i32;
  private capacity: i32;
  /** Nodes whose weight or neighbourhood has changed. */
  changed: Queue;
  /** Pairs, to be undone last first: a node that left, and the partner of a funnel or NONE. */
  private deferred: Vec<i32>;
  private deferredCount: i32 = 0;

  /** Takes over the graph's lists. */
  constructor(graph: Graph) {
    const nodes = graph.nodes;
    this.nodes = this.left = nodes;
    this.origin = graph.origin;
    this.neighbour = graph.neighbour;
    this.used = graph.arcs;
    this.capacity = graph.capacity;
    this.alive = filled<u8>(nodes, 1);
    const records = blankRecords(nodes);
    this.weight = changetype<Field<f64>>(records);
    this.degree = changetype<Field<i32>>(records + 8);
    this.start = changetype<Field<i32>>(records + 12);
    this.end = changetype<Field<i32>>(records + 16);
    this.limit = changetype<Field<i32>>(records + 20);
    this.changed = new Queue(nodes);
    this.deferred = blank<i32>(2 * nodes);
    for (let node = 0; node < nodes; node++) {
      this.weight[node] = graph.weight[node];
      this.degree[node] = graph.degree(node);
      this.start[node] = graph.offset[node];
      this.end[node] = this.limit[node] = graph.offset[node + 1];
      this.changed.add(node);
    }
  }

  /** Drops the dead from a node's list, and returns where the list now ends. */
  @inline
  tidy(node: i32): i32 {
    const end = this.start[node] + this.degree[node];
    if (this.end[node] != end) this.dropDead(node);
    return end;
  }

  private dropDead(node: i32): void {
    const neighbour = this.neighbour;
    const alive = this.alive;
    let kept = this.start[node];
    burn(this.end[node] - kept);
    for (let arc = kept, end = this.end[node]; arc < end; arc++) {
      const other = neighbour[arc];
      neighbour[kept] = other;
      kept += alive[other];
    }
    this.end[node] = kept;
  }

  /** From here on the node's list is left as it is, which is what `lift` reads. */
  remove(node: i32): void {
    const end = this.tidy(node);
    this.alive[node] = 0;
    this.left--;
    burn(8 + 3 * this.degree[node]);
    for (let arc = this.start[node]; arc < end; arc++) {
      const other = this.neighbour[arc];
      this.degree[other] -= 1;
      this.changed.add(other);
    }
  }

  /** Removes a node and banks its weight. On the way back it is taken unless a neighbour it has now is taken. */
  defer(node: i32, partner: i32): void {
    this.banked += this.weight[node];
    this.deferred[this.deferredCount++] = node;
    this.deferred[this.deferredCount++] = partner;
    this.remove(node);
  }

  /** A node that is left with no weight is removed. */
  lighten(node: i32, amount: f64): void {
    this.weight[node] -= amount;
    if (this.weight[node] <= 0) return this.remove(node);
    this.changed.add(node);
  }

  /** Makes sure that a node's list can grow. False where the spare room has run out. */
  reserve(node: i32, more: i32): bool {
    const end = this.tidy(node);
    if (end + more <= this.limit[node]) return true;
    const degree = this.degree[node];
    const room = degree + more + (degree >> 1) + 2;
    if (room > this.capacity - this.used) return false;
    for (let i = 0; i < degree; i++) this.neighbour[this.used + i] = this.neighbour[end - degree + i];
    this.start[node] = this.used;
    this.end[node] = this.used + degree;
    this.limit[node] = this.used += room;
    return true;
  }

  /** One direction of a new arc, for which `reserve` has made room. */
  link(node: i32, other: i32): void {
    const end = this.end[node];
    assert(end < this.limit[node], 'no room');
    this.neighbour[end] = other;
    this.end[node] = end + 1;
    this.degree[node] += 1;
    this.changed.add(node);
  }

  /** Turns an independent set of what is left into one of the first graph that is `banked` heavier, at least. */
  lift(chosen: Vec<u8>): void {
    for (let i = this.deferredCount - 2; i >= 0; i -= 2) {
      const node = this.deferred[i];
      const partner = this.deferred[i + 1];
      let blocked: u8 = 0;
      for (let arc = this.start[node]; arc < this.end[node]; arc++) blocked |= chosen[this.neighbour[arc]];
      if (!blocked) chosen[node] = 1;
      else if (partner != NONE) chosen[partner] = 1;
    }
  }
}
