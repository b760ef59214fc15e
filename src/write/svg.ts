// What the pictures share.

import type { TimeKind } from '../io/reading';
import type { Axis } from './axis';
import { formatTime } from './times';

export const MARGIN = 16;
const INK = '#1f2933';
const FAINT = '#dde3e9';
/** A generous width of one character. */
export const CHARACTER = 6.6;

export interface Frame {
  readonly width: number;
  /** Where the lanes begin and end. */
  readonly top: number;
  readonly bottom: number;
  readonly heading: string;
  /** For a screen reader and the tooltip. */
  readonly title: string;
  readonly axis: Axis;
  readonly times: TimeKind;
}

/** The lines that open a picture: its ground, the heading, and a grid with the times above it. */
export function opening({ width, top, bottom, heading, title, axis, times }: Frame): string[] {
  const height = bottom + MARGIN;
  const grid = axis.ticks(times, Math.floor(width / 140)).flatMap((time) => {
    const [x, label] = [axis.x(time), formatTime(time, times)];
    const half = (label.length * CHARACTER) / 2;
    return [
      `<path d="M${round(x)} ${top - 4}V${bottom}" stroke="${FAINT}"/>`,
      text(Math.max(half, Math.min(x, width - half)), top - 9, label, 'text-anchor="middle"'),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      `role="img" font-family="system-ui, sans-serif" font-size="11" fill="${INK}">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...grid,
    text(MARGIN, 26, heading, 'font-size="15" font-weight="600"'),
  ];
}

/** The line between two lanes. */
export function rule(y: number, width: number): string {
  return `<path d="M${MARGIN} ${y}H${width - MARGIN}" stroke="${FAINT}"/>`;
}

/** The lowest level for each bar at which it overlaps no earlier one. They are in order of start, and `units` high. */
export function stack(bars: readonly { start: number; end: number; units?: number }[]): number[] {
  let active: { end: number; from: number; to: number }[] = [];
  return bars.map(({ start, end, units = 1 }) => {
    active = active.filter((other) => other.end > start);
    let [level, at] = [0, 0];
    while (active[at]?.from < level + units) level = active[at++].to;
    active.splice(at, 0, { end, from: level, to: level + units });
    return level;
  });
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export function shortened(name: string, most: number): string {
  const characters = [...name];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : name;
}

export function text(x: number, y: number, content: string, look = ''): string {
  return `<text x="${round(x)}" y="${y}"${look && ` ${look}`}>${escaped(content)}</text>`;
}

/** XML allows no control characters and no lone surrogates, not even as references. */
export function escaped(content: string): string {
  return content.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
}
