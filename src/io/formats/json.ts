// JSON and JSON Lines: a list of flat records, or the project's own stored graph.

import { InputError, show } from '../../model/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../limits';
import { RowFault } from '../reading';
import type { Sink, StoredRecord } from '../table/front';
import { RecordTable } from '../table/records';
import { ColumnsError } from '../table/table';
import type { Format } from './format';
import { JsonScanner, type RecordSink } from './json-scanner';

type Fields = Record<string, unknown>;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Long numbers become text, which JSON.parse cannot round. */
function parseRecord(text: string): Fields | RowFault {
  try {
    let record: unknown = JSON.parse(text);
    if (/[\d.]{16}/.test(text)) {
      record = JSON.parse(
        text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' || token.length < 16 ? token : `"${token}"`)),
      );
    }
    if (typeof record === 'object' && record !== null && !Array.isArray(record)) return record as Fields;
  } catch {
    // Told below, in words that do not depend on the engine.
  }
  return new RowFault(`${show(text.trim())} is no valid JSON record. Correct it.`);
}

/** Whether the first line is a whole record, and not a document that holds a list of them. */
export function isJsonLines(start: string): boolean {
  const [line, next = ''] = start.trimStart().split(/\n\s*/, 2);
  // A faulty first record is told by the whole one after it.
  if (line.startsWith('{"') && !/[[,:]\s*$/.test(line) && !(parseRecord(next) instanceof RowFault)) return true;
  const first = /\[\s*\{/.test(line) && !/\}\s*\n\s*\{/.test(start) ? undefined : parseRecord(line);
  return first !== undefined && !(first instanceof RowFault) && !('format' in first && 'version' in first);
}

export class JsonLinesFormat<Result> implements Format<Result> {
  private readonly table: RecordTable<Result>;
  private rest = '';
  private line = 0;

  constructor(sink: Sink<Result>) {
    this.table = new RecordTable(sink);
    sink.notes.push('JSON Lines, one record to a line.');
  }

  push(chunk: string): void {
    const lines = chunk.split('\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop()!;
    for (const text of lines) {
      this.line++;
      if (text.length > 2 * DEEPEST_NESTING && depthOf(text) > DEEPEST_NESTING) throw tooDeep(this.line);
      if (text.trim() !== '') this.table.add(parseRecord(text), this.line);
    }
    if (this.rest.length > LONGEST_RECORD) throw tooLong('the record', this.line + 1, 'Write one record to a line.');
  }

  end(): Result {
    this.push('\n');
    return this.table.finish();
  }
}

function depthOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const [bracket] of text.replace(STRING_OR_NUMBER, '').matchAll(/[[\]{}]/g)) {
    deepest = Math.max(deepest, (depth += bracket === '[' || bracket === '{' ? 1 : -1));
  }
  return deepest;
}

/** Reads the first list whose records have vertices and times. */
export class JsonFormat<Result> implements Format<Result>, RecordSink {
  private readonly scanner = new JsonScanner(this);
  private table: RecordTable<Result> | undefined;
  /** Records with lists of intervals wait for the end, which tells whether this is a stored graph. */
  private stored: StoredRecord[] | undefined;
  private readonly capacities: StoredRecord[] = [];
  private state: 'seeking' | 'passing' | 'found' = 'seeking';
  private refusal: ColumnsError | undefined;

  constructor(private readonly sink: Sink<Result>) {}

  push(chunk: string): void {
    this.scanner.push(chunk);
  }

  record(text: string, line: number, field: string): void {
    if (field === 'capacities') this.capacities.push({ text, line });
    if (this.state !== 'seeking') return;
    if (this.stored) return void this.stored.push({ text, line });
    const record = parseRecord(text);
    if (!this.table && 'intervals' in record) this.stored = [{ text, line }];
    else this.tryColumns(() => (this.table ??= new RecordTable(this.sink)).add(record, line));
  }

  endList(name: string): void {
    const list = name === '' ? 'list' : `list ${show(name)}`;
    if (this.state === 'found') return void this.sink.notes.push(`The ${list} is not read.`);
    if (this.state === 'seeking') this.tryColumns(() => this.table?.begin());
    this.sink.notes.push(
      this.state === 'seeking' ? `JSON, with the records of the ${list} as rows.` : `The ${list} is not read.`,
    );
    this.state = this.state === 'seeking' ? 'found' : 'seeking';
  }

  end(): Result {
    const outline = this.scanner.end();
    const own = this.sink.front.readStored?.(outline, this.stored ?? [], this.capacities, this.sink.options);
    if (own) return own;
    for (const { text, line } of this.stored ?? [])
      (this.table ??= new RecordTable(this.sink)).add(parseRecord(text), line);
    if (this.table) return this.table.finish();
    throw (
      this.refusal ?? new InputError('The JSON holds no records. Write [{ "u": …, "v": …, "start": …, "end": … }, …].')
    );
  }

  private tryColumns(step: () => unknown): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof ColumnsError)) throw error;
      [this.refusal, this.table, this.state] = [error, undefined, 'passing'];
    }
  }
}
