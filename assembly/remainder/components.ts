// Copies what the rules left, component by component, in breadth-first order. That order also puts neighbours near
// each other in memory.

import { burn, hasFuel } from '../core/fuel';
import { Graph } from '../core/graph';
import { Vec, blank, filled } from '../core/vec';
import { NONE, Shrinking } from '../reduce/shrinking';
import { Remainder } from './remainder';

@unmanaged
export class Splitter {
  private remainder: Remainder;
  private numberOf: Vec<i32>;
  private numbered: i32 = 0;
  private copied: i32 = 0;
  private nextRoot: i32 = 0;

  constructor(private source: Shrinking) {
    let arcs = 0;
    for (let node = 0; node < source.nodes; node++) arcs += source.degree[node] * source.alive[node];
    const nodes = source.left;
    this.remainder = new Remainder(new Graph(nodes, blank<i32>(nodes + 1), blank<i32>(arcs), arcs, blank<f64>(nodes)));
    this.numberOf = filled<i32>(source.nodes, NONE);
    this.remainder.outer = source.origin;
    this.remainder.graph.offset[0] = 0;
  }

  advance(): Remainder | null {
    const remainder = this.remainder;
    while (this.copied < remainder.graph.nodes) {
      if (!hasFuel()) return null;
      if (this.copied == this.numbered) {
        while (!this.source.alive[this.nextRoot] || this.numberOf[this.nextRoot] != NONE) this.nextRoot++;
        remainder.start[remainder.components++] = this.copied;
        this.discover(this.nextRoot);
      }
      this.copy(this.copied++);
    }
    remainder.start[remainder.components] = this.copied;
    return remainder;
  }

  @inline
  private discover(node: i32): void {
    this.numberOf[node] = this.numbered;
    this.remainder.origin[this.numbered++] = node;
  }

  @inline
  private copy(node: i32): void {
    const source = this.source;
    const remainder = this.remainder;
    const graph = remainder.graph;
    const origin = remainder.origin[node];
    let at = graph.offset[node];
    for (let arc = source.start[origin], end = source.tidy(origin); arc < end; arc++) {
      const other = source.neighbour[arc];
      if (this.numberOf[other] == NONE) this.discover(other);
      graph.neighbour[at++] = this.numberOf[other];
    }
    graph.offset[node + 1] = at;
    graph.weight[node] = source.weight[origin];
    remainder.componentOf[node] = remainder.components - 1;
    remainder.boundOf[remainder.components - 1] += graph.weight[node];
    remainder.bound += graph.weight[node];
    burn(40 + 2 * source.degree[origin]);
  }
}
