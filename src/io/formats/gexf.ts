// Dynamic GEXF 1.1 to 1.3. Each edge becomes a record whose timeset lists its spells.

import { SaxesParser } from 'saxes';
import { InputError, show } from '../../graph/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../limits';
import type { Sink } from '../table/front';
import { RecordTable } from '../table/records';
import { parseTimeset } from '../values/timeset';
import type { Format } from './format';

type Attributes = Record<string, string | undefined>;

/** An end that is left out is infinite. Ends are closed unless written as `startopen` or `endopen`. */
function spellsOf({ start, end, startopen, endopen, timestamp, timestamps, intervals }: Attributes): string[] {
  if (intervals) return [intervals.replace(/^<|>$/g, '')];
  const instants = timestamps?.replace(/[<>[\]]/g, '').split(',') ?? (timestamp === undefined ? [] : [timestamp]);
  if (instants.length > 0 || (start ?? end ?? startopen ?? endopen) === undefined)
    return instants.map((time) => `[${time}, ${time}]`);
  const bound = (closed: string | undefined, open: string | undefined): [string | undefined, boolean] =>
    open === undefined || open === 'false' ? [closed, false] : [open === 'true' ? closed : open, true];
  const [[from, openStart], [to, openEnd]] = [bound(start, startopen), bound(end, endopen)];
  return [`${openStart ? '(' : '['}${from || '-Infinity'}, ${to || 'Infinity'}${openEnd ? ')' : ']'}`];
}

export class GexfFormat<Result> implements Format<Result> {
  private readonly parser = new SaxesParser();
  private readonly table: RecordTable<Result>;
  private readonly path: string[] = [];
  private readonly titles = new Map<string | undefined, string>();
  private inEdgeAttributes = false;
  private edge: { fields: Attributes; own: string[]; spells: string[]; line: number } | undefined;
  private lifetime = ['[-Infinity, Infinity]'];
  private timed = false;
  private sinceTag = 0;

  constructor(private readonly sink: Sink<Result>) {
    this.table = new RecordTable(sink, { u: 'source', v: 'target' });
    this.parser.on('opentag', ({ name, attributes }) => this.open(name.replace(/^.*:/, ''), attributes as Attributes));
    this.parser.on('closetag', () => this.close());
    this.parser.on('error', ({ message }) => {
      const { line } = this.parser;
      throw new InputError(
        `Line ${line}: the XML cannot be read: ${message.replace(/^[\d:]+ /, '')} Export it again.`,
        { line },
      );
    });
  }

  push(chunk: string): void {
    if ((this.sinceTag += chunk.length) > LONGEST_RECORD)
      throw tooLong('an XML tag or text', this.parser.line, 'Export the graph again.');
    // An XML declaration may only stand first.
    this.parser.write(this.parser.position === 0 ? chunk.trimStart() : chunk);
  }

  end(): Result {
    this.parser.close();
    if (!this.timed) throw new InputError('No edge of this GEXF file has a time. Export it as a dynamic graph.');
    this.sink.notes.push('Dynamic GEXF, with each edge as a row. The times of nodes are not used.');
    return this.table.finish();
  }

  private open(name: string, attributes: Attributes): void {
    const { edge, path } = this;
    this.sinceTag = 0;
    if (path.push(name) > DEEPEST_NESTING) throw tooDeep(this.parser.line);
    if (path[0] !== 'gexf')
      throw new InputError(`The file is XML with the root ${show(name)}, not GEXF. Export it as GEXF or CSV.`);
    if (name === 'graph' && spellsOf(attributes).length > 0) [this.lifetime, this.timed] = [spellsOf(attributes), true];
    else if (name === 'attributes') this.inEdgeAttributes = attributes.class === 'edge';
    else if (name === 'attribute' && this.inEdgeAttributes)
      this.titles.set(attributes.id, attributes.title ?? String(attributes.id));
    else if (name === 'edge') {
      const {
        id = '',
        source = '',
        target = '',
        weight = this.sink.options.weight === 'weight' ? '1' : undefined,
      } = attributes;
      const fields = { id, source, target, ...(weight === undefined ? {} : { weight }) };
      this.edge = { fields, own: spellsOf(attributes), spells: [], line: this.parser.line };
    } else if (edge && (name === 'spell' || name === 'slice')) {
      for (const spell of spellsOf({ start: '', ...attributes })) edge.spells.push(spell);
    } else if (edge && name === 'attvalue') {
      const title = this.titles.get(attributes.for);
      if (title && [this.sink.options.weight, this.sink.options.group].includes(title))
        edge.fields[title] = attributes.value;
    }
  }

  private close(): void {
    if (this.path.pop() !== 'edge' || !this.edge) return;
    const { fields, own, spells, line } = this.edge;
    this.edge = undefined;
    const written = spells.length > 0 ? spells : own;
    this.timed ||= written.length > 0;
    const timeset = `<${(written.length > 0 ? written : this.lifetime).join('; ')}>`;
    if (this.sink.options.duration === undefined) return this.table.add({ ...fields, timeset }, line);
    for (const time of startsOf(timeset)) this.table.add({ ...fields, time }, line);
  }
}

/** A timeset that cannot be read is passed on whole, to be refused as a time. */
function startsOf(timeset: string): string[] {
  try {
    return parseTimeset(timeset, false).map(({ start }) => start);
  } catch {
    return [timeset];
  }
}
