// Finds the day of times that are only clock times.

import { CLOCK_PART } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import { isOneWeekday } from '../values/weekdays';
import { Leftovers } from './leftovers';
import { CLERICAL, isPlainTime, stem, suits } from './names';
import type { Parts } from './table';
import { calendarParts } from './time-layout';
import { clockStyle, isCompactDate } from './time-text';

const HOUR = DAY / 24;

export const DAY_NAME = /\b(days?|date|weekday|dow|datum|tag|wochentag|jours?|fecha|d[ií]a|giorno|dag)\b/;
/** Dates in a language or an order that is not read. */
const DATELIKE =
  /\b\d\d?\b.*\b(19|20)\d\d\b|^\p{L}+(day|tag)\b|^([Dd]ay|[Ww]eek) \d|^\d\d?\.? \p{L}{3,}\.?$|^\d\d?[./]\d\d?\.?$/u;

export class LeftoverDays extends Leftovers {
  /** Numbers such as 9 or 1430, with an end or a length. */
  isHourOfDay(): boolean {
    const { table, times } = this;
    const columns = [...this.first, ...(times.end ?? [])];
    return (
      times.start !== undefined && columns.every((at) => table.profile(at).kind === 'number' && clockStyle(table, at))
    );
  }

  /** Times that lie within one day, as numbers or as moments of a date that means nothing, beside dates that differ. */
  checkOneDay(): void {
    const { table, times, first } = this;
    const { kind, values } = table.profile(first[0]);
    const dayOf = (cell: string): number =>
      Math.floor((parseAnyMoment(cell)?.time ?? Number(cell.replace(',', '.')) * HOUR) / DAY);
    const [day] = this.free('date').filter((column) => isPlainTime(table.words[column]) && this.varies(column));
    if (day === undefined || !times.start || values.some((cell) => dayOf(cell) !== dayOf(values[0]))) return;
    const choices = kind === 'moment' ? [this.choice('times on that day', [day])] : [];
    const remedy = kind === 'moment' ? '' : ' Write them as clock times, such as 9:30.';
    this.doubt(
      `All times lie within one day, and ${table.show([day])} is not used.${remedy}`,
      choices,
      'times of one day',
    );
  }

  /** A start that only repeats the clock of a full moment beside it. */
  private takeMoment(): boolean {
    const { table, times, role } = this;
    const clockOf = (cell: string): number | undefined => parseAnyMoment(CLOCK_PART.exec(cell)?.[0] ?? '')?.time;
    const clocks = table.cells(this.first[0]).map(clockOf);
    const moment = this.free('moment').find((at) =>
      table.cells(at).every((cell, row) => clockOf(cell) === clocks[row]),
    );
    if (moment === undefined || table.profile(this.first[0]).kind !== 'clock' || times.days) return false;
    times[role] = table.assign(role, [moment]);
    return true;
  }

  addDay(isClock: boolean): void {
    const { table, times } = this;
    if (this.takeMoment()) return;
    const dates = [...this.free('date'), ...table.unused(DAY_NAME).filter((column) => isCompactDate(table, column))];
    // Exports write a day as a moment at midnight.
    dates.push(
      ...this.free('moment').filter((at) =>
        table.profile(at).values.every((cell) => parseAnyMoment(cell)!.time % DAY === 0),
      ),
    );
    const [starts, ends] = [this.datesOf('start', dates), this.datesOf('end', dates)];
    const others = dates.filter((column) => !ends.includes(column));
    const plain = others.filter((column) => isPlainTime(table.words[column]));
    const days = [starts, plain, others].find((found) => found.length > 0) ?? [];
    const weekdays = this.free('weekday').filter(
      (at) => DAY_NAME.test(table.words[at]) || table.profile(at).values.some((cell) => cell.length > 2),
    );
    const ticks = table.unused().filter((column) => isOneWeekday(table.words[column]));
    if (!times.days && ticks.length >= 4) times.days = table.assign('days', ticks);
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
    const datelike = this.free('name').filter((column) =>
      table.profile(column).values.every((cell) => DATELIKE.test(cell)),
    );
    const unread = [...weekdays, ...named, ...datelike].find((column) => this.varies(column));
    if (unread === undefined) return;
    const choices = [this.choice('times on that day', [unread])];
    const problem = `The times have no day, and ${table.show([unread])} is not used.`;
    // Small numbers may be times in their own right.
    table.doubt(this.isChosen || (!isClock && !times.end), problem, choices, this.choice('times of one day'));
  }

  /** "Date out" goes with "Time out", whichever role that has. */
  private datesOf(role: 'start' | 'end', dates: number[]): number[] {
    const { words } = this.table;
    const [clock] = this.times[role] ?? [];
    const own = clock === undefined ? '' : stem(words[clock]);
    const alike = dates.filter((column) => own !== '' && stem(words[column]) === own);
    return alike.length > 0 ? alike : dates.filter((column) => suits(role, words[column]));
  }

  /** Weekdays beside dates say that the row repeats, unless they only spell out the date. */
  private addRepeats(weekdays: Parts, day: Parts, endDay: Parts): void {
    const { table, times } = this;
    const isSet = this.listsWeekdays(weekdays[0]);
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
    if (times.end?.length === 1 && !['date', 'moment'].includes(table.profile(times.end[0]).kind)) {
      times.end = table.assign('end', [...endDay, ...times.end]);
    }
  }

  /** Without it, a clock time as an end would take the start's day. */
  addEndDay(): void {
    const { table, times } = this;
    if (times.end?.length !== 1 || table.profile(times.end[0]).kind !== 'clock') return;
    const days = this.datesOf('end', this.free('date'));
    if (days.length === 1) times.end = table.assign('end', [...days, ...times.end]);
  }
}
