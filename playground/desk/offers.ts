// What to offer a guest whose booking does not fit.

import { offerFor } from './actions';
import { DAY, hasArrived, isNightly, nowOf } from './clock';
import { refitted, wishesIn } from './rooms';
import { type Booking, type Step, spanAt, wayAt } from './step';

const MOST_OF_EACH = 3;
/** How many kinds are tried, and how many shifts each way. */
const [KINDS_TRIED, SHIFTS_TRIED] = [12, 7];
const HALF_HOUR = DAY / 48;

/** The same booking in other kinds, and at the nearest other dates, where it fits. */
export async function* othersFor(step: Step, booking: Booking, signal: AbortSignal): AsyncGenerator<Booking> {
  const { listing } = step;
  const earlier = step.bookings.get(booking.id);
  if (!booking.intervals || (earlier && hasArrived(step, earlier))) return;
  const kinds = wishesIn(listing)
    .map((wants) => refitted(listing, { ...booking, wants }))
    .filter((other) => wayAt(other, undefined).providers.some((room) => !booking.providers.includes(room)))
    .slice(0, KINDS_TRIED);
  const { start, end } = spanAt(booking, undefined);
  const unit =
    listing.times === 'number' ? Math.min(1, end - start) : isNightly(listing) || end - start >= DAY ? DAY : HALF_HOUR;
  const earliest = nowOf(step) ?? (listing.times === 'date' || start < 0 ? -Infinity : 0);
  const dates = Array.from({ length: 2 * SHIFTS_TRIED }, (_, at) => (at % 2 ? -1 : 1) * ((at >> 1) + 1) * unit)
    .filter((shift) => start + shift >= earliest)
    .map((shift): Booking => ({ ...booking, intervals: [[start + shift, end + shift]] }));
  for (const candidates of [kinds, dates]) {
    let found = 0;
    for (const other of candidates) {
      if (!(await offerFor(step, other, signal)).fits) continue;
      yield other;
      if (++found === MOST_OF_EACH) break;
    }
  }
}
