// A node that weighs as much as all of its neighbours together is in some optimum.

import { burn } from '../core/fuel';
import { NONE, Shrinking } from './shrinking';

export function takeHeavy(graph: Shrinking, node: i32): bool {
  const start = graph.start[node];
  const end = graph.tidy(node);
  let spare = graph.weight[node];
  burn(8);
  for (let arc = start; arc < end && spare >= 0; arc++) spare -= graph.weight[graph.neighbour[arc]];
  if (spare < 0) return false;
  graph.defer(node, NONE);
  for (let arc = start; arc < end; arc++) graph.remove(graph.neighbour[arc]);
  return true;
}
