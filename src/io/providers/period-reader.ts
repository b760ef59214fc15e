// The stretches of time that one period's columns give in one row.

import { show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { RowFault, type TimeKind } from '../reading';
import { accountForTimes } from '../table/leftover-times';
import { testsFor } from '../table/names';
import { MISSING } from '../table/profile';
import { RowTimes } from '../table/row-times';
import { type Parts, Table } from '../table/table';
import { type TimeLayout, calendarParts } from '../table/time-layout';
import { onDayOf } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import { Notation } from '../values/notation';
import { parseWeekdays } from '../values/weekdays';
import { type Stretch, WEEK } from './hours';
import { type Period, columnsOf } from './periods';
import { SHUT, type Written, readHours } from './written-hours';

export class PeriodReader {
  readonly columns: Parts;
  /** A season or a contract, within which daily hours hold. */
  readonly isWholeDays: boolean;
  /** Its own view of the file, in which no other period's columns are left over. */
  private readonly table: Table;
  /** One file may have dates and clock times, and a notation holds one kind. */
  private readonly notations = new Map<TimeKind | 'pairs', Notation>();
  private readonly times: RowTimes | undefined;
  private readonly layout: TimeLayout = {};

  constructor(
    readonly period: Period,
    file: Table,
    private readonly options: ReadOptions,
  ) {
    const { starts, ends, whole, shared } = period;
    const { sample } = file;
    this.columns = columnsOf(period);
    this.isWholeDays = this.columns.every((column) => file.profile(column).kind === 'date');
    // A side that has no column reads the last one, which is blank in every row.
    const table = (this.table = new Table({ ...sample, header: [...file.columns, ''] }));
    table.assign(
      'others',
      table.unused().filter((column) => !this.columns.includes(column) && !shared.includes(column)),
    );
    const { layout } = this;
    if (whole === undefined) {
      const width = file.columns.length;
      layout.start = table.assign('start', inOrder(table, starts) ?? [width]);
      layout.end = table.assign('end', inOrder(table, ends) ?? [width]);
      if (starts.length > 0 && !period.weekdays) accountForTimes(table, layout, {});
    } else if (testsFor('timeset')[0](table.words[whole])) layout.timeset = [whole];
    else return;
    this.times = new RowTimes(table, layout, this.notationOf('pairs'), { ...options, goesRound: true, wraps: true });
  }

  get notes(): string[] {
    return [...this.table.warnings, ...[...this.notations.values()].flatMap(({ notes }) => notes)];
  }

  get statesZone(): boolean {
    return [...this.notations.values()].some(({ firstZoned }) => firstZoned !== undefined);
  }

  /** Undefined where the row says nothing of this period. Throws a RowFault. */
  read(row: readonly string[], line: number): Stretch[] | undefined {
    // People write 23:59 for the end of the day.
    const isExact = this.options.ends === 'inclusive';
    const cells = isExact ? row : row.map((cell) => cell.replace(/(?<![\d:])23:59(:[05][09])?$/, '24:00'));
    const own = this.columns.map((column) => cells[column] ?? '');
    if (own.every((cell) => MISSING.test(cell) && !(this.period.weekdays && cell === '-'))) return undefined;
    if (own.some(Boolean) && own.every((cell) => cell === '' || (SHUT.test(cell) && (cell !== '0' || !this.times))))
      return [];
    for (const notation of this.notations.values()) notation.line = line;
    const stretches = this.times ? this.readPair(cells, this.times) : this.readWhole(cells);
    for (const { doubt } of this.notations.values()) if (doubt) throw doubt.convention.question(doubt.text, line);
    return stretches;
  }

  private readPair(row: readonly string[], times: RowTimes): Stretch[] {
    const { table, layout, period } = this;
    const cells = [...row];
    const isClock = this.columns.some((column) => table.profile(column).kind === 'clock');
    // A blank side is the edge of the day, or of all time.
    for (const [parts = [], clock, ever] of [
      [layout.start, '0:00', '-inf'],
      [layout.end, '24:00', 'inf'],
    ] as const) {
      const column = parts.findLast((at) => !period.shared.includes(at));
      if (column !== undefined && MISSING.test(cells[column] ?? '')) cells[column] = isClock ? clock : ever;
    }
    times.read(cells);
    const days = parseWeekdays(period.weekdays);
    return times.intervals().flatMap(([start, end]): Stretch[] => {
      const { kind } = times;
      if (kind === 'weekday') return [{ kind, span: [Math.max(start, 0), end === Infinity ? WEEK : end] }];
      if (kind !== 'clock' || !days)
        return [{ kind, span: [start, end === start && this.isWholeDays ? end + DAY : end] }];
      const midnights = [0, 1, 2, 3, 4, 5, 6].filter((day) => days & (1 << day)).map((day) => day * DAY);
      return midnights.map((midnight) => ({ kind: 'weekday', span: [midnight + start, midnight + end] }));
    });
  }

  private readWhole(cells: readonly string[]): Stretch[] {
    const { table, period, columns } = this;
    const ticked = (column: number): string[] => {
      const cell = cells[column] ?? '';
      return !parseWeekdays(table.words[column]) ? [cell] : cell === '' || SHUT.test(cell) ? [] : [table.words[column]];
    };
    const days = period.shared.flatMap(ticked).filter(Boolean);
    const day = period.weekdays || (days.find((text) => parseAnyMoment(text)?.bare) ?? days.join());
    const written = readHours(cells[columns[0]], day);
    if (written) return written.map((texts) => this.stretchOf(texts));
    throw new RowFault(
      `${show(cells[columns[0]])} in ${table.show(columns)} cannot be read. Write a date, or hours as in Mon-Fri 9:00-17:00.`,
    );
  }

  private stretchOf([from, to]: Written): Stretch {
    const { kind } = parseAnyMoment(from) ?? { kind: 'clock' };
    const notation = this.notationOf(kind);
    const sharesDay = parseAnyMoment(to)?.kind === 'clock';
    const endText = sharesDay ? onDayOf(from, to) : to;
    const endAfter = (shift: number): number => notation.time(endText, 'end', this.options.ends === 'inclusive', shift);
    const start = notation.time(from, 'start');
    const end = endAfter(endAfter(0) > start ? 0 : kind === 'weekday' && !sharesDay ? WEEK : DAY);
    if (end < start) throw new RowFault(`it ends at ${show(to)}, before it starts at ${show(from)}. Correct them.`);
    // A whole day does not hold the next one's first moment.
    return {
      kind,
      span: [start, to === '24:00' && this.options.ends === 'inclusive' && this.period.isClosure ? end - 1 : end],
    };
  }

  /** Any date in the file may show the order of day and month. */
  private notationOf(kind: TimeKind | 'pairs'): Notation {
    let notation = this.notations.get(kind);
    if (notation) return notation;
    this.notations.set(kind, (notation = new Notation(this.options, false)));
    const dates = this.table.sample.rows.flat().flatMap((cell) => cell.match(/\b\d\d?([-/.])\d\d?\1\d{2,4}\b/g) ?? []);
    for (const date of dates) if (parseAnyMoment(date)) notation.learnFrom(date);
    return notation;
  }
}

/** A day before its clock time. */
function inOrder(table: Table, columns: Parts): Parts | undefined {
  if (columns.length <= 1) return columns.length === 1 ? columns : undefined;
  const [days, clocks] = [true, false].map((isDay) =>
    columns.filter((column) => ['date', 'weekday'].includes(table.profile(column).kind) === isDay),
  );
  const parts =
    calendarParts(table, columns) ?? (days.length === 1 && clocks.length === 1 ? [...days, ...clocks] : undefined);
  if (parts) return parts;
  throw table.fault(`${table.show(columns, ' and ')} may each be the same time. Keep one of them.`);
}
