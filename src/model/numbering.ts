import { newInts } from './allocate';
import type { Vertex } from './types';

/** A Map refuses more entries than 2^24, so names spread over several. */
const NAMES_PER_MAP = 2 ** 23;

/** Numbers vertices from 0 in the order in which they are first seen. */
export class Numbering {
  readonly names: Vertex[] = [];
  /** One more than the number of each small whole name: a table is several times faster than a Map. */
  private readonly table: Int32Array;
  private readonly maps: Map<Vertex, number>[] = [];

  constructor(tableSize: number) {
    this.table = newInts(tableSize);
  }

  has(name: Vertex): boolean {
    return this.fitsTable(name) ? this.table[name] > 0 : this.maps.some((map) => map.has(name));
  }

  numberOf(name: Vertex): number {
    const { table, maps, names } = this;
    if (this.fitsTable(name)) return (table[name] ||= names.push(name)) - 1;
    for (let i = 0; i < maps.length; i++) {
      const known = maps[i].get(name);
      if (known !== undefined) return known;
    }
    if (maps.length === 0 || maps[maps.length - 1].size === NAMES_PER_MAP) maps.push(new Map());
    maps[maps.length - 1].set(name, names.length);
    return names.push(name) - 1;
  }

  private fitsTable(name: Vertex): name is number {
    return typeof name === 'number' && name >>> 0 === name && name < this.table.length;
  }
}
