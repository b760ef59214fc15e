// A step as the chart draws it.

import type { DrawnPlan, DrawnReading } from '../../src/write/plan-lanes';
import { type Layout, layOut } from '../chart/layout';
import { remembered } from '../ui/remembered';
import { isNightly } from './clock';
import { rulesOf } from './schedule';
import { type Booking, type Step, quantityOf, roomsAt, takesBeds, wayAt } from './step';

interface Drawing {
  /** Its requests are the bookings, each as if for one room. */
  readonly reading: DrawnReading;
  readonly layout: Layout;
  readonly waiting: readonly Booking[];
  /** What each booking of several rooms or beds takes, in words, by its id. */
  readonly parties: ReadonlyMap<string, string>;
  readonly weight: number;
}

const listOf = remembered((bookings: Step['bookings']) => [...bookings.values()]);

export const drawingOf = remembered((step: Step): Drawing => {
  const { listing, places } = step;
  const requests = listOf(step.bookings);
  const [assignments, waiting, parties] = [
    [] as DrawnPlan['assignments'][number][],
    [] as Booking[],
    new Map<string, string>(),
  ];
  let weight = 0;
  for (const booking of requests) {
    const place = places.get(booking.id);
    if (!place) {
      waiting.push(booking);
      continue;
    }
    const { quantity } = booking;
    const way = wayAt(booking, place);
    weight += way.weight ?? booking.weight ?? 1;
    if (quantity) parties.set(booking.id, quantityOf(listing, booking));
    // A bar for every bed, so that each has a row of its own.
    const rooms = quantity && takesBeds(listing, way) ? Array<string>(quantity).fill(place.provider) : roomsAt(place);
    for (const provider of rooms) assignments.push({ request: booking, provider, alternative: place.alternative });
  }
  const reading = { requests, providers: listing.rooms, options: rulesOf(step), times: listing.times };
  return { reading, layout: layOut(reading, { assignments }, isNightly(listing)), waiting, parties, weight };
});
