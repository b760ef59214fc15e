// One time from the cells that hold its parts.

import { show } from '../../model/errors';
import { RowFault } from '../reading';
import { CLOCK_PART, withColon, withoutDays } from '../values/clocks';
import { DAY, WEEKDAYS, parseAnyMoment } from '../values/dates';
import { parseWeekdays } from '../values/weekdays';
import type { Parts, Table } from './table';
import { calendarParts } from './time-layout';

const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?$/;
const DATE_HEADING = /\b(date|datetime|day|datum|check ?(in|out)|arrival|departure)\b/;

function expand(text: string): string {
  return text.replace(
    COMPACT,
    (_, year, month, day, hour, minute, second = '00') =>
      `${year}-${month}-${day}${hour ? ` ${hour}:${minute}:${second}` : ''}`,
  );
}

/** Whether the column's numbers are dates, such as 20260130. */
export function isCompactDate(table: Table, column: number): boolean {
  const { kind, values } = table.profile(column);
  return (
    kind === 'number' &&
    values.filter((cell) => COMPACT.test(cell) && parseAnyMoment(expand(cell))).length >= 0.9 * values.length
  );
}

export function hasDateHeading(table: Table, column: number): boolean {
  return DATE_HEADING.test(table.words[column]);
}

type ClockStyle = 'hours' | 'hhmm' | 'fraction';

/** How a column of numbers would write times of day: 9 or 9.5, 930 or 9.30, or 0.375 of a day as in a spreadsheet. */
export function clockStyle(table: Table, column: number): ClockStyle | undefined {
  const { kind, values } = table.profile(column);
  const all = (pattern: RegExp): boolean => kind === 'number' && values.every((cell) => pattern.test(cell));
  if (all(/^(0[.,]\d+|[01])$/) && !all(/^[01]$/)) return 'fraction';
  if (all(/^[0-2]?\d[.,][0-5]\d$/) && !all(/^\d+,(00|25|50)$/)) return 'hhmm';
  if (all(/^([01]?\d|2[0-4])([.,](0|25|50?|75|00))?$/)) return 'hours';
  // A spreadsheet drops the last zeros of 9.00 and 9.30.
  if (all(/^[0-2]?\d[.,](3|[0-5]\d)$|^[0-2]?\d$/) && !all(/^\d+$/)) return 'hhmm';
  // A stray value is a fault of its row, and does not change the style.
  const long = values.filter((cell) => /^[0-2]?\d[0-5]\d(\.0)?$/.test(cell)).length;
  const short = values.filter((cell) => /^[0-5]?\d(\.0)?$/.test(cell)).length;
  return kind === 'number' && long > 0 && long + short >= 0.95 * values.length ? 'hhmm' : undefined;
}

export class TimeText {
  /** Whole days that the text read last leaves out: those of a clock past 24:00, or of a day that is only counted. */
  shift = 0;
  /** The columns of the day, where other columns give the clock. */
  readonly day: Parts;
  private readonly rest: Parts;
  private readonly dayStyle: 'calendar' | 'weekday' | 'count' | 'date' | 'none';
  private readonly clockStyle: ClockStyle | 'two columns' | undefined;
  private readonly isPlain: boolean;
  /** Minutes follow a point, so that 9 is 9.00 and not 0009. */
  private readonly hasPoints: boolean;
  /** The clock's cells have a date too, which gives way to that of the day's column. */
  private readonly hasIdleDate: boolean;
  /** "10:00+1" is on the next day. */
  private readonly addsDays: boolean;

  /** `isCompact` where a lone column is known to hold dates as numbers, and `isClock` where it holds times of day. */
  constructor(
    private readonly table: Table,
    private readonly parts: Parts,
    { isCompact, isClock, addsDays = false }: { isCompact: boolean; isClock: boolean; addsDays?: boolean },
  ) {
    const kindOf = (column: number | undefined): string => (column === undefined ? '' : table.profile(column).kind);
    const [first] = parts;
    const isYear =
      kindOf(first) === 'number' && table.profile(first).values.every((cell) => /^\d{4}(\.0)?$/.test(cell));
    const calendar = calendarParts(table, parts) ?? (parts.length >= 3 && isYear ? parts.slice(0, 3) : undefined);
    const isDay = parts.length > 1 ? kindOf(first) !== 'clock' : isCompact;
    const isCount = kindOf(first) === 'number' && !isCompactDate(table, first);
    this.day = calendar ?? (isDay ? [first] : parts.filter((column, at) => at > 0 && kindOf(column) === 'date'));
    this.rest = parts.filter((column) => !this.day.includes(column));
    if (calendar || this.day.length === 0) this.dayStyle = calendar ? 'calendar' : 'none';
    else this.dayStyle = kindOf(first) === 'weekday' ? 'weekday' : isCount ? 'count' : 'date';
    const isNumber = kindOf(this.rest[0]) === 'number' && (this.day.length > 0 || isClock);
    if (isNumber) this.clockStyle = kindOf(this.rest[1]) === 'number' ? 'two columns' : clockStyle(table, this.rest[0]);
    this.hasPoints = isNumber && table.profile(this.rest[0]).values.some((cell) => /^\d\d?[.,](3|\d\d)$/.test(cell));
    this.hasIdleDate = this.day.length > 0 && kindOf(this.rest[0]) === 'moment';
    this.addsDays = addsDays && kindOf(this.rest[0]) === 'clock';
    const hasDays = this.addsDays && table.cells(this.rest[0]).some((cell) => withoutDays(cell)[1] > 0);
    this.isPlain = parts.length === 1 && this.day.length === 0 && !isNumber && !hasDays;
  }

  /** `clock` stands in for the columns that follow the day. */
  read(cells: readonly string[], role: string, clock?: string): string {
    if (this.isPlain) return clock ?? cells[this.parts[0]] ?? '';
    const blank = this.parts.find((column) => !cells[column]);
    if (blank !== undefined) throw new RowFault(`its ${role} is missing in ${this.table.show([blank])}. Fill it in.`);
    this.shift = 0;
    clock ??= this.clockIn(cells);
    const day = this.dayIn(cells);
    const [bare, days] = this.addsDays ? withoutDays(clock) : [clock, 0];
    [clock, this.shift] = [bare, this.shift + days * DAY];
    if (day === '' || clock === '') return day || clock;
    const late = /^(2[4-9]|[3-9]\d)(?=:)/.exec(clock);
    if (late)
      [this.shift, clock] = [
        this.shift + Math.floor(Number(late[1]) / 24) * DAY,
        (Number(late[1]) % 24) + clock.slice(2),
      ];
    return `${CLOCK_PART.test(clock) ? day.replace(/[T ]00?:00(:00(\.0+)?)?$| 12:00(:00)? ?AM$/i, '') : day} ${clock}`;
  }

  private dayIn(cells: readonly string[]): string {
    const texts = this.day.map((column) => cells[column].replace(/^(\d+)\.0$/, '$1'));
    if (this.dayStyle === 'calendar' || this.dayStyle === 'none') return texts.join('-');
    if (this.dayStyle === 'date') return expand(texts[0]);
    if (this.dayStyle === 'weekday') return WEEKDAYS[Math.log2(parseWeekdays(texts[0]))] ?? texts[0];
    if (!/^\d{1,6}$/.test(texts[0]))
      throw new RowFault(`its day is ${show(texts[0])}. Write a whole number or a date.`);
    this.shift = Number(texts[0]) * DAY;
    return '';
  }

  private clockIn(cells: readonly string[]): string {
    const texts = this.rest.map((column) => cells[column]);
    if (this.clockStyle === 'two columns') texts.splice(0, 2, `${texts[0]}:${texts[1].padStart(2, '0')}`);
    else if (this.hasIdleDate) texts[0] = texts[0].slice(CLOCK_PART.exec(texts[0])?.index);
    else if (this.clockStyle === 'hhmm') texts[0] = withColon(this.withMinutes(texts[0]));
    else if (this.clockStyle && /^\d\d?([.,]\d+)?$/.test(texts[0])) {
      const minutes = Math.round(Number(texts[0].replace(',', '.')) * (this.clockStyle === 'hours' ? 60 : 24 * 60));
      texts[0] = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
    }
    return texts.join(' ');
  }

  private withMinutes(text: string): string {
    if (!this.hasPoints) return text.replace(/^(\d+)\.0$/, '$1');
    const [hours, minutes = ''] = text.split(/[.,]/);
    return `${hours}.${minutes.padEnd(2, '0')}`;
  }
}
