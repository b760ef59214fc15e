// A made-up year of meeting rooms. Times are quarters of an hour.

import { drawing } from './drawing';
import type { Booking, Problem, Span } from './problem';

export interface OfficesForm {
  readonly rooms?: number;
  readonly days?: number;
  readonly seed?: number;
}

const DAY = 96;

/** Each room has its own size and hours. A meeting fits any that is large enough, and one in ten repeats weekly. */
export function offices(_texts: string[], { rooms = 40, days = 250, seed = 1 }: OfficesForm): Problem {
  const below = drawing(seed);
  const on = (day: number, from: number, to: number): Span => [day * DAY + from, day * DAY + to];
  const seats = Array.from({ length: rooms }, () => 2 + below(1 + below(40))).sort((a, b) => a - b);
  const hours = seats.map((_, room): [number, Span[]] => {
    const [opens, closes] = [28 + 2 * below(5), 68 + 2 * below(7)];
    return [room, Array.from({ length: days }, (_, day) => on(day, opens, closes))];
  });
  const fitting = Array.from({ length: 42 }, (_, size) => [...seats.keys()].filter((room) => seats[room] >= size));
  const requests = Array.from({ length: 5 * rooms * days }, (_, id): Booking => {
    const [first, start, length, size] = [below(days), 32 + 2 * below(18), 2 + 2 * below(4), 2 + below(1 + below(30))];
    const intervals = Array.from({ length: below(10) ? 1 : 2 + below(7) }, (_, week) => first + 5 * week)
      .filter((day) => day < days)
      .map((day) => on(day, start, start + length));
    return { id, weight: intervals.length * length, providers: fitting[size], intervals };
  });
  return { requests, options: { openingHours: Object.fromEntries(hours) } };
}
