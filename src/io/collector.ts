// Gathers rows that have passed their checks into a graph.

import { InputError, show } from '../graph/errors';
import { checkSize, readWeights } from '../graph/faults';
import { TemporalGraph } from '../graph/graph';
import { normalise } from '../graph/intervals';
import { Numbering } from '../graph/numbering';
import type { Ends, PlainEdge } from '../graph/types';
import { smallWholeNumber } from './values/numbers';

/** Whole-number names below this get a table entry; the pages of it that go unused cost nothing. */
const NAME_TABLE = 2 ** 24;

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

export class Collector {
  private readonly sides: [Numbering, Numbering];
  private readonly groups = new Numbering(0);
  private edges = 0;
  private u = new Int32Array(256);
  private v = new Int32Array(256);
  private group = new Int32Array(256);
  private weight = new Float64Array(256);
  /** Open addressing from pair and group to edge. Each entry is the edge's hash and one more than its number. */
  private table = new Int32Array(1024);
  private intervals = 0;
  private owner = new Int32Array(256);
  private start = new Float64Array(256);
  private end = new Float64Array(256);

  /** `kinds` names the two columns where they hold different kinds of thing. */
  constructor(private readonly kinds: readonly [string, string] | null) {
    const numbering = new Numbering(NAME_TABLE);
    this.sides = [numbering, kinds ? new Numbering(NAME_TABLE) : numbering];
  }

  /** The edge that a row belongs to. Rows share one where their pair and `group` agree; a null group never shares. */
  edgeFor(uName: string, vName: string, group: string | null, weight: number, line: number): number {
    const u = this.numberOf(0, uName);
    const v = this.numberOf(1, vName);
    if (group === null) return this.addEdge(u, v, 0, weight);
    const edge = this.findEdge(u, v, group === '' ? -1 : this.groups.numberOf(group), weight);
    if (this.weight[edge] === weight) return edge;
    throw new InputError(
      `Line ${line}: the weight is ${weight}, but an earlier row of ${show(uName)} and ${show(vName)} has ` +
        `${this.weight[edge]}. Rows that make one edge need one weight; --group row makes each its own edge.`,
      { line },
    );
  }

  addInterval(edge: number, start: number, end: number): void {
    if (this.intervals === this.owner.length) {
      checkSize(this.edges, this.intervals);
      [this.owner, this.start, this.end] = [doubled(this.owner), doubled(this.start), doubled(this.end)];
    }
    this.owner[this.intervals] = edge;
    this.start[this.intervals] = start;
    this.end[this.intervals++] = end;
  }

  finish(ends: Ends, notes: string[]): TemporalGraph<PlainEdge> {
    const { edges, intervals, owner } = this;
    checkSize(edges, intervals);
    const offsets = new Int32Array(edges + 2);
    for (let i = 0; i < intervals; i++) offsets[owner[i] + 2]++;
    for (let edge = 2; edge < offsets.length; edge++) offsets[edge] += offsets[edge - 1];
    const start = new Float64Array(intervals);
    const end = new Float64Array(intervals);
    for (let i = 0; i < intervals; i++) {
      const at = offsets[owner[i] + 1]++;
      start[at] = this.start[i];
      end[at] = this.end[i];
    }
    const names = this.names(notes);
    const shift = this.kinds ? this.sides[0].names.length : 0;
    return TemporalGraph.fromData({
      ends,
      vertices: names.length,
      names,
      u: this.u.slice(0, edges),
      v: this.v.subarray(0, edges).map((vertex) => vertex + shift),
      weight: readWeights(edges, (edge) => this.weight[edge]),
      ...normalise(offsets.slice(0, edges + 1), start, end, ends),
    });
  }

  private names(notes: string[]): string[] {
    const left = this.sides[0].names.map(String);
    if (!this.kinds) return left;
    const right = this.sides[1].names.map(String);
    const clash = right.find((name) => this.sides[0].has(keyOf(name)));
    if (clash === undefined) return left.concat(right);
    const [a, b] = this.kinds[0] === this.kinds[1] ? ['u', 'v'] : this.kinds;
    notes.push(`Both columns hold ${show(clash)}, so names are shown with their column: ${a}:${clash}, ${b}:${clash}.`);
    return left.map((name) => `${a}:${name}`).concat(right.map((name) => `${b}:${name}`));
  }

  private numberOf(side: number, name: string): number {
    return this.sides[side].numberOf(keyOf(name));
  }

  private addEdge(u: number, v: number, group: number, weight: number): number {
    if (this.edges === this.u.length) {
      [this.u, this.v, this.group] = [doubled(this.u), doubled(this.v), doubled(this.group)];
      this.weight = doubled(this.weight);
    }
    this.u[this.edges] = u;
    this.v[this.edges] = v;
    this.group[this.edges] = group;
    this.weight[this.edges] = weight;
    return this.edges++;
  }

  private findEdge(u: number, v: number, group: number, weight: number): number {
    if (4 * this.edges >= this.table.length) this.growTable();
    const { table } = this;
    const hash = mix(mix(mix(Math.min(u, v)) + Math.max(u, v)) + group);
    const mask = table.length - 2;
    let at = hash & mask;
    for (; table[at + 1] !== 0; at = (at + 2) & mask) {
      const edge = table[at + 1] - 1;
      if (table[at] !== hash || this.group[edge] !== group) continue;
      if (this.u[edge] === u && this.v[edge] === v) return edge;
      if (!this.kinds && this.u[edge] === v && this.v[edge] === u) return edge;
    }
    table[at] = hash;
    table[at + 1] = this.edges + 1;
    return this.addEdge(u, v, group, weight);
  }

  private growTable(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(2 * old.length));
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (table[at + 1] !== 0) at = (at + 2) & mask;
      table[at] = old[from];
      table[at + 1] = old[from + 1];
    }
  }
}

/** "7" becomes 7, which is faster to look up. "007" stays a name of its own. */
function keyOf(name: string): string | number {
  const number = name.length > 1 && name.startsWith('0') ? -1 : smallWholeNumber(name);
  return number < 0 ? name : number;
}

function mix(value: number): number {
  const scrambled = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  return scrambled ^ (scrambled >>> 15);
}
