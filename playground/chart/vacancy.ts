import type { PlanLane, Span } from '../../src/write/plan-lanes';
import { barsWithin } from './layout';

/** How many rooms, or beds where they are shared, are free throughout a span. */
export function freeAt(lanes: readonly PlanLane[], { start, end }: Span): number {
  let free = 0;
  for (const { rows, closed, capacity, turnaround } of lanes) {
    if (closed.some((span) => span.start < end && start < span.end)) continue;
    const met = rows
      .flatMap((bars) => barsWithin(bars, start - turnaround, end + turnaround))
      .filter((bar) => bar.start < end + turnaround && bar.end + turnaround > start);
    // The room is fullest when one of them begins.
    const loadAt = (time: number): number =>
      met.filter((bar) => bar.start <= time && time < bar.end + turnaround).length;
    free += Math.max(0, capacity - Math.max(0, ...met.map((bar) => loadAt(bar.start))));
  }
  return free;
}
