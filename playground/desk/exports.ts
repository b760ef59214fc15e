// A step as the command's JSON and picture, and such JSON on its way back in.

import { InputError, type Plan, verifyAssignment } from '../../src';
import { type PlanJson, type ReadRequest, planToJson } from '../../src/io';
import { planSvgLines } from '../../src/write/plan-svg';
import { visitAll } from '../ui/pauses';
import { drawingOf } from './drawing';
import { assignmentOf, placeOf, requestOf, rulesOf } from './schedule';
import { type Booking, type Step, changesOf, isSamePlace, roomsAt, wayAt, waysOf } from './step';

const NEWEST_PLAN = 2;

function planOf(step: Step): Plan<ReadRequest> {
  const { bookings, places, proof } = step;
  const { waiting, weight } = drawingOf(step);
  const assignments = [...bookings.values()].flatMap((request) => {
    const place = places.get(request.id);
    return place ? [assignmentOf(request, place)] : [];
  });
  // After a change by hand, all that is known is that nothing beats serving everyone at their best.
  const best = (booking: Booking): number =>
    Math.max(...waysOf(booking).map((way) => way.weight ?? booking.weight ?? 1));
  const upperBound = proof?.upperBound ?? [...bookings.values()].reduce((sum, booking) => sum + best(booking), 0);
  const optimal = proof?.optimal ?? upperBound <= weight;
  return {
    assignments,
    unassigned: waiting.map((request) => ({ request, blockedBy: [] })),
    ...{
      size: places.size,
      weight,
      upperBound: optimal ? weight : upperBound,
      optimal,
      stoppedBy: proof?.stoppedBy ?? 'done',
    },
    ...{ moved: [], notes: [...(proof?.notes ?? [])] },
  };
}

export function* jsonLines(step: Step): Generator<string> {
  const plan = planOf(step);
  yield '';
  const stored = planToJson(plan);
  yield '';
  yield JSON.stringify(stored);
}

export function* pictureLines(step: Step): Generator<string> {
  const { reading } = drawingOf(step);
  const requests = Array.from(step.bookings.values(), (booking) => ({
    ...requestOf(step, booking),
    label: booking.label,
  }));
  yield '';
  const plan = planOf(step);
  yield '';
  yield* planSvgLines({ ...reading, requests }, plan);
}

/** Such a plan names its bookings and does not hold them, so it goes with the open ones. */
export async function withStoredPlan(step: Step, name: string, stored: PlanJson, signal: AbortSignal): Promise<Step> {
  if (stored.version > NEWEST_PLAN)
    throw new InputError(`${name} is of version ${stored.version}. Open it in a newer page.`);
  if (!Array.isArray(stored.assignments)) throw new InputError(`${name} lists no assignments. Download it again.`);
  const strange = stored.assignments.find((each) => !step.bookings.has(String(each?.request)));
  if (strange)
    throw new InputError(
      `${name} is a plan for other bookings, such as “${strange.request}”. Open those first, and then this file.`,
    );
  const places = new Map(stored.assignments.map((each) => [String(each.request), placeOf(each)]));
  const pins = new Set([...step.pins].filter((id) => isSamePlace(places.get(id), step.places.get(id))));
  const next = { ...step, places, pins, proof: undefined, action: `Take the rooms from ${name}` };
  await checkPlaces(next, name, signal);
  return { ...next, changes: changesOf(step.places, next) };
}

/** Throws unless the places make a valid plan. It checks room by room, so as to pause. */
export async function checkPlaces(step: Step, name: string, signal: AbortSignal): Promise<void> {
  const byRoom = new Map<string, Booking[]>();
  await visitAll(step.places, signal, ([id, place]) => {
    const booking = step.bookings.get(id);
    if (!booking)
      throw new InputError(`${name} gives a room to “${id}”, which is no booking. Open another copy of it.`);
    for (const room of new Set([...roomsAt(place), ...(wayAt(booking, place).also ?? [])]))
      if (!byRoom.get(room)?.push(booking)) byRoom.set(room, [booking]);
  });
  const rules = rulesOf(step);
  const checkRoom = (bookings: Booking[]): void => {
    const assignments = bookings.map((booking) => assignmentOf(booking, step.places.get(booking.id)!));
    const { valid, reason } = verifyAssignment(
      bookings.map((booking) => requestOf(step, booking)),
      { assignments },
      rules,
    );
    if (!valid) throw new InputError(`The plan in ${name} does not hold. ${reason}`);
  };
  await visitAll(byRoom.values(), signal, checkRoom, 1);
}
