// A core is the part of a remainder that a search or a branch works on: the wanted nodes of its open components.

import { burn, hasFuel } from '../core/fuel';
import { Graph } from '../core/graph';
import { Vec, blank } from '../core/vec';
import { Remainder } from './remainder';

const NONE = -1;

@unmanaged
export class CoreCutter {
  private graph: Graph;
  private origin: Vec<i32>;
  private numberOf: Vec<i32>;
  private copied: i32 = 0;

  constructor(
    private remainder: Remainder,
    wanted: Vec<u8>,
  ) {
    const whole = remainder.graph;
    const origin = (this.origin = blank<i32>(whole.nodes));
    const numberOf = (this.numberOf = blank<i32>(whole.nodes));
    let nodes = 0;
    let arcs = 0;
    for (let node = 0; node < whole.nodes; node++) {
      numberOf[node] = NONE;
      if (!wanted[node] || !remainder.isOpen(remainder.componentOf[node])) continue;
      numberOf[node] = nodes;
      origin[nodes++] = node;
      arcs += whole.degree(node);
    }
    const capacity = arcs + 8 * nodes + 1;
    this.graph = new Graph(nodes, blank<i32>(nodes + 1), blank<i32>(capacity), capacity, blank<f64>(nodes));
    this.graph.origin = origin;
    this.graph.offset[0] = 0;
  }

  advance(): Graph | null {
    const whole = this.remainder.graph;
    const graph = this.graph;
    for (; this.copied < graph.nodes; this.copied++) {
      if (!hasFuel()) return null;
      const origin = this.origin[this.copied];
      let at = graph.offset[this.copied];
      for (let arc = whole.offset[origin], end = whole.offset[origin + 1]; arc < end; arc++) {
        const other = this.numberOf[whole.neighbour[arc]];
        graph.neighbour[at] = other;
        at += i32(other != NONE);
      }
      graph.offset[this.copied + 1] = at;
      graph.weight[this.copied] = whole.weight[origin];
      burn(10 + whole.degree(origin));
    }
    return graph;
  }
}
