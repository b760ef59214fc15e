// The times of a recurrence rule. Each period offers its days and clock times, and the rule's parts sift them.
// ical.js is not used: it moves 29 February to 1 March, misreads BYSETPOS and BYWEEKNO, and hangs on 30 February.

import { LimitError } from '../../../model/errors';
import { DAY } from '../../values/dates';
import type { Rule } from './rule';
import { LAST_TIME } from './values';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
const STEPS: Partial<Record<Rule['frequency'], number>> = { SECONDLY: SECOND, MINUTELY: MINUTE, HOURLY: HOUR };
/** Looking at a day costs 1, and a time that is found this much. So a file has about a million repeats at most. */
const TIME_COST = 32;
const MOST_WORK = 2 ** 25;
/** More than the seconds of two days, and than the days of the 400 years after which the calendar repeats itself. */
const MOST_MISSES = 200_000;

/** Shared by the rules of one file, since a few bytes can ask for any number of repeats. */
export class Budget {
  line = 0;
  private spent = 0;

  spend(work: number): void {
    if ((this.spent += work) <= MOST_WORK) return;
    throw new LimitError(`Line ${this.line}: the calendar repeats too often or for too long. End its rules earlier.`);
  }
}

const modulo = (value: number, base: number): number => ((value % base) + base) % base;
/** Days count from 1970-01-01, a Thursday. */
const weekdayOf = (day: number): number => modulo(day + 4, 7);
const firstOf = (year: number, month: number): number => Date.UTC(year, month) / DAY;

/** Wall times after `start` and up to `last`, in order. The start itself always counts as the first of COUNT. */
export function* repeatsOf(written: Rule, start: number, last: number, budget: Budget): Generator<number> {
  const rule = withDefaults(written, new Date(start));
  const step = STEPS[rule.frequency];
  const clocks = clocksOf(rule, start, step ?? DAY);
  budget.spend(clocks.length);
  const end = Math.min(last, LAST_TIME);
  let left = (rule.count ?? Infinity) - 1;
  let misses = 0;
  for (let period = 0; left > 0; period += rule.interval) {
    const [from, to] = step ? [start - modulo(start, step) + period * step, 0] : daysOf(rule, start, period);
    if (!((step ? from : from * DAY) <= end)) return;
    budget.spend(step ? 1 : to - from);
    if ((misses += step ? 1 : to - from) > MOST_MISSES)
      throw new LimitError(`Line ${budget.line}: its RRULE asks for a date that never comes. Mend or remove it.`);
    const bases: number[] = [];
    if (!step) {
      for (let day = from; day < to; day++) if (hasDay(rule, day)) bases.push(day * DAY);
    } else if (!hasDay(rule, Math.floor(from / DAY))) {
      const stepsLeftInDay = Math.floor((DAY - 1 - modulo(from, DAY)) / (step * rule.interval));
      period += stepsLeftInDay * rule.interval;
    } else if (hasClock(rule, from, step)) bases.push(from);
    budget.spend(bases.length * clocks.length * (rule.by.BYSETPOS ? 1 : TIME_COST));
    const times = bases.flatMap((base) => clocks.map((clock) => base + clock));
    for (const time of times.filter((_, index) => hasPlace(rule.by.BYSETPOS, index, times.length))) {
      if (time > end) return;
      misses = 0;
      if (time <= start || left-- <= 0) continue;
      if (rule.by.BYSETPOS) budget.spend(TIME_COST);
      yield time;
    }
  }
}

/** What a rule leaves open is taken from its start. */
function withDefaults(rule: Rule, start: Date): Rule {
  const { frequency, by } = rule;
  if (rule.weekdays || by.BYMONTHDAY || by.BYYEARDAY) return rule;
  if (frequency === 'WEEKLY' || by.BYWEEKNO) return { ...rule, weekdays: [{ weekday: start.getUTCDay(), nth: 0 }] };
  const BYMONTHDAY = [start.getUTCDate()];
  if (frequency === 'YEARLY') return { ...rule, by: { BYMONTH: [start.getUTCMonth() + 1], ...by, BYMONTHDAY } };
  return frequency === 'MONTHLY' ? { ...rule, by: { ...by, BYMONTHDAY } } : rule;
}

function clockParts({ by }: Rule): [unit: number, base: number, wanted: number[] | undefined][] {
  return [
    [HOUR, 24, by.BYHOUR],
    [MINUTE, 60, by.BYMINUTE],
    [SECOND, 60, by.BYSECOND],
  ];
}

/** Units below the step multiply a period's times. */
function clocksOf(rule: Rule, start: number, step: number): number[] {
  let clocks = [0];
  for (const [unit, base, wanted = [modulo(Math.floor(start / unit), base)]] of clockParts(rule)) {
    if (unit < step) clocks = clocks.flatMap((clock) => wanted.map((value) => clock + value * unit));
  }
  return clocks;
}

/** The other units sift them. */
function hasClock(rule: Rule, time: number, step: number): boolean {
  return clockParts(rule).every(
    ([unit, base, wanted]) => unit < step || !wanted || wanted.includes(modulo(Math.floor(time / unit), base)),
  );
}

function daysOf({ frequency, weekStart, by }: Rule, start: number, period: number): [from: number, to: number] {
  const date = new Date(start);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), Math.floor(start / DAY)];
  if (frequency === 'YEARLY' && by.BYWEEKNO)
    return [weekOne(year + period, weekStart), weekOne(year + period + 1, weekStart)];
  if (frequency === 'YEARLY') return [firstOf(year + period, 0), firstOf(year + period + 1, 0)];
  if (frequency === 'MONTHLY') return [firstOf(year, month + period), firstOf(year, month + period + 1)];
  if (frequency === 'DAILY') return [day + period, day + period + 1];
  const first = startOfWeek(day, weekStart) + 7 * period;
  return [first, first + 7];
}

const startOfWeek = (day: number, weekStart: number): number => day - modulo(weekdayOf(day) - weekStart, 7);
/** The first week is the one with 4 January. */
const weekOne = (year: number, weekStart: number): number => startOfWeek(firstOf(year, 0) + 3, weekStart);

/** Places count from 1 at the start, and from -1 at the end. */
function hasPlace(places: number[] | undefined, index: number, length: number): boolean {
  return !places || places.includes(index + 1) || places.includes(index - length);
}

function hasDay({ frequency, weekdays, weekStart, by }: Rule, day: number): boolean {
  const weekday = weekdayOf(day);
  if (weekdays?.every((wanted) => wanted.weekday !== weekday)) return false;
  const date = new Date(day * DAY);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (by.BYMONTH?.includes(month + 1) === false) return false;
  const within = (from: number, to: number): [number, number] => [day - from, to - from];
  const inMonth = within(firstOf(year, month), firstOf(year, month + 1));
  const inYear = within(firstOf(year, 0), firstOf(year + 1, 0));
  if (!hasPlace(by.BYMONTHDAY, ...inMonth) || !hasPlace(by.BYYEARDAY, ...inYear)) return false;
  if (by.BYWEEKNO) {
    const owner = new Date((startOfWeek(day, weekStart) + 3) * DAY).getUTCFullYear();
    const [index, length] = within(weekOne(owner, weekStart), weekOne(owner + 1, weekStart));
    if (!hasPlace(by.BYWEEKNO, Math.floor(index / 7), length / 7)) return false;
  }
  const [index, length] = frequency === 'MONTHLY' || by.BYMONTH ? inMonth : inYear;
  const nths = [0, Math.floor(index / 7) + 1, Math.floor((index - length) / 7)];
  return !weekdays || weekdays.some((wanted) => wanted.weekday === weekday && nths.includes(wanted.nth));
}
