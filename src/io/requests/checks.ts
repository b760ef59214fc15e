// Holds the columns of requests against their values, and against the columns left over.

import { grouped, show } from '../../model/errors';
import { KEY } from '../formats/json-lists';
import { FIXED, SITE } from '../graph/names';
import type { Span } from '../providers/spans';
import type { Choice } from '../question';
import type { TimeKind } from '../reading';
import { Cancellations } from '../table/cancellations';
import { isAmount, suits, unitInName } from '../table/names';
import { holdsTimes } from '../table/profile';
import { HEADING } from '../table/sections';
import { lengthBeside, lengthOf, unitLength } from '../values/durations';
import { folded, isPlural } from '../values/lists';
import type { Drafts } from './drafts';
import { LATEST, type Layout } from './layout';
import { DEMAND, KIND, QUANTITY, TURNAROUND, UNIT, VAGUE_KIND } from './names';
import type { AnyRequestReadOptions } from './options';
import type { ReadPlacement } from './reading';
import type { Stock } from './stock';
import type { Supply } from './supply';

/** A length within these shares of its row's time only repeats it, perhaps rounded, or in nights. */
const SAME_LENGTH = { least: 0.95, most: 2 };
const UNITS = ['s', 'm', 'h', 'd'].map(unitLength);

export class RequestChecks {
  private readonly cancellations: Cancellations;
  private readonly sites: number[];
  /** Unused columns that would change the plan, until a row shows that they do. */
  private quantities: number[];
  private lengths: { column: number; units: (number | undefined)[] }[];
  /** The first row of each wish. */
  private readonly seen = new Map<string, { cells: readonly string[]; line: number }>();

  constructor(
    private readonly layout: Layout,
    private readonly options: AnyRequestReadOptions,
    private readonly supply: Supply,
  ) {
    const { table, where, wants, naming } = layout;
    this.cancellations = new Cancellations(table, where);
    const isPlace = wants?.length === 1 && (FIXED.test(naming.stems[wants[0]]) || KIND.test(table.words[wants[0]]));
    this.sites = isPlace ? table.unused(SITE).filter((column) => !naming.isProvider(column)) : [];
    const counts = layout.quantity ? [] : [...new Set([...table.unused(QUANTITY), ...table.unused(DEMAND)])];
    this.quantities = counts.filter(
      (at) => QUANTITY.test(table.words[at]) || table.cells(at).every((cell) => /^\d?\d?$/.test(cell)),
    );
    const isLength = (at: number): boolean => suits('duration', table.words[at]) || isAmount(table.words[at]);
    const lengths = !layout.work && (layout.times.end || layout.times.isRange) ? table.unused().filter(isLength) : [];
    this.lengths = lengths.map((column) => {
      const unit = unitInName(table.columns[column]);
      return { column, units: unit ? [unit] : UNITS };
    });
    for (const role of ['wants', 'also', 'pinned', 'confirmed'] as const) {
      const parts = layout[role];
      if (parts?.length !== 1 || !holdsTimes(table.profile(parts[0]))) continue;
      const example = show(table.profile(parts[0]).values[0] ?? '');
      table.warnings.push(`${table.show(parts)} is read as providers, but holds times such as ${example}.`);
    }
  }

  see(cells: readonly string[], wish: string, line: number): void {
    this.cancellations.see(cells, line);
    const quantity = this.quantities.find((column) => parseFloat(cells[column]) > 1);
    if (quantity !== undefined) {
      this.quantities = [];
      this.tell(
        quantity,
        `each row gets one provider, though line ${line} has ${show(cells[quantity])}`,
        '--quantity',
        'gives it that many',
      );
    }
    if (this.sites.length === 0 || wish === '') return;
    const first = this.seen.get(wish);
    if (!first) return void this.seen.set(wish, { cells, line });
    const site = this.sites.find((at) => cells[at] && first.cells[at] && cells[at] !== first.cells[at]);
    if (site === undefined) return;
    const { table, wants } = this.layout;
    this.sites.length = 0;
    table.doubt(
      this.options.wants !== undefined,
      `Line ${line}: ${show(wish)} has ${show(cells[site])} in ${table.show([site])}, which is not used, and ` +
        `${show(first.cells[site])} on line ${first.line}.`,
      [{ meaning: 'two different places', options: { wants: table.spell([site, ...wants!]) } }],
      { meaning: 'the names as they stand', options: this.asChosen() },
    );
  }

  /** `span` is the row's time. */
  seeLength(cells: readonly string[], span: Span | undefined, times: TimeKind): void {
    const { column } =
      this.lengths.find(({ column: at, units }) => {
        const cell = cells[at] ?? '';
        const lengths = units.map((each) => lengthBeside(times, lengthOf(cell, Number(cell.replace(',', '.')), each)));
        const shares = lengths.map((length) => (length && span ? length / (span[1] - span[0]) : NaN));
        const { least, most } = SAME_LENGTH;
        return shares.some((share) => share < least) && !shares.some((share) => share >= least && share <= most);
      }) ?? {};
    if (column === undefined) return;
    this.lengths = [];
    const step = times === 'number' ? '1' : '15m';
    this.tell(
      column,
      'each row takes all the time from its start to its end',
      `--step ${step} --duration`,
      'lets it begin within that window',
    );
  }

  private tell(column: number, effect: string, flag: string, remedy: string): void {
    const { table } = this.layout;
    const name = table.spell([column]);
    table.warnings.push(
      `${table.show([column])} is not used, so ${effect}. ${flag} ${/^\w+$/.test(name) ? name : `'${name}'`} ${remedy}.`,
    );
  }

  /** One provider cannot be meant to serve two rows at once. */
  private warnOfOverlaps(drafts: Drafts): void {
    const { table, id } = this.layout;
    const overlaps = (spans: Span[]): boolean =>
      spans.length > 1 &&
      spans.toSorted(([a], [b]) => a - b).some(([start], at, all) => at > 0 && start < all[at - 1][1]);
    const draft = drafts.all().find(({ intervals }) => overlaps(intervals));
    if (!draft) return;
    table.warnings.push(
      `Rows of one ${table.show(id!)} overlap, first those of line ${draft.line}, and one provider serves them all. ` +
        '--together in place of --id gives each row a provider of its own.',
    );
  }

  finish(drafts: Drafts): void {
    const { layout, options } = this;
    const { stock, spare = [] } = this.supply;
    const { table, naming } = layout;
    this.cancellations.finish((options.wants ?? options.start ?? options.time) !== undefined, this.asChosen());
    const warn = (columns: number[], text: string): void => {
      const filled = columns.filter((column) => table.cells(column).some(Boolean));
      if (filled.length > 0) table.warnings.push(`${table.show(filled, ' and ')} is not used${text}`);
    };
    if (layout.id && !layout.work) this.warnOfOverlaps(drafts);
    const [cleanup] = table
      .unused(TURNAROUND)
      .filter((at) => table.cells(at).some((cell) => /^[\d:.,]*[1-9]/.test(cell)));
    if (cleanup !== undefined && options.turnaround === undefined)
      this.tell(cleanup, 'a provider is free again at once', '--turnaround', 'keeps it for that long');
    const [latest] = !layout.work && (layout.times.duration ?? layout.times.length) ? table.unused(LATEST) : [];
    if (latest !== undefined)
      this.tell(latest, 'each row begins at its start', '--step 15m --end', 'lets it begin later');
    if (layout.work && layout.times.end?.some((at) => /\b(start|begin)\b/.test(table.words[at])))
      table.warnings.push(`${table.show(layout.times.end)} is read as the latest end, and not as the latest start.`);
    const kinds = layout.wants ? [] : table.unused(KIND).filter((at) => !VAGUE_KIND.test(table.words[at]));
    warn(
      kinds,
      ', since the providers have no kinds, so any of them may serve any request. --count KIND=N,… gives kinds.',
    );
    const named = table
      .unused()
      .filter(
        (column) =>
          naming.isProvider(column) && !(isPlural(table.words[column]) && table.profile(column).kind === 'number'),
      );
    const foreign = named.filter(
      (column) => stock && !layout.wants && !table.cells(column).some((cell) => stock.listsName(cell)),
    );
    warn(
      named.filter((column) => !foreign.includes(column)),
      '. --wants reads it as a wish, --confirmed or --pinned as a promise, and --also as something that is needed too.',
    );
    warn(
      foreign,
      ', and names none of the providers. If it names the real ones, give --wants in place of --count or --providers. ' +
        'If it is needed too, give --also.',
    );
    for (const { heading, values } of spare) {
      const isAlike = (column: number): boolean =>
        table.profile(column).kind !== 'number' && table.cells(column).some((cell) => values.has(folded(cell)));
      warn(
        table.unused().filter(isAlike),
        `, but has values of the providers' ${show(heading)}. If those are kinds, call that column "kind".`,
      );
    }
    if (!layout.alternative)
      warn(
        table.unused(/^(option|alternative|choice)( no| number)?$/),
        ', so all of them may be served. --id COL --alternative COL serves one.',
      );
    if (layout.earlierPlan.length > 0 && options.confirmed === undefined && !layout.pinned) {
      const name = table.spell([layout.earlierPlan[0]]);
      table.warnings.push(
        `The file holds an earlier plan, which is not kept. --confirmed ${name} keeps its people served.`,
      );
    }
    if (stock?.hasSizes && !layout.size)
      table.warnings.push(
        `${options.shared ? 'Each request takes one place, since no column gives its size' : "The providers' sizes are not used, since no column gives a request's"}. --size COL names one.`,
      );
  }

  tellOfCancelled(stored: readonly ReadPlacement[], { requests }: Drafts): void {
    const gone = stored.filter(({ request }) => !requests.has(request));
    if (gone.length === 0) return;
    const advice = this.layout.id
      ? ''
      : ' A row is known by its name and line, unless --id COL gives it an id that lasts.';
    this.layout.table.warnings.push(
      `In the stored plan but not in the file, and so cancelled: ${grouped(gone.length)}, first ${show(gone[0].request)}.${advice}`,
    );
  }

  /** Says how the first list was read, and the first cell that only looks like one. */
  tellOfLists(wishes: Set<string>, stock: Stock, needsAll: boolean): void {
    const { table, wants } = this.layout;
    const marked = [...wishes].filter((wish) => /[;|,\n]/.test(wish));
    const list = marked.find((wish) => stock.wordsIn(wish).length > 1);
    const name = this.supply.stock ? undefined : marked.find((wish) => stock.wordsIn(wish)[0] === wish);
    if (list && needsAll)
      table.warnings.push(
        `${show(list)} is read as needing all that it lists. --wants ${table.spell(wants!)} reads it as a choice of one.`,
      );
    else if (list && !/^(want|wish)/.test(table.words[wants![0]]))
      table.warnings.push(
        `${show(list)} is read as a choice of one. What is needed beside it goes in a column for --also.`,
      );
    if (name)
      table.warnings.push(
        `${show(name)} is read as one name. If it is a list, name the providers in --providers FILE.`,
      );
  }

  /** Where no column is known to name each row's provider, those that may: by a word in their name, or by their repeats. */
  namingColumns(): string[] {
    const { table } = this.layout;
    const free = table.unused().filter((column) => ['name', 'number', 'weekday'].includes(table.profile(column).kind));
    const byName = free.filter(
      (column) =>
        UNIT.test(table.words[column]) &&
        !/\b(type|kind|category|class|rate|price)\b/.test(table.words[column]) &&
        !isPlural(table.words[column]),
    );
    const byRepeats = free.filter((column) => {
      const { kind, values } = table.profile(column);
      const isCode = kind === 'name' && values.every((value) => /\d|(^| )\p{Lu}$/u.test(value));
      return [HEADING, KEY].includes(table.columns[column]) || (isCode && values.length < table.cells(column).length);
    });
    return (byName.length > 0 ? byName : byRepeats).slice(0, 3).map((column) => table.spell([column]));
  }

  /** The options with which the user would confirm the reading. */
  private asChosen(): Choice['options'] {
    const { table, wants, times } = this.layout;
    if (wants) return { wants: table.spell(wants) };
    return times.start ? { start: table.spell(times.start) } : times.time ? { time: table.spell(times.time) } : {};
  }
}
