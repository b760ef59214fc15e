// Draws the answer and the bound over time as an SVG, with a panel for each curve.

import { scaleLinear } from 'd3-scale';

export interface Point {
  readonly elapsedMs: number;
  readonly weight: number;
  readonly upperBound: number;
}

export interface Curve {
  readonly name: string;
  /** What the longest solve reported on its way. */
  readonly reports: Point[];
  /** Where each solve ended, the longest last. */
  readonly ends: Point[];
}

const PANEL = { width: 380, height: 220, left: 48, right: 364, top: 30, bottom: 190 };
const LEGEND_HEIGHT = 48;
const COLOURS = { weight: '#0b62a4', upperBound: '#c2570c' };
/** In percent of the last bound. The first moments of a solve lie outside it. */
const SHOWN = [85, 110];

function text(x: number, y: number, words: string, attributes = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${words}</text>`;
}

function panel({ name, reports, ends }: Curve): string[] {
  const { left, right, top, bottom } = PANEL;
  const last = ends.at(-1)!;
  const x = scaleLinear([0, last.elapsedMs / 1000], [left, right]);
  const y = scaleLinear(SHOWN, [bottom, top]);
  const grid = y
    .ticks(5)
    .flatMap((percent) => [
      `<path d="M${left} ${y(percent)}H${right}" stroke="#ddd"/>`,
      text(left - 6, y(percent) + 4, `${percent}%`, 'text-anchor="end"'),
    ]);
  const lines = (['upperBound', 'weight'] as const).flatMap((key) => {
    const across = ({ elapsedMs }: Point): string => x(elapsedMs / 1000).toFixed(1);
    const down = (point: Point): string => y(Math.min(200, (100 * point[key]) / last.upperBound)).toFixed(1);
    const points = [...reports, last];
    const steps = points
      .filter((point, i) => i > 0 && (point === last || down(point) !== down(points[i - 1])))
      .map((point) => `H${across(point)}V${down(point)}`);
    const path = `M${across(points[0])} ${down(points[0])}${steps.join('')}`;
    return [
      `<path d="${path}" fill="none" stroke="${COLOURS[key]}" stroke-width="2"/>`,
      ...ends.map((end) => `<circle cx="${across(end)}" cy="${down(end)}" r="3.5" fill="${COLOURS[key]}"/>`),
    ];
  });
  return [
    text(left, top - 10, name, 'font-weight="bold"'),
    ...grid,
    ...x.ticks(5).map((seconds) => text(x(seconds), bottom + 18, `${seconds} s`, 'text-anchor="middle"')),
    '<g clip-path="url(#shown)">',
    ...lines,
    '</g>',
  ];
}

export function drawCurves(curves: Curve[]): string {
  const { width, height, top, bottom, left } = PANEL;
  const size = `width="${2 * width}" height="${LEGEND_HEIGHT + height * Math.ceil(curves.length / 2)}"`;
  const named = (key: keyof typeof COLOURS, word: string): string =>
    `<tspan fill="${COLOURS[key]}" font-weight="bold">${word}</tspan>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect ${size} fill="#fff"/>`,
    `<clipPath id="shown"><rect y="${top}" width="${width}" height="${bottom - top}"/></clipPath>`,
    text(
      left,
      20,
      `The ${named('weight', 'answer')} and the ${named('upperBound', 'bound')}, in percent of the last bound.`,
    ),
    text(left, 38, 'Lines follow the longest solve. Each dot is the end of a solve with its own time limit.'),
    ...curves.flatMap((curve, i) => [
      `<g transform="translate(${width * (i % 2)} ${LEGEND_HEIGHT + height * Math.floor(i / 2)})">`,
      ...panel(curve),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
