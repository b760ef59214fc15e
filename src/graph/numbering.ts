import { newInts } from './allocate';
import type { Vertex } from './types';

/** A Map refuses more entries than 2^24, so names spread over several. */
const NAMES_PER_MAP = 2 ** 23;
const FIRST_TABLE = 4096;

/** Numbers vertices from 0 in the order in which they are first seen. */
export class Numbering {
  readonly names: Vertex[] = [];
  /** One more than the number of each small whole name: a table is several times faster than a Map. */
  private table: Int32Array;
  private readonly maps: Map<Vertex, number>[] = [];

  /** Whole names below `tableLimit` go in the table, which grows as they turn up. */
  constructor(private readonly tableLimit: number) {
    this.table = newInts(Math.min(tableLimit, FIRST_TABLE));
  }

  has(name: Vertex): boolean {
    return this.fitsTable(name) ? this.table[name] > 0 : this.maps.some((map) => map.has(name));
  }

  numberOf(name: Vertex): number {
    const { maps, names } = this;
    if (this.fitsTable(name)) {
      if (name >= this.table.length) this.growTable(name);
      return (this.table[name] ||= names.push(name)) - 1;
    }
    for (let i = 0; i < maps.length; i++) {
      const known = maps[i].get(name);
      if (known !== undefined) return known;
    }
    if (maps.length === 0 || maps[maps.length - 1].size === NAMES_PER_MAP) maps.push(new Map());
    maps[maps.length - 1].set(name, names.length);
    return names.push(name) - 1;
  }

  private growTable(name: number): void {
    const larger = new Int32Array(Math.min(this.tableLimit, 4 * name));
    larger.set(this.table);
    this.table = larger;
  }

  private fitsTable(name: Vertex): name is number {
    return typeof name === 'number' && name >>> 0 === name && name < this.tableLimit;
  }
}
