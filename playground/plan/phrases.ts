// Bookings and plans in a desk's words.

import { grouped } from '../../src/model/errors';
import type { TimeKind } from '../../src/io';
import { counted, figure } from '../../src/write/phrases';
import { waysOf } from '../../src/write/plan-lanes';
import { formatTime } from '../../src/write/times';
import type { Booking, Change, Step } from './step';

export function datesOf(booking: Booking, times: TimeKind, alternative?: number): string {
  const ways = waysOf(booking);
  const [first, ...others] = ways[alternative ?? 0]?.intervals ?? [];
  if (!first) return '';
  const more = others.length > 0 ? ` and ${counted(others.length, 'more time')}` : '';
  const instead = alternative === undefined && ways.length > 1 ? `, or ${counted(ways.length - 1, 'alternative')}` : '';
  return first.map((time) => formatTime(Number(time), times)).join(' to ') + more + instead;
}

export function changeOf({ from, to }: Change): string {
  if (to === undefined) return `loses ${from}`;
  if (from === undefined) return `gets ${to}`;
  return from === to ? `another time in ${to}` : `${from} → ${to}`;
}

export function headlineOf({ plan, reading }: Step): string {
  return `${grouped(plan.size)} of ${counted(reading.requests.length, 'booking')} placed`;
}

export function proofOf({ plan, reading, pins, action }: Step): string {
  if (plan.size === reading.requests.length) return 'Everyone has a place.';
  const isWeighted = plan.weight !== plan.size;
  const worth = isWeighted ? `Worth ${figure(plan.weight)}. ` : '';
  const given =
    action || pins.size > 0 || reading.options.confirmed?.length ? ' that keeps your pins and placed bookings' : '';
  return (
    worth + (plan.optimal ? `No plan${given} does better.` : `No plan${given} exceeds ${figure(plan.upperBound)}.`)
  );
}
