// Draws what is in view, from the back to the front.

import type { TimeKind } from '../../src/io/reading';
import { DAY } from '../../src/io/values/dates';
import type { PlanBar, PlanLane, Span } from '../../src/write/plan-lanes';
import { type Calendar, calendarOf } from './calendar';
import { HEADER, HEADING, type Layout, type PlacedLane, ROW, type Row, barsWithin, rowsWithin } from './layout';
import { COLOURS, LOOKS, type Look, type Pen } from './pen';
import { freeAt } from './vacancy';
import { type View, clamp } from './viewport';
import type { Wishes } from './wishes';

/** The nights of a booking that is being typed or marked, in the rooms that it would get. */
export interface Draft extends Span {
  readonly rooms: readonly string[];
}

/** The least width of a night that shows its number of free rooms. */
const NIGHT_WITH_NUMBER = 19;

export interface Scene {
  readonly layout: Layout;
  readonly times: TimeKind;
  readonly selected?: string | undefined;
  readonly matches?: ReadonlySet<string> | undefined;
  readonly pinned: ReadonlySet<string>;
  readonly changed: ReadonlySet<string>;
  /** What each booking of several rooms or beds takes, in words. */
  readonly parties?: ReadonlyMap<string, string> | undefined;
  readonly now?: number | undefined;
  readonly draft?: Draft | undefined;
  /** Of a selected request that is not served, or is being moved. */
  readonly wishes?: Wishes | undefined;
  /** Where it would be moved to. */
  readonly target?: PlacedLane | undefined;
}

export function paint(pen: Pen, view: View, scene: Scene): void {
  const shown = { start: view.timeAt(view.left), end: view.timeAt(view.width) };
  const calendar = calendarOf(scene.times, shown, view.room);
  const rows = rowsWithin(scene.layout, view.scroll, view.topAt(view.height));
  const lanes = new Set(rows.map(({ lane }) => lane));
  const bottom = Math.min(view.height, view.y(scene.layout.height));

  pen.box(0, 0, view.width, view.height, COLOURS.paper);
  for (const weekend of calendar.weekends) band(pen, view, weekend, 0, bottom, COLOURS.weekend);
  for (const { start } of calendar.lower) pen.box(view.x(start), 0, 1, bottom, COLOURS.line);
  for (const { start } of calendar.upper) pen.box(view.x(start), 0, 1, bottom, COLOURS.rule);
  for (const lane of lanes) {
    for (const span of lane.closed) {
      band(pen, view, span, view.y(lane.top), lane.height, COLOURS.closed);
      const [from, to] = edgesOf(view, span);
      const x = Math.max(from, view.left) + 7;
      if (to - x > 44) pen.text('closed', x, view.y(lane.top) + ROW / 2, COLOURS.soft);
    }
  }
  if (scene.now !== undefined) pen.box(view.x(scene.now) - 1, 0, 2, bottom, COLOURS.warm);
  for (const row of rows) paintBars(pen, view, scene, row, shown);
  for (const place of scene.wishes?.places ?? []) {
    if (!lanes.has(place.lane)) continue;
    const [from, to] = edgesOf(view, place);
    pen.dashes(from, view.y(place.lane.top) + 1.5, Math.max(3, to - from), place.lane.height - 4, COLOURS.warm);
  }
  for (const lane of lanes) {
    if (!scene.draft?.rooms.includes(lane.name)) continue;
    const [from, to] = edgesOf(view, scene.draft);
    band(pen, view, scene.draft, view.y(lane.top) + 2, lane.height - 5, COLOURS.draft);
    pen.dashes(from, view.y(lane.top) + 1.5, Math.max(3, to - from), lane.height - 4, COLOURS.accent);
  }
  pen.box(0, 0, view.left, view.height, COLOURS.paper);
  pen.box(view.left - 1, 0, 1, bottom, COLOURS.rule);
  for (const lane of lanes) {
    const y = view.y(lane.top);
    if (lane === scene.target) pen.box(0, y, view.width, lane.height, COLOURS.target);
    pen.box(0, y + lane.height - 1, view.width, 1, COLOURS.line);
    const isShared = lane.capacity > 1;
    const middle = Math.min(Math.max(y, HEADER), y + lane.height - (isShared ? 2 : 1) * ROW) + ROW / 2;
    pen.text(lane.name, 12, middle, COLOURS.ink, view.left - 18);
    if (isShared) pen.text(`${lane.capacity} beds`, 12, middle + 17, COLOURS.soft, view.left - 18);
  }
  paintHeadings(pen, view, scene.layout);
  paintHeader(pen, view, calendar);
  if (view.share < 1) {
    const track = view.height - HEADER;
    const length = Math.max(20, track * view.share);
    const y = HEADER + ((track - length) * view.scroll) / (scene.layout.height - track);
    pen.box(view.width - 6, y, 4, length, `${COLOURS.soft}66`, 2);
  }
}

/** Cut off just out of sight, since a canvas draws nothing that is infinite. */
function edgesOf(view: View, { start, end }: Span): number[] {
  return [start, end].map((time) => clamp(view.x(time), view.left - 10, view.width + 10));
}

function band(pen: Pen, view: View, span: Span, y: number, height: number, colour: string): void {
  const [from, to] = edgesOf(view, span);
  if (to > from) pen.box(from, y, to - from, height, colour);
}

function lookOf({ id, isAlso }: PlanBar, { selected, wishes, matches, changed, parties }: Scene): Look {
  if (id === selected) return LOOKS.selected;
  if (wishes?.blockers.has(id)) return LOOKS.blocking;
  if (matches?.has(id)) return LOOKS.match;
  if (wishes || matches?.size) return LOOKS.muted;
  if (changed.has(id)) return LOOKS.changed;
  if (parties?.has(id)) return LOOKS.group;
  return isAlso ? LOOKS.also : LOOKS.served;
}

function paintBars(pen: Pen, view: View, scene: Scene, row: Row, shown: Span): void {
  const y = view.y(row.top);
  let [reached, lastLook]: [number, Look?] = [-Infinity];
  for (const bar of barsWithin(row.bars, shown.start, shown.end)) {
    const [from, to] = edgesOf(view, bar);
    const look = lookOf(bar, scene);
    // Far out, many bars share a pixel.
    if (look === lastLook && to <= reached) continue;
    const gap = to - from > 12 ? 1.5 : to - from > 3 ? 0.5 : 0;
    const width = Math.max(2, to - from - 2 * gap);
    [reached, lastLook] = [from + width, look];
    const party = scene.parties?.get(bar.id);
    // The beds of one party make one block, with one name.
    const above = party ? row.lane.rows[row.lane.rows.indexOf(row.bars) - 1] : undefined;
    const rise = above && barsWithin(above, bar.start, bar.start).some(({ id }) => id === bar.id) ? 10 : 0;
    pen.box(from + gap + 0.5, y + 3 - rise, width, ROW - 7 + rise, look.fill, width > 10 ? 4 : 0);
    if (rise > 0) continue;
    let x = Math.max(from, view.left) + 7;
    if (scene.pinned.has(bar.id)) {
      pen.pin(Math.min(x + 3, (from + to) / 2), y + ROW / 2, look.ink);
      x += 11;
    }
    pen.text(party ? `${bar.label} · ${party}` : bar.label, x, y + ROW / 2 - 0.5, look.ink, to - x - 4);
  }
}

/** A heading stays at the top until the next one pushes it out. */
function paintHeadings(pen: Pen, view: View, { sections, isNightly }: Layout): void {
  for (const { kind, top, bottom, lanes } of sections) {
    const y = Math.min(Math.max(view.y(top), HEADER), view.y(bottom) - HEADING);
    if (y + HEADING < HEADER || y > view.height) continue;
    pen.box(0, y, view.width, HEADING, COLOURS.heading);
    pen.weight(600);
    pen.text(kind, 12, y + HEADING / 2, COLOURS.ink);
    const x = 17 + pen.measure(kind);
    pen.weight(400);
    const showsNights = isNightly && view.x(DAY) - view.x(0) >= NIGHT_WITH_NUMBER;
    const note = showsNights ? 'free' : `(${lanes.length})`;
    pen.text(note, x, y + HEADING / 2, COLOURS.soft);
    if (showsNights) paintVacancies(pen, view, lanes, Math.max(view.left, x + pen.measure(note) + 4), y + HEADING / 2);
  }
}

function paintVacancies(pen: Pen, view: View, lanes: readonly PlanLane[], left: number, y: number): void {
  const first = Math.floor(view.timeAt(left) / DAY) * DAY;
  const width = view.x(first + DAY) - view.x(first);
  for (let start = first; view.x(start) < view.width; start += DAY) {
    const free = freeAt(lanes, { start, end: start + DAY });
    const text = String(free);
    const x = view.x(start) + (width - pen.measure(text)) / 2;
    if (x >= left) pen.text(text, x, y, free > 0 ? COLOURS.soft : COLOURS.warm);
  }
}

function paintHeader(pen: Pen, view: View, { upper, lower, isCentred, weekends }: Calendar): void {
  const half = HEADER / 2;
  pen.box(0, 0, view.width, HEADER, COLOURS.paper);
  for (const weekend of weekends) band(pen, view, weekend, half, half, COLOURS.heading);
  for (const { start, end, label } of lower) {
    const x = isCentred ? (view.x(start) + view.x(end) - pen.measure(label)) / 2 : view.x(start) + 5;
    pen.box(view.x(start), half, 1, half, COLOURS.line);
    if (x >= view.left) pen.text(label, x, 1.5 * half, COLOURS.soft);
  }
  pen.weight(600);
  for (const { start, end, label } of upper) {
    const x = Math.max(view.x(start), view.left) + 6;
    pen.box(view.x(start), 0, 1, HEADER, COLOURS.rule);
    pen.text(label, x, half / 2 + 1, COLOURS.ink, view.x(end) - x - 4);
  }
  pen.box(0, 0, view.left, HEADER, COLOURS.paper);
  pen.box(view.left - 1, 0, 1, HEADER, COLOURS.rule);
  pen.box(0, HEADER - 1, view.width, 1, COLOURS.rule);
}
