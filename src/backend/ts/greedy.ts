// The twin of assembly/paper/greedy.ts.

import { type GreedyOutcome, IN, OPEN, OUT } from '../kernels';
import { listFlagged } from './arrays';
import type { Graph } from './overlaps';

const SETTLED = 1;
const ONE_NEIGHBOUR = 2;

class Buckets {
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(
    private readonly nodes: number,
    degrees: number,
  ) {
    this.next = new Int32Array(nodes + degrees);
    this.previous = new Int32Array(nodes + degrees);
    for (let head = nodes; head < nodes + degrees; head++) this.next[head] = this.previous[head] = head;
  }

  add(node: number, degree: number): void {
    const { next, previous } = this;
    const head = this.nodes + degree;
    const first = next[head];
    next[node] = first;
    previous[node] = head;
    previous[first] = next[head] = node;
  }

  remove(node: number): void {
    const { next, previous } = this;
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
  }
}

export function greedyIndependentSet(graph: Graph, decisions: Uint8Array | null): GreedyOutcome {
  const state = decisions ?? new Uint8Array(graph.nodes).fill(OPEN);
  const tally = new Int32Array(graph.nodes);
  let nodes = 0;
  let totalDegree = 0;
  let mostDegree = 0;
  let taken = 0;
  for (let node = 0; node < graph.nodes; node++) {
    nodes += +(state[node] === OPEN);
    taken += +(state[node] === IN);
  }
  for (let node = 0; node < graph.nodes; node++) {
    if (state[node] !== OPEN) continue;
    const degree = nodes === graph.nodes ? graph.offset[node + 1] - graph.offset[node] : openDegree(graph, state, node);
    tally[node] = degree * ONE_NEIGHBOUR + SETTLED;
    totalDegree += degree;
    if (degree > mostDegree) mostDegree = degree;
  }
  decide(graph, state, tally, nodes, mostDegree);
  return { chosen: listFlagged(state), taken, nodes, totalDegree, mostDegree };
}

function decide(graph: Graph, state: Uint8Array, tally: Int32Array, open: number, mostDegree: number): void {
  const { nodes, offset, neighbour } = graph;
  const buckets = new Buckets(nodes, mostDegree + 1);
  for (let node = nodes - 1; node >= 0; node--) if (state[node] === OPEN) buckets.add(node, tally[node] >> 1);
  const deleted = new Int32Array(mostDegree + 1);
  const changed = new Int32Array(nodes + 1);
  for (let least = 0; open > 0;) {
    while (buckets.next[nodes + least] >= nodes) least++;
    const taken = buckets.next[nodes + least];
    let deletedCount = 0;
    for (let arc = offset[taken], end = offset[taken + 1]; arc < end; arc++) {
      deleted[deletedCount] = neighbour[arc];
      deletedCount += tally[neighbour[arc]] & SETTLED;
    }
    deleted[deletedCount] = taken;
    for (let i = 0; i <= deletedCount; i++) {
      buckets.remove(deleted[i]);
      state[deleted[i]] = OUT;
      tally[deleted[i]] = 0;
    }
    state[taken] = IN;
    open -= deletedCount + 1;

    let changedCount = 0;
    for (let i = 0; i < deletedCount; i++) {
      for (let arc = offset[deleted[i]], end = offset[deleted[i] + 1]; arc < end; arc++) {
        const other = neighbour[arc];
        const before = tally[other];
        changed[changedCount] = other;
        changedCount += before & SETTLED;
        tally[other] = (before & ~SETTLED) - ONE_NEIGHBOUR;
      }
    }
    for (let i = 0; i < changedCount; i++) {
      const node = changed[i];
      const degree = tally[node] >> 1;
      tally[node] |= SETTLED;
      buckets.remove(node);
      buckets.add(node, degree);
      if (degree < least) least = degree;
    }
  }
}

function openDegree({ offset, neighbour }: Graph, state: Uint8Array, node: number): number {
  let degree = 0;
  for (let arc = offset[node], end = offset[node + 1]; arc < end; arc++) degree += +(state[neighbour[arc]] === OPEN);
  return degree;
}
