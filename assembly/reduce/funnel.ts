// The funnel (Xiao and Nagamochi, 2013) with weights. Degree-two folding is the case of a clique of one.
//
//   clique ── node ── outsider ── beyond        becomes        clique ── beyond
//
// No member of the clique outweighs the node, so a member is worth taking only together with the outsider. Each
// member therefore takes on the outsider's neighbours, and the node's weight is banked. An outsider that is heavier
// than the node stays, with the difference. Otherwise it goes, and the members bear the difference.

import { burn } from '../core/fuel';
import { Marks } from '../core/marks';
import { Shrinking } from './shrinking';

/** Tuned for the fewest nodes left on sparse random graphs. */
const MOST_GROWTH = 4;

export function foldFunnel(graph: Shrinking, node: i32, outsider: i32, marks: Marks): bool {
  const weight = graph.weight[node];
  const end = graph.tidy(node);
  const start = graph.start[node];
  for (let arc = start; arc < end; arc++) {
    if (graph.neighbour[arc] != outsider && graph.weight[graph.neighbour[arc]] > weight) return false;
  }
  if (!isWorthFolding(graph, node, outsider, marks) || !makeRoom(graph, node, outsider)) return false;

  const shortfall = max(weight - graph.weight[outsider], 0);
  for (let arc = start; arc < end; arc++) {
    const member = graph.neighbour[arc];
    if (member == outsider) continue;
    markNeighbours(graph, member, marks);
    graph.lighten(member, marks.has(outsider) ? Infinity : shortfall);
    if (!graph.alive[member]) continue;
    for (let far = graph.start[outsider], last = graph.tidy(outsider); far < last; far++) {
      const beyond = graph.neighbour[far];
      if (marks.has(beyond)) continue;
      graph.link(member, beyond);
      graph.link(beyond, member);
    }
  }
  graph.defer(node, outsider);
  graph.lighten(outsider, weight);
  return true;
}

/** Denser graphs are harder for all that follows, so a fold may add only a few more arcs than it removes. */
function isWorthFolding(graph: Shrinking, node: i32, outsider: i32, marks: Marks): bool {
  const allowed = graph.degree[node] + graph.degree[outsider] + MOST_GROWTH;
  let added = 0;
  for (let arc = graph.start[node], end = graph.tidy(node); arc < end && added <= allowed; arc++) {
    const member = graph.neighbour[arc];
    if (member == outsider) continue;
    markNeighbours(graph, member, marks);
    if (marks.has(outsider)) continue;
    for (let far = graph.start[outsider], last = graph.tidy(outsider); far < last; far++) {
      added += i32(!marks.has(graph.neighbour[far]));
    }
    burn(graph.degree[outsider]);
  }
  return added <= allowed;
}

function makeRoom(graph: Shrinking, node: i32, outsider: i32): bool {
  for (let arc = graph.start[node], end = graph.tidy(node); arc < end; arc++) {
    const member = graph.neighbour[arc];
    if (member != outsider && !graph.reserve(member, graph.degree[outsider] + graph.degree[node])) return false;
  }
  for (let far = graph.start[outsider], last = graph.tidy(outsider); far < last; far++) {
    const beyond = graph.neighbour[far];
    if (beyond != node && !graph.reserve(beyond, graph.degree[node])) return false;
  }
  return true;
}

function markNeighbours(graph: Shrinking, node: i32, marks: Marks): void {
  marks.clear();
  for (let arc = graph.start[node], end = graph.tidy(node); arc < end; arc++) marks.add(graph.neighbour[arc]);
  burn(8 + graph.degree[node]);
}
