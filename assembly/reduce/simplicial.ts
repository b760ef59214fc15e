// A simplicial node's neighbours form a clique, so some optimum holds exactly one node of the node and its
// neighbours. Its weight is banked and taken off each neighbour (Lamm, Schulz, Strash, Williger and Zhang, 2019).

import { burn } from '../core/fuel';
import { Marks } from '../core/marks';
import { NONE, Shrinking } from './shrinking';

export const CLIQUE = -1;
const NO_CLIQUE = -2;

/** CLIQUE where the neighbours form one. Otherwise the neighbour without which they do, or NO_CLIQUE. */
export function findOutsider(graph: Shrinking, node: i32, marks: Marks): i32 {
  const start = graph.start[node];
  const end = graph.tidy(node);
  const degree = end - start;
  marks.clear();
  let small = 0;
  for (let arc = start; arc < end; arc++) {
    const other = graph.neighbour[arc];
    marks.add(other);
    small += i32(graph.degree[other] < degree - 1);
  }
  burn(2 * degree);
  if (small > 1) return NO_CLIQUE;
  let outsider = CLIQUE;
  let most = 0;
  let total = 0;
  for (let arc = start; arc < end; arc++) {
    const other = graph.neighbour[arc];
    let missing = degree - 1;
    for (let far = graph.start[other], last = graph.tidy(other); far < last; far++) {
      missing -= i32(marks.has(graph.neighbour[far]));
    }
    burn(8 + graph.degree[other]);
    if (missing > 1 && most > 1) return NO_CLIQUE;
    total += missing;
    // Of two that miss only each other, the heavier: a funnel asks less of its outsider than of its clique.
    if (missing > most || (missing == 1 && most == 1 && graph.weight[other] > graph.weight[outsider])) {
      most = missing;
      outsider = other;
    }
  }
  return total == 2 * most ? outsider : NO_CLIQUE;
}

export function transferWeight(graph: Shrinking, node: i32): void {
  const end = graph.tidy(node);
  graph.defer(node, NONE);
  for (let arc = graph.start[node]; arc < end; arc++) graph.lighten(graph.neighbour[arc], graph.weight[node]);
}
