import { smallWholeNumber } from '../values/numbers';
import { NameTable } from './name-table';

/** Whole-number names below this are looked up in a table. */
const TABLE = 2 ** 24;
const LAST_DOT = /\.$|\.0+$(?<=^\d+\.0+)/;

/**
 * The names of one kind of vertex. While rows are read, a name becomes a key: a small whole number is its own, and
 * any other name gets a negative one. Keys become vertices in one loop at the end, where cache misses overlap.
 */
export class VertexNames {
  private readonly others = new NameTable();
  private highest = -1;

  /** "007" is a name of its own, and not 7. */
  keyOf(name: string): number {
    const number = name.length > 1 && name.charCodeAt(0) === 48 ? -1 : smallWholeNumber(name);
    if (number < 0 || number >= TABLE) return ~this.others.numberOf(name);
    if (number > this.highest) this.highest = number;
    return number;
  }

  /**
   * Two names that may be one, typed in two ways: they differ only in case, spacing, Unicode form, a last dot, or
   * the ".0" that programs put after a whole number. The columns hold the keys.
   */
  findLookalikes(...columns: Int32Array[]): [string, string] | undefined {
    const names = this.others.names;
    const folded = new NameTable();
    const spellings: string[] = [];
    const wholes = new Map<number, string>();
    for (const name of names) {
      if (!/[^a-z\d _-]| {2}/.test(name)) continue;
      const plain = name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(LAST_DOT, '');
      if (/^(0|[1-9]\d*)$/.test(plain)) wholes.set(Number(plain), name);
      if (plain !== name && this.others.has(plain)) return [plain, name];
      const earlier = (spellings[folded.numberOf(plain)] ??= name);
      if (earlier !== name) return [earlier, name];
    }
    // Small whole numbers are in no table, so only the rows can show them.
    for (const column of wholes.size > 0 ? columns : []) {
      const key = column.find((key) => wholes.has(key));
      if (key !== undefined) return [`${key}`, wholes.get(key)!];
    }
    return undefined;
  }

  /** Rewrites keys as vertices, numbered from `base` in the order in which the rows name them. Returns their names. */
  number(base: number, ...columns: Int32Array[]): string[] {
    const others = this.others.names;
    const known = new Int32Array(others.length + this.highest + 1);
    const names: string[] = [];
    for (let row = 0; row < columns[0].length; row++) {
      for (let i = 0; i < columns.length; i++) {
        const key = columns[i][row];
        columns[i][row] = base - 1 + (known[others.length + key] ||= names.push(key < 0 ? others[~key] : `${key}`));
      }
    }
    return names;
  }
}
