// Stretches and lengths of time as they stand in a sentence.

import type { Stretch } from '../check/ledger';
import { justAfter, justBefore } from '../model/doubles';
import type { TimeKind } from '../io/reading';
import { DAY } from '../io/values/dates';
import { counted, figure, listed } from './phrases';
import { formatSpan } from './times';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const HOUR = DAY / 24;
/** Within this, a day needs no year. */
const SEASON = 300 * DAY;
/** Runs of days are short to write, so this many are always named. */
const LEAST_RUNS = 3;

/** "on 10 and 11 January", or "from 09:00 to 10:00 and at 2 other times". The stretches are in order. */
export function describeTimes(stretches: readonly Stretch[], times: TimeKind, most: number): string {
  const joined: Stretch[] = [];
  for (const { first, last, end } of stretches) {
    const before = joined.at(-1);
    if (before && justAfter(before.last) === first) [before.last, before.end] = [last, end];
    else joined.push({ first, last, end });
  }
  const areDays = times === 'date' && joined.every(isWholeDays) && joined.at(-1)!.last - joined[0].first < SEASON;
  const shown = joined.slice(0, Math.max(areDays ? LEAST_RUNS : 1, most));
  const more = joined.length - shown.length;
  if (areDays) return `on ${describeDays(shown)}${more > 0 ? ', among other days' : ''}`;
  const spans = shown.map(({ first, end }) => describeSpan(written(first), written(end), times));
  return listed(more > 0 ? [...spans, `at ${counted(more, 'other time')}`] : spans);
}

function describeSpan(start: number, end: number, times: TimeKind): string {
  return start === -Infinity && end === Infinity ? 'at all times' : formatSpan(start, end, times);
}

/** An open end is kept as the double beside it, which has more digits. */
function written(time: number): number {
  if (!Number.isFinite(time)) return time;
  return [justBefore(time), justAfter(time)].find((near) => `${near}`.length < `${time}`.length - 3) ?? time;
}

function isWholeDays({ first, last, end }: Stretch): boolean {
  return first % DAY === 0 && written(end) % DAY === 0 && Math.abs(last) < 8e15;
}

function describeDays(stretches: readonly Stretch[]): string {
  const runs = stretches.flatMap(({ first, last, end }) => {
    const final = written(end) - (last < written(end) ? DAY : 0);
    return final - first > DAY ? [[first, final]] : [...new Set([first, final])].map((day) => [day]);
  });
  const dates = runs.flat().map((day) => new Date(day));
  const names = dates.map((date, at) => {
    const month = date.getUTCMonth();
    return dates[at + 1]?.getUTCMonth() === month ? `${date.getUTCDate()}` : `${date.getUTCDate()} ${MONTHS[month]}`;
  });
  return listed(runs.map(({ length }) => names.splice(0, length).join(' to ')));
}

export function describeLength(length: number, times: TimeKind): string {
  return times === 'number' ? figure(length) : counted(Number((length / HOUR).toFixed(2)), 'hour');
}
