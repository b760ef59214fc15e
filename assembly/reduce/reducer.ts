// Applies the exact rules until none fires, the cheapest first. It may be left off at any point.

import { burn, hasFuel } from '../core/fuel';
import { Marks } from '../core/marks';
import { foldFunnel } from './funnel';
import { Queue } from './queue';
import { Shrinking } from './shrinking';
import { CLIQUE, findOutsider, transferWeight } from './simplicial';
import { Confinement } from './unconfined';

/** Bits of `rules`. Tests and the benchmark switch the rules one at a time. */
const SIMPLICIAL = 1;
const FUNNEL = 2;
const UNCONFINED = 4;

/** With more nodes left, each supposition misses the cache, and prices make better use of the time. */
const MOST_SUSPECTS = 300000;

@unmanaged
export class Reducer {
  private marks: Marks;
  private confinement: Confinement;
  /** Changed nodes that the local rules have seen. Their neighbours become suspects once nothing else is to do. */
  private settled: Queue;
  private suspects: Queue;

  constructor(
    public graph: Shrinking,
    private rules: i32,
  ) {
    this.confinement = new Confinement(graph, (this.marks = new Marks(graph.nodes)));
    this.settled = new Queue(graph.nodes);
    this.suspects = new Queue(graph.nodes);
  }

  advance(): bool {
    const graph = this.graph;
    while (hasFuel()) {
      burn(4);
      if (this.suspects.length > 0) {
        const node = this.suspects.next();
        if (graph.alive[node] && this.confinement.isUnconfined(node)) graph.remove(node);
      } else if (graph.changed.length > 0) {
        const node = graph.changed.next();
        if (graph.alive[node] && !this.applyLocalRules(node)) this.settled.add(node);
      } else if (this.settled.length > 0 && graph.left <= MOST_SUSPECTS && this.rules & UNCONFINED) this.suspectAroundSettled();
      else return true;
    }
    return false;
  }

  private applyLocalRules(node: i32): bool {
    const graph = this.graph;
    const outsider = findOutsider(graph, node, this.marks);
    if (outsider >= 0) return (this.rules & FUNNEL) != 0 && foldFunnel(graph, node, outsider, this.marks);
    if (outsider != CLIQUE || !(this.rules & SIMPLICIAL)) return false;
    transferWeight(graph, node);
    return true;
  }

  private suspectAroundSettled(): void {
    const graph = this.graph;
    // Where much has changed, suspecting everything is cheaper than finding out, and keeps the nodes in order.
    if (this.settled.length > graph.nodes >> 3) {
      while (this.settled.length > 0) this.settled.next();
      for (let node = 0; node < graph.nodes; node++) if (graph.alive[node]) this.suspects.add(node);
      burn(2 * graph.nodes);
    }
    while (this.settled.length > 0) {
      const node = this.settled.next();
      if (!graph.alive[node]) continue;
      this.suspects.add(node);
      for (let arc = graph.start[node], end = graph.tidy(node); arc < end; arc++) {
        this.suspects.add(graph.neighbour[arc]);
      }
      burn(2 * graph.degree[node]);
    }
  }
}
