// The priced hotel by room, with ever more closures and ever more pins.

import { readInForm } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { type Booking, type Rules, type Span, type SpansByProvider, plan } from '../bookings/problem';
import { type Below, seeded, shuffle } from '../families';
import { NO_HOTEL, SKIPPED, type Settings, figure, heading, row, timedWarm, yardstickMs } from '../measure';

const CLOSURES = [1, 10, 24, 25, 200, 800, 2000];
const PINS = [200, 2000, 10_000];
const MOST_SORTS = 10;

/** Each lasts one to seven nights, from the day of some arrival. No room closes again until all have. */
function closures(stays: Booking[], count: number, below: Below): SpansByProvider {
  const rooms = [...new Set(stays.map(({ providers }) => providers))].flat();
  const order = [...rooms.keys()];
  shuffle(below, order);
  const closed: Record<string, Span[]> = {};
  for (let i = 0; i < count; i++) {
    const [[from]] = stays[below(stays.length)].intervals;
    (closed[rooms[order[i % rooms.length]]] ??= []).push([from, from + 1 + below(7)]);
  }
  return closed;
}

export function sweeps({ data, seed }: Settings): void {
  heading('The hotel by room and price, with closures and with pins, default options');
  if (!data) return row('all', SKIPPED);
  const stays = readInForm(data, 'hotel', { numbered: true, weighted: true })?.requests as Booking[] | undefined;
  if (!stays) return row('all', NO_HOTEL);
  const measure = (name: string, options: Rules): ReturnType<typeof plan> => {
    const problem = { requests: stays, options };
    const [result, ms] = timedWarm(() => plan(problem, { seed }));
    const { weight, upperBound, optimal } = checkedPlan(problem, result);
    const gap = optimal ? 'proven' : `${(100 * (1 - weight / upperBound)).toPrecision(2)}% below its bound`;
    const sorts = ms / yardstickMs();
    row(name, `${figure(weight)}, ${gap}, ${figure(sorts)} S`, `${MOST_SORTS} S`, sorts <= MOST_SORTS);
    return result;
  };
  const { assignments } = measure('no closures and no pins', {});
  for (const count of CLOSURES) measure(`closures: ${figure(count)}`, { closed: closures(stays, count, seeded(seed)) });
  const order = [...assignments.keys()];
  shuffle(seeded(seed), order);
  for (const count of PINS) {
    measure(`pins: ${figure(count)}`, { pinned: order.slice(0, count).map((i) => assignments[i]) });
  }
}
