// A step in the forms that the command writes, and a plan of that form on its way back in.

import { InputError, type Plan, verifyAssignment } from '../../src';
import { type PlanJson, type ReadRequest, type RequestReading, planToJson } from '../../src/io';
import { KeptRows, LEFT_OUT } from '../../src/io/kept-rows';
import { planCsvLines } from '../../src/write/plan-csv';
import { planSvgLines } from '../../src/write/plan-svg';
import { formatTime } from '../../src/write/times';
import { visitAll } from '../ui/pauses';
import { drawingOf } from './drawing';
import { GROUP_JOINT, OWN_COLUMNS, PIN_COLUMN, ownColumnsIn } from './own-rows';
import { placeOf, placementOf, requestOf, rulesOf } from './schedule';
import { type Booking, type Row, type Step, changesOf, isSamePlace, roomsAt, wayAt, waysOf } from './step';

const NEWEST_PLAN = 2;

function planOf(step: Step): Plan<ReadRequest> {
  const { bookings, places, proof } = step;
  const { waiting, weight } = drawingOf(step);
  const assignments = [...bookings.values()].flatMap((request) => {
    const place = places.get(request.id);
    return place ? [{ ...placementOf(request.id, place), request, provider: place.provider }] : [];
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

export function pictureLines(step: Step): Iterable<string> {
  const { reading, plan } = drawingOf(step);
  return planSvgLines(reading, { ...planOf(step), ...plan });
}

/** The file's rows and those typed in, with columns for whatever the desk has made of them. */
export function* rowLines(step: Step): Generator<string> {
  const { listing, bookings, edits, pins, places } = step;
  const { table, roles, times } = listing;
  const requests = [...bookings.values()];
  const isEdited = [...edits.values()].some(Boolean) || table.columns.includes(OWN_COLUMNS.start);
  const wanted = {
    ...{ label: isEdited, wants: isEdited, start: isEdited, end: isEdited },
    quantity: requests.some(({ quantity }) => quantity),
    weight: roles.weight !== undefined,
  };
  const added = (Object.keys(OWN_COLUMNS) as (keyof typeof OWN_COLUMNS)[]).filter((role) => wanted[role]);
  const replaced = ownColumnsIn(table.columns);
  const kept = [...table.columns.keys()].filter((at) => !replaced.includes(at));
  const header = [
    ...kept.map((at) => table.columns[at]),
    ...added.map((role) => OWN_COLUMNS[role]),
    ...(pins.size > 0 ? [PIN_COLUMN] : []),
  ];
  const rows = new KeptRows(header, { delimiter: table.delimiter, encoding: { hasBom: table.hasBom } });

  const firstWay = new Map<string, number>();
  requests.reduce((at, booking) => (firstWay.set(booking.id, at), at + waysOf(booking).length), 0);
  const listed = new Set(listing.bookings.map(({ id }) => id));
  const typed = requests
    .filter(({ id }) => !listed.has(id))
    .flatMap(({ id, rows, intervals }) =>
      (rows.length > 0 ? rows : [[]]).map((cells, at): Row => ({
        cells,
        booking: id,
        alternative: intervals ? 0 : at,
      })),
    );
  for (const { cells, booking: id, alternative = 0, skipped } of [...table.rows, ...typed]) {
    const booking = id === undefined ? undefined : bookings.get(id);
    const own = kept.map((at) => cells[at] ?? '');
    if (!booking) rows.add(own, skipped ?? LEFT_OUT);
    else {
      const at = Math.min(alternative, waysOf(booking).length - 1);
      const { intervals, weight = booking.weight } = waysOf(booking)[at];
      const [start, end] = intervals.length === 1 ? intervals[0].map((time) => formatTime(time, times)) : [];
      const values = { ...booking, start, end, weight, quantity: booking.quantity ?? 1 };
      const pin = pins.size > 0 ? [pins.has(booking.id) ? 'yes' : ''] : [];
      rows.add([...own, ...added.map((role) => String(values[role] ?? '')), ...pin], firstWay.get(booking.id)! + at);
    }
    yield '';
  }
  const { reading, plan } = drawingOf(step);
  // The last assignment of a booking is the one that its row shows.
  const groups = [...places]
    .filter(([, { providers }]) => providers)
    .map(([id, place]) => ({ request: bookings.get(id), provider: roomsAt(place).join(GROUP_JOINT) }));
  const assignments = [...plan.assignments, ...groups] as Plan<ReadRequest>['assignments'];
  yield* planCsvLines({ ...reading, rows } as RequestReading, { assignments } as Plan<ReadRequest>);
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
    for (const room of new Set([...roomsAt(place), ...(wayAt(booking, place)?.also ?? [])]))
      if (!byRoom.get(room)?.push(booking)) byRoom.set(room, [booking]);
  });
  const rules = rulesOf(step);
  const checkRoom = (bookings: Booking[]): void => {
    const assignments = bookings.map(({ id }) => placementOf(id, step.places.get(id)!));
    const { valid, reason } = verifyAssignment(
      bookings.map((booking) => requestOf(step, booking)),
      { assignments },
      rules,
    );
    if (!valid) throw new InputError(`The plan in ${name} does not hold. ${reason}`);
  };
  await visitAll(byRoom.values(), signal, checkRoom, 1);
}
