// Plans all bookings at once, in another thread.

import { InputError, type AnyPlacement } from '../../src';
import type { Pool } from '../../src/worker/browser';
import { pause, visitAll } from '../ui/pauses';
import { hasArrived, nowOf } from './clock';
import { planColumnsIn } from './own-rows';
import { type Request, assignmentOf, placeOf, requestOf, rulesOf } from './schedule';
import { type Booking, type Place, type Step, changesOf, isAllowed, roomCountOf, roomsAt } from './step';

/** Most plans are proven long before. Someone is waiting for the others. */
const TIME_LIMIT_MS = 5000;

export interface Job {
  readonly pool: Pool;
  readonly signal: AbortSignal;
}

/** Those who have a place in the step are served first, and the fixed ones exactly there. */
async function search({ pool, signal }: Job, step: Step, fixed: ReadonlySet<string>): Promise<Step> {
  const [pinned, confirmed]: AnyPlacement[][] = [[], []];
  const requests: Request[] = [];
  await visitAll(step.bookings.values(), signal, (booking) => {
    requests.push(requestOf(step, booking));
    const place = step.places.get(booking.id);
    if (place) (fixed.has(booking.id) ? pinned : confirmed).push(assignmentOf(booking, reshaped(step, booking, place)));
  });
  await pause(signal);
  const plan = await pool.assign(requests, { ...rulesOf(step), pinned, confirmed, timeLimitMs: TIME_LIMIT_MS, signal });
  await pause(signal);
  const places = new Map<string, Place>();
  await visitAll(plan.assignments, signal, (each) => places.set(each.request.id, placeOf(each)));
  const { optimal, upperBound, stoppedBy, notes } = plan;
  const pins = new Set([...step.pins].filter((id) => fixed.has(id)));
  return { ...step, places, pins, proof: { optimal, upperBound, stoppedBy, notes, isBound: step.places.size > 0 } };
}

/** A place from before a change of settings, with the number of rooms and an alternative that the booking has now. */
function reshaped({ listing }: Step, booking: Booking, place: Place): Place {
  if (booking.intervals && !booking.quantity)
    return place.alternative === undefined ? place : { provider: place.provider };
  const { provider, alternative = 0 } = place;
  if (!booking.intervals) return { provider, alternative: alternative < booking.alternatives.length ? alternative : 0 };
  return {
    provider,
    providers: Array.from({ length: roomCountOf(listing, booking) }, (_, at) => roomsAt(place)[at] ?? provider),
  };
}

/** Holds the first of the sets in place that can be held. Only the last one's clash is an error. */
async function searchHolding(job: Job, step: Step, [fixed, ...fewer]: ReadonlySet<string>[]): Promise<Step> {
  try {
    return await search(job, step, fixed);
  } catch (error) {
    if (!(error instanceof InputError) || fewer.length === 0) throw error;
    return searchHolding(job, step, fewer);
  }
}

/**
 * Pins and guests who have arrived stay put. Where a new setting or new dates set those against each other, first the
 * `unsure` may move, and then the guests.
 */
export function plan(job: Job, step: Step, unsure: ReadonlySet<string> = new Set()): Promise<Step> {
  const now = nowOf(step) ?? -Infinity;
  const canStay = (id: string): boolean => isAllowed(step.listing, step.bookings.get(id)!, step.places.get(id)!);
  const arrived = [...step.places.keys()].filter((id) => hasArrived(step, step.bookings.get(id)!, now));
  const pins = [...step.pins].filter(canStay);
  const all = [...pins, ...arrived.filter(canStay)];
  const sure = (ids: string[]): string[] => ids.filter((id) => !unsure.has(id));
  // Rows that come with their plan open as that plan, even where a better one exists.
  const isReopened = !step.action && planColumnsIn(step.listing.table.columns) && !step.listing.roles.confirmed;
  const tries = [...(isReopened ? [[...step.places.keys()].filter(canStay)] : []), all, sure(all), sure(pins)];
  const sets = tries.map((ids) => new Set(ids));
  return searchHolding(
    job,
    step,
    sets.filter((ids, at) => ids.size !== sets[at - 1]?.size),
  );
}

export async function placeMore(job: Job, step: Step): Promise<Step> {
  const next = await plan(job, { ...step, action: 'Find rooms for those without one' });
  return { ...next, changes: changesOf(step.places, next) };
}
