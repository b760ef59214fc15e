// Carries the desk's work over to another listing: the same file with other settings, or a newer export.

import { InputError } from '../../src';
import { pause, visitAll } from '../ui/pauses';
import { askAboutCancelled } from './doubts';
import type { Input } from './input';
import { OWN_FILTER, ownColumnsIn } from './own-rows';
import { datesOf } from './phrases';
import { type Job, plan } from './planning';
import { columnsOf, readListing } from './reading';
import { withReasons } from './reasons';
import { refitted } from './rooms';
import {
  type Booking,
  type Cells,
  type Change,
  type Listing,
  NO_WORK,
  type Place,
  type Step,
  changesOf,
  isSamePlace,
  stepOf,
  waysOf,
} from './step';

export function firstStep(job: Job, input: Input, listing: Listing): Promise<Step> {
  const [places, pins] = [new Map<string, Place>(), new Set<string>()];
  for (const { id, promise } of listing.bookings) {
    if (promise) places.set(id, promise);
    if (promise?.isPinned) pins.add(id);
  }
  return plan(job, stepOf(input, listing, { ...NO_WORK, places, pins }));
}

const timesOf = (booking: Booking): string =>
  waysOf(booking)
    .map(({ intervals }) => intervals)
    .join('|');
/** A booking without a name is labelled by its line, which says nothing in another file. */
const nameOf = ({ label }: Booking): string => (/^line \d+( #\d+)?$/.test(label) ? '' : label);

/** What a booking is known again by, the surest first. An empty key matches nothing. */
type Key = (booking: Booking) => string;
const BY_STAY: Key = (booking) => `${nameOf(booking) || booking.wants} ${timesOf(booking)}`;
const KEYS: Key[] = [
  (booking) => `${nameOf(booking)} ${timesOf(booking)} ${booking.wants} ${booking.weight}`,
  BY_STAY,
  (booking) => nameOf(booking) && `${booking.label} ${waysOf(booking)[0].intervals[0]?.[0]}`,
  nameOf,
];

/** For each later booking that is known again, the earlier one. */
async function pairUp(
  earlier: readonly Booking[],
  later: readonly Booking[],
  keys: Key[],
  signal: AbortSignal,
): Promise<Map<Booking, Booking>> {
  const [pairs, taken] = [new Map<Booking, Booking>(), new Set<Booking>()];
  for (const keyOf of keys) {
    const known = new Map<string, Booking[]>();
    await visitAll(earlier, signal, (booking) => {
      const key = taken.has(booking) ? '' : keyOf(booking);
      if (key && !known.get(key)?.push(booking)) known.set(key, [booking]);
    });
    await visitAll(known.size > 0 ? later : [], signal, (booking) => {
      const same = pairs.has(booking) ? undefined : known.get(keyOf(booking))?.shift();
      if (!same) return;
      pairs.set(booking, same);
      taken.add(same);
    });
    await pause(signal);
  }
  return pairs;
}

function differenceOf(was: Booking, filed: Booking, { times }: Listing): string {
  const shift = (what: string, a: unknown, b: unknown): string[] =>
    a === b ? [] : [`${what}${a || 'none'} → ${b || 'none'}`];
  return [
    ...shift('', nameOf(was), nameOf(filed)),
    ...(timesOf(was) === timesOf(filed) ? [] : [`${datesOf(was, times)} → ${datesOf(filed, times)}`]),
    ...shift('', was.wants, filed.wants),
    ...shift('people ', was.size, filed.size),
    ...shift('rooms or beds ', was.quantity ?? 1, filed.quantity ?? 1),
    ...shift('worth ', was.weight, filed.weight),
  ].join(', ');
}

/** What the desk changed stands, unless the file has changed the same thing since. */
function merged(was: Booking, edited: Booking, filed: Booking, isNewer: boolean): Booking {
  if (!filed.intervals || !edited.intervals) return filed;
  const pick = (read: (booking: Booking) => unknown): typeof filed =>
    read(edited) !== read(was) && (!isNewer || read(filed) === read(was)) ? edited : filed;
  return {
    ...filed,
    label: pick(nameOf).label,
    intervals: pick(timesOf).intervals,
    wants: pick(({ wants }) => wants).wants,
    size: pick(({ size }) => size).size,
    quantity: pick(({ quantity }) => quantity).quantity,
    weight: pick(({ weight }) => weight).weight,
  };
}

/** Whoever has a place in the step keeps one, as far as that can be. */
export async function carryOver(job: Job, step: Step, input: Input, listing: Listing, action: string): Promise<Step> {
  const before = step.listing;
  if (before.times !== listing.times)
    throw new InputError(
      'The times would be of another sort than those that you have worked with. Open the file afresh.',
    );
  const isNewer = input.source !== step.input.source;
  const isNumbered = Boolean(before.roles.id && listing.roles.id);
  const sameRow: Key = ({ rows }) => String(rows[0]);
  const keys = isNumbered ? [({ id }: Booking) => id] : isNewer ? KEYS : [sameRow, ...KEYS];
  const pairs = await pairUp(before.bookings, listing.bookings, keys, job.signal);
  const listed = new Set(before.bookings.map(({ id }) => id));
  const typed = [...step.edits.values()].flatMap((booking) => (booking && !listed.has(booking.id) ? [booking] : []));
  const fresh = listing.bookings.filter((booking) => !pairs.has(booking));
  const caughtUp = await pairUp(typed, fresh, [BY_STAY], job.signal);

  const [edits, places, pins] = [new Map<string, Booking | null>(), new Map<string, Place>(), new Set<string>()];
  const [events, unsure, had] = [[] as Change[], new Set<string>(), new Map<string, Place>()];
  const keepPlace = (from: string, to: string): void => {
    const place = step.places.get(from);
    if (place) for (const map of [places, had]) map.set(to, place);
    if (step.pins.has(from)) pins.add(to);
  };
  const met = new Set<string>();
  await visitAll(listing.bookings, job.signal, (filed) => {
    const { id, promise } = filed;
    const was = pairs.get(filed) ?? caughtUp.get(filed);
    if (was) met.add(was.id);
    const edited = was && pairs.has(filed) ? step.edits.get(was.id) : undefined;
    if (edited === null) {
      edits.set(id, null);
      if (isNewer) events.push({ booking: filed, event: 'kept', detail: 'cancelled here, and still in the export' });
      return;
    }
    const booking = edited ? refitted(listing, merged(was!, edited, filed, isNewer)) : filed;
    if (edited) edits.set(id, booking);
    if (was) keepPlace(was.id, id);
    if (promise && (!isSamePlace(promise, was?.promise) || promise.isPinned !== was?.promise?.isPinned)) {
      places.set(id, promise);
      if (promise.isPinned) pins.add(id);
    }
    const detail = was && differenceOf(edited ?? was, booking, listing);
    if (detail) unsure.add(id);
    if (!was) events.push({ booking, event: 'added' });
    else if (detail && isNewer) events.push({ booking, event: 'changed', detail });
  });
  for (const { id } of before.bookings) {
    const booking = met.has(id) ? undefined : step.bookings.get(id);
    if (booking) events.push({ booking, from: step.places.get(id), event: 'removed' });
  }
  const inNewColumns = (cells: Cells): Cells =>
    listing.table.columns.map((name) => cells[before.table.columns.indexOf(name)] ?? '');
  for (const was of typed.filter(({ id }) => !met.has(id))) {
    const booking = refitted(listing, { ...was, rows: isNewer ? was.rows.map(inNewColumns) : was.rows });
    edits.set(was.id, booking);
    keepPlace(was.id, was.id);
    if (isNewer) events.push({ booking, event: 'kept', detail: 'typed in here, and not in the export' });
  }

  const { closures, today } = step;
  await pause(job.signal);
  const next = await plan(job, stepOf(input, listing, { edits, places, pins, closures, today, action }), unsure);
  await pause(job.signal);
  for (const id of pins) {
    const booking = next.bookings.get(id)!;
    if (next.pins.has(id)) continue;
    const at = events.findIndex((change) => change.booking === booking);
    const detail = [events[at]?.detail, 'no longer pinned'].filter(Boolean).join(', ');
    events[at < 0 ? events.length : at] = { ...events[at], booking, detail };
  }
  return withReasons({ ...next, changes: changesOf(had, next, events) }, job.signal);
}

/** Its columns are found by their names, since they may have moved. */
export async function takeNewerExport(job: Job, step: Step, file: Input): Promise<Step> {
  const { columns, hasHeader } = step.listing.table;
  const newer = await columnsOf(file, job.signal);
  const own = ownColumnsIn(columns);
  const find = (at: number): number[] => {
    const found = !hasHeader || newer[at] === columns[at] ? at : newer.indexOf(columns[at]);
    if (found >= 0 || own.includes(at) || step.input.roles.unused?.includes(at)) return found >= 0 ? [found] : [];
    throw new InputError(`${file.name} has no column “${columns[at]}”. Export the same columns as before.`);
  };
  const roles = Object.entries(step.input.roles).map(([role, parts]) => [role, parts.flatMap(find)] as const);
  const where = [file.options.where ?? []]
    .flat()
    .filter((filter) => filter !== OWN_FILTER || newer.includes('blocked_by'));
  const input = {
    ...file,
    roles: Object.fromEntries(roles.filter(([, parts]) => parts.length > 0)),
    options: { ...file.options, where: where.length > 0 ? where : undefined },
  };
  const listing = await readListing(input, job.signal);
  askAboutCancelled(input, listing);
  return carryOver(job, step, input, listing, `Take over ${file.name}`);
}
