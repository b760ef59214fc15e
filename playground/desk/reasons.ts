// Why a booking has no room, in the words that the command uses.

import { counted } from '../../src/write/phrases';
import { PlanReasons } from '../../src/write/plan-reasons';
import { visitAll } from '../ui/pauses';
import { assignmentsOf, neighboursOf, requestOf, rulesOf } from './schedule';
import { type Booking, type Change, type Step, waysOf } from './step';

/** It judges by those among `placed` that have a room. */
export function reasonsAmong(
  step: Step,
  placed: Iterable<Booking>,
): (booking: Booking, alternative?: number) => string {
  const { rooms: providers, times } = step.listing;
  const reasons = new PlanReasons(
    { providers, times, options: rulesOf(step) },
    { assignments: assignmentsOf(step, placed) },
  );
  return (booking, alternative) => {
    const { wants, size } = booking;
    if (waysOf(booking).every(({ providers }) => providers.length === 0))
      return `There is no ${wants ? `“${wants}”` : 'room'}${size ? ` for ${counted(size, 'person', 'people')}` : ''}.`;
    if (booking.intervals || alternative === undefined) return reasons.of(requestOf(step, booking));
    return reasons.ofAlternative(booking.alternatives[alternative]);
  };
}

export function reasonFor(step: Step, booking: Booking): string {
  return reasonsAmong(step, neighboursOf(step, booking))(booking);
}

/** Reasons take time, and nobody reads on for longer. Each booking's card has its own. */
const MOST_EXPLAINED = 100;

/** The step with a reason for those added bookings that got no room. */
export async function withReasons(step: Step, signal: AbortSignal): Promise<Step> {
  const unplaced = step.changes.filter(({ event, to }) => event === 'added' && !to).slice(0, MOST_EXPLAINED);
  const explained = new Map<Change, Change>();
  await visitAll(
    unplaced,
    signal,
    (change) => explained.set(change, { ...change, detail: reasonFor(step, change.booking) }),
    1,
  );
  return { ...step, changes: step.changes.map((change) => explained.get(change) ?? change) };
}
