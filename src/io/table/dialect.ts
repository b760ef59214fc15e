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
  const sample = start.split('\n', SAMPLE_LINES).join('\n');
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
