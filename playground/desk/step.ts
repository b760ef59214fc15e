// One plan with all that it was made from. Steps never change, so undoing is going back to an earlier one.

import type { StoppedBy } from '../../src';
import type { Provider, ReadRequest, RequestReading, TimeKind } from '../../src/io';
import { counted } from '../../src/write/phrases';
import type { Span } from '../../src/write/plan-lanes';
import type { Input, Roles } from './input';

export type Cells = readonly string[];

export interface Place {
  readonly provider: string;
  readonly alternative?: number | undefined;
  /** Every room of a group. */
  readonly providers?: readonly string[] | undefined;
}

export type Booking = ReadRequest & {
  readonly rows: readonly Cells[];
  /** The wish in words and the size of the party, from which its rooms are found again when the rooms change. */
  readonly wants: string;
  readonly size?: number | undefined;
  /** How many rooms it takes, or beds where its rooms are shared. */
  readonly quantity?: number | undefined;
  /** Where its file puts it. */
  readonly promise?: (Place & { readonly isPinned: boolean }) | undefined;
};

/** A row without a booking was left out by a filter, or skipped for the reason given. */
export interface Row {
  readonly cells: Cells;
  readonly booking?: string | undefined;
  readonly alternative?: number | undefined;
  readonly skipped?: string | undefined;
}

export interface Table {
  readonly columns: Cells;
  readonly hasHeader: boolean;
  readonly delimiter: string;
  readonly hasBom: boolean;
  readonly rows: readonly Row[];
}

/** What a file gave, as plain data. */
export interface Listing {
  readonly table: Table;
  readonly roles: Roles;
  readonly bookings: readonly Booking[];
  readonly rooms: Provider[];
  readonly rules: Pick<RequestReading['options'], 'ends' | 'openingHours' | 'turnaround'> & {
    /** The beds of each shared room. */
    readonly capacities?: Readonly<Record<string, number>> | undefined;
  };
  readonly times: TimeKind;
  readonly notes: readonly string[];
}

export interface Closure extends Span {
  readonly room: string;
}

/** By the id of the booking. */
export type Places = ReadonlyMap<string, Place>;

/** What the desk has made of a listing. */
export interface Work {
  /** The bookings that were typed in or changed, and null for those cancelled. */
  readonly edits: ReadonlyMap<string, Booking | null>;
  readonly places: Places;
  readonly pins: ReadonlySet<string>;
  readonly closures: readonly Closure[];
  /** Stands in for the clock. */
  readonly today?: number | undefined;
  /** What the search showed. A change by hand ends it. */
  readonly proof?: Proof | undefined;
  /** What the user did last. A plan that nobody has worked on has none. */
  readonly action?: string | undefined;
}

export interface Proof {
  readonly optimal: boolean;
  readonly upperBound: number;
  readonly stoppedBy: StoppedBy;
  /** It speaks only of plans that keep the pins and those who were placed. */
  readonly isBound: boolean;
  readonly notes: readonly string[];
}

export interface Change {
  readonly booking: Booking;
  readonly from?: Place | undefined;
  readonly to?: Place | undefined;
  /** What happened to the booking itself. */
  readonly event?: 'added' | 'changed' | 'removed' | 'kept' | undefined;
  readonly detail?: string | undefined;
}

export interface Step extends Work {
  readonly input: Input;
  readonly listing: Listing;
  /** Those of the listing, with the edits made. */
  readonly bookings: ReadonlyMap<string, Booking>;
  readonly changes: readonly Change[];
}

export const NO_WORK: Work = { edits: new Map(), places: new Map(), pins: new Set(), closures: [] };

export function stepOf(input: Input, listing: Listing, work: Work): Step {
  const bookings = new Map<string, Booking>();
  for (const booking of listing.bookings) bookings.set(booking.id, booking);
  for (const [id, edited] of work.edits) {
    if (edited) bookings.set(id, edited);
    else bookings.delete(id);
  }
  return { ...work, input, listing, bookings, changes: [] };
}

export interface Way {
  readonly intervals: readonly (readonly [number, number])[];
  readonly providers: readonly string[];
  readonly also?: readonly string[] | undefined;
  readonly weight?: number | undefined;
}

export function waysOf(booking: Booking): readonly Way[] {
  return booking.intervals ? [booking] : booking.alternatives;
}

export function wayAt(booking: Booking, place: Place | undefined): Way {
  return booking.intervals ? booking : (booking.alternatives[place?.alternative ?? 0] ?? booking.alternatives[0]);
}

/** From the first start to the last end. */
export function spanOfWays(ways: readonly Way[]): Span {
  let [start, end] = [Infinity, -Infinity];
  for (const { intervals } of ways) {
    for (const interval of intervals) {
      start = Math.min(start, interval[0]);
      end = Math.max(end, interval[1]);
    }
  }
  return { start, end };
}

export const spanAt = (booking: Booking, place: Place | undefined): Span => spanOfWays([wayAt(booking, place)]);

export const roomsAt = (place: Place): readonly string[] => place.providers ?? [place.provider];

/** Whether it takes beds of one shared room, and not whole rooms. */
export function takesBeds({ rules: { capacities } }: Listing, { providers }: Pick<Way, 'providers'>): boolean {
  return capacities !== undefined && providers.length > 0 && providers.every((room) => Object.hasOwn(capacities, room));
}

/** How many rooms it takes. */
export function roomCountOf(listing: Listing, booking: Booking): number {
  return booking.quantity && !takesBeds(listing, wayAt(booking, undefined)) ? booking.quantity : 1;
}

/** Empty for one room of its own. */
export function quantityOf(listing: Listing, booking: Booking): string {
  if (takesBeds(listing, wayAt(booking, undefined))) return counted(booking.quantity ?? 1, 'bed');
  return booking.quantity ? counted(booking.quantity, 'room') : '';
}

export function isAllowed(listing: Listing, booking: Booking, place: Place): boolean {
  const way = wayAt(booking, place);
  const rooms = roomsAt(place);
  return rooms.length === roomCountOf(listing, booking) && rooms.every((room) => way.providers.includes(room));
}

export function isSamePlace(a: Place | undefined, b: Place | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  if (a.alternative !== b.alternative) return false;
  return a.providers ? String(a.providers.toSorted()) === String(roomsAt(b).toSorted()) : a.provider === b.provider;
}

/** The place with one room exchanged for another, at the same time if that room can be had then. */
export function placeWith(booking: Booking, place: Place, from: string, to: string): Place {
  const providers = place.providers?.with(place.providers.indexOf(from), to);
  if (booking.intervals) return { provider: providers?.[0] ?? to, providers };
  const other = booking.alternatives.findIndex((way) => way.providers.includes(to));
  return {
    provider: to,
    alternative: other < 0 || wayAt(booking, place).providers.includes(to) ? place.alternative : other,
  };
}

/** Whether a step moves or turns away anyone who had a place, other than the booking that it is about. */
export const movesOthers =
  (subject?: Booking) =>
  ({ changes }: Step): boolean =>
    changes.some(({ booking, from, to }) => from && booking.id !== subject?.id && !isSamePlace(from, to));

export const isLoss = ({ from, to, event }: Change): boolean => Boolean(from && !to && event !== 'removed');

/** The events, and whoever else has another place. Those who lose theirs come first. */
export function changesOf(before: Places, after: Step, events: readonly Change[] = []): Change[] {
  const told = new Set(events.map(({ booking }) => booking.id));
  const changes = events.map((change) =>
    change.event === 'removed'
      ? change
      : { ...change, from: change.from ?? before.get(change.booking.id), to: after.places.get(change.booking.id) },
  );
  after.bookings.forEach((booking, id) => {
    const [from, to] = [before.get(id), after.places.get(id)];
    if (!isSamePlace(from, to) && !told.has(id)) changes.push({ booking, from, to });
  });
  return [...changes.filter(isLoss), ...changes.filter((change) => !isLoss(change))];
}
