// A table of providers. Each has one row, or one for each of its kinds, openings or closures.

import { InputError, OptionError, grouped, show } from '../../model/errors';
import { Question } from '../question';
import { readWith } from '../read';
import { RowFault } from '../reading';
import type { RequestReadOptions } from '../requests/options';
import type { Provider } from '../requests/reading';
import type { Source } from '../source/chunks';
import { describeRole } from '../table/describe';
import type { Front, RowConsumer } from '../table/front';
import { UNSET } from '../table/profile';
import { neverCalculated } from '../table/row-reader';
import { nameIn } from '../table/table';
import { isTotalsLabel } from '../table/totals';
import { folded, isDescription, isJsonText, isPlural, jsonList } from '../values/lists';
import { Notation } from '../values/notation';
import type { Hours } from './hours';
import { type Amount, type Layout, countHeadings, findLayout } from './layout';
import { Timetables } from './timetables';

/** A column that is not used. If requests have its values too, it may hold kinds under a name that is not known. */
export interface Spare {
  readonly heading: string;
  readonly values: ReadonlySet<string>;
}

export interface ProviderFile {
  readonly providers: Provider[];
  readonly hours: Hours | undefined;
  readonly spare: Spare[];
  readonly notes: string[];
}

interface Entry {
  readonly line: number;
  readonly kinds: Set<string>;
  readonly amounts: Partial<Record<Amount, number>>;
}

const FRONT: Front<ProviderFile> = {
  countHeadings,
  plan(sample, options) {
    const layout = findLayout(sample);
    return {
      timeColumn: layout.name[0],
      open: ({ delimiter }) =>
        new ProviderReader(layout, new Notation(options, delimiter === ';'), new Timetables(layout, options)),
    };
  },
};

export async function readProviderFile(source: Source, options: RequestReadOptions): Promise<ProviderFile> {
  const { zone, dateOrder, ends, providersSheet: sheet } = options;
  try {
    return await readWith(FRONT, source, { zone, dateOrder, ends, sheet });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof OptionError)) throw error;
    // Most flags that a question offers would act on the other file.
    const isOwn =
      !(error instanceof Question) || error.choices.every((choice) => choice.options.dateOrder ?? choice.options.sheet);
    const text = isOwn ? error.message : `${error.problem} Correct or remove that column.`;
    const message = `In the providers file: ${text.replaceAll('--sheet', '--providers-sheet')}`;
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
  ) {
    const { table, amounts } = layout;
    for (const column of Object.values(amounts)) for (const cell of table.cells(column)) notation.learnFrom(cell);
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
    const { table, name, kinds, amounts } = this.layout;
    if (this.entries.size === 0) throw new InputError('There is only a header. Add a row for each provider.');
    this.timetables.checkKinds();
    const providers = Array.from(this.entries, ([name, entry]) => {
      const [kind, ...others] = entry.kinds;
      return { name, ...(kind && { kind }), ...(others.length > 0 && { kinds: [kind, ...others] }), ...entry.amounts };
    });
    const roles = [
      ...describeRole(table, 'names from', name),
      ...describeRole(table, 'kinds from', kinds.length > 0 ? kinds : undefined, ' and '),
      ...Object.entries(amounts).flatMap(([amount, column]) => describeRole(table, `${amount}s from`, [column])),
      ...this.timetables.roles,
    ];
    const unused = table.unused(/./);
    const several = providers.filter((provider) => provider.kinds).length;
    const sentences = [
      `Providers: ${roles.join(', ')}.`,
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
    const warnings = [...this.timetables.notes, ...table.warnings].map((note) => `Providers: ${note}`);
    return { providers, hours: this.timetables.hours, spare, notes: [sentences.join(' '), ...warnings] };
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
    for (const [amount, column] of Object.entries(layout.amounts) as [Amount, number][]) {
      if (!cells[column]) continue;
      const value = this.notation.number(cells[column]) ?? NaN;
      if (this.notation.doubt)
        throw new RowFault(
          `its ${amount} ${show(cells[column])} can be read in two ways. Write it as a whole number, with digits alone.`,
        );
      if (!(value >= 0)) throw new RowFault(`its ${amount} is ${show(cells[column])}. Give a number from 0.`);
      if ((entry.amounts[amount] ??= value) === value) continue;
      throw new RowFault(
        `${show(name)} has another ${amount} on line ${entry.line}. Correct one, or give it a name of its own.`,
      );
    }
    this.entries.set(name, entry);
    this.timetables.add(name, cells, line);
  }
}

/** The whole cell is a kind too, since a request may want "Double, sea view" or "Twin/Double" by that name. */
function kindsIn(cell: string, heading: string): string[] {
  const parts = cell.split(/\s*[;|,/\n]\s*/).filter(Boolean);
  const isOne = /type|kind|categor/.test(heading) && !isPlural(heading) && cell.includes(',') && isDescription(parts);
  return jsonList(cell) ?? [cell, ...(isOne ? [] : parts)].filter(Boolean);
}
