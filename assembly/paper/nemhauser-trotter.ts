// The Nemhauser–Trotter step (1975): an optimum of the independent set LP in which every node is 0, 1/2 or 1.
// Some maximum independent set holds every 1 and no 0, and at most half of the rest.
//
// Each node gets a left and a right copy, and each overlap joins left to right both ways. Each phase grows disjoint
// alternating trees from all unmatched left copies and augments along those that reach an unmatched right copy. In
// the last phase none does, and the copies reached give the answer by König's theorem.

import { mark, rewind } from '../core/arena';
import { Graph } from '../core/graph';
import { Vec, blank, filled } from '../core/vec';
import { IN, OPEN, OUT } from './greedy';

const NONE = -1;

export function halfIntegralOptimum(graph: Graph, state: Vec<u8>): void {
  const scratch = mark();
  const nodes = graph.nodes;
  const offset = graph.offset;
  const neighbour = graph.neighbour;
  const mateOfLeft = filled<i32>(nodes, NONE);
  const mateOfRight = filled<i32>(nodes, NONE);
  matchGreedily(graph, mateOfLeft, mateOfRight);

  const reachedRight = blank<u8>(nodes);
  const cameFrom = blank<i32>(nodes);
  // Left copies to visit, each with the root of its tree.
  const queue = blank<i32>(nodes);
  const rootAt = blank<i32>(nodes);
  let queued = 0;
  for (let augmented = true; augmented;) {
    augmented = false;
    reachedRight.clear(nodes);
    queued = 0;
    for (let left = 0; left < nodes; left++) {
      if (mateOfLeft[left] != NONE) continue;
      queue[queued] = left;
      rootAt[queued++] = left;
    }
    for (let i = 0; i < queued; i++) {
      const left = queue[i];
      const root = rootAt[i];
      if (mateOfLeft[root] != NONE) continue;
      for (let arc = offset[left], end = offset[left + 1]; arc < end; arc++) {
        const right = neighbour[arc];
        if (reachedRight[right]) continue;
        reachedRight[right] = 1;
        cameFrom[right] = left;
        if (mateOfRight[right] == NONE) {
          augment(right, cameFrom, mateOfLeft, mateOfRight);
          augmented = true;
          break;
        }
        queue[queued] = mateOfRight[right];
        rootAt[queued++] = root;
      }
    }
  }
  for (let node = 0; node < nodes; node++) state[node] = reachedRight[node] ? OUT : OPEN;
  for (let i = 0; i < queued; i++) state[queue[i]] = IN;
  rewind(scratch);
}

/** Pairs each node with its free neighbour of least degree, both ways, which leaves few paths to find. */
function matchGreedily(graph: Graph, mateOfLeft: Vec<i32>, mateOfRight: Vec<i32>): void {
  const taken = i32.MAX_VALUE;
  const rank = blank<i32>(graph.nodes);
  for (let node = 0; node < graph.nodes; node++) rank[node] = graph.degree(node);
  for (let node = 0; node < graph.nodes; node++) {
    if (rank[node] == taken) continue;
    let mate = NONE;
    let least = taken;
    for (let arc = graph.offset[node], end = graph.offset[node + 1]; arc < end; arc++) {
      const other = graph.neighbour[arc];
      mate = select(other, mate, rank[other] < least);
      least = min(least, rank[other]);
    }
    if (mate == NONE) continue;
    rank[node] = rank[mate] = taken;
    mateOfLeft[node] = mateOfRight[node] = mate;
    mateOfLeft[mate] = mateOfRight[mate] = node;
  }
}

function augment(right: i32, cameFrom: Vec<i32>, mateOfLeft: Vec<i32>, mateOfRight: Vec<i32>): void {
  while (right != NONE) {
    const left = cameFrom[right];
    const freed = mateOfLeft[left];
    mateOfLeft[left] = right;
    mateOfRight[right] = left;
    right = freed;
  }
}
