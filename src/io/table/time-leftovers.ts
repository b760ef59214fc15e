// Columns that bear on a row's times and have no role yet. Each is used, or asked about.

import type { ReadOptions } from '../options';
import type { Choice } from '../question';
import type { CellKind } from '../reading';
import { splitRange } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import { parseWeekdays } from '../values/weekdays';
import { CLERICAL, suits } from './names';
import type { Parts, Table } from './table';
import { type TimeLayout, calendarParts } from './time-layout';
import { clockStyle, isCompactDate } from './time-text';

const DAY_NAME = /\b(days?|date|weekday|dow|datum|tag|wochentag|jours?|fecha|d[ií]a|giorno|dag)\b/;
const ROTATION = /\b(weeks?|term|semester|recurrence|recurring|repeats?|rrule|frequency)\b/;

export function accountForTimes(table: Table, times: TimeLayout, options: ReadOptions): void {
  if (!times.timeset && !table.sample.isSettled) new Leftovers(table, times, options).account();
}

class Leftovers {
  private readonly role: 'start' | 'time';
  private readonly isChosen: boolean;

  constructor(
    private readonly table: Table,
    private readonly times: TimeLayout,
    private readonly options: ReadOptions,
  ) {
    this.role = times.start ? 'start' : 'time';
    this.isChosen = (options.start ?? options.time) !== undefined;
  }

  private get first(): Parts {
    return this.times[this.role]!;
  }

  account(): void {
    const { table, times, first } = this;
    const { kind, values } = table.profile(first[0]);
    const isClock =
      kind === 'clock' || (kind === 'range' && parseAnyMoment(splitRange(values[0])![0])?.kind === 'clock');
    if (first.length === 1 && (isClock || this.isHourOfDay())) this.addDay(isClock);
    else if (kind === 'date' && first.length === 1) this.addClock();
    if (times.time && !times.isRange && (times.duration ?? times.length) === undefined) this.checkInstant();
    this.addZone();
    for (const column of table.unused(ROTATION)) {
      const isWeekly = times.days ?? table.profile(this.first[0]).kind === 'weekday';
      if ((!isWeekly && !/^re|^rr/.test(table.words[column])) || !this.varies(column)) continue;
      table.warnings.push(
        `${table.show([column])} is not used, so rows that differ in it are read alike. --where can keep one kind.`,
      );
    }
  }

  /** Numbers such as 9 or 1430, with an end or a length. */
  private isHourOfDay(): boolean {
    const { table, times } = this;
    const columns = [...this.first, ...(times.end ?? [])];
    return (
      times.start !== undefined && columns.every((at) => table.profile(at).kind === 'number' && clockStyle(table, at))
    );
  }

  private addDay(isClock: boolean): void {
    const { table, times } = this;
    const dates = [...this.free('date'), ...table.unused(DAY_NAME).filter((column) => isCompactDate(table, column))];
    // Exports write a day as a moment at midnight.
    dates.push(
      ...this.free('moment').filter((at) =>
        table.profile(at).values.every((cell) => parseAnyMoment(cell)!.time % DAY === 0),
      ),
    );
    const [starts, ends] = (['start', 'end'] as const).map((role) =>
      dates.filter((at) => suits(role, table.words[at])),
    );
    const others = dates.filter((column) => !ends.includes(column));
    const plain = others.filter((column) => suits('time', table.words[column]));
    const days = [starts, plain, others].find((found) => found.length > 0) ?? [];
    const weekdays = this.free('weekday').filter(
      (at) => DAY_NAME.test(table.words[at]) || table.profile(at).values.some((cell) => cell.length > 2),
    );
    const calendar = calendarParts(table, table.unused());
    if (days.length > 1) {
      const choices = days.map((day) => this.choice(`the day in ${table.show([day])}`, [day]));
      return this.doubt(`The day could be ${table.show(days, ' or ')}.`, choices, 'times of one day');
    }
    const day = days.length === 1 ? days : calendar;
    if (day) {
      const endDay = ends.length === 1 && times.end ? ends : day;
      if (!times.days && weekdays.length === 1) this.addRepeats(weekdays, day, endDay);
      return this.prefix(day, endDay);
    }
    if (times.days) return;
    if (weekdays.length === 1) return void (times.days = table.assign('days', weekdays));
    if (weekdays.length === 2 && suits('end', table.words[weekdays[1]]))
      return this.prefix([weekdays[0]], [weekdays[1]]);
    const named = table.unused(DAY_NAME).filter((column) => !CLERICAL.test(table.words[column]));
    const unread = [...weekdays, ...named, ...table.unused(/^(mon|monday)$/)].find((column) => this.varies(column));
    if (unread === undefined) return;
    const choices = /^mon/.test(table.words[unread]) ? [] : [this.choice('times on that day', [unread])];
    const problem = `The times have no day, and ${table.show([unread])} is not used.`;
    // Small numbers may be times in their own right.
    table.doubt(this.isChosen || (!isClock && !times.end), problem, choices, this.choice('times of one day'));
  }

  /** Weekdays beside dates say that the row repeats, unless they only spell out the date. */
  private addRepeats(weekdays: Parts, day: Parts, endDay: Parts): void {
    const { table, times } = this;
    const isSet = table
      .profile(weekdays[0])
      .values.some((cell) => (parseWeekdays(cell) & (parseWeekdays(cell) - 1)) > 0);
    const [from, to] = [day, endDay].map(([at]) => table.cells(at).map((cell) => parseAnyMoment(cell)?.time ?? NaN));
    const spansWeeks = from.filter((start, row) => to[row] - start >= 7 * DAY).length > from.length / 2;
    if (endDay !== day && (isSet || spansWeeks)) times.days = table.assign('days', weekdays);
    else if (isSet) {
      const weekly = {
        meaning: 'a weekly timetable',
        options: { ...this.choice('').options, days: table.spell(weekdays) },
      };
      const problem = `${table.show(weekdays)} lists weekdays, but ${table.show(day)} gives one date.`;
      table.doubt(false, problem, [weekly], this.choice('that date alone', day));
    }
  }

  private prefix(day: Parts, endDay: Parts): void {
    const { table, times, role } = this;
    if (this.options.days !== undefined && endDay === day) return;
    times[role] = table.assign(role, [...day, ...this.first]);
    if (times.end?.length === 1 && table.profile(times.end[0]).kind !== 'moment') {
      times.end = table.assign('end', [...endDay, ...times.end]);
    }
  }

  private addClock(): void {
    const { table, times, role, first } = this;
    const clocks = [...this.free('clock'), ...this.free('range')];
    if (clocks.length === 0) return;
    const [starts, ends] = (['start', 'end'] as const).map((of) => clocks.filter((at) => suits(of, table.words[at])));
    const isPlain = times.end ? starts.length === 1 && ends.length === 1 : clocks.length === 1 && role === 'time';
    if (isPlain && !this.isChosen) {
      times[role] = table.assign(role, [...first, ...(times.end ? starts : clocks)]);
      times.end &&= table.assign('end', [...times.end, ...ends]);
      return;
    }
    const end = times.end ?? (clocks.length > 1 ? first : undefined);
    const start = table.spell([...first, clocks[0]]);
    const options = end ? { start, end: table.spell([...end, clocks.at(-1)!]) } : { [role]: start };
    const problem = `The dates have no time of day, and ${table.show(clocks, ' and ')} is not used.`;
    // One time of arrival beside a stay of whole days is only a remark.
    const isRemark = times.start !== undefined && clocks.length === 1 && table.profile(clocks[0]).kind === 'clock';
    table.doubt(
      this.isChosen || isRemark,
      problem,
      isRemark && end ? [] : [{ meaning: 'times of day', options }],
      this.choice('whole days'),
    );
  }

  private checkInstant(): void {
    const { table, first } = this;
    const { kind } = table.profile(first.at(-1)!);
    const [other] = kind === 'date' || kind === 'moment' || kind === 'clock' ? this.free(kind) : [];
    if (other === undefined) return;
    const options = { start: table.spell(first), end: table.spell([...first.slice(0, -1), other]) };
    const problem = `Each row is read as an instant, and the times in ${table.show([other])} are not used.`;
    this.doubt(problem, [{ meaning: 'intervals', options }], 'instants');
  }

  private addZone(): void {
    const { table, times, role } = this;
    const [zone] = table.unused(/^(time ?zone|tz|tzid|utc offset)( name| id)?$/);
    const { kind, values } = table.profile(this.first.at(-1)!);
    if (zone === undefined || kind === 'number' || (kind === 'moment' && parseAnyMoment(values[0] ?? '')?.zoned))
      return;
    const isKnown = table.cells(zone).every((cell) => parseAnyMoment(`2000-01-01 0:00 ${cell}`)?.zoned);
    if (!isKnown || kind === 'date' || times.isRange || times.days || (kind === 'clock' && this.first.length === 1)) {
      if (this.varies(zone)) this.doubt(`The zones in ${table.show([zone])} cannot be used.`, [], 'times of one zone');
      return;
    }
    times[role] = table.assign(role, [...this.first, zone]);
    times.end &&= table.assign('end', [...times.end, zone]);
  }

  private free(kind: CellKind): number[] {
    const { table } = this;
    return table
      .unused()
      .filter((column) => !CLERICAL.test(table.words[column]) && table.profile(column).kind === kind);
  }

  private varies(column: number): boolean {
    return new Set(this.table.cells(column)).size > 1;
  }

  private choice(meaning: string, day: Parts = []): Choice {
    const { table, times } = this;
    const end = times.end && { end: table.spell([...day, ...times.end]) };
    return { meaning, options: { [this.role]: table.spell([...day, ...this.first]), ...end } };
  }

  private doubt(problem: string, others: Choice[], asItIs: string): void {
    this.table.doubt(this.isChosen, problem, others, this.choice(asItIs));
  }
}
