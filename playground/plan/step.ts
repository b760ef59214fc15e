// One plan with all that it was made from, and what differs from the plan before it.

import type { Plan } from '../../src';
import type { RequestReading } from '../../src/io';
import { waysOf } from '../../src/write/plan-lanes';
import type { Placement } from '../../src/model/requests/types';
import type { Input } from './input';

export type Booking = RequestReading['requests'][number];

export interface Place {
  readonly provider: string;
  readonly alternative?: number | undefined;
}

/** By the id of the booking. */
export type Places = ReadonlyMap<string, Place>;

export interface Change {
  readonly booking: Booking;
  readonly from: string | undefined;
  readonly to: string | undefined;
}

export interface Step {
  readonly input: Input;
  readonly reading: RequestReading;
  readonly bookings: ReadonlyMap<string, Booking>;
  readonly plan: Plan<Booking>;
  readonly places: Places;
  readonly pins: Places;
  /** What the user did. A plan that nobody has worked on has none. */
  readonly action?: string | undefined;
  readonly changes: readonly Change[];
}

export function placesOf(placements: readonly Placement[] = []): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const { request, provider, alternative } of placements) {
    places.set(String(typeof request === 'object' ? request.id : request), { provider: String(provider), alternative });
  }
  return places;
}

export function placementsOf(places: Places): (Place & { request: string })[] {
  return Array.from(places, ([request, place]) => ({ request, ...place }));
}

/** Everywhere that a booking could go, in its order of preference. */
export function choicesOf(booking: Booking): Place[] {
  return waysOf(booking).flatMap(({ providers }, at) =>
    providers.map((provider) => ({ provider: String(provider), alternative: booking.intervals ? undefined : at })),
  );
}

export function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  return a?.provider === b?.provider && a?.alternative === b?.alternative;
}

/** Those who lose their place come first. */
export function changesBetween(bookings: readonly Booking[], before: Places, after: Places): Change[] {
  return bookings
    .filter(({ id }) => !isSamePlace(before.get(id), after.get(id)))
    .map((booking) => ({ booking, from: before.get(booking.id)?.provider, to: after.get(booking.id)?.provider }))
    .sort((a, b) => Number(!b.to) - Number(!a.to));
}

/** Finds the bookings of a step again in another reading, where their lines, and so their ids, may differ. */
export function carryOver(step: Step, { requests }: RequestReading): { places: Places; pins: Places } {
  // A booking without a name is labelled by its line, so what it asks for stands in.
  const keyOf = (booking: Booking): string => {
    const ways = waysOf(booking);
    const name = /^line \d+$/.test(booking.label) ? ways[0]?.providers[0] : booking.label;
    return `${name} ${ways.map(({ intervals }) => intervals)}`;
  };
  const known = new Map<string, string[]>();
  for (const booking of step.reading.requests) {
    const key = keyOf(booking);
    if (known.has(key)) known.get(key)!.push(booking.id);
    else known.set(key, [booking.id]);
  }
  const [places, pins] = [new Map<string, Place>(), new Map<string, Place>()];
  for (const booking of requests) {
    const id = known.get(keyOf(booking))?.shift();
    const place = id !== undefined && step.places.get(id);
    if (!place) continue;
    places.set(booking.id, place);
    if (step.pins.has(id) && choicesOf(booking).some((choice) => isSamePlace(choice, place)))
      pins.set(booking.id, place);
  }
  return { places, pins };
}
