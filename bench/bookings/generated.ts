// Seeded problems for the shapes that no public file has.

import type { Below } from '../families';
import type { AnyBooking, Booking, Budget, Problem, Span } from './problem';

const WEEK_HOURS = 168;

/** Parties of one to six, each for one dorm with beds enough. They ask for about a third more than there is. */
export function hostel(dorms: number, nights: number, below: Below): Problem<AnyBooking> {
  const beds = Array.from({ length: dorms }, () => 4 + 2 * below(5));
  const requests = Array.from({ length: Math.round(1.6 * dorms * nights) }, (_, id): AnyBooking => {
    const [start, length, units] = [below(nights), 1 + below(5), 1 + below(1 + below(6))];
    const providers = [...beds.keys()].filter((dorm) => beds[dorm] >= units);
    const weight = units * length * (15 + below(10));
    return { id, weight, intervals: [[start, start + length]], needs: [{ providers, units }] };
  });
  return { requests, options: { capacities: Object.fromEntries(beds.entries()) } };
}

/** Everyone takes two beds of one hut, which has an odd number of them. */
export function couples(length: number, below: Below): Problem<AnyBooking> {
  const requests = Array.from({ length }, (_, id): AnyBooking => {
    const start = below(Math.ceil(length / 16));
    const intervals: Span[] = [[start, start + 1 + below(14)]];
    return { id, weight: 1 + below(100), intervals, needs: [{ providers: [0], units: 2 }] };
  });
  return { requests, options: { capacities: { 0: 81 } } };
}

/** Shifts of four to ten hours, each for some of the staff, who rest after each and have weekly hours. */
export function rota(staff: number, weeks: number, below: Below): Problem {
  const people = Array.from({ length: staff }, (_, person) => person);
  const periods = Array.from({ length: weeks }, (_, week): Span => [week * WEEK_HOURS, (week + 1) * WEEK_HOURS]);
  const budgets = people.map((person): [number, Budget] => [person, { time: 24 + 8 * below(3), count: 5, periods }]);
  const requests = Array.from({ length: 5 * staff * weeks }, (_, id): Booking => {
    const [start, hours] = [24 * below(7 * weeks) + 6 + below(12), 4 + below(7)];
    const providers = people.filter((person) => person === id % staff || below(3) === 0);
    return { id, weight: hours * (2 + below(3)), intervals: [[start, start + hours]], providers };
  });
  return { requests, options: { turnaround: 11, budgets: Object.fromEntries(budgets) } };
}
