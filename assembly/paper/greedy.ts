// Minimum-degree greedy independent set (Halldórsson and Radhakrishnan, "Greed is good", 1997), in linear time.
//
// Take a node of least degree, delete it and its neighbours, and repeat. Nodes wait in one circular list for each
// degree. A node that loses several neighbours to one choice changes lists once.

import { mark, rewind } from '../core/arena';
import { Graph } from '../core/graph';
import { Vec, blank } from '../core/vec';

/** What is known of a node. The Nemhauser–Trotter step leaves the same values. */
export const OUT: u8 = 0;
export const IN: u8 = 1;
export const OPEN: u8 = 2;

/** Entries past the nodes are the lists' heads, so linking and unlinking need no test. */
@unmanaged
class Buckets {
  next: Vec<i32>;
  previous: Vec<i32>;

  constructor(
    public nodes: i32,
    degrees: i32,
  ) {
    this.next = blank<i32>(nodes + degrees);
    this.previous = blank<i32>(nodes + degrees);
    for (let head = nodes; head < nodes + degrees; head++) this.next[head] = this.previous[head] = head;
  }

  @inline
  add(node: i32, degree: i32): void {
    const head = this.nodes + degree;
    const first = this.next[head];
    this.next[node] = first;
    this.previous[node] = head;
    this.previous[first] = node;
    this.next[head] = node;
  }

  @inline
  remove(node: i32): void {
    const next = this.next[node];
    const previous = this.previous[node];
    this.next[previous] = next;
    this.previous[next] = previous;
  }
}

/** A node's tally counts its open neighbours. The lowest bit is set while it is open and in the right list. */
const SETTLED = 1;
const ONE_NEIGHBOUR = 2;

/** Decides every OPEN node. `figures` receives their number, total and largest degree, and how many were IN. */
export function greedyIndependentSet(graph: Graph, state: Vec<u8>, figures: Vec<f64>): void {
  const scratch = mark();
  const nodes = graph.nodes;
  const offset = graph.offset;
  const neighbour = graph.neighbour;
  const tally = blank<i32>(nodes);
  let open = 0;
  let takenBefore = 0;
  for (let node = 0; node < nodes; node++) {
    open += i32(state[node] == OPEN);
    takenBefore += i32(state[node] == IN);
  }
  let arcs = 0;
  let mostDegree = 0;
  for (let node = 0; node < nodes; node++) {
    tally[node] = 0;
    if (state[node] != OPEN) continue;
    const degree = open == nodes ? graph.degree(node) : openDegree(graph, state, node);
    tally[node] = degree * ONE_NEIGHBOUR + SETTLED;
    arcs += degree;
    mostDegree = max(mostDegree, degree);
  }
  figures[0] = open;
  figures[1] = arcs;
  figures[2] = mostDegree;
  figures[3] = takenBefore;

  const buckets = new Buckets(nodes, mostDegree + 1);
  for (let node = nodes - 1; node >= 0; node--) if (state[node] == OPEN) buckets.add(node, tally[node] >> 1);
  const deleted = blank<i32>(mostDegree + 1);
  const changed = blank<i32>(nodes + 1);
  for (let least = 0; open > 0;) {
    while (buckets.next[nodes + least] >= nodes) least++;
    const taken = buckets.next[nodes + least];
    let deletedCount = 0;
    for (let arc = offset[taken], end = offset[taken + 1]; arc < end; arc++) {
      const other = neighbour[arc];
      deleted[deletedCount] = other;
      deletedCount += tally[other] & SETTLED;
    }
    deleted[deletedCount] = taken;
    for (let i = 0; i <= deletedCount; i++) {
      const node = deleted[i];
      buckets.remove(node);
      state[node] = OUT;
      tally[node] = 0;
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
      least = min(least, degree);
    }
  }
  rewind(scratch);
}

function openDegree(graph: Graph, state: Vec<u8>, node: i32): i32 {
  let degree = 0;
  for (let arc = graph.offset[node], end = graph.offset[node + 1]; arc < end; arc++) {
    degree += i32(state[graph.neighbour[arc]] == OPEN);
  }
  return degree;
}
