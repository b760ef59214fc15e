import { DelimitedFormat } from './formats/delimited';
import type { Format } from './formats/format';
import { GexfFormat } from './formats/gexf';
import { JsonFormat, JsonLinesFormat, isJsonLines } from './formats/json';
import { GRAPH_FRONT } from './graph/front';
import { type ReadOptions, checkReadOptions } from './options';
import type { Reading } from './reading';
import { type Source, peek } from './source/chunks';
import { textOf } from './source/text';
import type { Front, Sink } from './table/front';

/** The kind of file, and a table's delimiter, are told from this much of it. */
const SNIFFED_CHARACTERS = 2 ** 16;

/** Reads a table, JSON, JSON Lines or GEXF, gzipped or not, in one streaming pass. */
export async function readGraph(source: Source, options: ReadOptions = {}): Promise<Reading> {
  checkReadOptions(options);
  return readWith(GRAPH_FRONT, source, options);
}

export async function readWith<Result>(front: Front<Result>, source: Source, options: ReadOptions): Promise<Result> {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const notes: string[] = [];
  const { head, all } = await peek(textOf(source, notes), SNIFFED_CHARACTERS);
  const format = formatOf(head.join(''), { front, options: given, notes, hasBom: false });
  for await (const chunk of all) format.push(chunk);
  return format.end();
}

function formatOf<Result>(start: string, sink: Sink<Result>): Format<Result> {
  if (/^\s*<[?!a-z][^,;]*[\s>]/i.test(start.slice(0, 1000))) return new GexfFormat(sink);
  if (!/^\s*(\{\s*["}]|\[\s*[{[\]])/.test(start)) return new DelimitedFormat(start, sink);
  return isJsonLines(start) ? new JsonLinesFormat(sink) : new JsonFormat(sink);
}
