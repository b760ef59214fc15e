// Holds the columns of requests against their values, and against the columns left over.

import { show } from '../../model/errors';
import { KEY } from '../formats/json-lists';
import { FIXED, SITE } from '../graph/names';
import type { Choice } from '../question';
import { Cancellations } from '../table/cancellations';
import { holdsTimes } from '../table/profile';
import { HEADING } from '../table/sections';
import { folded, isPlural } from '../values/lists';
import type { Layout } from './layout';
import { KIND, UNIT, VAGUE_KIND } from './names';
import type { RequestReadOptions } from './options';
import type { Supply } from './rows';
import type { Stock } from './stock';

export class RequestChecks {
  private readonly cancellations: Cancellations;
  private readonly sites: number[];
  /** The first row of each wish. */
  private readonly seen = new Map<string, { cells: readonly string[]; line: number }>();

  constructor(
    private readonly layout: Layout,
    private readonly options: RequestReadOptions,
    private readonly supply: Supply,
  ) {
    const { table, where, wants, naming } = layout;
    this.cancellations = new Cancellations(table, where);
    const isPlace = wants?.length === 1 && (FIXED.test(naming.stems[wants[0]]) || KIND.test(table.words[wants[0]]));
    this.sites = isPlace ? table.unused(SITE).filter((column) => !naming.isProvider(column)) : [];
    for (const role of ['wants', 'also', 'pinned', 'confirmed'] as const) {
      const parts = layout[role];
      if (parts?.length !== 1 || !holdsTimes(table.profile(parts[0]))) continue;
      const example = show(table.profile(parts[0]).values[0] ?? '');
      table.warnings.push(`${table.show(parts)} is read as providers, but holds times such as ${example}.`);
    }
  }

  see(cells: readonly string[], wish: string, line: number): void {
    this.cancellations.see(cells, line);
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

  finish(): void {
    const { layout, options } = this;
    const { stock, spare = [] } = this.supply;
    const { table, naming } = layout;
    this.cancellations.finish((options.wants ?? options.start ?? options.time) !== undefined, this.asChosen());
    const warn = (columns: number[], text: string): void => {
      const filled = columns.filter((column) => table.cells(column).some(Boolean));
      if (filled.length > 0) table.warnings.push(`${table.show(filled, ' and ')} is not used${text}`);
    };
    const kinds = layout.wants ? [] : table.unused(KIND).filter((at) => !VAGUE_KIND.test(table.words[at]));
    warn(
      kinds,
      ', since the providers have no kinds, so any of them may serve any request. --count KIND=N,… gives kinds.',
    );
    const named = table.unused().filter((column) => naming.isProvider(column));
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
    if (layout.earlierPlan.length > 0 && !layout.confirmed && !layout.pinned) {
      const name = table.spell([layout.earlierPlan[0]]);
      table.warnings.push(
        `The file holds an earlier plan, which is not kept. --confirmed ${name} keeps its people served.`,
      );
    }
    if (stock?.hasSizes && !layout.size)
      table.warnings.push(
        "The providers' sizes are not used, since no column gives a request's. --size COL names one.",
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
