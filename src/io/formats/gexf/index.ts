// GEXF 1.1 to 1.3. Each edge becomes a record, whose times are its spells or else some of its attributes.

import { SaxesParser } from 'saxes';
import { InputError, show } from '../../../model/errors';
import { DEEPEST_NESTING, LONGEST_RECORD, tooDeep, tooLong } from '../../limits';
import { RowFault } from '../../reading';
import type { Sink } from '../../table/front';
import { RecordTable } from '../../table/records';
import type { Format } from '../format';
import { EdgeAttributes, type Values } from './attributes';
import { type Attributes, spellsOf, startsOf } from './spells';

interface Edge {
  readonly own: Attributes;
  readonly values: Values;
  readonly spells: string[];
  readonly line: number;
}

export class GexfFormat<Result> implements Format<Result> {
  private readonly parser = new SaxesParser();
  private readonly attributes: EdgeAttributes;
  private readonly path: string[] = [];
  /** Edges wait here until one shows that the file has spells. */
  private readonly waiting: Edge[] = [];
  private table: RecordTable<Result> | undefined;
  private graph: Attributes = {};
  private edge: Edge | undefined;
  private inEdgeAttributes = false;
  private text = '';
  private sinceTag = 0;

  constructor(private readonly sink: Sink<Result>) {
    this.attributes = new EdgeAttributes(sink.options);
    this.parser.on('text', (text) => (this.text += text));
    this.parser.on('cdata', (text) => (this.text += text));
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
    const { notes } = this.sink;
    if (!this.table && this.attributes.holdTimes()) {
      notes.push('GEXF, with each edge as a row and its attributes as columns.');
      const table = this.newTable(false);
      for (const { own, values, line } of this.waiting) table.add(this.attributes.fieldsOf(own, values, true), line);
      return table.finish();
    }
    if (!this.table && spellsOf(this.graph).length === 0) {
      throw new InputError(
        'No edge of this GEXF file has a time. Export it as a dynamic graph, or name attributes with --start and --end.',
      );
    }
    notes.push('Dynamic GEXF, with each edge as a row. The times of nodes are not used.');
    return this.flush().finish();
  }

  private open(name: string, attributes: Attributes): void {
    const { edge, path } = this;
    [this.sinceTag, this.text] = [0, ''];
    if (path.push(name) > DEEPEST_NESTING) throw tooDeep(this.parser.line);
    if (path[0] !== 'gexf')
      throw new InputError(`The file is XML with the root ${show(name)}, not GEXF. Export it as GEXF or CSV.`);
    if (name === 'graph') this.graph = attributes;
    else if (name === 'attributes') this.inEdgeAttributes = attributes.class === 'edge';
    else if (name === 'attribute' && this.inEdgeAttributes) this.attributes.declare(attributes);
    else if (name === 'edge') this.edge = { own: attributes, values: [], spells: [], line: this.parser.line };
    else if (edge && (name === 'spell' || name === 'slice')) {
      for (const spell of spellsOf({ start: '', ...attributes })) edge.spells.push(spell);
    } else if (edge && name === 'attvalue') edge.values.push([attributes.for ?? attributes.id, attributes.value ?? '']);
  }

  private close(): void {
    const [name, edge] = [this.path.pop(), this.edge];
    if (name === 'default' && this.inEdgeAttributes) this.attributes.setDefault(this.text.trim());
    if (name !== 'edge' || !edge) return;
    this.edge = undefined;
    if (edge.spells.length === 0) for (const spell of spellsOf(edge.own)) edge.spells.push(spell);
    this.waiting.push(edge);
    if (this.table || (edge.spells.length > 0 && !this.attributes.areChosenAsTimes())) this.flush();
  }

  private flush(): RecordTable<Result> {
    const table = (this.table ??= this.newTable(true));
    const { duration } = this.sink.options;
    for (const { own, values, spells, line } of this.waiting.splice(0)) {
      const fields = this.attributes.fieldsOf(own, values, false);
      const written = (spells.length > 0 ? spells : spellsOf(this.graph)).join('; ') || '[-Infinity, Infinity]';
      const timeset = `<${written}>`;
      if (fields instanceof RowFault) table.add(fields, line);
      else if (duration === undefined) table.add({ ...fields, timeset }, line);
      else for (const time of startsOf(timeset)) table.add({ ...fields, time }, line);
    }
    return table;
  }

  /** The graph's own zone is stated in the file, and so comes before the option. */
  private newTable(hasSpells: boolean): RecordTable<Result> {
    const { options: given } = this.sink;
    const ends = given.resource === undefined ? { u: 'source', v: 'target' } : {};
    const options = { ...ends, ...given, ...(this.graph.timezone ? { zone: this.graph.timezone } : {}) };
    // Attributes are judged by their values, like the columns of any table.
    return new RecordTable({ ...this.sink, options }, hasSpells ? ends : undefined);
  }
}
