// Where each lane is, from the top of the chart's content, and what lies at a place.

import { type DrawnPlan, type DrawnReading, type PlanBar, type PlanLane, planLanes } from '../../src/write/plan-lanes';

export const HEADER = 46;
export const ROW = 28;
export const HEADING = 22;
/** A shared room has a row for each bed, empty or not, up to this many. */
const MOST_EMPTY_ROWS = 16;

export interface PlacedLane extends PlanLane {
  readonly top: number;
  readonly height: number;
}

export interface Section {
  readonly kind: string;
  readonly top: number;
  readonly bottom: number;
  readonly lanes: readonly PlanLane[];
}

export interface Row {
  readonly lane: PlacedLane;
  readonly top: number;
  readonly bars: PlanBar[];
}

export interface Spot {
  readonly row: Row;
  readonly bar: PlanBar;
}

export interface Layout {
  /** Whether the headings count the free rooms of each night. */
  readonly isNightly: boolean;
  /** None where there is nothing to say in a heading. */
  readonly sections: Section[];
  readonly lanes: Map<string, PlacedLane>;
  readonly rows: Row[];
  readonly height: number;
}

export function layOut(reading: DrawnReading, plan: DrawnPlan, isNightly = false): Layout {
  const groups = planLanes(reading, plan);
  const hasKinds = groups.some(({ kind }) => kind);
  const [sections, lanes, rows] = [[] as Section[], new Map<string, PlacedLane>(), [] as Row[]];
  let y = 0;
  for (const group of groups) {
    const top = y;
    if (hasKinds || isNightly) y += HEADING;
    for (const each of group.lanes) {
      const length = Math.max(each.rows.length, Math.min(each.capacity, MOST_EMPTY_ROWS));
      const lane = {
        ...each,
        rows: Array.from({ length }, (_, at) => each.rows[at] ?? []),
        top: y,
        height: ROW * length,
      };
      lanes.set(lane.name, lane);
      lane.rows.forEach((bars, i) => rows.push({ lane, top: y + ROW * i, bars }));
      y += lane.height;
    }
    if (hasKinds || isNightly)
      sections.push({ kind: group.kind || (hasKinds ? 'Other' : 'All'), top, bottom: y, lanes: group.lanes });
  }
  return { isNightly, sections, lanes, rows, height: y };
}

/** The bars of a row that reach into a span of time, its two ends included. */
export function barsWithin(bars: PlanBar[], from: number, to: number): PlanBar[] {
  const [first, after] = [firstWhere(bars, ({ end }) => end >= from), firstWhere(bars, ({ start }) => start > to)];
  return bars.slice(first, after);
}

export function rowsWithin({ rows }: Layout, from: number, to: number): Row[] {
  const [first, after] = [firstWhere(rows, ({ top }) => top + ROW > from), firstWhere(rows, ({ top }) => top > to)];
  return rows.slice(first, after);
}

/** The first bar of a wanted request at its own provider. */
export function spotOf({ rows }: Layout, isWanted: (id: string) => boolean): Spot | undefined {
  for (const row of rows) {
    const bar = row.bars.find((each) => isWanted(each.id) && !each.isAlso);
    if (bar) return { row, bar };
  }
  return undefined;
}

export function nearest(bars: PlanBar[], time: number): PlanBar | undefined {
  const next = firstWhere(bars, ({ end }) => end > time);
  const [before, after] = [bars[next - 1], bars[next]];
  return before && after ? (time - before.end < after.start - time ? before : after) : (before ?? after);
}

function firstWhere<T>(sorted: T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
