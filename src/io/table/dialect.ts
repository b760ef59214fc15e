import { TimedMatchingError } from '../../model/errors';
import { splitRange } from '../values/clocks';
import { isTimeLike } from '../values/notation';
import { type Delimiter, RowSplitter } from './splitter';

/** The rarer a character is inside cells, the earlier it stands. */
export const DELIMITERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' } as const;
export type DelimiterName = keyof typeof DELIMITERS;

const NAMES = Object.keys(DELIMITERS) as DelimiterName[];
const SAMPLE_LINES = 200;

export function splitRows(text: string, delimiter: Delimiter): string[][] {
  const rows: string[][] = [];
  try {
    new RowSplitter(delimiter, { row: (cells) => rows.push(cells), comment: () => undefined }).push(`${text}\n`);
  } catch (error) {
    // A fault under the wrong delimiter means nothing, and under the right one it comes up again.
    if (!(error instanceof TimedMatchingError)) throw error;
  }
  return rows;
}

/** Two vertices and a time, at the least. */
export function looksLikeData(cells: readonly string[]): boolean {
  return cells.filter((cell) => cell !== '').length >= 3 && cells.some((cell) => isTimeLike(cell) || splitRange(cell));
}

/** The delimiter that makes data of the rows, unless it leaves the header unsplit and another does not. */
export function findDelimiter(start: string): DelimiterName {
  const sample = start
    .split('\n', SAMPLE_LINES)
    .join('\n')
    .replace(/^#(?=\d)/gm, '');
  const tables = NAMES.map((name) => splitRows(sample, DELIMITERS[name]));
  const name = byData(tables);
  const headed = NAMES.filter((other, at) => other !== 'space' && hasHeader(tables[at]));
  if (headed.length > 0) return headed.includes(name) ? name : headed[0];
  // Spaces also stand inside dates, so they give way to a mark that makes a table of words.
  const isTable = (rows: string[][]): boolean =>
    rows.length > 0 &&
    rows.every((cells) => cells.length >= 3 && cells.length === rows[0].length && !/\s/.test(cells[0]));
  return name === 'space' ? (NAMES.find((_, at) => isTable(tables[at])) ?? name) : name;
}

/** For a list whose rows have no times: the delimiter that makes most known headings of a line. None for one column. */
export function findListDelimiter(
  start: string,
  countHeadings: (cells: string[]) => number,
): DelimiterName | undefined {
  const lines = start.split('\n', SAMPLE_LINES).filter((line) => /[\p{L}\d]/u.test(line));
  const widthOf = (line: string, name: DelimiterName): number => splitRows(line, DELIMITERS[name])[0]?.length ?? 0;
  const marks = NAMES.filter((name) => name !== 'space');
  let best: { name: DelimiterName | undefined; count: number } = { name: undefined, count: 0 };
  for (const line of lines.slice(0, 10).map((text) => text.replace(/^#/, ''))) {
    const parting = marks.filter((name) => widthOf(line, name) > 1);
    const whole = countHeadings([line.trim()]);
    if (whole > best.count) best = { name: undefined, count: whole };
    for (const name of whole > 0 || parting.length > 0 ? parting : (['space'] as const)) {
      const [cells = []] = splitRows(line, DELIMITERS[name]);
      const count = countHeadings(cells);
      // A title such as "Rooms" gives way to a line that all others are as wide as.
      const isRegular = lines.slice(lines.length >> 1).every((other) => widthOf(other, name) === cells.length);
      const score =
        name === 'space' ? (count === cells.length ? count : 0) : count + (count > 0 && isRegular ? 0.5 : 0);
      if (score > best.count && !(best.count === 1 && score < 2 && /^name$/i.test(lines[0].trim())))
        best = { name, count: score };
    }
  }
  return best.count > 0 ? best.name : marks.find((name) => lines.every((line) => widthOf(line, name) > 1));
}

/** Whether the first row of the usual width is one of words, above rows with figures. */
function hasHeader(rows: string[][]): boolean {
  const widths = rows.map((cells) => cells.length).sort((a, b) => a - b);
  const width = widths[widths.length >> 1];
  const at = rows.findIndex(
    (cells) => cells.length === width && cells.filter(Boolean).length >= Math.max(3, width / 2),
  );
  if (at < 0 || at + 1 === rows.length || rows[at].some(isTimeLike)) return false;
  const digits = (cells: string[]): number => cells.join('').replace(/\D/g, '').length;
  return 2 * digits(rows[at]) < digits(rows[at + 1]);
}

/** The first delimiter that makes data of about as many rows as any does. */
function byData(tables: string[][][]): DelimiterName {
  let counts = tables.map((rows) => rows.filter(looksLikeData).length);
  if (Math.max(...counts) === 0) counts = tables.map((rows) => rows.filter((cells) => cells.length > 1).length);
  const name = NAMES[counts.findIndex((count) => count >= Math.max(...counts) / 2)];
  // "a b 1,5 2,5" also splits at its commas, but then cells such as "5 2" appear.
  const splitsNumbers = tables[NAMES.indexOf('comma')].every(
    (cells) => cells.length === 1 || /\S +\S+ +[\d-]+$/.test(cells[0]),
  );
  return name === 'comma' && splitsNumbers && counts[NAMES.indexOf('space')] >= counts[NAMES.indexOf('comma')]
    ? 'space'
    : name;
}
