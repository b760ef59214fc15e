// Where a request could go, and what is in its way there.

import { waysOf } from '../../src/model/requests/ways';
import { type DrawnRequest, type Span, spanOf } from '../../src/write/plan-lanes';
import type { PlainRequest } from '../../src/model/requests/types';
import type { Ends } from '../../src/model/types';
import { type Layout, type PlacedLane, barsWithin } from './layout';

export interface Wishes {
  /** From the top lane down. */
  readonly places: (Span & { readonly lane: PlacedLane })[];
  readonly blockers: Set<string>;
}

export function wishesOf(request: DrawnRequest, layout: Layout, ends: Ends = 'exclusive'): Wishes {
  const wishes: Wishes = { places: [], blockers: new Set() };
  for (const { providers, also = [], intervals } of waysOf(request as PlainRequest)) {
    for (const name of [...providers, ...also]) {
      const lane = layout.lanes.get(String(name));
      if (!lane) continue;
      for (const span of intervals.map(spanOf)) {
        wishes.places.push({ ...span, lane });
        const [from, to] = [span.start - lane.turnaround, span.end + lane.turnaround];
        const met = lane.rows
          .flatMap((bars) => barsWithin(bars, from, to))
          .filter(({ start, end }) => ends === 'inclusive' || start === from || (end > from && start < to));
        if (met.length >= lane.capacity) for (const { id } of met) wishes.blockers.add(id);
      }
    }
  }
  wishes.places.sort((a, b) => a.lane.top - b.lane.top);
  return wishes;
}
