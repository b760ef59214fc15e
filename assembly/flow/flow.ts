// Items of one range each are a min-cost flow along the slots (Arkin and Silverberg, 1987).
//
//   node   0     1     2     3       Each slot is crossed by as many units as its capacity. A unit crosses on an
//   slot      0     1     2          item, which earns its weight and carries one, or idle, which earns nothing.
//   item   •----------->
//
// A node's potential is the total price of the slots before it. Throughout, an item that covers less than its weight
// is taken, one that covers more is not, and a slot with an idle unit is free of charge. Only the balance of the nodes
// is off, and each shortest path from a surplus to a lack mends some of it. At the end the prices prove the optimum.

import { burn, hasFuel } from '../core/fuel';
import { Heap } from '../core/heap';
import { Marks } from '../core/marks';
import { Packing } from '../core/packing';
import { Vec, blank, countsToOffsets, zeros } from '../core/vec';
import { dropLatest, hasEqualWeights } from './equal-weights';

// How a path entered a node, where not on an item's arc.
const IDLE_FORWARD = -1;
const IDLE_BACK = -2;

/** Whether starting empty would take more than that many paths along some line. */
export function wantsPrices(packing: Packing, mostPaths: i32): bool {
  if (hasEqualWeights(packing)) return false;
  for (let slot = 0; slot < packing.slots; slot++) if (packing.capacityAt(slot) > mostPaths) return true;
  return false;
}

@unmanaged
export class Flow {
  taken: Vec<u8>;
  /** Only differences count, so it does no harm where these wrap around. */
  potential: Vec<i64>;
  private idle: Vec<i32>;
  private surplus: Vec<i32>;
  /** Each item has an arc from its start, for taking it, and one from its end, for giving it up. */
  private firstArc: Vec<i32>;
  private head: Vec<i32>;
  private itemOf: Vec<i32>;
  private cost: Vec<i64>;
  // The search from `source`. Nodes at the distance that it has come to wait in `settled`, from `scanned` on.
  private source: i32 = 0;
  private distance: Vec<i64>;
  private enteredBy: Vec<i32>;
  private reached: Marks;
  private heap: Heap;
  private isSettled: Vec<u8>;
  private settled: Vec<i32>;
  private settledCount: i32 = 0;
  private scanned: i32 = 0;

  /** `paidBefore` holds prices to start from, as running totals. Good ones leave few and short paths to find. */
  constructor(
    public packing: Packing,
    paidBefore: Vec<f64> | null,
  ) {
    const nodes = packing.slots + 1;
    this.taken = zeros<u8>(packing.items);
    this.potential = zeros<i64>(nodes);
    this.idle = zeros<i32>(nodes);
    this.surplus = zeros<i32>(nodes);
    this.firstArc = zeros<i32>(nodes + 2);
    this.head = blank<i32>(2 * packing.ranges);
    this.itemOf = blank<i32>(2 * packing.ranges);
    this.cost = blank<i64>(2 * packing.ranges);
    this.distance = blank<i64>(nodes);
    this.enteredBy = blank<i32>(nodes);
    this.reached = new Marks(nodes);
    this.heap = new Heap(nodes);
    this.isSettled = zeros<u8>(nodes);
    this.settled = blank<i32>(nodes);
    for (let item = 0; item < packing.items; item++) this.taken[item] = u8(packing.rangesOf(item) == 0);
    burn(30 * (packing.items + nodes));
    if (hasEqualWeights(packing)) dropLatest(packing, this.taken, this.potential);
    else this.begin(paidBefore);
  }

  private begin(paidBefore: Vec<f64> | null): void {
    const packing = this.packing;
    this.listArcs();
    if (paidBefore) this.startFrom(paidBefore);
    else this.startEmpty();
    for (let slot = 0; slot < packing.slots; slot++) {
      const unrouted = packing.capacityAt(slot) - this.idle[slot];
      this.surplus[slot] += unrouted;
      this.surplus[slot + 1] -= unrouted;
    }
  }

  private listArcs(): void {
    const packing = this.packing;
    const firstArc = this.firstArc;
    for (let range = 0; range < packing.ranges; range++) {
      firstArc[packing.from[range] + 1] += 1;
      firstArc[packing.to[range] + 1] += 1;
    }
    countsToOffsets(firstArc, packing.slots + 3);
    for (let item = 0; item < packing.items; item++) {
      if (this.taken[item]) continue;
      const range = packing.offset[item];
      this.addArc(packing.from[range], packing.to[range], item, -i64(packing.weight[item]));
      this.addArc(packing.to[range], packing.from[range], item, i64(packing.weight[item]));
    }
  }

  @inline
  private addArc(tail: i32, head: i32, item: i32, cost: i64): void {
    const arc = this.firstArc[tail + 1];
    this.firstArc[tail + 1] = arc + 1;
    this.head[arc] = head;
    this.itemOf[arc] = item;
    this.cost[arc] = cost;
  }

  /** Takes nothing, at the lowest prices that allow it. Then each unit of capacity needs one path. */
  private startEmpty(): void {
    const potential = this.potential;
    for (let node = 1; node <= this.packing.slots; node++) {
      potential[node] = potential[node - 1];
      for (let arc = this.firstArc[node]; arc < this.firstArc[node + 1]; arc++) {
        if (this.head[arc] < node) potential[node] = max(potential[node], potential[this.head[arc]] + this.cost[arc]);
      }
    }
  }

  private startFrom(paidBefore: Vec<f64>): void {
    const packing = this.packing;
    const potential = this.potential;
    for (let node = 0; node <= packing.slots; node++) potential[node] = i64(nearest(paidBefore[node]));
    for (let slot = 0, load = 0; slot < packing.slots; slot++) {
      load -= this.surplus[slot];
      for (let arc = this.firstArc[slot]; arc < this.firstArc[slot + 1]; arc++) {
        const head = this.head[arc];
        const excess = this.cost[arc] + potential[head] - potential[slot];
        if (head < slot || excess > 0 || (excess == 0 && load >= packing.capacityAt(slot))) continue;
        this.taken[this.itemOf[arc]] = 1;
        this.surplus[slot] -= 1;
        this.surplus[head] += 1;
        load++;
      }
      if (potential[slot + 1] == potential[slot]) this.idle[slot] = max(packing.capacityAt(slot) - load, 0);
    }
  }

  /** Returns true once `taken` is optimal. */
  advance(): bool {
    while (this.source <= this.packing.slots) {
      if (this.surplus[this.source] <= 0) {
        this.source++;
        continue;
      }
      if (!hasFuel()) return false;
      if (this.settledCount == 0) {
        this.reached.add(this.source);
        this.distance[this.source] = 0;
        this.settle(this.source);
      }
      while (this.scanned == this.settledCount) this.settle(this.heap.pop());
      const node = this.settled[this.scanned++];
      if (this.surplus[node] < 0) this.augment(node);
      else this.scan(node);
    }
    return true;
  }

  @inline
  private settle(node: i32): void {
    if (this.isSettled[node]) return;
    this.isSettled[node] = 1;
    this.settled[this.settledCount++] = node;
  }

  @inline
  private scan(node: i32): void {
    const potential = this.potential;
    const own = potential[node];
    const here = this.distance[node];
    if (node < this.packing.slots) this.relax(node + 1, here, potential[node + 1] - own, IDLE_FORWARD);
    if (node > 0 && this.idle[node - 1] > 0) this.relax(node - 1, here, 0, IDLE_BACK);
    const end = this.firstArc[node + 1];
    for (let arc = this.firstArc[node]; arc < end; arc++) {
      const head = this.head[arc];
      if (this.isSettled[head] | (this.taken[this.itemOf[arc]] ^ u8(head < node))) continue;
      this.relax(head, here, this.cost[arc] + potential[head] - own, this.itemOf[arc]);
    }
    burn(30 + 4 * (end - this.firstArc[node]));
  }

  @inline
  private relax(node: i32, here: i64, step: i64, by: i32): void {
    if (this.reached.has(node) && this.distance[node] <= here + step) return;
    this.reached.add(node);
    this.distance[node] = here + step;
    this.enteredBy[node] = by;
    if (step == 0) this.settle(node);
    else this.heap.push(node, here + step);
  }

  private augment(sink: i32): void {
    let units = min(this.surplus[this.source], -this.surplus[sink]);
    for (let node = sink; node != this.source; node = this.before(node)) {
      const by = this.enteredBy[node];
      if (by != IDLE_FORWARD) units = min(units, by == IDLE_BACK ? this.idle[node] : 1);
    }
    for (let node = sink; node != this.source; node = this.before(node)) {
      const by = this.enteredBy[node];
      if (by == IDLE_FORWARD) this.idle[node - 1] += units;
      else if (by == IDLE_BACK) this.idle[node] -= units;
      else this.taken[by] ^= 1;
    }
    this.surplus[this.source] -= units;
    this.surplus[sink] += units;
    for (let i = 0; i < this.settledCount; i++) {
      const node = this.settled[i];
      this.potential[node] += this.distance[sink] - this.distance[node];
      this.isSettled[node] = 0;
    }
    burn(6 * this.settledCount);
    this.settledCount = this.scanned = 0;
    this.reached.clear();
    this.heap.clear();
  }

  @inline
  private before(node: i32): i32 {
    const by = this.enteredBy[node];
    if (by < 0) return by == IDLE_FORWARD ? node - 1 : node + 1;
    const range = this.packing.offset[by];
    return this.packing.from[range] + this.packing.to[range] - node;
  }
}
