// Which of the rows at the top of a table may be its header.

import { splitRange } from '../values/clocks';
import { parseAnyMoment } from '../values/dates';
import { isTimeLike } from '../values/notation';
import { looksLikeData } from './dialect';
import type { Line } from './front';

/** How many rows a header is looked for in. */
export const MOST_TITLE_ROWS = 30;

export interface Header {
  /** Undefined where the table has none. */
  readonly cells: string[] | undefined;
  readonly lines: number[];
  /** The position of the first row below it. */
  readonly from: number;
}

export const filledIn = (cells: readonly string[]): number => cells.filter(Boolean).length;
const isWords = (cells: readonly string[]): boolean => !cells.some((cell) => isTimeLike(cell) || splitRange(cell));
/** As in "From: 1 March" or "Printed, 2026-03-01". */
const isCaption = (cells: readonly string[]): boolean =>
  cells.some((cell) => /\p{L}:( .*\d|$)/u.test(cell) || parseAnyMoment(cell));

/** The likeliest first. */
export function possibleHeaders(rows: readonly Line[]): Header[] {
  const top = rows.slice(0, MOST_TITLE_ROWS).map(({ cells }) => cells);
  // Data has begun where a row with times fills no more cells than a row of words above it, and no such row follows.
  const isHeadOf = (above: string[], cells: string[]): boolean => isWords(above) && filledIn(above) >= filledIn(cells);
  const firstData = top.findIndex(
    (cells, at) =>
      looksLikeData(cells) && top.slice(0, at).some((above) => isHeadOf(above, cells)) && !isAboveHeader(top, at),
  );
  const above = firstData < 0 ? top : top.slice(0, firstData);
  const isTitle = (cells: string[], at: number): boolean =>
    above.slice(at + 1).some((below) => isWords(below) && filledIn(below) > (isCaption(cells) ? 2 : filledIn(cells)));
  const singles = above.map((cells, at) => ({ cells, lines: [rows[at].line], from: at + 1 }));
  const doubles = above.slice(1).flatMap((lower, at) => {
    // Two rows of words above more words may as well be a header and its first row.
    const cells = isWords(top[at + 2] ?? []) ? undefined : joined(above[at], lower);
    return cells ? [{ cells, lines: [rows[at].line, rows[at + 1].line], from: at + 2 }] : [];
  });
  const titles = singles.filter(({ cells }, at) => isTitle(cells, at));
  return [...doubles, ...singles.filter((header) => !titles.includes(header)), ...titles];
}

function isAboveHeader(top: string[][], at: number): boolean {
  const [cells, next] = top.slice(at);
  const isRepeat = top.slice(0, at).some((above) => above.join() === next?.join());
  return next !== undefined && !isRepeat && isWords(next) && filledIn(next) >= filledIn(cells) && isCaption(cells);
}

/** "Start" above "Date" and "Time" makes "Start Date" and "Start Time", where the lower row is no header on its own. */
function joined(upper: string[], lower: string[]): string[] | undefined {
  if (filledIn(upper) < 2 || !isWords(upper) || !isWords(lower)) return undefined;
  const spans = (at: number): boolean =>
    Boolean(upper[at] && lower[at] && lower[at + 1]) && [upper[at], '', undefined].includes(upper[at + 1]);
  const repeatsNames = new Set(lower.filter(Boolean)).size < filledIn(lower);
  const hasGaps = upper.some((name, at) => name && (!lower[at] || lower[at] === name));
  if (!upper.some((_, at) => spans(at)) || !(repeatsNames || hasGaps)) return undefined;
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    const [above = '', own = ''] = [upper[at], lower[at]];
    group = own && own !== above ? above || group : '';
    return group ? `${group} ${own}` : own || above;
  });
}

/** Where no row names the columns in full, the header, if there is one, is the last wide row before the data. */
export function lastResort(rows: readonly Line[]): Header {
  const top = rows.slice(0, MOST_TITLE_ROWS).map(({ cells }) => cells);
  const headerAt = (row: number): Header => ({ cells: top[row], lines: [rows[row].line], from: row + 1 });
  const firstData = top.findIndex((cells, at) => looksLikeData(cells) && !isAboveHeader(top, at));
  if (firstData < 0) return headerAt(0);
  const double = possibleHeaders(rows).find(({ lines, from }) => lines.length > 1 && from === firstData);
  const row = top
    .slice(0, firstData)
    .findLastIndex((cells) => filledIn(cells) >= Math.max(3, top[firstData].length - 1));
  if (double ?? row >= 0) return double ?? headerAt(row);
  // A title is prose or a lone cell. Anything else before the data is a row with a fault.
  const isTitle = (cells: string[]): boolean =>
    filledIn(cells) === 1 || !cells.some(isTimeLike) || /[ :]/.test(cells[0]);
  return { cells: undefined, lines: [], from: top.findIndex((cells, at) => at === firstData || !isTitle(cells)) };
}
