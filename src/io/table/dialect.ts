import { TimedMatchingError } from '../../graph/errors';
import { isTimeLike } from '../values/notation';
import { type Delimiter, RowSplitter } from './splitter';

/** The rarer a character is inside cells, the earlier it stands. */
export const DELIMITERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' } as const;
export type DelimiterName = keyof typeof DELIMITERS;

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
  return cells.filter((cell) => cell !== '').length >= 3 && cells.some(isTimeLike);
}

/** The first delimiter that makes data of about as many rows as any does. */
export function findDelimiter(start: string): DelimiterName {
  const sample = start.split('\n', SAMPLE_LINES).join('\n');
  const names = Object.keys(DELIMITERS) as DelimiterName[];
  const tables = names.map((name) => splitRows(sample, DELIMITERS[name]));
  let counts = tables.map((rows) => rows.filter(looksLikeData).length);
  if (Math.max(...counts) === 0) counts = tables.map((rows) => rows.filter((cells) => cells.length > 1).length);
  const name = names[counts.findIndex((count) => count >= Math.max(...counts) / 2)];
  // "a b 1,5 2,5" also splits at its commas, but then cells such as "5 2" appear.
  const splitsNumbers = tables[names.indexOf('comma')].every(
    (cells) => cells.length === 1 || /\S +\S+ +[\d-]+$/.test(cells[0]),
  );
  return name === 'comma' && splitsNumbers && counts[names.indexOf('space')] >= counts[names.indexOf('comma')]
    ? 'space'
    : name;
}
