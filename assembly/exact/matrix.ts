// One small component as an adjacency matrix, and the questions that branching asks of a set of its nodes.

import { burn } from '../core/fuel';
import { sortByTime } from '../core/sort';
import { Vec, blank } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Bits, NONE, add, assign, countShared, drop, empty, first, intersect, lowest } from './bits';

@unmanaged
export class Matrix {
  nodes: i32 = 0;
  words: i32 = 0;
  /** Each node's closed neighbourhood: its neighbours and itself. */
  around: Vec<Bits>;
  weight: Vec<f64>;
  /** Each node's place in its component. Nodes go by rising degree, which gives better clique covers. */
  place: Vec<i32>;
  /** What the last `coverBound` could not pay for within its limit. */
  unpaid: Bits;
  private owed: Vec<f64>;
  private members: Vec<i32>;
  private pending: Bits;
  private candidates: Bits;
  private near: Bits;

  constructor(capacity: i32) {
    const words = (capacity + 63) >> 6;
    this.around = blank<Bits>(capacity);
    this.weight = blank<f64>(capacity);
    this.place = blank<i32>(capacity);
    this.owed = blank<f64>(capacity);
    this.members = blank<i32>(capacity);
    this.unpaid = blank<u64>(words);
    this.pending = blank<u64>(words);
    this.candidates = blank<u64>(words);
    this.near = blank<u64>(words);
    for (let node = 0; node < capacity; node++) this.around[node] = blank<u64>(words);
  }

  load(remainder: Remainder, component: i32): void {
    const graph = remainder.graph;
    const start = remainder.start[component];
    const nodes = (this.nodes = remainder.size(component));
    this.words = (nodes + 63) >> 6;
    const degree = this.owed;
    const numberOf = this.members;
    for (let i = 0; i < nodes; i++) {
      this.place[i] = i;
      degree[i] = graph.degree(start + i);
    }
    sortByTime(this.place, nodes, degree);
    for (let node = 0; node < nodes; node++) numberOf[this.place[node]] = node;
    for (let node = 0; node < nodes; node++) {
      const origin = start + this.place[node];
      this.weight[node] = graph.weight[origin];
      empty(this.around[node], this.words);
      add(this.around[node], node);
      for (let arc = graph.offset[origin]; arc < graph.offset[origin + 1]; arc++) {
        add(this.around[node], numberOf[graph.neighbour[arc] - start]);
      }
      burn(40 + 2 * graph.degree(origin));
    }
  }

  /** Drops dominated nodes from `open`, and moves to `taken` those that outweigh their neighbours. Returns their weight. */
  reduce(open: Bits, taken: Bits): f64 {
    const words = this.words;
    const pending = this.pending;
    const doomed = this.candidates;
    let gained: f64 = 0;
    assign(pending, open, words);
    for (let node = first(pending, words); node != NONE; node = first(pending, words)) {
      drop(pending, node);
      intersect(this.near, this.around[node], open, words);
      const isTaken = this.outweighsNear(node);
      if (isTaken) {
        gained += this.weight[node];
        add(taken, node);
        assign(doomed, this.near, words);
      } else if (!this.findDominated(node, doomed)) continue;
      for (let word = 0; word < words; word++) {
        for (let rest = doomed[word]; rest; rest &= rest - 1) {
          const other = lowest(word, rest);
          if (!isTaken && this.weight[other] > this.weight[node]) continue;
          drop(open, other);
          const around = this.around[other];
          for (let i = 0; i < words; i++) pending[i] = (pending[i] | around[i]) & open[i];
          burn(4 + words);
        }
      }
    }
    return gained;
  }

  @inline
  private outweighsNear(node: i32): bool {
    let spare = 2 * this.weight[node];
    for (let word = 0; word < this.words && spare >= 0; word++) {
      for (let rest = this.near[word]; rest && spare >= 0; rest &= rest - 1) spare -= this.weight[lowest(word, rest)];
    }
    burn(16 + 3 * this.words);
    return spare >= 0;
  }

  /** The neighbours that are next to all of the node's other neighbours. */
  private findDominated(node: i32, dominated: Bits): bool {
    const words = this.words;
    assign(dominated, this.near, words);
    drop(dominated, node);
    for (let word = 0; word < words; word++) {
      for (let rest = this.near[word]; rest; rest &= rest - 1) {
        burn(3 + words);
        if (!intersect(dominated, dominated, this.around[lowest(word, rest)], words)) return false;
      }
    }
    return true;
  }

  /** An upper bound: pays for greedy cliques until every node has its weight. Stops once the total passes `limit`. */
  coverBound(open: Bits, limit: f64): f64 {
    const words = this.words;
    const owed = this.owed;
    const unpaid = this.unpaid;
    const candidates = this.candidates;
    assign(unpaid, open, words);
    owed.copyFrom(this.weight, this.nodes);
    let total: f64 = 0;
    for (let node = first(unpaid, words); node != NONE; node = first(unpaid, words)) {
      let count = 0;
      let price = owed[node];
      assign(candidates, unpaid, words);
      for (; node != NONE; node = first(candidates, words)) {
        this.members[count++] = node;
        if (owed[node] < price) price = owed[node];
        drop(candidates, node);
        intersect(candidates, candidates, this.around[node], words);
      }
      burn(count * (8 + 2 * words));
      total += price;
      if (total > limit) break;
      for (let i = 0; i < count; i++) {
        const member = this.members[i];
        owed[member] -= price;
        if (owed[member] == 0) drop(unpaid, member);
      }
    }
    return total;
  }

  /** Writes to `part` the nodes of `open` that are connected to its first, and returns how many. */
  findConnected(open: Bits, part: Bits): i32 {
    const words = this.words;
    const pending = this.pending;
    empty(part, words);
    add(part, first(open, words));
    assign(pending, part, words);
    let count = 0;
    for (let node = first(pending, words); node != NONE; node = first(pending, words), count++) {
      drop(pending, node);
      const around = this.around[node];
      for (let word = 0; word < words; word++) {
        const found = around[word] & open[word] & ~part[word];
        part[word] |= found;
        pending[word] |= found;
      }
    }
    burn(count * (4 + 2 * words));
    return count;
  }

  /** The node of `among` with the most neighbours in `open`. */
  busiest(among: Bits, open: Bits): i32 {
    let busiest = NONE;
    let most = 0;
    for (let word = 0; word < this.words; word++) {
      for (let rest = among[word]; rest; rest &= rest - 1) {
        const node = lowest(word, rest);
        const degree = countShared(this.around[node], open, this.words);
        busiest = select(node, busiest, degree >= most);
        most = max(most, degree);
        burn(3 + this.words);
      }
    }
    return busiest;
  }
}
