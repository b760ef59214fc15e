// All that the desk asks the library about one booking. Each question goes to a schedule of the stretch of time around
// that booking, so the answer takes no longer in a large plan, and no schedule has to follow an undo.

import {
  type AnyRequest,
  type AssignOptions,
  type Assignment,
  type Interval,
  type Obstacle,
  type AnyPlacement,
  Schedule,
} from '../../src';
import { copyRequest } from '../../src/model/requests/copy';
import type { Span } from '../../src/write/plan-lanes';
import { pause } from '../ui/pauses';
import { remembered } from '../ui/remembered';
import { nowOf } from './clock';
import {
  type Booking,
  type Place,
  type Places,
  type Step,
  roomsAt,
  spanOfWays,
  takesBeds,
  wayAt,
  waysOf,
} from './step';

/** How many neighbours may move at first, and the factor by which that grows. Tuned on a hotel of 200 rooms. */
const [FIRST_REACH, GROWTH] = [300, 3];

export type Request = AnyRequest & { readonly id: string };

export type Answer =
  | { readonly fits: true; readonly place: Place; readonly moved: Places }
  | {
      readonly fits: false;
      readonly proven: boolean;
      readonly blockedBy: readonly Obstacle<{ readonly id: string }>[];
    };

/** The booking as the library takes it, perhaps for one place only. */
export function requestOf({ listing }: Step, booking: Booking, at?: Place): Request {
  const { id, intervals, quantity, weight } = booking;
  if (!intervals) return at ? { id, alternatives: [{ ...wayAt(booking, at), providers: [at.provider] }] } : booking;
  if (!quantity) return at ? { id, intervals, providers: [at.provider] } : booking;
  const { providers } = booking;
  const [units, count] = takesBeds(listing, booking) ? [quantity, 1] : [1, quantity];
  const needs = at ? roomsAt(at).map((room) => ({ providers: [room], units })) : [{ providers, units, count }];
  return { id, intervals, weight, needs };
}

export function rulesOf({ listing: { rules }, closures }: Step): AssignOptions {
  const closed = new Map<string, Interval[]>();
  for (const { room, start, end } of closures) closed.set(room, [...(closed.get(room) ?? []), [start, end]]);
  return { ...rules, closed: Object.fromEntries(closed) };
}

export function assignmentOf(booking: Booking, place: Place): Assignment<Booking, string> {
  const { provider, alternative } = place;
  return {
    request: booking,
    provider,
    ...(alternative !== undefined && { alternative }),
    ...(booking.quantity && { providers: [...roomsAt(place)] }),
  };
}

export function placeOf({ provider, alternative, providers = [] }: Omit<AnyPlacement, 'request'>): Place {
  return {
    provider: String(provider),
    alternative,
    providers: providers.length > 1 ? providers.map(String) : undefined,
  };
}

/** The bookings exactly where they are. The stored form says that without a search, which might move somebody. */
function scheduleOf(
  step: Step,
  bookings: readonly Booking[],
  isFenced?: (booking: Booking) => boolean,
): Schedule<Request> {
  const lists = new Map<unknown, number>();
  const numberOf = (list: unknown): number => lists.get(list) ?? lists.set(list, lists.size).size - 1;
  const entries = bookings.map((booking) => ({
    ...assignmentOf(booking, step.places.get(booking.id)!),
    request: copyRequest(requestOf(step, booking), numberOf, (time) => time),
    ...((step.pins.has(booking.id) || isFenced?.(booking)) && { pinned: true as const }),
  }));
  return Schedule.fromJSON({ ...emptyScheduleOf(step), lists: [...lists.keys()] as string[][], bookings: entries });
}

const emptyScheduleOf = remembered((step: Step) => Schedule.from([], rulesOf(step)).toJSON());

function ask(schedule: Schedule<Request>, step: Step, booking: Booking, at?: Place, maxMoves?: number): Answer {
  const answer = schedule.check(requestOf(step, booking, at), { maxMoves, now: nowOf(step) });
  if (!answer.fits) return answer;
  const moved = new Map<string, Place>();
  for (const { request, to, toAlternative, providers } of answer.moved)
    moved.set(request.id, placeOf({ provider: to, alternative: toAlternative, providers }));
  return { fits: true, place: at ?? placeOf(answer.assignment), moved };
}

/** Those who have a place in the booking's rooms, or in any room to which moves could spread from there. */
function rivalsOf({ bookings, places }: Step, booking: Booking): Booking[] {
  const lists = new Map<readonly string[], Booking[]>();
  places.forEach((_, id) => {
    const other = bookings.get(id)!;
    if (id === booking.id) return;
    const rooms = other.intervals ? other.providers : roomsOf(other);
    if (!lists.get(rooms)?.push(other)) lists.set(rooms, [other]);
  });
  const reached = new Set(roomsOf(booking));
  let rivals: Booking[] = [];
  for (let size = 0; size < reached.size;) {
    size = reached.size;
    for (const [rooms, others] of lists) {
      if (!rooms.some((room) => reached.has(room))) continue;
      for (const room of rooms) reached.add(room);
      rivals = rivals.concat(others);
      lists.delete(rooms);
    }
  }
  return rivals;
}

const roomsOf = (booking: Booking): string[] =>
  waysOf(booking).flatMap(({ providers, also = [] }) => [...providers, ...also]);
const reachOf = (booking: Booking): Span => spanOfWays(waysOf(booking));

function touching({ listing }: Step, others: readonly Booking[], { start, end }: Span): Booking[] {
  // Twice the turnaround leaves no doubt about rounding.
  const slack = 2 * (listing.rules.turnaround ?? 0);
  return others.filter((other) => {
    const reach = reachOf(other);
    return reach.start <= end + slack && reach.end >= start - slack;
  });
}

/** The bookings where they are, as the library's own plans have them. */
export function assignmentsOf(
  step: Step,
  bookings: Iterable<Booking>,
): Assignment<Request & { label: string }, string>[] {
  const assignments = [];
  for (const booking of bookings) {
    const place = step.places.get(booking.id);
    if (!place) continue;
    const request = booking.quantity ? { ...requestOf(step, booking), label: booking.label } : booking;
    assignments.push({ ...assignmentOf(booking, place), request });
  }
  return assignments;
}

/** The others who have a place in its rooms at about its time. */
export const neighboursOf = (step: Step, booking: Booking): Booking[] =>
  touching(step, rivalsOf(step, booking), reachOf(booking));

/** Whether it fits with everybody where they are, and otherwise who is in the way. */
export function checkAsIs(step: Step, booking: Booking, at?: Place): Answer {
  return ask(scheduleOf(step, neighboursOf(step, booking)), step, booking, at, 0);
}

/** Whether it fits, and who would move for it. Its own present place, if it has one, counts as free. */
export async function check(step: Step, booking: Booking, signal: AbortSignal, at?: Place): Promise<Answer> {
  await pause(signal);
  const rivals = rivalsOf(step, booking);
  const own = reachOf(booking);
  const nearest = touching(step, rivals, own);
  const schedule = scheduleOf(step, nearest);
  await pause(signal);
  const asIs = ask(schedule, step, booking, at, 0);
  if (asIs.fits) return asIs;
  // What does not fit among some of the bookings does not fit among all.
  const loosely = ask(schedule, step, booking, at);
  if (!loosely.fits && loosely.proven) return loosely;

  const distanceOf = (other: Booking): number => {
    const { start, end } = reachOf(other);
    return Math.max(0, start < own.start ? own.start - start : 0, end > own.end ? end - own.end : 0);
  };
  const distances = new Float64Array(rivals.map(distanceOf)).sort();
  for (let reach = FIRST_REACH + nearest.length; ; reach *= GROWTH) {
    await pause(signal);
    const margin = distances[reach] ?? Infinity;
    const others =
      margin < Infinity ? touching(step, rivals, { start: own.start - margin, end: own.end + margin }) : rivals;
    const askAmong = async (isFenced?: (other: Booking) => boolean): Promise<Answer> => {
      const wider = scheduleOf(step, others, isFenced);
      await pause(signal);
      return ask(wider, step, booking, at);
    };
    // Whoever reaches out of the stretch could meet somebody who is not in the schedule, and so stays.
    const answer = await askAmong((other) => distanceOf(other) > margin);
    if (answer.fits || margin === Infinity) return answer;
    await pause(signal);
    const unfenced = await askAmong();
    if (!unfenced.fits && unfenced.proven) return unfenced;
  }
}
