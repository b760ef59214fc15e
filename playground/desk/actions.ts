// The desk's daily work. Each action makes the next step, or throws to say why it cannot.

import { InputError } from '../../src';
import { counted } from '../../src/write/phrases';
import { pause } from '../ui/pauses';
import { hasArrived, nowOf } from './clock';
import { withOptions } from './input';
import { datesOf, roomsInWords, spanInWords } from './phrases';
import { readListing, rewritten } from './reading';
import { reasonFor, withReasons } from './reasons';
import { refitted, wishFor } from './rooms';
import { type Answer, check, checkAsIs } from './schedule';
import {
  type Booking,
  type Change,
  type Closure,
  type Place,
  type Step,
  changesOf,
  isAllowed,
  roomCountOf,
  roomsAt,
  spanAt,
  wayAt,
  waysOf,
} from './step';

function done(before: Step, after: Step, action: string, events: Change[] = []): Step {
  return { ...after, action, proof: undefined, changes: changesOf(before.places, after, events) };
}

function withBooking(step: Step, booking: Booking): Step {
  if (step.bookings.get(booking.id) === booking) return step;
  const [edits, bookings] = [new Map(step.edits), new Map(step.bookings)];
  return { ...step, edits: edits.set(booking.id, booking), bookings: bookings.set(booking.id, booking) };
}

function unseated(step: Step, leavers: readonly Booking[]): Step {
  const [places, pins] = [new Map(step.places), new Set(step.pins)];
  for (const { id } of leavers) for (const held of [places, pins]) held.delete(id);
  return { ...step, places, pins };
}

function seated(step: Step, { id }: Booking, answer: Answer): Step {
  if (!answer.fits) return step;
  const places = new Map(step.places).set(id, answer.place);
  for (const [other, place] of answer.moved) places.set(other, place);
  return { ...step, places };
}

/** Finds each a place if there is one, and costs nobody else theirs. */
async function seatEach(step: Step, bookings: readonly Booking[], signal: AbortSignal): Promise<Step> {
  for (const booking of bookings) step = seated(step, booking, await check(step, booking, signal));
  return step;
}

const worthOf = (booking: Booking): number => booking.weight ?? waysOf(booking)[0].weight ?? 1;
const byWorth = (bookings: readonly Booking[]): Booking[] => bookings.toSorted((a, b) => worthOf(b) - worthOf(a));

export interface Prospect {
  readonly place: Place;
  readonly isClosed: boolean;
  readonly holders: readonly Booking[];
  /** It is open, and no holder is pinned or has arrived. */
  readonly canBeFreed: boolean;
}

/** Everywhere that a booking could go, the easiest to free first. For a group, each is one of its rooms. */
export function prospectsOf(step: Step, booking: Booking): Prospect[] {
  const answer = checkAsIs(step, booking);
  const obstacles = answer.fits ? [] : answer.blockedBy;
  const now = nowOf(step) ?? -Infinity;
  const prospects = waysOf(booking).flatMap(({ providers, also = [] }, at) =>
    providers.map((provider) => {
      const alternative = booking.intervals ? undefined : at;
      const here = obstacles.filter(
        (each) => each.alternative === alternative && [provider, ...also].includes(String(each.provider)),
      );
      const ids = new Set(here.flatMap((each) => (each.reason === 'busy' ? [each.servedRequest.id] : [])));
      const holders = [...ids].map((id) => step.bookings.get(id)!);
      const isClosed = here.some(({ reason }) => reason === 'closed');
      const canBeFreed =
        !isClosed && !holders.some((holder) => step.pins.has(holder.id) || hasArrived(step, holder, now));
      return { place: { provider, alternative }, isClosed, holders, canBeFreed };
    }),
  );
  return prospects.sort((a, b) => Number(b.canBeFreed) - Number(a.canBeFreed) || a.holders.length - b.holders.length);
}

/** First by moving others. Only where that fails do those in the way lose their place. */
async function put(step: Step, booking: Booking, place: Place, signal: AbortSignal): Promise<Step> {
  const answer = await check(step, booking, signal, place);
  if (answer.fits) return seated(step, booking, answer);
  const closed = answer.blockedBy.find(({ reason }) => reason === 'closed');
  if (closed)
    throw new InputError(`${closed.provider} is closed then, or too small. Choose another room for ${booking.label}.`);
  const ids = new Set(answer.blockedBy.flatMap((each) => (each.reason === 'busy' ? [each.servedRequest.id] : [])));
  const holders = [...ids].map((id) => step.bookings.get(id)!);
  const movable = holders.filter((holder) => !whyFixed(step, holder));
  const cleared = unseated(step, movable);
  const forced = checkAsIs(cleared, booking, place);
  if (!forced.fits)
    throw new InputError(
      holders.map((holder) => whyFixed(step, holder)).find(Boolean) ?? `${booking.label} does not fit there.`,
    );
  const taken = seated(cleared, booking, forced);
  const next = await seatEach({ ...taken, pins: new Set(taken.pins).add(booking.id) }, byWorth(movable), signal);
  return { ...next, pins: taken.pins };
}

export function whyFixed(step: Step, booking: Booking): string | undefined {
  const where = roomsInWords(step.places.get(booking.id));
  if (hasArrived(step, booking)) return `${booking.label} has arrived, and stays in ${where}.`;
  return step.pins.has(booking.id) ? `${booking.label} is pinned to ${where}. Unpin that booking first.` : undefined;
}

/** The booking is pinned there, so that no later change moves it back. A room of another kind changes its wish. */
export async function move(step: Step, booking: Booking, place: Place, signal: AbortSignal): Promise<Step> {
  if (hasArrived(step, booking))
    throw new InputError(
      `${whyFixed(step, booking)} If that room is wrong, take an earlier day as today under “Arrivals”.`,
    );
  const { listing } = step;
  const events: Change[] = [];
  let moved = booking;
  if (!isAllowed(listing, booking, place)) {
    const wants = [...new Set(roomsAt(place).map((room) => wishFor(listing, room)))].join('; ');
    moved = refitted(listing, { ...booking, wants });
    if (!booking.intervals || !isAllowed(listing, moved, place))
      throw new InputError(
        `${roomsInWords(place)} is not of the size or sort that ${booking.label} needs. Choose another room.`,
      );
    events.push({ booking: moved, event: 'changed', detail: `${booking.wants} → ${wants}` });
  }
  const next = await put(withBooking(step, moved), moved, place, signal);
  const pins = new Set(next.pins).add(booking.id);
  return done(step, { ...next, pins }, `Put ${booking.label} in ${roomsInWords(place)}`, events);
}

export async function letIn(step: Step, booking: Booking, signal: AbortSignal): Promise<Step> {
  const action = `Let ${booking.label} in`;
  const answer = await check(step, booking, signal);
  if (answer.fits) return done(step, seated(step, booking, answer), action);
  const count = roomCountOf(step.listing, booking);
  const easiest = prospectsOf(step, booking)
    .filter(({ canBeFreed }) => canBeFreed)
    .slice(0, count);
  if (easiest.length < count)
    throw new InputError(
      `The rooms for ${booking.label} are closed, or held by guests who are pinned or have arrived.`,
    );
  const providers = count > 1 ? easiest.map(({ place }) => place.provider) : undefined;
  return done(step, await put(step, booking, { ...easiest[0].place, providers }, signal), action);
}

export function togglePin(step: Step, { id, label }: Booking): Step {
  const pins = new Set(step.pins);
  if (pins.delete(id)) return done(step, { ...step, pins }, `Unpin ${label}`);
  return done(step, { ...step, pins: pins.add(id) }, `Pin ${label} to ${roomsInWords(step.places.get(id))}`);
}

export function cancel(step: Step, booking: Booking): Step {
  const [edits, bookings] = [new Map(step.edits), new Map(step.bookings)];
  bookings.delete(booking.id);
  if (step.listing.bookings.some(({ id }) => id === booking.id)) edits.set(booking.id, null);
  else edits.delete(booking.id);
  const event: Change = { booking, from: step.places.get(booking.id), event: 'removed' };
  return done(step, { ...unseated(step, [booking]), edits, bookings }, `Cancel ${booking.label}`, [event]);
}

/** Where a new or changed booking would go. It keeps its room, or takes the one preferred, if that moves nobody. */
export async function offerFor(step: Step, booking: Booking, signal: AbortSignal, preferred?: string): Promise<Answer> {
  const earlier = step.bookings.get(booking.id);
  const present = step.places.get(booking.id);
  const place = present ?? (preferred === undefined ? undefined : { provider: preferred });
  const canStay = place !== undefined && isAllowed(step.listing, booking, place);
  if (earlier && hasArrived(step, earlier) && !canStay) throw new InputError(whyFixed(step, earlier)!);
  if (earlier && canStay && whyFixed(step, earlier)) return check(step, booking, signal, place);
  await pause(signal);
  const asIs = canStay ? checkAsIs(step, booking, place) : undefined;
  return asIs?.fits ? asIs : check(step, booking, signal);
}

/** Adds or changes a booking as `offerFor` answered. One that does not fit waits without a room. */
export function book(step: Step, booking: Booking, answer: Answer): Step {
  const earlier = step.bookings.get(booking.id);
  let next = seated(unseated(withBooking(step, booking), [booking]), booking, answer);
  if (answer.fits && step.pins.has(booking.id)) next = { ...next, pins: step.pins };
  const detail = answer.fits ? datesOf(booking, step.listing.times) : reasonFor(next, booking);
  return done(step, next, `${earlier ? 'Change' : 'Add'} ${booking.label}`, [
    { booking, event: earlier ? 'changed' : 'added', detail },
  ]);
}

/** An id that no booking has, or had. */
export function freshId({ edits, bookings }: Step): string {
  let number = edits.size + 1;
  while (edits.has(`typed ${number}`) || bookings.has(`typed ${number}`)) number++;
  return `typed ${number}`;
}

/** They are read below the file's own rows, which settle what their dates and numbers mean. */
export async function addRows(step: Step, text: string, signal: AbortSignal): Promise<Step> {
  const { table, roles } = step.listing;
  const rows = table.rows.filter(({ booking }) => booking !== undefined);
  const input = await rewritten(step.input, { ...table, rows }, roles, text);
  const longer = await readListing(withOptions(input, { skipInvalid: true }), signal);
  const added = longer.table.rows.slice(rows.length);
  if (added.length === 0) throw new InputError('There is no row in the text. Give a line for each booking.');
  const left = added.find(({ booking }) => booking === undefined);
  if (left) {
    const why = left.skipped ?? 'a filter leaves it out. Change the row, or remove the filter.';
    throw new InputError(`Nothing was added. In “${left.cells.join(table.delimiter)}”, ${why}`);
  }
  const ids = new Set(added.map(({ booking }) => booking));
  let next = step;
  const bookings = longer.bookings
    .filter(({ id }) => ids.has(id))
    .map((read) => {
      if (step.input.roles.id && step.bookings.has(read.id))
        throw new InputError(
          `Nothing was added. Booking ${read.id} is there already. Change it, or give another number.`,
        );
      const id = freshId(next);
      const booking = refitted(step.listing, { ...read, id, label: /^line \d+$/.test(read.label) ? id : read.label });
      next = withBooking(next, booking);
      return booking;
    });
  for (const booking of bookings) {
    const { promise, id, label } = booking;
    const isPromised = promise !== undefined && isAllowed(step.listing, booking, promise);
    const answer = await (promise?.isPinned && isPromised
      ? check(next, booking, signal, promise)
      : offerFor(next, booking, signal, promise?.provider));
    if (promise?.isPinned && !(isPromised && answer.fits))
      throw new InputError(`Nothing was added. ${label} cannot be pinned to ${promise.provider}. Leave the pin out.`);
    next = seated(next, booking, answer);
    if (promise?.isPinned) next = { ...next, pins: new Set(next.pins).add(id) };
  }
  const events = bookings.map((booking): Change => ({ booking, event: 'added' }));
  return withReasons(done(step, next, `Add ${counted(bookings.length, 'booking')}`, events), signal);
}

export async function closeRoom(step: Step, closure: Closure, signal: AbortSignal): Promise<Step> {
  const { room, start, end } = closure;
  const isClosedEnd = step.listing.rules.ends === 'inclusive';
  const holders: Booking[] = [];
  step.places.forEach((place, id) => {
    const booking = step.bookings.get(id)!;
    const { intervals, also } = wayAt(booking, place);
    if (!roomsAt(place).includes(room) && !also?.includes(room)) return;
    const meets = ([from, to]: readonly [number, number]): boolean =>
      isClosedEnd ? from <= end && start <= to : from < end && (start < to || start === from);
    if (intervals.some(meets)) holders.push(booking);
  });
  const staying = holders.find((holder) => hasArrived(step, holder));
  if (staying) {
    const stay = spanInWords(spanAt(staying, step.places.get(staying.id)), step.listing.times);
    throw new InputError(`${whyFixed(step, staying)} Close it after that stay, ${stay}, or shorten the stay.`);
  }
  const closed = { ...unseated(step, holders), closures: [...step.closures, closure] };
  const events = holders
    .filter(({ id }) => step.pins.has(id))
    .map((booking) => ({ booking, detail: 'no longer pinned' }));
  const action = `Close ${room}, ${spanInWords(closure, step.listing.times)}`;
  return done(step, await seatEach(closed, byWorth(holders), signal), action, events);
}

export function reopenRoom(step: Step, closure: Closure): Step {
  return done(step, { ...step, closures: step.closures.filter((each) => each !== closure) }, `Reopen ${closure.room}`);
}

export function setToday(step: Step, today: number | undefined): Step {
  return done(step, { ...step, today }, today === undefined ? 'Follow the clock' : 'Set today');
}
