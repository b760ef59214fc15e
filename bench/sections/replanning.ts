// A plan of the hotel by room, and then a change to it.

import { type AssignOptions, type Plan, assign, verifyAssignment } from '../../src';
import { readInForm } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { DAY_MS } from '../bookings/hotel';
import type { Booking } from '../bookings/problem';
import { NO_HOTEL, SKIPPED, type Settings, figure, heading, medianMs, proof, row, yardstickMs } from '../measure';

const TODAY = Date.UTC(2016, 5, 1) / DAY_MS;

function replan(requests: Booking[], options: AssignOptions): Plan<Booking> & { dropped: number; sorts: number } {
  const plan = assign(requests, options);
  checkedPlan({ requests, options: {} }, plan);
  const { valid, reason } = verifyAssignment(requests, plan, options);
  if (!valid) throw new Error(reason);
  const dropped = plan.unassigned.filter(({ confirmed }) => confirmed).length;
  return { ...plan, dropped, sorts: medianMs(3, () => assign(requests, options)) / yardstickMs() };
}

function summary({ dropped, moved, optimal, upperBound, sorts }: ReturnType<typeof replan>): string {
  return `${figure(dropped)} dropped, ${figure(moved.length)} moved, ${proof(optimal, upperBound)}, ${figure(sorts)} S`;
}

export function replanning({ data, seed }: Settings): void {
  heading('Replanning');
  if (!data) return row('all', SKIPPED);
  const hotel = readInForm(data, 'hotel', { numbered: true });
  if (!hotel) return row('all', NO_HOTEL);
  const stays = hotel.requests as Booking[];
  const bookedIn = (from: number, to: number): Booking[] =>
    stays.filter(({ bookedOn }) => from <= bookedOn! && bookedOn! < to);
  const confirmed = assign(bookedIn(-Infinity, TODAY), { seed }).assignments;
  const guests = confirmed.map(({ request }) => request);

  const more = replan(bookedIn(-Infinity, TODAY + 30), { seed, confirmed });
  const added = more.size - confirmed.length;
  row(
    `${figure(confirmed.length)} confirmed, and 30 days more of bookings`,
    `${figure(added)} added, ${summary(more)}`,
    'nobody dropped, proven, one move for five added, 5 S',
    more.dropped === 0 && more.optimal && 5 * more.moved.length <= added && more.sorts <= 5,
  );

  const [room] = guests[0].providers;
  const evicted = confirmed.filter(({ request, provider }) => provider === room && request.intervals[0][1] > TODAY);
  const fewer = replan(guests, { seed, confirmed, openingHours: { [room]: [[-Infinity, TODAY]] } });
  row(`room ${room} closes from that day on`, `${figure(evicted.length)} lose their room, ${summary(fewer)}`);
}
