import { grouped } from '../model/errors';
import { checkOptions, wholeFrom } from '../model/options';
import type { TimeKind } from '../io/reading';
import { Axis } from './axis';
import { counted } from './phrases';
import { type DrawnPlan, type DrawnReading, type PlanBar, type PlanLane, type Span } from './plan-lanes';
import { extentOf, planLanes, usualLength } from './plan-lanes';
import { CHARACTER, FAINT, INK, escaped, round, shortened, text } from './svg';
import { formatSpan, formatTime } from './times';

export interface PlanSvgOptions {
  /** In pixels. The default is from 960 to 4,800, as the names need. */
  readonly width?: number | undefined;
}

const MARGIN = 16;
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
  const parts: (string | [lane: PlanLane, top: number])[] = [];
  let y = top;
  for (const { kind, lanes } of groups) {
    if (kind || groups.length > 1) {
      parts.push(`<rect x="${MARGIN}" y="${y}" width="${width - 2 * MARGIN}" height="${ROW}" fill="#eef2f5"/>`);
      parts.push(text(MARGIN + 4, y + 15, kind || 'Other', 'font-weight="600"'));
      y += ROW;
    }
    for (const lane of lanes) {
      parts.push([lane, y]);
      y += ROW * lane.rows.length;
      parts.push(`<path d="M${MARGIN} ${y}H${width - MARGIN}" stroke="${FAINT}"/>`);
    }
  }
  const grid = axis.ticks(reading.times, Math.floor(width / 120)).flatMap((time) => {
    const [x, label] = [axis.x(time), formatTime(time, reading.times)];
    const half = (label.length * CHARACTER) / 2;
    return [
      `<path d="M${round(x)} ${top - 4}V${y}" stroke="${FAINT}"/>`,
      text(Math.max(half, Math.min(x, width - half)), top - 9, label, 'text-anchor="middle"'),
    ];
  });
  const title = `${grouped(plan.assignments.length)} of ${counted(reading.requests.length, 'request')} served`;
  const height = y + MARGIN;
  const all = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      `role="img" font-family="system-ui, sans-serif" font-size="11" fill="${INK}">`,
    `<title>Plan: ${title}.</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(MARGIN, 26, title, 'font-size="15" font-weight="600"'),
    ...grid,
    ...parts,
    '</svg>',
  ];
  for (const part of all) yield `${typeof part === 'string' ? part : drawLane(...part, axis, reading.times)}\n`;
}

function drawLane({ name, rows, closed }: PlanLane, top: number, axis: Axis, times: TimeKind): string {
  const outline = ({ start, end }: Span, y: number, height: number, least: number): string => {
    const width = round(Math.max(least, axis.x(end) - axis.x(start) - 1));
    return width > 0 ? `M${round(axis.x(start))} ${y}h${width}v${height}h-${width}z` : '';
  };
  const parts = [text(MARGIN + 4, top + 15, shortened(name, LONGEST_NAME))];
  const shut = closed.map((span) => outline(span, top, ROW * rows.length, 0)).join('');
  if (shut) parts.push(`<path d="${shut}" fill="#9aa5b1" opacity=".3"><title>Closed</title></path>`);
  rows.forEach((bars, row) => {
    const y = top + ROW * row;
    const shape = (bar: PlanBar): string => outline(bar, y + 2, ROW - 4, 1);
    const thin = { [SERVED]: '', [ALSO]: '' };
    for (const bar of bars) {
      const [x, look] = [axis.x(bar.start), bar.isAlso ? ALSO : SERVED] as const;
      const width = axis.x(bar.end) - x;
      const room = Math.floor((width - 6) / CHARACTER);
      if (width < THIN) thin[look] += shape(bar);
      else {
        const title = escaped(`${bar.label} ${formatSpan(bar.start, bar.end, times)}`);
        const label =
          room >= Math.min(LEAST_LETTERS, bar.label.length) ? text(x + 4, y + 15, shortened(bar.label, room)) : '';
        parts.push(`<g><title>${title}</title><path d="${shape(bar)}" ${look}/>${label}</g>`);
      }
    }
    for (const [look, path] of Object.entries(thin)) if (path) parts.push(`<path d="${path}" ${look}/>`);
  });
  return parts.join('\n');
}
