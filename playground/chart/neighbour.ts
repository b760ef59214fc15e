import { type Layout, type Spot, barsWithin, nearest } from './layout';
import type { Viewport } from './viewport';

/** The bar that an arrow key leads to. From nowhere, that is the first in view. */
export function neighbour(
  { rows }: Layout,
  view: Viewport,
  from: Spot | undefined,
  across: number,
  down: number,
): Spot | undefined {
  if (from && across) {
    const bar = from.row.bars[from.row.bars.indexOf(from.bar) + across];
    return bar && { row: from.row, bar };
  }
  const [first, last] = [view.timeAt(view.left), view.timeAt(view.width)];
  const time = from ? (Math.max(first, from.bar.start) + Math.min(last, from.bar.end)) / 2 : first;
  const filled = rows.filter(({ bars }) => bars.length > 0);
  const row = from
    ? filled[filled.indexOf(from.row) + down]
    : (filled.find(({ top, bars }) => top >= view.scroll && barsWithin(bars, first, last).length > 0) ?? filled[0]);
  return row && { row, bar: nearest(row.bars, time)! };
}
