// The intervals of one row.

import { justAfter, justBefore } from '../../model/doubles';
import { show } from '../../model/errors';
import { backwards } from '../../model/faults';
import type { Ends } from '../../model/types';
import type { ReadOptions } from '../options';
import { RowFault, type TimeKind } from '../reading';
import { Tally } from '../tally';
import { onDayOf, splitRange, withoutDays } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import type { Notation } from '../values/notation';
import { addDecimals } from '../../model/doubles';
import { listsInstants, parseTimeset } from '../values/timeset';
import { Lengths } from './lengths';
import { MISSING } from './profile';
import { Repeats } from './repeats';
import { Scales } from './scales';
import type { Table } from './table';
import type { TimeLayout } from './time-layout';
import { TimeText, hasDateHeading, isCompactDate } from './time-text';

const OVERNIGHT = 'Rows that end on the next day';

export interface TimeOptions extends ReadOptions {
  /** An end at the clock time of the start is a day later, since nobody books an instant. */
  readonly goesRound?: boolean;
  /** Times without a date recur, so an end before its start is on the next day or in the next week. */
  readonly wraps?: boolean;
}

export class RowTimes {
  /** Start and end by turns, for the row read last. */
  readonly bounds: number[] = [];
  count = 0;
  readonly ends: Ends;
  /** The cells are JSON lists of pairs, which mean what they mean in code. */
  readonly listsPairs: boolean;
  private readonly listsInstants: boolean;
  private readonly start: TimeText | undefined;
  private readonly end: TimeText | undefined;
  private readonly lengths: Lengths;
  private readonly repeats: Repeats | undefined;
  private readonly scales: Scales;
  /** The end is a clock time that takes its day from the start's own cell. */
  private readonly borrowsDay: boolean;
  /** Start and end have one day between them, so an earlier end is on the next. */
  private readonly sharesDay: boolean;
  /** The columns that are blank in a row that has no end. */
  private readonly ending: readonly number[];
  /** What is to be told of the row read last. */
  private remark: string | undefined;
  private roundRemark: string | undefined;
  private readonly remarks = new Tally();

  constructor(
    private readonly table: Table,
    private readonly layout: TimeLayout,
    private readonly notation: Notation,
    private readonly options: TimeOptions,
  ) {
    const { timeset, end, days } = layout;
    const lists = timeset ? table.cells(timeset[0]) : [];
    this.listsPairs = lists.some((cell) => /^\[\s*\[/.test(cell));
    this.listsInstants = lists.some(listsInstants) && !lists.some((cell) => cell.includes(';'));
    this.ends = options.ends ?? (!timeset || this.listsPairs ? 'exclusive' : 'inclusive');
    this.lengths = new Lengths(table, layout, notation, options);
    this.repeats = days && new Repeats(table, days, notation);
    this.scales = new Scales(table, layout, options, this.lengths.units);

    const first = layout.start ?? layout.time;
    const columns = [...(first ?? []), ...(end ?? [])];
    const hasUnit = this.lengths.units.some(Boolean) || /[a-df-z]$/.test(layout.length ?? '');
    const isCompact =
      columns.every((at) => isCompactDate(table, at)) && (hasUnit || columns.some((at) => hasDateHeading(table, at)));
    // After every start, "+1" is an offset from UTC.
    const addsDays = !first || !table.cells(first.at(-1)!).every((cell) => withoutDays(cell)[1] > 0);
    const style = { isCompact, isClock: days !== undefined, addsDays: addsDays || layout.isRange === true };
    this.ending = (end ?? layout.duration ?? []).filter((column) => !first?.includes(column));
    this.start = first && new TimeText(table, first, style);
    this.end = end && new TimeText(table, end, style);
    const day = this.start?.day.join();
    const isDated = Boolean(day) || (first !== undefined && table.profile(first[0]).kind === 'moment');
    this.borrowsDay = isDated && end?.length === 1 && table.profile(end[0]).kind === 'clock';
    this.sharesDay = this.borrowsDay || (day ? day === this.end?.day.join() : days !== undefined);
  }

  get kind(): TimeKind {
    const { kind = 'number' } = this.notation;
    return this.repeats && kind === 'clock' ? 'weekday' : kind;
  }

  /** Throws a RowFault. */
  read(cells: readonly string[]): void {
    const { layout, start } = this;
    this.count = 0;
    this.remark = undefined;
    if (!start) return this.readList(cells[layout.timeset![0]] ?? '');
    if (layout.isRange) this.readRange(cells, start);
    else if (this.lacksEnd(cells)) this.readOpen(cells, start);
    else if (this.end) {
      const startText = start.read(cells, 'start');
      const endText = this.end.read(cells, 'end');
      if (this.borrowsDay) this.readPair(startText, onDayOf(startText, endText), start.shift + this.end.shift, true);
      else this.readPair(startText, endText, this.end.shift, this.sharesDay);
    } else this.readLength(cells, start);
    if (!this.repeats) return;
    this.count = 0;
    this.repeats.expand(cells, this.bounds[0], this.bounds[1], (from, to) => this.add(from, to, '', ''));
  }

  /** Those of the row read last, as pairs. */
  intervals(): [number, number][] {
    return Array.from({ length: this.count / 2 }, (_, at) => [this.bounds[2 * at], this.bounds[2 * at + 1]]);
  }

  /** Says that the row read last is used. */
  take(): void {
    const { line, kind } = this.notation;
    if (kind === 'number' && this.start) this.scales.see(this.bounds[0], line);
    if (this.remark) this.remarks.add(this.remark, line);
  }

  learnFrom(cells: readonly string[]): void {
    const { start, time, end } = this.layout;
    for (const parts of [start ?? time, end]) if (parts) this.notation.learnFrom(cells[parts[0]] ?? '');
  }

  /** Adds to the table's warnings, or asks. */
  finish(): void {
    this.table.warnings.push(...this.remarks.notes);
    this.scales.finish();
  }

  private lacksEnd(cells: readonly string[]): boolean {
    const { ending } = this;
    // Nearly every row is cleared by its length or its first character.
    const cell = cells[ending[0]] ?? '';
    if (ending.length === 0 || cell.length > 4 || (cell >= '0' && cell < ':') || this.repeats) return false;
    return ending.every((column) => MISSING.test(cells[column] ?? ''));
  }

  private readOpen(cells: readonly string[], text: TimeText): void {
    const startText = text.read(cells, 'start');
    const start = this.notation.time(startText, 'start', false, text.shift);
    if (!this.options.openEnded) {
      const role = this.end ? 'end' : 'duration';
      throw new RowFault(`its ${role} is missing. Fill it in, or give --open-ended if such rows run on.`);
    }
    this.remark = 'Rows without an end, which run on';
    this.add(start, Infinity, startText, '');
  }

  private readRange(cells: readonly string[], text: TimeText): void {
    const [cell, days] = withoutDays(cells[this.layout.time!.at(-1)!] ?? '');
    const range = splitRange(cell);
    if (!range)
      throw new RowFault(`its time is ${cell === '' ? 'missing' : show(cell)}. Write a range, as in 9:00-11:00.`);
    const startText = text.read(cells, 'time', range[0]);
    const isClock = parseAnyMoment(range[1])?.kind === 'clock';
    const hasDay = startText !== range[0] || parseAnyMoment(startText)?.kind !== 'clock';
    const endText = isClock && hasDay ? onDayOf(startText, range[1]) : range[1];
    this.readPair(startText, endText, text.shift + days * DAY, isClock && (hasDay || this.repeats !== undefined));
  }

  private readPair(startText: string, endText: string, endShift: number, sharesDay: boolean): void {
    const { notation } = this;
    const closed = this.ends === 'inclusive';
    const start = notation.time(startText, 'start', false, this.start!.shift);
    let end = notation.time(endText, 'end', closed, endShift);
    const cycle = this.options.wraps && end <= start ? notation.kind : undefined;
    if (cycle === 'weekday' && !sharesDay) end += 7 * DAY;
    sharesDay ||= cycle === 'clock';
    const isRound = sharesDay && end === start && !closed;
    if (isRound) {
      const reading = this.options.goesRound ? 'last 24 hours' : 'are instants, unless "+1" follows the end';
      this.remark = this.roundRemark ??= `Rows that end when they start, such as ${show(startText)}, ${reading}`;
    } else if (sharesDay && end < start) this.remark = OVERNIGHT;
    if (this.remark === OVERNIGHT || (isRound && this.options.goesRound))
      end = notation.time(endText, 'end', closed, endShift + DAY);
    this.add(start, end, startText, endText);
  }

  private readLength(cells: readonly string[], text: TimeText): void {
    const { notation, lengths } = this;
    const role = this.layout.start ? 'start' : 'time';
    const startText = text.read(cells, role);
    const start = notation.time(startText, role, false, text.shift);
    const length = lengths.read(cells);
    let end = length === Infinity ? length : addDecimals(start, length);
    if (lengths.countsDays && notation.zone && Number.isFinite(end))
      end = notation.time(startText, role, false, text.shift + length);
    if (Number.isFinite(end) && Math.abs(end) > Number.MAX_SAFE_INTEGER && end - start !== length) {
      throw new RowFault(
        `${startText} plus ${length} has too many digits for a double. Subtract a common origin from all times.`,
      );
    }
    this.add(start, end, startText, startText);
  }

  private readList(cell: string): void {
    const closed = this.ends === 'inclusive';
    for (const { start, end, openStart, openEnd } of parseTimeset(cell, this.listsInstants)) {
      // Where a date as a closed end takes in its day, a date as an open start leaves it out. Beside a clock time it is 00:00.
      const from = this.notation.time(start, 'start', closed && openStart && !end.includes(':'));
      const to = this.notation.time(
        end,
        this.listsInstants ? 'time' : 'end',
        closed && !openEnd && !this.listsInstants,
      );
      const first = openStart && Number.isFinite(from) ? justAfter(from) : from;
      const last = openEnd && closed && Number.isFinite(to) ? justBefore(to) : to;
      if (last < first && from <= to)
        throw new RowFault(`its open interval at ${show(start)} holds no moment. Close it, or remove it.`);
      this.add(first, last, start, end);
    }
  }

  private add(start: number, end: number, startText: string, endText: string): void {
    if (end < start) {
      const overnight = this.notation.kind === 'clock' ? ' Past midnight, add dates or count on, as in 25:30.' : '';
      throw new RowFault(backwards(startText, endText) + overnight);
    }
    this.bounds[this.count++] = start;
    this.bounds[this.count++] = end;
  }
}
