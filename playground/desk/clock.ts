// The desk's times: what day it is, who has arrived, and times as a form writes them.

import { formatTime } from '../../src/write/times';
import { remembered } from '../ui/remembered';
import { type Booking, type Listing, type Step, spanAt, spanOfWays, waysOf } from './step';

export const DAY = 86_400_000;
const MINUTE = 60_000;
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export const dayOf = (time: number): number => Math.floor(time / DAY) * DAY;

/** Whether the bookings are in whole days, as a hotel's are. */
export const isNightly = remembered(
  ({ times, bookings }: Listing): boolean =>
    times === 'date' &&
    bookings.every((booking) => {
      const { start, end } = spanOfWays(waysOf(booking));
      // An end that is still taken is the last moment of its day.
      return start % DAY === 0 && (end === Infinity || Math.ceil(end + 1) - dayOf(end + 1) <= 1);
    }),
);

const lastEndOf = remembered((bookings: Step['bookings']): number => {
  let last = -Infinity;
  bookings.forEach((booking) => (last = Math.max(last, spanOfWays(waysOf(booking)).end)));
  return last;
});

/** A plan that lies wholly in the past is being studied, and has no today. */
export function nowOf({ today, listing, input, bookings }: Step): number | undefined {
  if (today !== undefined || listing.times !== 'date') return today;
  // Times without a zone are those of the clock on the wall.
  const clock = Date.now() - (input.options.zone ? 0 : new Date().getTimezoneOffset() * MINUTE);
  const now = isNightly(listing) ? dayOf(clock) : clock;
  return now <= lastEndOf(bookings) ? now : undefined;
}

export function hasArrived(step: Step, booking: Booking, now = nowOf(step) ?? -Infinity): boolean {
  const place = step.places.get(booking.id);
  return place !== undefined && spanAt(booking, place).start < now;
}

export interface TimeField {
  readonly type: 'date' | 'datetime-local' | 'text';
  readonly example: string;
  write(time: number): string;
  /** NaN where the text is no such time. */
  read(text: string, isEnd?: boolean): number;
}

export function timeFieldOf(listing: Listing): TimeField {
  const { times, rules } = listing;
  const write = (time: number): string => (Number.isFinite(time) ? formatTime(time, times) : '');
  if (times === 'number') return { type: 'text', example: '12', write, read: (text) => Number(text.trim() || NaN) };
  if (times !== 'date') return { type: 'text', example: write(9 * 60 * MINUTE), write, read: clockIn(times) };
  const iso = (length: number) => (time: number) => (write(time) ? new Date(time).toISOString().slice(0, length) : '');
  if (!isNightly(listing))
    return {
      type: 'datetime-local',
      example: '2027-07-01 09:00',
      write: iso(16),
      read: (text) => Date.parse(`${text}Z`),
    };
  const rest = rules.ends === 'inclusive' ? DAY - 1 : 0;
  return {
    type: 'date',
    example: '2027-07-01',
    write: iso(10),
    read: (text, isEnd) => Date.parse(text) + (isEnd ? rest : 0),
  };
}

const clockIn =
  (times: 'clock' | 'weekday') =>
  (text: string): number => {
    const [, name = '', hours, minutes] =
      /^(?:([a-z]{3})[a-z]* +)?(\d+):([0-5]\d)$/.exec(text.trim().toLowerCase()) ?? [];
    const day = times === 'weekday' ? WEEKDAYS.indexOf(name) : name ? -1 : 0;
    return day < 0 ? NaN : day * DAY + (60 * Number(hours) + Number(minutes)) * MINUTE;
  };
