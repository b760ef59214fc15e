// A table of providers: a name, and perhaps a kind, a size and opening times.

import { InputError, show } from '../../model/errors';
import { VertexNaming } from '../graph/names';
import type { ReadOptions } from '../options';
import { readWith } from '../read';
import { RowFault } from '../reading';
import type { Source } from '../source/chunks';
import { describeRole, describeTimes, describeUnused } from '../table/describe';
import type { Dialect, Front, RowConsumer, Sample } from '../table/front';
import { accountForTimes } from '../table/leftover-times';
import { holdsTimes } from '../table/profile';
import { RowReader, type TableLayout } from '../table/row-reader';
import { type Parts, Table, nameIn } from '../table/table';
import { type TimeLayout, checkTimes, guessTimes } from '../table/time-layout';
import { Where } from '../table/where';
import { Notation } from '../values/notation';
import type { Hours, Span } from './hours';
import { KIND, SEATS } from './names';
import type { Provider } from './reading';

export interface ProviderFile {
  readonly providers: Provider[];
  readonly hours?: Hours;
  readonly notes: string[];
}

interface Layout extends TableLayout {
  readonly name: Parts;
  readonly kind: Parts | undefined;
  readonly size: Parts | undefined;
}

const HEADER_RULE = 'Give it a header such as name,kind,size,opens,closes, of which only the name is needed.';

export async function readProviderFile(source: Source, options: ReadOptions): Promise<ProviderFile> {
  const { zone, dateOrder, ends } = options;
  try {
    return await readWith(FRONT, source, { zone, dateOrder, ends });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The flags that a message offers would act on the other file.
    const message = error.message.replace(/ --skip-invalid leaves.*/, '');
    throw new InputError(`In the providers file: ${message}`);
  }
}

const FRONT: Front<ProviderFile> = {
  plan(sample, options) {
    const layout = findLayout(sample);
    const { table, times } = layout;
    const first = times.start ?? times.time ?? times.timeset;
    return {
      timeColumn: (first ?? layout.name)[0],
      open(dialect) {
        const list = new ProviderList(layout, new Notation(options, dialect.delimiter === ';'));
        if (!first) return list;
        accountForTimes(table, times, options);
        return new HoursReader(layout, list, options, dialect);
      },
    };
  },
};

function findLayout(sample: Sample): Layout {
  const table = new Table(sample);
  const only = (role: string, found: number[]): Parts | undefined => {
    if (found.length > 1) throw table.fault(`${table.show(found, ' and ')} may each be the ${role}. Keep one of them.`);
    return table.assign(role, found.length > 0 ? found : undefined);
  };
  // Seats and beds can be providers too, so the size is taken first.
  const [kind, size] = [only('kind', table.unused(KIND)), only('size', table.unused(SEATS))];
  const naming = new VertexNaming(table);
  const named = naming.providers().filter((column) => !size?.includes(column));
  const plain = [/^name$/, /^(id|number|no|nr|code)$/].map((pattern) => table.unused(pattern));
  const name = only('name', [named, ...plain].find((found) => found.length > 0) ?? []);
  const isTitle = table.columns.filter(Boolean).length === 1 && sample.rows[0]?.filter(Boolean).length > 1;
  if (!name || isTitle) throw table.fault(`No column names the providers. ${HEADER_RULE}`);
  const times: TimeLayout = {
    start: only('start', table.unused(/^(opens?|opening)( at| from| time)?$/)),
    end: only('end', table.unused(/^(closes?|closing)( at| time)?$/)),
  };
  if (table.unused().some((column) => holdsTimes(table.profile(column))) || table.unused(/^(start|from)$/).length > 0)
    guessTimes(table, times);
  checkTimes(table, times);
  if (!times.start && !times.timeset && !times.isRange && (times.time ?? times.end))
    throw table.fault(`Opening times need a start and an end. ${HEADER_RULE}`);
  return { table, times, where: new Where(table, {}), name, kind, size };
}

class ProviderList implements RowConsumer<ProviderFile> {
  private readonly found = new Map<string, { provider: Provider; line: number }>();

  constructor(
    private readonly layout: Layout,
    private readonly notation: Notation,
  ) {}

  read(cells: string[] | RowFault, line: number): void {
    const fault = (why: string): InputError => new InputError(`Line ${line}: ${why}`, { line });
    if (cells instanceof RowFault) throw fault(cells.reason);
    const { layout } = this;
    const { times, table } = layout;
    const [name, kind, seats] = [layout.name, layout.kind, layout.size].map((at) => (at ? nameIn(cells, at) : ''));
    if (!name) throw fault(`its name in ${table.show(layout.name)} is missing. Fill it in.`);
    if (cells.slice(table.columns.length).some(Boolean))
      throw fault('it has more cells than the header. Quote cells that hold the delimiter.');
    const size = seats === '' ? undefined : (this.notation.number(seats) ?? NaN);
    if (size !== undefined && !(size >= 0)) throw fault(`its size is ${show(seats)}. Give a number from 0.`);
    const earlier = this.found.get(name);
    const provider = { name, ...(kind && { kind }), ...(size !== undefined && { size }) };
    if (!earlier) return void this.found.set(name, { provider, line });
    // Only opening times give a reason to repeat a provider.
    if (!(times.start ?? times.time) || earlier.provider.kind !== provider.kind || earlier.provider.size !== size)
      throw fault(`${show(name)} is on line ${earlier.line} too. Give each provider a name of its own.`);
  }

  finish(): ProviderFile {
    const { layout } = this;
    const { table } = layout;
    if (this.found.size === 0) throw new InputError('There is only a header. Add a row for each provider.');
    const roles = [
      ...describeRole(table, 'names from', layout.name),
      ...describeRole(table, 'kinds from', layout.kind),
      ...describeRole(table, 'sizes from', layout.size),
      ...describeTimes(layout),
    ];
    const notes = [[`Providers: ${roles.join(', ')}.`, ...describeUnused(layout), ...table.warnings].join(' ')];
    return { providers: Array.from(this.found.values(), ({ provider }) => provider), notes };
  }
}

class HoursReader extends RowReader<ProviderFile> {
  private readonly spans = new Map<string, Span[]>();
  private readonly timeColumns: Parts;
  private isAlwaysOpen = false;

  constructor(
    private readonly layout: Layout,
    private readonly list: ProviderList,
    options: ReadOptions,
    dialect: Dialect,
  ) {
    super(layout, options, dialect);
    const { start, end, time, timeset, days } = layout.times;
    this.timeColumns = [start, end, time, timeset, days].flatMap((parts) => parts ?? []);
  }

  protected parse(cells: string[]): undefined {
    this.isAlwaysOpen = this.timeColumns.every((column) => !cells[column]);
    if (!this.isAlwaysOpen) this.times.read(cells);
  }

  protected collect(cells: string[], line: number): number {
    this.list.read(cells, line);
    if (this.isAlwaysOpen) return 0;
    const name = nameIn(cells, this.layout.name);
    this.times.take();
    this.spans.set(name, [...(this.spans.get(name) ?? []), ...this.times.intervals()]);
    return 0;
  }

  protected build(): ProviderFile {
    return { ...this.list.finish(), hours: { spans: this.spans, times: this.times.kind, zone: this.notation.zone } };
  }
}
