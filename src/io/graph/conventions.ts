// Recognising the usual layouts of files without a header, from their values.

import { parseMoment } from '../values/dates';
import { isTimeLike } from '../values/notation';

type Roles = Partial<Record<'u' | 'v' | 'start' | 'end' | 'time', number>>;

export interface Convention {
  readonly name: string;
  readonly roles: Roles;
  readonly bipartite?: boolean;
}

const SOCIOPATTERNS: Convention = { name: 't i j (SocioPatterns)', roles: { time: 0, u: 1, v: 2 } };
const SNAP: Convention = { name: 'u v t (SNAP)', roles: { u: 0, v: 1, time: 2 } };
const KONECT: Convention = { name: 'u v w t (KONECT)', roles: { u: 0, v: 1, time: 3 } };
const INTERVALS: Convention = { name: 'u v start end', roles: { u: 0, v: 1, start: 2, end: 3 } };

/** Unix seconds since 1973 are above this, and hardly any id or weight is. */
const EPOCH = 1e8;
/** The share of rows that must fit; the others are reported as faulty rows. */
const MOST = 0.75;

class Spread {
  readonly values: number[];
  readonly isTime: boolean;
  readonly isNumber: boolean;
  readonly least: number;
  readonly most: number;
  readonly rises: boolean;

  constructor(cells: string[]) {
    const numbers = cells.map((cell) => (cell === '' ? NaN : Number(cell.replace(',', '.'))));
    this.isTime = cells.filter(isTimeLike).length >= MOST * cells.length;
    this.isNumber = numbers.filter(Number.isFinite).length >= MOST * cells.length;
    this.values = this.isNumber ? numbers : cells.map((cell) => parseMoment(cell, 'dmy')?.time ?? NaN);
    const known = this.values.filter(Number.isFinite);
    this.least = Math.min(...known);
    this.most = Math.max(...known);
    this.rises = known.every((value, i) => i === 0 || known[i - 1] <= value);
  }

  get isDate(): boolean {
    return this.isTime && !this.isNumber;
  }

  /** From 0 to 1: how far two columns cover the same range, as two columns of ids do. */
  kinship(other: Spread): number {
    if (!this.isNumber || !other.isNumber) return +(this.isTime === other.isTime && this.isNumber === other.isNumber);
    const shared = Math.min(this.most, other.most) - Math.max(this.least, other.least) + 1;
    return Math.max(shared, 1) / (Math.max(this.most, other.most) - Math.min(this.least, other.least) + 1);
  }
}

/** Returns undefined where the values fit no layout, or more than one. */
export function findConvention(rows: readonly string[][], comments: readonly string[]): Convention | undefined {
  const width = rows[0].length;
  if (width < 3) return undefined;
  const [a, b, c, d] = [0, 1, 2, 3].map((column) => new Spread(rows.map((cells) => cells[column] ?? '')));
  const konect = /^%\s*(sym|asym|bip)\b/.exec(comments[0] ?? '');
  if (konect) return d.isTime ? { ...KONECT, bipartite: konect[1] === 'bip' } : undefined;

  const clearlyAbove = (x: number, y: number): boolean => x > 2 * y;
  const standsApart = (time: Spread, id: Spread): boolean => time.isDate || (time.least > EPOCH && id.most < EPOCH);
  const timeFirst =
    a.isTime &&
    (standsApart(a, b) || (a.rises && clearlyAbove(b.kinship(c), a.kinship(b))) || (!b.isTime && !c.isTime));
  if (width === 3) {
    const timeLast = c.isTime && (!a.isTime || standsApart(c, b) || clearlyAbove(a.kinship(b), b.kinship(c)));
    return timeFirst === timeLast ? undefined : timeFirst ? SOCIOPATTERNS : SNAP;
  }
  if (!c.isTime || !d.isTime) return timeFirst ? SOCIOPATTERNS : undefined;
  if (c.isNumber && standsApart(d, c)) return width === 4 ? KONECT : undefined;
  if (c.isDate && d.isDate) return INTERVALS;
  if (timeFirst && (standsApart(a, b) || clearlyAbove(b.kinship(c), c.kinship(d)))) return SOCIOPATTERNS;
  const forwards = c.values.filter((start, row) => start <= d.values[row]).length >= MOST * rows.length;
  const mayBeWeights = rows.length > 1 && ((c.least === 1 && c.most === 1) || (c.least > 0 && d.least > 20 * c.most));
  return forwards && !mayBeWeights ? INTERVALS : undefined;
}
