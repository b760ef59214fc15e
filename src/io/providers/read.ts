// A table of providers. Each has one row, or one for each of its kinds, openings or closures.

import { InputError, OptionError, grouped, show } from '../../model/errors';
import { Question } from '../question';
import { readWith } from '../read';
import { RowFault } from '../reading';
import { numbered } from '../requests/count';
import type { AnyRequestReadOptions, Per } from '../requests/options';
import type { Provider } from '../requests/reading';
import type { Source } from '../source/chunks';
import { describeRole } from '../table/describe';
import type { Front, RowConsumer } from '../table/front';
import { MISSING, UNSET } from '../table/profile';
import { neverCalculated } from '../table/row-reader';
import { nameIn } from '../table/table';
import { isTotalsLabel } from '../table/totals';
import { type Length, lengthOf } from '../values/durations';
import { folded, isDescription, isJsonText, isPlural, jsonList } from '../values/lists';
import { Notation } from '../values/notation';
import { AMOUNTS, type Amount, unitOf } from './amounts';
import type { Hours, Timetable } from './hours';
import { type Layout, countHeadings, findLayout } from './layout';
import { Timetables } from './timetables';

/** A column that is not used. If requests have its values too, it may hold kinds under a name that is not known. */
export interface Spare {
  readonly heading: string;
  readonly values: ReadonlySet<string>;
}

export interface ProviderFile {
  readonly providers: Provider[];
  readonly hours: Hours | undefined;
  readonly per: Per | undefined;
  readonly spare: Spare[];
  readonly notes: string[];
}

interface Entry {
  readonly line: number;
  readonly kinds: Set<string>;
  readonly amounts: Partial<Record<Amount, number | Length>>;
}

/** Reads the file of the option `providers`, or that of `closed`. */
export async function readProviderFile(
  source: Source,
  options: AnyRequestReadOptions,
  isClosures = false,
): Promise<ProviderFile> {
  const { zone, dateOrder, ends } = options;
  const [sheet, per] = isClosures ? [] : [options.providersSheet, options.per];
  const front: Front<ProviderFile> = {
    countHeadings,
    plan(sample, own) {
      const layout = findLayout(sample, isClosures, per);
      return {
        timeColumn: layout.name[0],
        open: ({ delimiter }) =>
          new ProviderReader(layout, new Notation(own, delimiter === ';'), new Timetables(layout, own), options),
      };
    },
  };
  try {
    return await readWith(front, source, { zone, dateOrder, ends, sheet });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof OptionError)) throw error;
    // Most flags that a question offers would act on the other file.
    const isOwn =
      !(error instanceof Question) || error.choices.every((choice) => choice.options.dateOrder ?? choice.options.sheet);
    const text = isOwn ? error.message : `${error.problem} Correct or remove that column.`;
    const message = isClosures
      ? `In the file of closures: ${text.replace(/[^.]*--sheet.*/s, ' Save the closures as a file of their own.')}`
      : `In the providers file: ${text.replaceAll('--sheet', '--providers-sheet')}`;
    throw error instanceof OptionError ? new OptionError(message) : new InputError(message);
  }
}

class ProviderReader implements RowConsumer<ProviderFile> {
  private readonly entries = new Map<string, Entry>();
  private totalsLine: number | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly notation: Notation,
    private readonly timetables: Timetables,
    private readonly options: AnyRequestReadOptions,
  ) {
    const { table, amounts } = layout;
    for (const column of Object.values(amounts.columns))
      for (const cell of table.cells(column)) notation.learnFrom(cell);
  }

  read(cells: string[] | RowFault, line: number): void {
    try {
      if (cells instanceof RowFault) throw cells;
      this.notation.line = line;
      if (/^\p{L}+( \p{L}+)?:?$/u.test(cells[0]) && isTotalsLabel(cells[0].split(' ').at(-1)!))
        this.totalsLine ??= line;
      else this.add(cells, line);
    } catch (fault) {
      throw fault instanceof RowFault ? new InputError(`Line ${line}: ${fault.reason}`, { line }) : fault;
    }
  }

  finish(notes: string[]): ProviderFile {
    const { table, name, kinds, amounts, isClosures } = this.layout;
    if (this.entries.size === 0 && !isClosures)
      throw new InputError('There is only a header. Add a row for each provider.');
    this.timetables.checkKinds();
    const { hours } = this.timetables;
    const timetables = new Map<string, Timetable>();
    const providers = [...this.entries].flatMap(([name, entry]) => {
      const timetable = hours?.timetables.get(name);
      const own = this.providersOf(name, entry);
      if (timetable) for (const each of own) timetables.set(each.name, timetable);
      return own;
    });
    const title = isClosures ? 'Closures' : 'Providers';
    const roles = [
      ...describeRole(table, 'names from', name),
      ...describeRole(table, 'kinds from', kinds.length > 0 ? kinds : undefined, ' and '),
      ...Object.entries(amounts.columns).flatMap(([amount, column]) =>
        describeRole(table, `${AMOUNTS[amount as Amount].words.replace(/size$/, 'sizes')} from`, [column]),
      ),
      ...this.timetables.roles,
    ];
    const unused = table.unused(/./);
    const several = providers.filter((provider) => provider.kinds).length;
    const sentences = [
      `${title}: ${roles.join(', ')}.`,
      ...notes.filter((note) => !/^(A table[^.]*on line 1|JSON[^.]*)\.$/.test(note)),
      ...(unused.length > 0 ? [`Not used: ${table.show(unused, ', ')}.`] : []),
      ...(several > 0 ? [`Providers of several kinds: ${grouped(several)}.`] : []),
      ...(this.totalsLine ? [`Left out as totals: line ${this.totalsLine}.`] : []),
    ];
    const spare = unused.map((column) => {
      const values = [table.columns[column], ...table.cells(column).flatMap((cell) => cell.split(/\s*[;|,]\s*/))];
      return {
        heading: table.columns[column],
        values: new Set(values.filter((value) => !UNSET.test(value) && !/^(yes|true)$/i.test(value)).map(folded)),
      };
    });
    const warnings = [...this.timetables.notes, ...table.warnings].map((note) => `${title}: ${note}`);
    return {
      providers,
      hours: hours && { ...hours, timetables },
      per: amounts.per,
      spare,
      notes: [sentences.join(' '), ...warnings],
    };
  }

  /** A quantity is a capacity, unless the things must be told apart: each has its own budget or places, or is counted. */
  private providersOf(name: string, { line, kinds: [kind, ...others], amounts }: Entry): Provider[] {
    const provider = {
      name,
      ...(kind && { kind }),
      ...(others.length > 0 && { kinds: [kind, ...others] }),
      ...amounts,
    } as Provider;
    const { quantity = 1, ...one } = provider;
    const { shared, fewest } = this.options;
    if (quantity <= 1 || !(shared || fewest || one.mostHours || one.mostBookings !== undefined)) return [provider];
    const copies = numbered(name, quantity, `Line ${line}: its quantity`);
    const taken = copies.find((copy) => this.entries.has(copy.name));
    if (taken)
      throw new InputError(
        `Line ${line}: its quantity makes ${show(taken.name)}, which has a row of its own. Rename one.`,
      );
    return copies.map((copy) => ({
      ...one,
      name: copy.name,
      kind: kind ?? name,
      kinds: [name, ...(kind ? [kind] : []), ...others],
    }));
  }

  /** Throws a RowFault. */
  private add(cells: string[], line: number): void {
    const { layout } = this;
    const { table } = layout;
    const uncalculated = table.sample.marks?.get(line)?.uncalculated.find((column) => !table.unused().includes(column));
    if (uncalculated !== undefined) throw new RowFault(neverCalculated(table, uncalculated));
    const isPlace = layout.name.length === 1 || !/name/.test(table.words[layout.name[1]]);
    const name = isPlace
      ? nameIn(cells, layout.name)
      : layout.name
          .map((column) => cells[column])
          .join(' ')
          .trim();
    if (!name) throw new RowFault(`its name in ${table.show(layout.name)} is missing. Fill it in.`);
    if (isJsonText(name)) throw new RowFault(`its name ${show(name)} is JSON. Write one name in each row.`);
    if (cells.slice(table.columns.length).some(Boolean))
      throw new RowFault('it has more cells than the header. Quote cells that hold the delimiter.');
    const entry = this.entries.get(name) ?? { line, kinds: new Set<string>(), amounts: {} };
    const kindsBefore = entry.kinds.size;
    for (const column of layout.kinds)
      for (const kind of kindsIn(cells[column] ?? '', table.words[column])) entry.kinds.add(kind);
    if (this.entries.has(name) && entry.kinds.size === kindsBefore && layout.periods.length === 0)
      throw new RowFault(`${show(name)} is on line ${entry.line} too. Give each provider a name of its own.`);
    for (const [amount, column] of Object.entries(layout.amounts.columns) as [Amount, number][]) {
      if (!cells[column] || (amount !== 'size' && MISSING.test(cells[column]))) continue;
      const value = this.amountIn(cells[column], amount, column);
      if (JSON.stringify((entry.amounts[amount] ??= value)) === JSON.stringify(value)) continue;
      throw new RowFault(
        `${show(name)} has another ${AMOUNTS[amount].words} on line ${entry.line}. Correct one, or give it a name of its own.`,
      );
    }
    const { size = Infinity, leastSize = 0 } = entry.amounts;
    if (leastSize > size) throw new RowFault('its least size is above its size. Correct one of them.');
    this.entries.set(name, entry);
    this.timetables.add(name, cells, line);
  }

  /** Throws a RowFault. */
  private amountIn(cell: string, amount: Amount, column: number): number | Length {
    const { words } = AMOUNTS[amount];
    const value = this.notation.number(cell);
    if (this.notation.doubt)
      throw new RowFault(
        `its ${words} ${show(cell)} can be read in two ways. Write it as a whole number, with digits alone.`,
      );
    const refuse = (remedy: string): RowFault => new RowFault(`its ${words} is ${show(cell)}. Give ${remedy}.`);
    if (amount === 'mostHours' || amount === 'turnaround') {
      const length = lengthOf(cell, value, unitOf(this.layout.table, column));
      if ((length.plain ?? length.milliseconds) === undefined) throw refuse('a length from 0, such as 8 or 90m');
      return length;
    }
    const isCount = amount === 'quantity' || amount === 'mostBookings' || (amount === 'size' && this.options.shared);
    if (value !== undefined && value >= 0 && (!isCount || Number.isSafeInteger(value))) return value;
    throw refuse(isCount ? 'a whole number from 0' : 'a number from 0');
  }
}

/** The whole cell is a kind too, since a request may want "Double, sea view" or "Twin/Double" by that name. */
function kindsIn(cell: string, heading: string): string[] {
  const parts = cell.split(/\s*[;|,/\n]\s*/).filter(Boolean);
  const isOne = /type|kind|categor/.test(heading) && !isPlural(heading) && cell.includes(',') && isDescription(parts);
  return jsonList(cell) ?? [cell, ...(isOne ? [] : parts)].filter(Boolean);
}
