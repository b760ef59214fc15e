// The two lines of the header, for the times in view.

import type { TimeKind } from '../../src/io/reading';
import { DAY } from '../../src/io/values/dates';
import { Axis } from '../../src/write/axis';
import type { Span } from '../../src/write/plan-lanes';
import { formatTime } from '../../src/write/times';

export interface Cell extends Span {
  readonly label: string;
}

export interface Calendar {
  readonly upper: Cell[];
  readonly lower: Cell[];
  /** Whether a lower label names its whole cell, and not the moment at which it starts. */
  readonly isCentred: boolean;
  readonly weekends: Span[];
}

function format(options: Intl.DateTimeFormatOptions): (time: number) => string {
  return new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' }).format;
}

const YEAR = format({ year: 'numeric' });
const MONTH = format({ month: 'short' });
const MONTH_AND_YEAR = format({ month: 'long', year: 'numeric' });
const DATE = format({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' });
const WEEKDAY_AND_DAY = format({ weekday: 'short', day: 'numeric' });
const DAY_OF_MONTH = format({ day: 'numeric' });
const A_MONDAY = 4 * DAY;
/** Well within the range of a Date. */
const FURTHEST = 8e15;

export function calendarOf(kind: TimeKind, view: Span, width: number): Calendar {
  const day = (width * DAY) / (view.end - view.start);
  const plain = { upper: [], isCentred: false, weekends: [] };
  const clock = (time: number): string => formatTime(time - Math.floor(time / DAY) * DAY, 'clock');
  if (kind === 'weekday' && day > 40) {
    const upper = steps(view, DAY, (time) => (time < 0 ? '' : formatTime(time, kind).slice(0, 3)));
    return { ...plain, upper, lower: ticks(view, kind, width / 60, clock) };
  }
  if (kind !== 'date' || day < 0.12 || Math.max(-view.start, view.end) > FURTHEST) {
    const label = (time: number): string =>
      time < 0 && kind !== 'number' && kind !== 'date' ? '' : formatTime(time, kind);
    return { ...plain, lower: ticks(view, kind, width / (kind === 'clock' ? 70 : 110), label) };
  }
  if (day > 260) return { ...plain, upper: steps(view, DAY, DATE), lower: ticks(view, kind, width / 70, clock) };
  if (day < 4) {
    return { ...plain, isCentred: true, upper: months(view, 12, YEAR), lower: months(view, day < 1.1 ? 3 : 1, MONTH) };
  }
  const weeks = steps(view, 7 * DAY, DAY_OF_MONTH, A_MONDAY);
  return {
    upper: months(view, 1, MONTH_AND_YEAR),
    lower: day < 19 ? weeks : steps(view, DAY, day < 52 ? DAY_OF_MONTH : WEEKDAY_AND_DAY),
    isCentred: day >= 19,
    weekends: weeks.map(({ end }) => ({ start: end - 2 * DAY, end })),
  };
}

type Label = (time: number) => string;

function ticks({ start, end }: Span, kind: TimeKind, most: number, label: Label): Cell[] {
  const times = new Axis([start, end], 0, 1).ticks(kind, Math.max(1, Math.floor(most)));
  return times.map((time, i) => ({ start: time, end: times[i + 1] ?? end, label: label(time) }));
}

function steps(view: Span, step: number, label: Label, origin = 0): Cell[] {
  const cells: Cell[] = [];
  for (let start = origin + Math.floor((view.start - origin) / step) * step; start < view.end; start += step) {
    cells.push({ start, end: start + step, label: label(start) });
  }
  return cells;
}

function months(view: Span, step: number, label: Label): Cell[] {
  const first = new Date(view.start);
  const startOf = (month: number): number => new Date(0).setUTCFullYear(first.getUTCFullYear(), month);
  const cells: Cell[] = [];
  for (let month = first.getUTCMonth() - (first.getUTCMonth() % step); startOf(month) < view.end; month += step) {
    cells.push({ start: startOf(month), end: startOf(month + step), label: label(startOf(month)) });
  }
  return cells;
}
