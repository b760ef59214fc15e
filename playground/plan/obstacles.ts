// Where a booking could go, and what is in the way there.

import { waysOf } from '../../src/write/plan-lanes';
import { type Booking, type Place, type Step, choicesOf } from './step';

export interface Prospect {
  readonly place: Place;
  readonly isClosed: boolean;
  readonly holders: readonly Booking[];
  /** No holder is pinned, and it is open. */
  readonly canBeFreed: boolean;
}

/** For a booking that is not served. The easiest to free come first. */
export function prospectsOf({ plan, pins }: Step, booking: Booking): Prospect[] {
  const obstacles = plan.unassigned.find(({ request }) => request === booking)?.blockedBy ?? [];
  const prospects = choicesOf(booking).map((place) => {
    const needed = [place.provider, ...(waysOf(booking)[place.alternative ?? 0].also ?? [])];
    const here = obstacles.filter((each) => each.alternative === place.alternative && needed.includes(each.provider));
    const holders = [...new Set(here.flatMap((each) => (each.reason === 'busy' ? [each.servedRequest] : [])))];
    const isClosed = here.some(({ reason }) => reason === 'closed');
    return { place, isClosed, holders, canBeFreed: !isClosed && !holders.some(({ id }) => pins.has(id)) };
  });
  return prospects.sort((a, b) => Number(b.canBeFreed) - Number(a.canBeFreed) || a.holders.length - b.holders.length);
}
