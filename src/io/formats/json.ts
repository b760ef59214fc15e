// JSON and JSON Lines: records at any depth, or the project's own stored graph.

import { show } from '../../model/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../limits';
import { RowFault } from '../reading';
import type { Sink, StoredRecord } from '../table/front';
import { RecordTable } from '../table/records';
import type { Format } from './format';
import { askAmong, chooseList, likelyLists, nameOf } from './json-choice';
import { type Fields, LINE, entriesOf, flattened, isObject } from './json-fields';
import { Broken, type RecordList, listsIn, timesIn } from './json-lists';
import { JsonScanner, type RecordSink } from './json-scanner';

/** A longer list is taken for the rows, and read as it streams by. */
const MOST_HELD = 20_000;
const MOST_NAMED = 5;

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
    if (isObject(record)) return record;
  } catch {
    // Told below, in words that do not depend on the engine.
  }
  return new RowFault(`${show(text.trim())} is no valid JSON record. Correct it.`);
}

function parseRow(text: string): Fields | RowFault {
  const record = parseRecord(text);
  return record instanceof RowFault ? record : flattened(record);
}

/** Gives each object its line. `skips` holds the line breaks within each list that the text has a number for. */
function withLines(text: string, line: number, skips: readonly number[] = []): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\n|\{(?=\s*")/g, (token) => {
    if (token === '{') return `{${JSON.stringify(LINE)}:${line},`;
    if (token === '\n') line++;
    else if (token.startsWith('"\\u0000')) line += skips[Number(token.slice(7, -1))] ?? 0;
    return token;
  });
}

/** Whether the first line is a whole record, and not a document that holds a list of them. */
export function isJsonLines(start: string): boolean {
  const [line, next = ''] = start.trimStart().split(/\n\s*/, 2);
  // A faulty first record is told by the whole one after it.
  if (line.startsWith('{"') && !/[[,:]\s*$/.test(line) && !(parseRecord(next) instanceof RowFault)) return true;
  const first = /\[\s*\{/.test(line) && !/\}\s*\n\s*\{/.test(start) ? undefined : parseRecord(line);
  if (first === undefined || first instanceof RowFault || ('format' in first && 'version' in first)) return false;
  return next !== '' || listsIn(first).length === 0;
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
      if (text.trim() !== '') this.table.add(parseRow(text), this.line);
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

/** A list that lies in no record. */
interface Outer {
  readonly held: StoredRecord[];
  name: string;
  lineBreaks: number;
  /** Of a long list: its further records go straight to the table, or nowhere. */
  fate?: 'streamed' | 'dropped' | 'held';
}

/** Holds the document, unless one long list is plainly the rows. */
export class JsonFormat<Result> implements Format<Result>, RecordSink {
  private readonly scanner = new JsonScanner(this);
  private readonly outers: Outer[] = [];
  private readonly table: RecordTable<Result>;
  private streamed: Outer | undefined;

  constructor(private readonly sink: Sink<Result>) {
    this.table = new RecordTable(sink);
  }

  push(chunk: string): void {
    this.scanner.push(chunk);
  }

  record(text: string, line: number, list: number): void {
    const outer = (this.outers[list] ??= { held: [], name: '', lineBreaks: 0 });
    if (outer.fate === 'streamed') this.table.add(parseRow(text), line);
    else if (outer.fate !== 'dropped' && outer.held.push({ text, line }) === MOST_HELD) this.settleLong(outer);
  }

  endList(list: number, field: string, lineBreaks: number): void {
    Object.assign(this.outers[list], { name: field, lineBreaks });
  }

  end(): Result {
    const { sink, outers, streamed } = this;
    const outline = this.scanner.end();
    const [edges, capacities] = ['edges', 'capacities'].map(
      (field) => outers.find(({ name }) => name === field)?.held ?? [],
    );
    const stored = sink.front.readStored?.(JSON.parse(outline), edges, capacities, sink.options);
    if (stored) return stored;
    const skips = outers.map(({ lineBreaks }) => lineBreaks);
    const document = this.restored(parseRecord(`{"":${withLines(outline, 1, skips)}}`) as Fields) as Fields;
    const lists = listsIn(document[''], String(sink.options.sheet ?? '').split('.'));
    const isOneRecord = lists.length === 0 && isObject(document['']) && timesIn(flattened(document[''])).length > 0;
    const list = chooseList(isOneRecord ? listsIn([document['']]) : lists, sink);
    // The long list has been read on its own, without what stands around it.
    if (
      streamed &&
      (list.rows.length !== MOST_HELD || list.rows[0].line !== streamed.held[0].line || list.path.includes('*'))
    )
      throw askAmong([list]);
    if (!streamed) for (const { fields, line } of list.rows) this.table.add(fields, line);
    if (!streamed && list.rows.length >= MOST_HELD && outers.some(({ fate }) => fate === 'dropped'))
      throw askAmong([list]);
    sink.notes.push(...describeLists(list, lists));
    return this.table.finish();
  }

  private settleLong(outer: Outer): void {
    const { sink, table } = this;
    outer.fate = 'held';
    const first = parseRecord(outer.held[0].text);
    // The end tells whether these are a stored graph's edges or capacities.
    if (sink.options.sheet !== undefined || 'intervals' in first || 'capacity' in first) return;
    const lists = listsIn(recordsOf(outer.held.slice(0, 1000)));
    const likely = likelyLists(lists, sink);
    const hasDays =
      likely.length > 0 && timesIn(likely[0].own[0]).some((key) => !/^\d\d?:/.test(String(likely[0].own[0][key])));
    if (lists.every(({ own }) => own.every((fields) => timesIn(fields).length === 0)) && likely.length === 0)
      outer.fate = 'dropped';
    if (this.streamed || likely.length !== 1 || likely[0].path.length > 0 || !hasDays) return;
    [outer.fate, this.streamed] = ['streamed', outer];
    for (const { text, line } of outer.held) table.add(parseRow(text), line);
  }

  /** Puts the records back where the outline has their list's number. */
  private restored(value: unknown): unknown {
    if (isObject(value))
      return { ...value, ...Object.fromEntries(entriesOf(value).map(([key, inner]) => [key, this.restored(inner)])) };
    if (!Array.isArray(value)) return value;
    const outer = typeof value[0] === 'string' && value[0].startsWith(LINE) && this.outers[Number(value[0].slice(1))];
    return outer ? recordsOf(outer.held) : value.map((item) => this.restored(item));
  }
}

function recordsOf(held: readonly StoredRecord[]): unknown[] {
  return held.map(({ text, line }) => {
    const record = parseRecord(text);
    if (record instanceof RowFault) return new Broken(record, line);
    return text.includes('{', 1) ? parseRecord(withLines(text, line)) : Object.assign(record, { [LINE]: line });
  });
}

function describeLists(chosen: RecordList, lists: RecordList[]): string[] {
  const isColumn = ({ path }: RecordList): boolean => chosen.path.every((key, at) => path[at] === key);
  const isAround = ({ path }: RecordList): boolean => path.every((key, at) => chosen.path[at] === key);
  const others = lists.filter((list) => !isColumn(list) && !isAround(list));
  const name = chosen.path.length === 0 ? 'list' : `list ${show(nameOf(chosen))}`;
  return [
    `JSON, with the records of the ${name} as rows.`,
    ...others.slice(0, MOST_NAMED).map((list) => `The list ${show(nameOf(list))} is not read.`),
    ...(others.length > MOST_NAMED ? [`Nor are ${others.length - MOST_NAMED} more.`] : []),
  ];
}
