// Columns that bear on a row's times and have no role yet. Each is used, or asked about.

import type { ReadOptions } from '../options';
import { splitRange } from '../values/clocks';
import { DAY, parseAnyMoment } from '../values/dates';
import { DAY_NAME, LeftoverDays } from './leftover-days';
import { Leftovers } from './leftovers';
import { CLERICAL, suits, unitInName } from './names';
import type { Table } from './table';
import { type TimeLayout, calendarParts } from './time-layout';
import { clockStyle } from './time-text';

const SLOT_NAME = /^(time|(time )?slot|period|hour|session|shift|uhrzeit|zeit|stunde)$/;
const RECURRENCE = /\b(recurrence|recurring|repeats?|rrule)\b/;
const ROTATION = /\b(weeks?|term|semester|recurrence|recurring|repeats?|frequency)\b/;

export function accountForTimes(table: Table, times: TimeLayout, options: ReadOptions): void {
  if (!times.timeset && !table.sample.isSettled) new LeftoverTimes(table, times, options).account();
}

class LeftoverTimes extends Leftovers {
  account(): void {
    const { table, times, first } = this;
    const days = new LeftoverDays(table, times, this.options);
    const { kind, values } = table.profile(first[0]);
    const isClock =
      kind === 'clock' || (kind === 'range' && parseAnyMoment(splitRange(values[0])![0])?.kind === 'clock');
    if (first.length === 1 && (isClock || days.isHourOfDay())) days.addDay(isClock);
    else if (first.length === 1 ? kind === 'date' : calendarParts(table, first)?.length === first.length)
      this.addClock();
    else if (first.length === 1 && (kind === 'number' || kind === 'moment')) days.checkOneDay();
    if (times.time?.length === 1 && !times.isRange) this.checkFiner();
    if (times.time && !times.isRange && (times.duration ?? times.length) === undefined) this.checkInstant();
    days.addEndDay();
    this.addZone();
    this.warnOfRepeats();
  }

  private warnOfRepeats(): void {
    const { table, times } = this;
    const isWeekly = times.days ?? table.profile(this.first[0]).kind === 'weekday';
    const rotations = table.unused(isWeekly ? ROTATION : RECURRENCE).filter((column) => this.varies(column));
    const sets = times.days ? [] : table.unused(DAY_NAME).filter((column) => this.listsWeekdays(column));
    for (const column of [...rotations, ...sets]) {
      table.warnings.push(
        `${table.show([column])} may say when rows repeat, but is not used. --where can keep one kind.`,
      );
    }
  }

  private addClock(): void {
    const { table, times, role, first } = this;
    const clocks = [...this.free('clock'), ...this.free('range')];
    if (clocks.length === 0) return this.checkSlots();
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

  /** Periods and slots divide a day, though they are no clock times. */
  private checkSlots(): void {
    const { table } = this;
    const slot = table.unused(SLOT_NAME).find((column) => this.varies(column));
    if (slot === undefined) return;
    const options = { time: table.spell([...this.first, slot]) };
    const choices = this.role === 'time' && clockStyle(table, slot) ? [{ meaning: 'one moment in each', options }] : [];
    this.doubt(
      `The dates have no time of day, and ${table.show([slot])} is not used. It holds no clock times such as 9:00.`,
      choices,
      'whole days',
    );
  }

  /** A column of days, beside one that tells the moments of each day apart. */
  private checkFiner(): void {
    const { table, first } = this;
    if (!DAY_NAME.test(table.words[first[0]])) return;
    const days = table.cells(first[0]);
    const finer = table.unused(/\b(time|timestamp|datetime|t|ts)\b/).find((column) => {
      const isTime = ['number', 'clock', 'moment'].includes(table.profile(column).kind);
      const pairs = new Set(table.cells(column).map((cell, row) => `${days[row]} ${cell}`));
      return isTime && !CLERICAL.test(table.words[column]) && pairs.size > new Set(days).size;
    });
    if (finer === undefined) return;
    const time = table.spell(table.profile(finer).kind === 'clock' ? [...first, finer] : [finer]);
    // A number that begins anew on each day is no time on its own.
    const byTime = table.cells(finer).map((cell, row) => ({ time: Number(cell), day: days[row] }));
    const changes = byTime.sort((a, b) => a.time - b.time).filter(({ day }, at) => day !== byTime[at - 1]?.day);
    const isUsable = table.profile(finer).kind !== 'number' || changes.length === new Set(days).size;
    const choices = isUsable ? [{ meaning: 'those moments', options: { time } }] : [];
    this.doubt(
      `The times are the days in ${table.show(first)}, and ${table.show([finer])} is not used.`,
      choices,
      'whole days',
    );
  }

  private checkInstant(): void {
    const { table, first } = this;
    const length = table
      .unused()
      .find((at) => (unitInName(table.columns[at]) ?? DAY) < DAY && table.profile(at).kind === 'number');
    if (length !== undefined && table.profile(first[0]).kind !== 'number') {
      const problem = `Each row is read as an instant, and ${table.show([length])} is not used.`;
      this.doubt(
        problem,
        [{ meaning: 'rows of that length', options: { duration: table.spell([length]) } }],
        'instants',
      );
    }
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
}
