import { OptionError, show } from '../model/errors';
import { DelimitedFormat } from './formats/delimited';
import type { Format } from './formats/format';
import { JsonFormat, JsonLinesFormat, isJsonLines } from './formats/json';
import { isLinkEvents, readLinkEvents } from './formats/link-events';
import { GRAPH_FRONT } from './graph/front';
import { type ReadOptions, checkReadOptions } from './options';
import type { Reading } from './reading';
import { type Source, peek } from './source/chunks';
import { refuseOtherText } from './source/kinds';
import { open } from './source/open';
import type { Front, Sink } from './table/front';

/** The kind of file, and a table's delimiter, are told from this much of it. */
const SNIFFED_CHARACTERS = 2 ** 16;

/** Reads a table, a workbook, JSON, JSON Lines, GEXF, a calendar or link events, packed with gzip or zip or not. */
export async function readGraph(source: Source, options: ReadOptions = {}): Promise<Reading> {
  checkReadOptions(options);
  return readWith(GRAPH_FRONT, source, options);
}

export async function readWith<Result>(front: Front<Result>, source: Source, options: ReadOptions): Promise<Result> {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const notes: string[] = [];
  const content = await open(source, options.sheet, notes);
  const sink = { front, options: { ...given, sheet: content.sheet }, notes, encoding: content.encoding };
  if ('workbook' in content) {
    const { readWorkbook } = await import('./formats/xlsx');
    return readWorkbook(content.workbook, content.sheet, sink);
  }
  const { head, all } = await peek(content.text, SNIFFED_CHARACTERS);
  try {
    return await readText(head.join(''), all, sink);
  } finally {
    await content.text.return(undefined);
  }
}

/** The larger formats are loaded only when they are met. */
async function readText<Result>(start: string, text: AsyncIterable<string>, sink: Sink<Result>): Promise<Result> {
  const { sheet, until } = sink.options;
  const isJson = /^\s*(\{\s*["}]|\[\s*[{[\]])/.test(start);
  const isDocument = isJson && !isJsonLines(start);
  if (sheet !== undefined && !isDocument)
    throw new OptionError(
      `--sheet is ${show(sheet)}, but the file is no workbook, zip archive or JSON document. Leave it out.`,
    );
  if (/^\s*BEGIN:VCALENDAR\s/i.test(start)) return (await import('./formats/calendar')).readCalendar(text, sink);
  if (until !== undefined) sink.notes.push('--until is not used, since the file is no calendar.');
  if (isJson) return feed(isDocument ? new JsonFormat(sink) : new JsonLinesFormat(sink), text);
  // Whoever gives the place of the times knows the file as a table.
  const isTable = (sink.options.start ?? sink.options.time) !== undefined;
  const isXml = /^\s*<[?!a-z][^,;]*[\s>]/i.test(start.slice(0, 1000));
  if (isXml || !isTable) refuseOtherText(start);
  if (isXml) return feed(new (await import('./formats/gexf')).GexfFormat(sink), text);
  return !isTable && isLinkEvents(start) ? readLinkEvents(text, sink) : feed(new DelimitedFormat(start, sink), text);
}

async function feed<Result>(format: Format<Result>, text: AsyncIterable<string>): Promise<Result> {
  for await (const chunk of text) format.push(chunk);
  return format.end();
}
