import type { TimeKind } from '../io/reading';
import { DAY, WEEKDAYS } from '../io/values/dates';

/** The range of a Date. */
const LATEST_DATE = 8.64e15;

/** A time as a person would write it. Dates are in UTC. */
export function formatTime(time: number, kind: TimeKind): string {
  if (kind === 'number' || !(Math.abs(time) < LATEST_DATE) || (kind !== 'date' && time < 0)) return String(time);
  const moment = new Date(Math.round(time));
  const shortClock = clockOf(moment);
  if (kind === 'date') return shortClock === '00:00' ? dateOf(moment) : `${dateOf(moment)} ${shortClock}`;
  const day = WEEKDAYS[Math.floor(time / DAY) % 7];
  if (kind === 'weekday') return `${day[0].toUpperCase()}${day.slice(1, 3)} ${shortClock}`;
  return String(Math.floor(time / 3_600_000)).padStart(2, '0') + shortClock.slice(2);
}

const padded = (value: number): string => (value < 10 ? `0${value}` : `${value}`);

/** As `toISOString` has it, which is several times slower. */
function dateOf(moment: Date): string {
  const year = moment.getUTCFullYear();
  if (year < 1000 || year > 9999) return moment.toISOString().split('T')[0];
  return `${year}-${padded(moment.getUTCMonth() + 1)}-${padded(moment.getUTCDate())}`;
}

/** With seconds and their fraction only where there are any. */
function clockOf(moment: Date): string {
  const [seconds, fraction] = [moment.getUTCSeconds(), moment.getUTCMilliseconds()];
  const clock = `${padded(moment.getUTCHours())}:${padded(moment.getUTCMinutes())}`;
  if (fraction > 0) return `${clock}:${padded(seconds)}.${String(fraction).padStart(3, '0')}`;
  return seconds > 0 ? `${clock}:${padded(seconds)}` : clock;
}

export function formatSpan(start: number, end: number, kind: TimeKind): string {
  return start === end
    ? `at ${formatTime(start, kind)}`
    : `from ${formatTime(start, kind)} to ${formatTime(end, kind)}`;
}
