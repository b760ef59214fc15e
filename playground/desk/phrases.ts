// Bookings and plans in a desk's words.

import type { TimeKind } from '../../src/io';
import { counted, figure } from '../../src/write/phrases';
import type { Span } from '../../src/write/plan-lanes';
import { formatTime } from '../../src/write/times';
import { DAY } from './clock';
import { drawingOf } from './drawing';
import { type Booking, type Change, type Place, type Step, isSamePlace, roomsAt, waysOf } from './step';

export function spanInWords({ start, end }: Span, times: TimeKind): string {
  // An end that is still taken is the last moment of its day.
  const last =
    times === 'date' && start % DAY === 0 && (Math.floor(end) + 1) % DAY === 0 ? Math.floor(end) + 1 - DAY : end;
  return `${formatTime(start, times)} to ${formatTime(last, times)}`;
}

export function datesOf(booking: Booking, times: TimeKind, alternative?: number): string {
  const ways = waysOf(booking);
  const [first, ...others] = ways[alternative ?? 0]?.intervals ?? [];
  if (!first) return '';
  const more = others.length > 0 ? ` and ${counted(others.length, 'more time')}` : '';
  const instead = alternative === undefined && ways.length > 1 ? `, or ${counted(ways.length - 1, 'alternative')}` : '';
  return spanInWords({ start: first[0], end: first[1] }, times) + more + instead;
}

export const roomsInWords = (place: Place | undefined): string =>
  place ? [...new Set(roomsAt(place))].join(', ') : 'no room';

export function moveOf({ from, to, event }: Change): string {
  const [before, after] = [roomsInWords(from), roomsInWords(to)];
  if (event === 'removed') return from ? `frees ${before}` : '';
  if (!to) return from ? `loses ${before}` : event === 'kept' ? '' : 'gets no room';
  if (!from) return `gets ${after}`;
  if (before !== after) return `${before} → ${after}`;
  return from.alternative === to.alternative ? `stays in ${after}` : `another time in ${after}`;
}

/** Such as "2 added, 1 moved". */
export function tallyOf(changes: readonly Change[]): string {
  const tally = new Map<string, number>();
  const count = (what: string): unknown => tally.set(what, (tally.get(what) ?? 0) + 1);
  for (const { event, from, to } of changes) {
    if (event) count(event);
    if (!to && event !== 'removed' && event !== 'kept') count('without a room');
    else if (!event && !isSamePlace(from, to)) count(from ? 'moved' : 'placed');
  }
  return Array.from(tally, ([what, number]) => `${figure(number)} ${what}`).join(', ') + (tally.size > 0 ? '.' : '');
}

export function headlineOf({ places, bookings }: Step): string {
  return `${figure(places.size)} of ${counted(bookings.size, 'booking')} placed`;
}

export function proofOf(step: Step): string {
  const { places, bookings, proof, listing } = step;
  const worth = listing.roles.weight ? `Worth ${figure(drawingOf(step).weight)}. ` : '';
  if (places.size === bookings.size) return `${worth}Everyone has a place.`;
  if (!proof) return worth;
  const given = proof.isBound ? ' that keeps your pins and placed bookings' : '';
  return (
    worth + (proof.optimal ? `No plan${given} does better.` : `No plan${given} exceeds ${figure(proof.upperBound)}.`)
  );
}
