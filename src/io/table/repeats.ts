// Rows that repeat on some weekdays.

import { show } from '../../model/errors';
import { RowFault } from '../reading';
import { DAY } from '../values/dates';
import type { Notation } from '../values/notation';
import { isOneWeekday, parseWeekdays, splitsTh } from '../values/weekdays';
import { UNSET } from './profile';
import type { Parts, Table } from './table';

const WEEK = 7 * DAY;
/** 1 January 1970 was a Thursday. */
const FIRST_WEEKDAY = 3;
const MOST_DAYS = 3660;

export class Repeats {
  private readonly splitsTh: boolean;
  /** Where each weekday has a column of ticks, their headings. */
  private readonly headings: string[] | undefined;
  private readonly sets = new Map<string, number>();

  constructor(
    table: Table,
    private readonly columns: Parts,
    private readonly notation: Notation,
  ) {
    const headings = columns.map((column) => table.words[column]);
    this.headings = columns.length > 1 && headings.every(isOneWeekday) ? headings : undefined;
    this.splitsTh = splitsTh(this.headings ?? columns.flatMap((column) => table.cells(column)));
  }

  /** Clock times repeat through one week, and dated ones from the start's date to the end's. */
  expand(cells: readonly string[], start: number, end: number, add: (start: number, end: number) => void): void {
    const set = this.setIn(cells);
    const { kind, zone } = this.notation;
    if (Number.isNaN(start + end)) return;
    if (kind === 'clock') {
      for (let day = 0; day < 7; day++) {
        if (!(set & (1 << day))) continue;
        add(start + day * DAY, Math.min(end + day * DAY, WEEK));
        if (end + day * DAY > WEEK) add(0, end + day * DAY - WEEK);
      }
      return;
    }
    const [from, to] = zone ? [zone.toWall(start), zone.toWall(end)] : [start, end];
    if (kind !== 'date' || !(to - from < MOST_DAYS * DAY)) {
      throw new RowFault('its weekdays need clock times, alone or with dates less than ten years apart. Correct them.');
    }
    const length = (to - from) % DAY || (to > from ? DAY : 0);
    const last = (Math.floor(to / DAY) + 1) * DAY;
    let count = 0;
    for (let at = from; at < last && (at === from || at + length <= to || length < DAY); at += DAY) {
      if (!(set & (1 << (((Math.floor(at / DAY) % 7) + 7 + FIRST_WEEKDAY) % 7)))) continue;
      add(zone?.fromWall(at) ?? at, zone?.fromWall(at + length) ?? at + length);
      count++;
    }
    if (count === 0) throw new RowFault('none of its weekdays falls between its dates. Correct them.');
  }

  private setIn(cells: readonly string[]): number {
    const { headings } = this;
    const written = this.columns.map((column) => cells[column] ?? '');
    const text = (headings?.filter((_, at) => !UNSET.test(written[at])) ?? written).join(' ').trim();
    let set = this.sets.get(text);
    if (set === undefined) {
      set = !this.splitsTh && splitsTh([text]) ? 0 : parseWeekdays(text, this.splitsTh);
      if (set) this.sets.set(text, set);
    }
    if (set) return set;
    throw new RowFault(`its weekdays are ${text === '' ? 'missing' : show(text)}. Write them as MWF, TuTh or Mon/Wed.`);
  }
}
