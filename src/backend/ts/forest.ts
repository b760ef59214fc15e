// The twin of assembly/paper/forest.ts. Two views share the same 32-byte records.

import type { GraphData } from '../../model/types';
import { listFlagged } from './arrays';
import { sortByTime } from './sort';

export const NONE = -1;
export const WHEN_FREE = 1;
export const WHEN_BLOCKED = 2;
const MARK_BITS = 2;

// A record's fields, as positions among its four doubles and among its eight integers.
const LAST = 0;
const FIRST = 1;
const EDGE = 4;
const SIBLING = 5;
const OFFERED = 6;
const ABOVE = 7;

export class Forest {
  readonly vertices: number;
  private readonly edges: number;
  private readonly times: Float64Array;
  private readonly fields: Int32Array;

  constructor({ u, v, first, last }: GraphData, order: Int32Array) {
    this.vertices = order.length;
    this.edges = u.length;
    const times = (this.times = new Float64Array(4 * order.length));
    const fields = (this.fields = new Int32Array(times.buffer));
    const position = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) {
      position[order[i]] = i;
      fields[8 * i + EDGE] = fields[8 * i + OFFERED] = NONE;
    }
    for (let edge = 0; edge < u.length; edge++) {
      const a = position[u[edge]];
      const b = position[v[edge]];
      const child = b + ((a - b) & ((a - b) >> 31));
      times[4 * child + FIRST] = first[edge];
      times[4 * child + LAST] = last[edge];
      fields[8 * child + EDGE] = edge;
      fields[8 * child + ABOVE] = (a + b - child) << MARK_BITS;
    }
  }

  first(position: number): number {
    return this.times[4 * position + FIRST];
  }

  last(position: number): number {
    return this.times[4 * position + LAST];
  }

  edge(position: number): number {
    return this.fields[8 * position + EDGE];
  }

  mark(position: number, marks: number): void {
    this.fields[8 * position + ABOVE] |= marks;
  }

  fitsBeside(child: number, parent: number): boolean {
    return this.last(child) < this.first(parent) || this.first(child) > this.last(parent);
  }

  offer(child: number): void {
    const { fields } = this;
    const parent = fields[8 * child + ABOVE] >> MARK_BITS;
    fields[8 * child + SIBLING] = fields[8 * parent + OFFERED];
    fields[8 * parent + OFFERED] = child;
  }

  /** Lists the children on offer by last moment, and returns how many there are. */
  listOffered(parent: number, children: Int32Array): number {
    const { fields } = this;
    let count = 0;
    for (let child = fields[8 * parent + OFFERED]; child !== NONE; child = fields[8 * child + SIBLING]) {
      children[count++] = child;
    }
    if (count > 1) sortByTime(children, count, this.times, 2);
    return count;
  }

  collect(): Uint32Array {
    const { fields } = this;
    const chosen = new Uint8Array(this.edges);
    const schedule = new Uint8Array(this.vertices);
    for (let i = this.vertices - 1; i >= 0; i--) {
      const above = fields[8 * i + ABOVE];
      const isTaken = ((above & schedule[above >> MARK_BITS]) + 3) >> 2;
      schedule[i] = WHEN_FREE + isTaken;
      if (fields[8 * i + EDGE] !== NONE) chosen[fields[8 * i + EDGE]] = isTaken;
    }
    return listFlagged(chosen);
  }
}
