import type { TimeKind } from '../io/reading';
import { DAY, WEEKDAYS } from '../io/values/dates';

/** The range of a Date. */
const LATEST_DATE = 8.64e15;

/** A time as a person would write it. Dates are in UTC. */
export function formatTime(time: number, kind: TimeKind): string {
  if (kind === 'number' || !(Math.abs(time) < LATEST_DATE) || (kind !== 'date' && time < 0)) return String(time);
  const [date, clock] = new Date(Math.round(time)).toISOString().split('T');
  const shortClock = clock.replace(/(:00)?\.000Z|Z/, '');
  if (kind === 'date') return shortClock === '00:00' ? date : `${date} ${shortClock}`;
  const day = WEEKDAYS[Math.floor(time / DAY) % 7];
  if (kind === 'weekday') return `${day[0].toUpperCase()}${day.slice(1, 3)} ${shortClock}`;
  return String(Math.floor(time / 3_600_000)).padStart(2, '0') + shortClock.slice(2);
}

export function formatSpan(start: number, end: number, kind: TimeKind): string {
  return start === end
    ? `at ${formatTime(start, kind)}`
    : `from ${formatTime(start, kind)} to ${formatTime(end, kind)}`;
}
