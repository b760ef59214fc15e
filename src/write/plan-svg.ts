import { grouped } from '../model/errors';
import { checkOptions, wholeFrom } from '../model/options';
import type { TimeKind } from '../io/reading';
import { Axis } from './axis';
import { counted } from './phrases';
import { type DrawnPlan, type DrawnReading, type PlanBar, type PlanLane, type Span } from './plan-lanes';
import { byTime, extentOf, planLanes, usualLength } from './plan-lanes';
import { CHARACTER, MARGIN, escaped, opening, round, rule, shortened, stack, text } from './svg';
import { formatSpan, formatTime } from './times';

export interface PlanSvgOptions {
  /** In pixels. The default is from 960 to 4,800, as the names need. */
  readonly width?: number | undefined;
}

const ROW = 22;
const LONGEST_NAME = 24;
/** The width that a request of usual length should have for its name. */
const USUAL_BAR = 90;
/** Narrower bars go into one path without tooltips, which keeps the picture of a large plan small. */
const THIN = 24;
/** Of a name that is cut short. */
const LEAST_LETTERS = 8;
const SERVED = 'fill="#bcdcec"';
const ALSO = 'fill="#dfe5ea"';
/** Groups take these in turn, so that the bars of one can be told from those of the next. */
const GROUPS = ['#f6d6a8', '#c9e4bd', '#e2cff0', '#f5c6cb'].map((colour) => `fill="${colour}"`);
const CLOSED = 'fill="url(#closed)"';
const HATCH =
  '<pattern id="closed" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">' +
  '<path d="M0 0h6v6H0z" fill="#f0f2f5"/><path d="M3 0v6" stroke="#b6bfc9"/></pattern>';
/** In a lane with units, a bar is as high as it has units, and all of them share about this height. */
const UNITS_HEIGHT = 8 * ROW;

/** A tape chart: a lane for every provider, grouped by kind, with the requests that it serves. */
export function planSvg(reading: DrawnReading, plan: DrawnPlan, options: PlanSvgOptions = {}): string {
  return [...planSvgLines(reading, plan, options)].join('');
}

/** The same in pieces, each drawn when it is asked for, so that a page can pause between them. */
export function* planSvgLines(reading: DrawnReading, plan: DrawnPlan, options: PlanSvgOptions = {}): Generator<string> {
  checkOptions(options, { width: wholeFrom(480) });
  const groups = planLanes(reading, plan);
  const { start, end } = extentOf(reading);
  const longest = groups.flatMap(({ lanes }) => lanes).reduce((most, { name }) => Math.max(most, name.length), 0);
  const left = 2 * MARGIN + Math.min(longest, LONGEST_NAME) * CHARACTER;
  const wanted = left + (USUAL_BAR * (end - start)) / (usualLength(reading) ?? Infinity) || 0;
  const { width = Math.round(Math.min(4800, Math.max(960, wanted))) } = options;
  const axis = new Axis([start, end], left, width - MARGIN);

  const top = 62;
  const parts: (string | (() => string))[] = [];
  const groupLooks = new Map<string, string>();
  const lookOf = ({ id, isAlso, isPart }: PlanBar): string => {
    if (isPart && !groupLooks.has(id)) groupLooks.set(id, GROUPS[groupLooks.size % GROUPS.length]);
    return isPart ? groupLooks.get(id)! : isAlso ? ALSO : SERVED;
  };
  const { times } = reading;
  let y = top;
  for (const { kind, lanes } of groups) {
    if (kind || groups.length > 1) {
      parts.push(`<rect x="${MARGIN}" y="${y}" width="${width - 2 * MARGIN}" height="${ROW}" fill="#eef2f5"/>`);
      parts.push(text(MARGIN + 4, y + 15, kind || 'Other', 'font-weight="600"'));
      y += ROW;
    }
    for (const lane of lanes) {
      const placed = place(lane, y);
      parts.push(() => drawLane(lane, placed, { axis, times, lookOf }), rule((y += placed.height), width));
    }
  }
  const heading = `${grouped(plan.assignments.length)} of ${counted(reading.requests.length, 'request')} served`;
  const frame = opening({ width, top, bottom: y, heading, title: `Plan: ${heading}.`, axis, times });
  const all = [...frame, HATCH, ...parts, '</svg>'];
  for (const part of all) yield `${typeof part === 'string' ? part : part()}\n`;
}

interface Placed {
  readonly top: number;
  readonly height: number;
  readonly bars: PlanBar[];
  /** By bar, in units from the top. */
  readonly levels: number[];
  readonly unitHeight: number;
}

function place({ rows, capacity }: PlanLane, top: number): Placed {
  const bars = rows.flat();
  const hasUnits = bars.some(({ units }) => units > 1);
  const levels = hasUnits ? stack(bars.sort(byTime)) : rows.flatMap((row, level) => row.map(() => level));
  const used = bars.reduce((most, bar, at) => Math.max(most, levels[at] + bar.units), 1);
  // Spare units show as room below the bars, but never dwarf them.
  const units = hasUnits && capacity < Infinity ? Math.max(used, Math.min(capacity, 2 * used)) : used;
  const height = Math.min(ROW * units, Math.max(UNITS_HEIGHT, ROW * rows.length));
  return { top, height, bars, levels, unitHeight: height / units };
}

function drawLane(
  { name, closed, capacity }: PlanLane,
  { top, height, bars, levels, unitHeight }: Placed,
  { axis, times, lookOf }: { axis: Axis; times: TimeKind; lookOf: (bar: PlanBar) => string },
): string {
  const outline = ({ start, end }: Span, y: number, tall: number, least: number): string => {
    const width = round(Math.max(least, axis.x(end) - axis.x(start) - 1));
    return width > 0 ? `M${round(axis.x(start))} ${round(y)}h${width}v${round(tall)}h-${width}z` : '';
  };
  const parts = [text(MARGIN + 4, top + 15, shortened(name, LONGEST_NAME))];
  if (height > ROW && capacity > 1 && capacity < Infinity)
    parts.push(text(MARGIN + 4, top + 30, `×${grouped(capacity)}`));
  const shut = closed.map((span) => outline(span, top, height, 0)).join('');
  if (shut) parts.push(`<path d="${shut}" ${CLOSED}><title>Closed</title></path>`);
  const thin = new Map<string, string>();
  bars.forEach((bar, at) => {
    const { start, end, label, units, window } = bar;
    const [x, y, tall] = [axis.x(start), top + unitHeight * levels[at], unitHeight * units];
    const [width, gap] = [axis.x(end) - x, Math.min(2, tall / 8)];
    const shape = outline(bar, y + gap, Math.max(0.5, tall - 2 * gap), 1);
    if (width < THIN) return thin.set(lookOf(bar), (thin.get(lookOf(bar)) ?? '') + shape);
    const within = window ? `, in a window ${formatSpan(window.start, window.end, times)}` : '';
    const title = escaped(`${label} ${formatSpan(start, end, times)}${within}`);
    const room = Math.floor((width - 6) / CHARACTER);
    const hasRoom = tall >= 14 && room >= Math.min(LEAST_LETTERS, label.length);
    // A start that was chosen is written out, without its day.
    const timed = window ? `${label} at ${formatTime(start, times).split(' ').at(-1)}` : label;
    const words = timed.length <= room ? timed : shortened(label, room);
    const written = hasRoom ? text(x + 4, round(y + tall / 2 + 4), words) : '';
    parts.push(`<g><title>${title}</title><path d="${shape}" ${lookOf(bar)}/>${written}</g>`);
  });
  for (const [look, path] of thin) parts.push(`<path d="${path}" ${look}/>`);
  return parts.join('\n');
}
