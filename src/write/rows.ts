// The user's own rows, written back with more columns. What the columns say is the caller's matter.

import { LimitError, grouped } from '../model/errors';
import type { Fate, KeptRows } from '../io/kept-rows';
import { writtenCell } from './cells';

/** V8's limit, which is the lowest among the engines. */
const LONGEST_STRING = 2 ** 29 - 24;

export interface AddedColumns {
  readonly names: readonly string[];
  /** The file's columns that an earlier run added, which these replace. */
  readonly replaced?: readonly number[] | undefined;
  cellsFor(fate: Fate): readonly string[];
}

/** Semicolons and a byte order mark stay, since they are what the owner's spreadsheet expects. */
export function* rowLines(rows: KeptRows, added: AddedColumns, delimiter?: string): Generator<string> {
  const { header, width } = rows;
  const separator = delimiter ?? (rows.delimiter === ';' ? ';' : ',');
  const columns = Array.from({ length: width }, (_, at) => at).filter((at) => !added.replaced?.includes(at));
  const line = (own: readonly string[], more: readonly string[]): string => {
    let text = '';
    for (const column of columns) text += writtenCell(own[column] ?? '', separator) + separator;
    return `${text}${more.map((cell) => writtenCell(cell, separator)).join(separator)}\n`;
  };
  const names = added.names.map((name) =>
    unusedName(
      name,
      columns.map((column) => header[column] ?? ''),
    ),
  );
  yield (rows.encoding.hasBom ? '\ufeff' : '') + line(header, names);
  for (const [cells, fate] of rows) yield line(cells, added.cellsFor(fate));
}

function unusedName(name: string, header: readonly string[]): string {
  const taken = new Set(header.map((cell) => cell.toLowerCase()));
  let unused = name;
  for (let copy = 2; taken.has(unused); copy++) unused = `${name}_${copy}`;
  return unused;
}

const CHUNK_CHARACTERS = 2 ** 16;

/** Joins small parts into flat strings of a size that is worth a write. */
export function* inChunks(parts: Iterable<string>): Generator<string> {
  let [chunk, length]: [string[], number] = [[], 0];
  for (const part of parts) {
    chunk.push(part);
    if ((length += part.length) < CHUNK_CHARACTERS) continue;
    yield chunk.join('');
    [chunk, length] = [[], 0];
  }
  yield chunk.join('');
}

export function asOneString(lines: Iterable<string>): string {
  let text = '';
  for (const chunk of inChunks(lines)) {
    if (text.length + chunk.length > LONGEST_STRING) {
      throw new LimitError(
        `The CSV is longer than the ${grouped(LONGEST_STRING)} characters that a string can hold. ` +
          `Write it with the command's -o, which streams.`,
      );
    }
    text += chunk;
  }
  return text;
}
