// Slots of a better kind for a small graph whose items meet again and again, such as a group that is always in contact.
//
// Its own slots are thousands of pairs, which are slow to price and bound nothing. A few large cliques cover the same
// arcs. Each grows from an arc that is not covered yet, by the common neighbour that keeps most of the others.

import { mark, rewind } from '../core/arena';
import { Buckets } from '../core/buckets';
import { burn } from '../core/fuel';
import { Graph } from '../core/graph';
import { Packing } from '../core/packing';
import { Vec, blank, copyOf, zeros } from '../core/vec';
import { Bits, NONE, add, countShared, drop, first, has, intersect, lowest } from '../exact/bits';

/** Keeps this pass, which does not pause, to some milliseconds. */
const MOST_NODES = 2048;
const MOST_STEPS: f64 = 2e7;

/** The graph's nodes as items on cliques that cover all arcs, or null where that takes more than `mostRanges`. */
export function coverByCliques(graph: Graph, mostRanges: i32): Packing | null {
  const nodes = graph.nodes;
  if (nodes > MOST_NODES) return null;
  const scratch = mark();
  const cover = new Cover(graph, mostRanges);
  for (let node = 0; node < nodes; node++) {
    while (first(cover.uncovered[node], cover.words) != NONE) {
      if (cover.grow(node)) continue;
      rewind(scratch);
      return null;
    }
  }
  const byNode = new Buckets(cover.members, cover.count, nodes);
  const from = blank<i32>(cover.count);
  const to = blank<i32>(cover.count);
  for (let range = 0; range < cover.count; range++)
    to[range] = (from[range] = cover.cliqueOf[byNode.members[range]]) + 1;
  return new Packing(nodes, cover.cliques, byNode.start, from, to, graph.weight);
}

@unmanaged
class Cover {
  words: i32;
  uncovered: Vec<Bits>;
  /** The members of all cliques, and the clique of each. */
  members: Vec<i32>;
  cliqueOf: Vec<i32>;
  count: i32 = 0;
  cliques: i32 = 0;
  private around: Vec<Bits>;
  private candidates: Bits;
  private steps: f64 = 0;

  constructor(
    graph: Graph,
    private most: i32,
  ) {
    const words = (this.words = (graph.nodes + 63) >> 6);
    const around = (this.around = blank<Bits>(graph.nodes));
    const uncovered = (this.uncovered = blank<Bits>(graph.nodes));
    this.members = blank<i32>(most + graph.nodes);
    this.cliqueOf = blank<i32>(most + graph.nodes);
    this.candidates = blank<u64>(words);
    for (let node = 0; node < graph.nodes; node++) {
      around[node] = zeros<u64>(words);
      for (let arc = graph.offset[node]; arc < graph.offset[node + 1]; arc++) add(around[node], graph.neighbour[arc]);
      uncovered[node] = copyOf<u64>(around[node], words);
    }
  }

  /** Adds a clique on an uncovered arc of the node. Returns false once the cover has grown too costly. */
  grow(node: i32): bool {
    const start = this.count;
    this.candidates.copyFrom(this.around[node], this.words);
    this.members[this.count++] = node;
    for (let next = first(this.uncovered[node], this.words); next != NONE; next = this.bestCandidate(node)) {
      for (let i = start; i < this.count; i++) {
        drop(this.uncovered[next], this.members[i]);
        drop(this.uncovered[this.members[i]], next);
      }
      this.members[this.count++] = next;
      intersect(this.candidates, this.candidates, this.around[next], this.words);
    }
    for (let i = start; i < this.count; i++) this.cliqueOf[i] = this.cliques;
    this.cliques++;
    return this.count <= this.most && this.steps <= MOST_STEPS;
  }

  private bestCandidate(root: i32): i32 {
    let best = NONE;
    let most = -1;
    for (let word = 0; word < this.words; word++) {
      for (let rest = this.candidates[word]; rest; rest &= rest - 1) {
        const node = lowest(word, rest);
        const score =
          2 * countShared(this.around[node], this.candidates, this.words) + i32(has(this.uncovered[root], node));
        best = select(node, best, score > most);
        most = max(most, score);
        this.steps += 4 + this.words;
        burn(4 + this.words);
      }
    }
    return best;
  }
}
