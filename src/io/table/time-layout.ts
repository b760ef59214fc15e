// Which columns give a row's times: from the options first, then from names, then from values.

import type { ReadOptions } from '../options';
import { splitRange } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import { parseDuration } from '../values/durations';
import { isTimeLike } from '../values/notation';
import { CLERICAL, type TimeRole, isAmount, suits, testsFor } from './names';
import { holdsTimes } from './profile';
import type { Parts, Table } from './table';
import { clockStyle } from './time-text';

export interface TimeLayout {
  start?: Parts | undefined;
  end?: Parts | undefined;
  /** One moment, or with `isRange` a start and an end in one cell. */
  time?: Parts | undefined;
  timeset?: Parts | undefined;
  duration?: Parts | undefined;
  days?: Parts | undefined;
  isRange?: boolean;
  /** One length for every row, as it was written. */
  length?: string | undefined;
}

const CALENDAR_PART = /\b(year|month|day)\b/;

/** The roles that the options give. */
export function givenTimes(table: Table, options: ReadOptions): TimeLayout {
  const times: TimeLayout = {};
  for (const role of ['start', 'end', 'time', 'days'] as const) times[role] = table.take(role, options[role]);
  const written = options.duration === undefined ? undefined : String(options.duration).trim();
  if (written === undefined) return times;
  if (/^[\d.]+(e\+?\d+)?$|^Infinity$/.test(written) || parseDuration(written) !== undefined) times.length = written;
  else times.duration = table.take('duration', written);
  return times;
}

/** Fills in the roles that the options leave open. */
export function guessTimes(table: Table, times: TimeLayout): void {
  const guess = (role: TimeRole, as = role): Parts | undefined => (times[as] ??= table.assign(as, named(table, role)));
  const hasLength = (times.length ?? times.duration) !== undefined;
  if (times.time) return;
  const isOpen = !times.start && !times.end;
  guess('start');
  if (!hasLength) guess('end');
  if (isOpen && isTrip(table, times))
    [times.start, times.end] = [table.assign('start', times.end), table.assign('end', times.start)];
  if (!times.start) guess('timeset');
  if (!times.start && !times.timeset && !times.end) times.time = table.assign('time', loneRange(table));
  if (!times.start && !times.timeset && !times.end && !times.time && !hasLength) byValues(table, times, 'clock');
  if (!times.start && !times.timeset) guess('time', times.end ? 'start' : 'time');
  if (!times.start && !times.timeset && !times.end && !times.time && !hasLength) byValues(table, times, 'moment');
  const first = times.start ?? times.time;
  if (times.end || times.timeset || hasLength || (first && isRange(table, first))) return;
  if (guess('duration') || !first || !holdsTimes(table.profile(first[0]))) return;
  const amounts = table.unused().filter((at) => isAmount(table.words[at]) && table.profile(at).kind === 'number');
  if (amounts.length === 1) times.duration = table.assign('duration', amounts);
}

/** Throws unless the roles make an interval or an instant. */
export function checkTimes(table: Table, times: TimeLayout): void {
  const first = times.start ?? times.time;
  const hasLength = (times.duration ?? times.length) !== undefined;
  if (first && !times.end && isRange(table, first)) {
    if (hasLength) throw table.fault(`${table.show(first)} holds a start and an end. Leave --duration out.`);
    Object.assign(times, { start: undefined, time: first, isRange: true });
  }
  if (times.start && !times.end && !hasLength) {
    throw table.fault('There is a start but no end. Give --end COL or --duration N, or --time COL for instants.');
  }
  if (times.timeset && (hasLength || times.days)) {
    const flag = hasLength ? 'duration' : 'days';
    throw table.fault(`--${flag} needs one time for each row, and this file lists intervals. Leave it out.`);
  }
}

/** "09:00-05:00" may also be a time with an offset. It is one where every value would run backwards to a like end. */
function isRange(table: Table, parts: Parts): boolean {
  const profile = table.profile(parts.at(-1)!);
  if (profile.kind !== 'range') return false;
  return !profile.values.every((cell) => {
    const [from, to] = splitRange(cell)!;
    const [whole, start, end] = [cell, from.split(' ').at(-1)!, to].map(parseAnyMoment);
    return whole?.kind === 'date' && start && end && end.time <= start.time;
  });
}

/** A guest arrives and then departs, and a vehicle does it the other way round. The order of the columns tells which. */
function isTrip(table: Table, { start, end }: TimeLayout): boolean {
  if (!start || !end || start[0] < end[0] || !/\b(arr\w*|eta|in|checkin)\b/.test(table.words[start[0]])) return false;
  if (table.profile(start[0]).kind === 'clock' || clockStyle(table, start[0]) === 'hhmm') return true;
  const value = (cell: string): number => parseAnyMoment(cell)?.time ?? Number(cell);
  const [starts, ends] = [start, end].map(([column]) => table.cells(column).map(value));
  return starts.filter((time, row) => time > ends[row]).length > 0.75 * starts.length;
}

function loneRange(table: Table): Parts | undefined {
  const ranges = table.unused().filter((column) => isRange(table, [column]));
  return ranges.length === 1 ? ranges : undefined;
}

/** Two columns of times under unknown names, of which the second is mostly the later. */
function byValues(table: Table, times: TimeLayout, kind: 'clock' | 'moment'): void {
  const pair = table.unused().filter((at) => table.profile(at).kind === kind && !CLERICAL.test(table.words[at]));
  if (pair.length !== 2) return;
  const [starts, ends] = pair.map((column) => table.cells(column).map((cell) => parseAnyMoment(cell)?.time ?? NaN));
  const isLater = (start: number, end: number): boolean => start < end || (kind === 'clock' && start - end >= DAY / 2);
  if (starts.filter((start, row) => isLater(start, ends[row])).length < 0.75 * starts.length) return;
  times.start = table.assign('start', [pair[0]]);
  times.end = table.assign('end', [pair[1]]);
}

function named(table: Table, role: TimeRole): Parts | undefined {
  const free = table.unused();
  const kindOf = (column: number): string => table.profile(column).kind;
  // A departure time may be 930.
  const isClockNumber = (column: number): boolean =>
    role !== 'time' && /\btime\b/.test(table.words[column]) && clockStyle(table, column) === 'hhmm';
  const isBooked = (column: number): boolean =>
    (holdsTimes(table.profile(column)) || isClockNumber(column)) && !CLERICAL.test(table.words[column]);
  const matches = testsFor(role).map((test, rank) =>
    free.filter((column) => test(table.words[column]) && (rank < 2 || isBooked(column))),
  );
  if (role === 'start' || role === 'end') {
    const calendar = calendarParts(
      table,
      free.filter((column) => suits(role, table.words[column])),
    );
    if (calendar) return calendar;
  }
  // "From" and "To" above places give way to a less sure name above times.
  const hasTimes = (column: number): boolean => table.cells(column).some(isTimeLike) || kindOf(column) === 'range';
  let columns = matches.find((found) => found.some(hasTimes)) ?? matches.find((found) => found.length > 0) ?? [];
  if (columns.length > 1 && columns.some(hasTimes)) columns = columns.filter(hasTimes);
  // A day of the month needs the year and the month, which may stand beside it under those bare names.
  const whole = calendarParts(table, [...new Set([...columns, ...table.unused(/^(year|month)$/)])]);
  if (role !== 'duration' && whole && columns.every((column) => whole.includes(column))) return whole;
  // A day beside a clock time makes one time, and is added later.
  const clocks = columns.filter((column) => kindOf(column) === 'clock');
  if (clocks.length === 1 && columns.every((column) => kindOf(column) !== 'moment')) return clocks;
  if (columns.length <= 1) return columns.length === 1 ? columns : undefined;
  const days = columns.filter((column) => kindOf(column) === 'date');
  const hours = columns.filter((column) => /\b(time|hour)\b/.test(table.words[column]) && kindOf(column) === 'number');
  if (columns.length === 2 && days.length === 1 && hours.length === 1) return [...days, ...hours];
  const calendar = calendarParts(table, columns);
  if (calendar) return calendar;
  const flag = role === 'timeset' ? 'start' : role;
  throw table.fault(
    `The ${role} could be ${table.show(columns, ' or ')}. Choose with --${flag} COL.`,
    role === 'duration' ? [{ meaning: 'their sum', options: { duration: table.spell(columns) } }] : [],
  );
}

/** A year, a month and a day among the columns, in that order. */
export function calendarParts(table: Table, columns: readonly number[]): Parts | undefined {
  const isDayOfMonth = (column: number): boolean =>
    /\b(date|dom)\b/.test(table.words[column]) && table.cells(column).every((cell) => /^[0-3]?\d?$/.test(cell));
  const partOf = (column: number): string | undefined =>
    CALENDAR_PART.exec(table.words[column].replace(/\bday of week\b/, ''))?.[1] ??
    (isDayOfMonth(column) ? 'day' : undefined);
  const found = ['year', 'month', 'day'].map((part) => columns.filter((column) => partOf(column) === part));
  return found.every((matches) => matches.length === 1) ? found.flat() : undefined;
}
