// From rows of cells to requests.

import { InputError, OptionError, show } from '../../model/errors';
import type { Fate } from '../kept-rows';
import { type Hours, checkZone, openingHoursFor } from '../providers/hours';
import type { Spare } from '../providers/read';
import { RowFault } from '../reading';
import { describeEnds, describeRole, describeTimes, describeUnused } from '../table/describe';
import type { Dialect } from '../table/front';
import { MISSING } from '../table/profile';
import { RowReader } from '../table/row-reader';
import type { TimeOptions } from '../table/row-times';
import { type Parts, nameIn } from '../table/table';
import { folded, isJsonText, isPlural, jsonList, namesIn } from '../values/lists';
import { RequestChecks } from './checks';
import { Drafts } from './drafts';
import type { Layout } from './layout';
import { KIND, WORTH } from './names';
import { type RequestReadOptions, parseTurnaround } from './options';
import { ProvidersQuestion, type RequestReading } from './reading';
import { resolve } from './resolve';
import { Stock, meansAny } from './stock';

/** What the options say of the providers. Without a stock, they are the names that the rows want. */
export interface Supply {
  readonly stock?: Stock;
  readonly hours?: Hours | undefined;
  readonly spare?: readonly Spare[];
  readonly notes?: string[];
}

const SMALL_WEIGHT = 'Give it a small weight, such as 0.01, to have it served where there is room.';

export class RequestReader extends RowReader<RequestReading> {
  private readonly drafts = new Drafts();
  private readonly checks: RequestChecks;
  // Of the row parsed last.
  private weight: number | undefined;
  private size: number | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly supply: Supply,
    protected override readonly options: TimeOptions & RequestReadOptions,
    dialect: Dialect,
  ) {
    super(layout, options, dialect);
    if (layout.size && !supply.stock?.hasSizes)
      throw new OptionError(
        '--size is given, but no provider has a size. Give --providers FILE with a column of sizes.',
      );
    this.checks = new RequestChecks(layout, options, supply);
  }

  protected parse(cells: string[]): RowFault | undefined {
    const { layout, table } = this;
    if (layout.id && !nameIn(cells, layout.id))
      return new RowFault(`its id in ${table.show(layout.id)} is missing. Fill it in.`);
    if (layout.wants && !nameIn(cells, layout.wants) && layout.wants.some((column) => cells[column]))
      return new RowFault(`a part of its wish in ${table.show(layout.wants)} is missing. Fill it in.`);
    for (const parts of [layout.wants, layout.also]) {
      const cell = parts ? nameIn(cells, parts) : '';
      if (isJsonText(cell) && !jsonList(cell) && !this.supply.stock?.nameOf(cell))
        return new RowFault(`${show(cell)} in ${table.show(parts!)} is JSON, and no name. Write the name alone.`);
    }
    this.times.read(cells);
    this.weight = layout.weight && this.weightIn(cells, layout.weight, true);
    if (this.weight === 0 && [layout.pinned, layout.confirmed].some((parts) => parts && nameIn(cells, parts)))
      return new RowFault(`its weight is 0, but it has been promised a place. ${SMALL_WEIGHT}`);
    if (this.weight === 0 && layout.id) return new RowFault(`its weight is 0. ${SMALL_WEIGHT}`);
    this.size = layout.size && this.sizeIn(cells, layout.size);
    return undefined;
  }

  protected books(): boolean {
    return true;
  }

  protected collect(cells: string[], line: number): Fate {
    const { layout, drafts, times, weight, size } = this;
    if (weight === 0) {
      const reason = `its weight is 0, so it adds nothing and gets no provider. ${SMALL_WEIGHT}`;
      this.skipped.push({ line, reason });
      this.tally.add('Rows with a weight of 0 are left out, and get no provider', line);
      return reason;
    }
    const text = (parts: Parts | undefined): string => (parts ? nameIn(cells, parts) : '');
    const provider = (parts: Parts | undefined): string => {
      const name = text(parts);
      const isBlank = name === '' || MISSING.test(name) || meansAny(name);
      return isBlank ? (this.supply.stock?.nameOf(name) ?? '') : name;
    };
    const [wish, label] = [text(layout.wants), text(layout.label)];
    this.checks.see(cells, wish, line);
    times.take();
    let id = layout.id ? text(layout.id) : label ? `${label} (line ${line})` : `line ${line}`;
    // JSON may have all its records on one line.
    if (!layout.id && drafts.requests.has(id)) id += ` #${drafts.requests.size + 1}`;
    const [also, pinned, confirmed] = [provider(layout.also), provider(layout.pinned), provider(layout.confirmed)];
    const row = { line, intervals: times.intervals(), wish, also, weight, size, pinned, confirmed };
    return drafts.add(id, label || id, text(layout.alternative), row);
  }

  protected build(notes: string[]): RequestReading {
    const { layout, table, supply, drafts, times, options } = this;
    const [skipped] = this.skipped;
    if (drafts.requests.size === 0 && skipped)
      throw new InputError(`No row is left. Line ${skipped.line}: ${skipped.reason}`);
    if (drafts.requests.size === 0) throw new InputError('The file has only a header. Add a row for each request.');
    this.checks.finish();
    const stock = supply.stock ?? this.stockOfWishes();
    const needsAll = options.resource !== undefined && options.wants === undefined;
    const wording = { hasAlternatives: Boolean(layout.alternative ?? layout.also), needsAll, extras: this.extras() };
    const { requests, pinned, confirmed, warnings } = resolve(drafts, stock, wording);
    this.checks.tellOfLists(new Set(drafts.all().map(({ wish }) => wish)), stock, needsAll);
    if (supply.hours) table.warnings.push(...checkZone(supply.hours, this.notation.firstZoned));
    notes.push(...this.describe(), ...(supply.notes ?? []), ...this.notation.notes, ...table.warnings, ...warnings);
    this.kept?.renumber(drafts.positions());
    return {
      requests,
      options: {
        ends: times.ends,
        ...(supply.hours && { openingHours: openingHoursFor(supply.hours, requests, times) }),
        ...(options.turnaround !== undefined && { turnaround: parseTurnaround(options.turnaround, times.kind) }),
        ...(layout.pinned && { pinned }),
        ...(layout.confirmed && { confirmed }),
      },
      providers: stock.providers,
      times: times.kind,
      notes,
      skipped: this.skipped,
      rows: this.kept,
      earlierPlan: layout.earlierPlan,
      unmet: stock.unmet,
      preview: table.preview(),
    };
  }

  /** The sum of the cells, as of adults and children. Throws a RowFault. */
  private sizeIn(cells: readonly string[], parts: Parts): number {
    return parts.reduce((sum, column) => {
      const size = cells[column] ? this.notation.number(cells[column]) : 0;
      if (size !== undefined && size >= 0) return sum + size;
      throw new RowFault(`its size is ${show(cells[column])}. Give a number from 0.`);
    }, 0);
  }

  private extras(): string[] {
    const { also, naming, table } = this.layout;
    if (!also) return [];
    // A tutor may be "Lee, Jo". Things are listed more often than not.
    const isOne = naming.isProvider(also[0]) && !isPlural(table.words[also[0]]);
    return namesIn(
      this.drafts.all().map((draft) => draft.also),
      { sureMarks: isOne ? /[;|]/ : /./s },
    );
  }

  private stockOfWishes(): Stock {
    const { table, wants } = this.layout;
    const isAddress = this.options.resource !== undefined && table.words[wants?.[0] ?? -1] === 'location';
    const sureMarks = isAddress ? /;/ : wants && isPlural(table.words[wants.at(-1)!]) ? /./s : undefined;
    const wishes = this.drafts.all().map(({ wish }) => wish);
    const words = namesIn(wishes, { sureMarks, needsAll: isAddress }).filter((word) => !meansAny(word));
    const names = [...new Map(words.reverse().map((word) => [folded(word), word])).values()];
    names.sort(new Intl.Collator('en', { numeric: true }).compare);
    if (!wants || names.length === 0)
      throw new ProvidersQuestion(
        'The file does not say how many providers there are.',
        [],
        table.preview(),
        this.checks.namingColumns(),
      );
    if (KIND.test(table.words[wants.at(-1)!])) {
      const problem = `${table.show(wants)} holds kinds, and the file does not say how many there are of each.`;
      const question = new ProvidersQuestion(problem, names, table.preview(), this.checks.namingColumns());
      if (this.options.wants === undefined) throw question;
      table.warnings.push(`One of each is assumed: ${question.message}`);
    }
    return new Stock(names.map((name) => ({ name })));
  }

  private describe(): string[] {
    const { layout, table } = this;
    const roles = [
      ...describeRole(table, 'names from', layout.label),
      ...describeRole(table, 'wishes from', layout.wants),
      ...describeRole(table, 'size from', layout.size, ' plus '),
      ...describeTimes(layout),
      ...describeRole(table, 'further needs from', layout.also),
      ...describeRole(table, 'pins from', layout.pinned),
      ...describeRole(table, 'confirmed places from', layout.confirmed),
    ].join(', ');
    const choices = layout.alternative ? `, with an alternative for each ${table.show(layout.alternative)}` : '';
    const rows = layout.id
      ? `The rows of one ${table.show(layout.id)} are one request${choices}`
      : 'Each row is one request';
    return [
      `${roles[0].toUpperCase()}${roles.slice(1)}.`,
      `${rows}${layout.wants ? '' : ', for any provider'}. ${describeEnds(layout.times, this.times.ends)}`,
      ...describeUnused(layout, WORTH),
    ];
  }
}
