// Makes steps: from a file, or from another step and a wish of the user's.

import { InputError } from '../../src';
import type { RequestReading } from '../../src/io';
import type { Pool } from '../../src/worker/browser';
import { breathe } from '../ui/pauses';
import type { Input } from './input';
import { prospectsOf } from './obstacles';
import {
  type Booking,
  type Place,
  type Places,
  type Step,
  carryOver,
  changesBetween,
  placementsOf,
  placesOf,
} from './step';

/** Most plans are proven long before. Someone is waiting for the others. */
const TIME_LIMIT_MS = 5000;

export interface Job {
  readonly pool: Pool;
  readonly signal: AbortSignal;
}

async function plan(
  job: Job,
  reading: RequestReading,
  pins: Places,
  kept: Places,
): Promise<Pick<Step, 'plan' | 'places' | 'pins'>> {
  await breathe();
  const options = { ...reading.options, pinned: placementsOf(pins), confirmed: placementsOf(kept) };
  const plan = await job.pool.assign(reading.requests, { ...options, timeLimitMs: TIME_LIMIT_MS, signal: job.signal });
  await breathe();
  job.signal.throwIfAborted();
  return { plan, places: placesOf(plan.assignments), pins };
}

/** With `earlier`, those whom that step placed stay placed. */
export async function stepFrom(
  job: Job,
  input: Input,
  reading: RequestReading,
  earlier?: { step: Step; action: string },
): Promise<Step> {
  const { places = new Map(), pins = new Map() } = earlier ? carryOver(earlier.step, reading) : {};
  const { pinned, confirmed } = reading.options;
  const made = await plan(
    job,
    reading,
    new Map([...placesOf(pinned), ...pins]),
    new Map([...placesOf(confirmed), ...places]),
  );
  const changes = earlier ? changesBetween(reading.requests, places, made.places) : [];
  const bookings = new Map(reading.requests.map((booking) => [booking.id, booking]));
  return { ...made, input, reading, bookings, changes, action: earlier?.action };
}

async function replan(job: Job, step: Step, action: string, pins: Places, kept = step.places): Promise<Step> {
  const made = await plan(job, step.reading, pins, kept);
  return { ...step, ...made, action, changes: changesBetween(step.reading.requests, step.places, made.places) };
}

/** The booking is pinned there, so that the next change does not move it back. */
export function move(job: Job, step: Step, { id, label }: Booking, place: Place): Promise<Step> {
  return replan(job, step, `Put ${label} in ${place.provider}`, new Map(step.pins).set(id, place));
}

/** First by moving others. Only where that fails does somebody lose their place. */
export async function letIn(job: Job, step: Step, booking: Booking): Promise<Step> {
  const [easiest] = prospectsOf(step, booking);
  if (!easiest?.canBeFreed)
    throw new InputError(`Every room for ${booking.label} is closed or held by a pinned booking. Unpin one first.`);
  const action = `Let ${booking.label} in`;
  const gentle = await replan(job, step, action, step.pins, new Map(step.places).set(booking.id, easiest.place));
  if (gentle.places.has(booking.id)) return gentle;
  return replan(job, step, action, new Map(step.pins).set(booking.id, easiest.place));
}

/** The plan stays as it is, since it holds either way. */
export function togglePin(step: Step, { id, label }: Booking): Step {
  const pins = new Map(step.pins);
  const place = step.places.get(id)!;
  if (pins.delete(id)) return { ...step, pins, changes: [], action: `Unpinned ${label}` };
  return { ...step, pins: pins.set(id, place), changes: [], action: `Pinned ${label} to ${place.provider}` };
}
