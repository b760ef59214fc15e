// The twin of assembly/paper/forest.ts. Two views share the same 32-byte records.

import type { GraphData } from '../../graph/types';
import { listFlagged } from './arrays';
import { sortByTime } from './sort';

export const NONE = -1;
export const WHEN_FREE = 1;
export const WHEN_BLOCKED = 2;
const TAKEN = 4;

// A record's fields, as positions among its four doubles and among its eight integers.
const LAST = 0;
const FIRST = 1;
const EDGE = 4;
const LINK = 5;
const OFFERED = 6;
const MARKS = 7;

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
      fields[8 * child + LINK] = a + b - child;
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
    this.fields[8 * position + MARKS] |= marks;
  }

  fitsBeside(child: number, parent: number): boolean {
    return this.last(child) < this.first(parent) || this.first(child) > this.last(parent);
  }

  offer(child: number): void {
    const { fields } = this;
    const parent = fields[8 * child + LINK];
    fields[8 * child + LINK] = fields[8 * parent + OFFERED];
    fields[8 * parent + OFFERED] = child;
  }

  /** Lists the children on offer by last moment, and returns how many there are. */
  listOffered(parent: number, children: Int32Array): number {
    const { fields } = this;
    let count = 0;
    for (let child = fields[8 * parent + OFFERED]; child !== NONE; child = fields[8 * child + LINK]) {
      children[count++] = child;
    }
    if (count > 1) sortByTime(children, count, this.times, 2);
    return count;
  }

  collect(): Uint32Array {
    const { fields } = this;
    const chosen = new Uint8Array(this.edges);
    for (let parent = this.vertices - 1; parent >= 0; parent--) {
      const isTaken = fields[8 * parent + MARKS] === TAKEN;
      if (isTaken) chosen[fields[8 * parent + EDGE]] = 1;
      const schedule = isTaken ? WHEN_BLOCKED : WHEN_FREE;
      for (let child = fields[8 * parent + OFFERED]; child !== NONE; child = fields[8 * child + LINK]) {
        fields[8 * child + MARKS] = fields[8 * child + MARKS] & schedule ? TAKEN : 0;
      }
    }
    return listFlagged(chosen);
  }
}
