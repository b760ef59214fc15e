// Gathers rows that have passed their checks, and joins them into a graph at the end.

import { InputError, show } from '../../model/errors';
import { checkSize, readWeights } from '../../model/faults';
import { TemporalGraph } from '../../model/graph/graph';
import { normalise } from '../../model/intervals';
import type { Ends, GraphData, PlainEdge } from '../../model/types';
import { Column } from '../column';
import { type GivenCapacities, capacitiesOf } from './capacity';
import { NameTable, mix } from './name-table';
import { VertexNames } from './vertex-names';

interface Grouping {
  /** Names the two columns where they hold different kinds of thing. */
  readonly kinds: readonly [string, string] | null;
  readonly eachRow: boolean;
  readonly capacities: GivenCapacities | undefined;
}

export class Collector {
  private readonly left = new VertexNames();
  private readonly right: VertexNames;
  private readonly groupNames = new NameTable();
  // For each row. The last three stay empty where the file has no groups or no weights.
  private readonly u = new Column(Int32Array);
  private readonly v = new Column(Int32Array);
  private readonly counts = new Column(Int32Array);
  private readonly groups = new Column(Int32Array);
  private readonly weights = new Column(Float64Array);
  private readonly lines = new Column(Float64Array);
  /** Start and end by turns, row after row. */
  private readonly bounds = new Column(Float64Array);

  constructor(private readonly grouping: Grouping) {
    this.right = grouping.kinds ? new VertexNames() : this.left;
  }

  /** Takes the first `count` of the bounds, and returns the row's number. */
  addRow(u: string, v: string, bounds: number[], count: number): number {
    this.u.push(this.left.keyOf(u));
    this.v.push(this.right.keyOf(v));
    this.counts.push(count >> 1);
    for (let i = 0; i < count; i++) this.bounds.push(bounds[i]);
    checkSize(this.u.length, this.bounds.length >> 1);
    return this.u.length - 1;
  }

  addGroup(group: string): void {
    this.groups.push(this.groupNames.numberOf(group));
  }

  addWeight(weight: number, line: number): void {
    this.weights.push(weight);
    this.lines.push(line);
  }

  finish(ends: Ends, notes: string[]): { graph: TemporalGraph<PlainEdge>; edgeOfRow: Int32Array } {
    const [u, v] = [this.u.joined(), this.v.joined()];
    const { names, prefix } = this.numberVertices(u, v, notes);
    const capacities = this.grouping.capacities && capacitiesOf(this.grouping.capacities, names, v, prefix);
    const edgeOfRow = new Int32Array(u.length);
    const edges = this.grouping.eachRow ? u.length : this.joinPairs(u, v, edgeOfRow);
    if (this.grouping.eachRow) for (let row = 0; row < edges; row++) edgeOfRow[row] = row;
    const pairs = { names, u: edges < u.length ? u.slice(0, edges) : u, v: edges < v.length ? v.slice(0, edges) : v };
    const weight = this.weights.length > 0 ? this.weighEdges(pairs, edgeOfRow) : null;
    const intervals = this.gatherIntervals(edges, edgeOfRow, ends);
    return {
      graph: TemporalGraph.fromData(
        { ends, vertices: names.length, ...pairs, weight, capacity: null, ...intervals },
        capacities,
      ),
      edgeOfRow,
    };
  }

  /** `prefix` stands before the names of the second column, where they would clash with those of the first. */
  private numberVertices(u: Int32Array, v: Int32Array, notes: string[]): { names: string[]; prefix: string } {
    const { kinds } = this.grouping;
    const alike = kinds
      ? (this.left.findLookalikes(u) ?? this.right.findLookalikes(v))
      : this.left.findLookalikes(u, v);
    if (alike)
      notes.push(`${alike.map(show).join(' and ')} are read as two vertices. If they are one, spell them alike.`);
    if (!kinds) return { names: this.left.number(0, u, v), prefix: '' };
    const left = this.left.number(0, u);
    const right = this.right.number(left.length, v);
    const [fewer, more] = left.length < right.length ? [left, right] : [right, left];
    const seen = new NameTable();
    for (const name of fewer) seen.numberOf(name);
    const clash = more.find((name) => seen.has(name));
    if (clash === undefined) return { names: left.concat(right), prefix: '' };
    const [a, b] = kinds[0] === kinds[1] ? ['u', 'v'] : kinds;
    notes.push(`Both columns hold ${show(clash)}, so names are shown with their column: ${a}:${clash}, ${b}:${clash}.`);
    return { names: left.map((name) => `${a}:${name}`).concat(right.map((name) => `${b}:${name}`)), prefix: `${b}:` };
  }

  /** Rows share an edge where their pair and group agree. Moves each edge's ends to its place, and counts the edges. */
  private joinPairs(u: Int32Array, v: Int32Array, edgeOfRow: Int32Array): number {
    const groups = this.groups.length > 0 ? this.groups.joined() : null;
    // Open addressing. An entry is one more than an edge in its low 26 bits, and more of its hash in the others.
    const table = new Int32Array(2 ** (32 - Math.clz32(1.5 * u.length)));
    const [slotMask, edgeMask] = [table.length - 1, 2 ** 26 - 1];
    let edges = 0;
    for (let row = 0; row < u.length; row++) {
      const a = u[row];
      const b = v[row];
      const group = groups ? groups[row] : 0;
      const hash = mix(mix(mix(Math.min(a, b)) + Math.max(a, b)) + group);
      let at = hash & slotMask;
      for (; table[at] !== 0; at = (at + 1) & slotMask) {
        if (((table[at] ^ hash) & ~edgeMask) !== 0) continue;
        const edge = (table[at] & edgeMask) - 1;
        const isPair = (u[edge] === a && v[edge] === b) || (u[edge] === b && v[edge] === a);
        if (isPair && (!groups || groups[edge] === group)) break;
      }
      if (table[at] === 0) {
        u[edges] = a;
        v[edges] = b;
        if (groups) groups[edges] = group;
        table[at] = (hash & ~edgeMask) | ++edges;
      }
      edgeOfRow[row] = (table[at] & edgeMask) - 1;
    }
    return edges;
  }

  private weighEdges(
    pairs: { names: string[]; u: Int32Array; v: Int32Array },
    edgeOfRow: Int32Array,
  ): Float64Array | null {
    const { names, u, v } = pairs;
    const weights = new Float64Array(u.length);
    edgeOfRow.forEach((edge, row) => {
      const weight = this.weights.at(row);
      if ((weights[edge] ||= weight) === weight) return;
      const line = this.lines.at(row);
      throw new InputError(
        `Line ${line}: the weight is ${weight}, but an earlier row of ${show(names[u[edge]])} and ` +
          `${show(names[v[edge]])} has ${weights[edge]}. Rows that make one edge need one weight; ` +
          `--group row makes each its own edge.`,
        { line },
      );
    });
    return readWeights(u.length, (edge) => weights[edge]);
  }

  private gatherIntervals(
    edges: number,
    edgeOfRow: Int32Array,
    ends: Ends,
  ): Pick<GraphData, 'offsets' | 'first' | 'last' | 'halfOpen'> {
    const { counts, bounds } = this;
    const offsets = new Int32Array(edges + 2);
    for (let row = 0; row < edgeOfRow.length; row++) offsets[edgeOfRow[row] + 2] += counts.at(row);
    for (let edge = 2; edge < offsets.length; edge++) offsets[edge] += offsets[edge - 1];
    const [start, end] = [new Float64Array(bounds.length / 2), new Float64Array(bounds.length / 2)];
    for (let row = 0, read = 0; row < edgeOfRow.length; row++) {
      for (let left = counts.at(row); left > 0; left--) {
        const at = offsets[edgeOfRow[row] + 1]++;
        start[at] = bounds.at(read++);
        end[at] = bounds.at(read++);
      }
    }
    return normalise(offsets.subarray(0, edges + 1), start, end, ends);
  }
}
