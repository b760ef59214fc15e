// Holds the columns of vertices against their values, and against the columns left over.

import { show } from '../../model/errors';
import type { ReadOptions } from '../options';
import type { Choice } from '../question';
import { Cancellations } from '../table/cancellations';
import { holdsTimes } from '../table/profile';
import { isJsonText } from '../values/lists';
import type { Layout } from './layout';
import { FIXED, SITE, UNDECIDED } from './names';

/** What programs write for a value that they do not have. "Nan" and "Na" are people. */
const MISSING = /^(NA|[Nn]\/[Aa]|NULL|null|NaN|nan|<NA>|\\N)$/;
const SHEET_ERROR = /^#(N\/A|[A-Z]+[!?]|DIV\/0!)$/;
const LIST_MARK = /\s*(?:[,;|/+&]| and )\s*/;

export class VertexChecks {
  private readonly isChosen: boolean;
  private readonly asChosen: Choice['options'];
  private readonly cancellations: Cancellations;
  /** Whether `v` names things that are booked, where a graph's vertices may be called anything. */
  readonly isBooked: boolean;
  private readonly sites: number[];
  /** The first row of each resource. */
  private readonly seen = new Map<string, { cells: readonly string[]; line: number; isShared: boolean }>();
  private missing: string | undefined;

  constructor(
    private readonly layout: Layout,
    options: ReadOptions,
  ) {
    const { table, where, u, v, naming } = layout;
    this.isChosen = (options.resource ?? options.v) !== undefined;
    this.asChosen = u ? { u: table.spell(u), v: table.spell(v) } : { resource: table.spell(v) };
    this.cancellations = new Cancellations(table, where);
    this.isBooked = v.length === 1 && (!u || naming.isProvider(v[0]));
    this.sites = this.isBooked && FIXED.test(naming.stems[v[0]]) ? table.unused(SITE) : [];
    for (const parts of u ? [u, v] : [v]) {
      if (parts.length > 1 || !holdsTimes(table.profile(parts[0]))) continue;
      const example = show(table.profile(parts[0]).values[0] ?? '');
      this.doubt(
        `${table.show(parts)} is read as names, but holds times such as ${example}. If they are times, name the columns.`,
        [],
      );
    }
  }

  see(cells: readonly string[], u: string, v: string, line: number): void {
    this.cancellations.see(cells, line);
    if (isMissing(u) || isMissing(v)) {
      this.missing ??= `${show(isMissing(u) ? u : v)} is read as the name of a vertex, first on line ${line}.`;
    }
    if (!this.isBooked) return;
    const first = this.seen.get(v);
    if (!first) return void this.seen.set(v, { cells, line, isShared: false });
    first.isShared = true;
    const site = this.sites.find(
      (column) => cells[column] && first.cells[column] && cells[column] !== first.cells[column],
    );
    if (site === undefined) return;
    const { table } = this.layout;
    this.sites.length = 0;
    const joined = { ...this.asChosen, [this.layout.u ? 'v' : 'resource']: table.spell([site, ...this.layout.v]) };
    this.doubt(
      `Line ${line}: ${show(v)} has ${show(cells[site])} in ${table.show([site])}, which is not used, and ` +
        `${show(first.cells[site])} on line ${first.line}.`,
      [{ meaning: 'two different places', options: joined }],
    );
  }

  finish(): void {
    const { table, v, where, naming } = this.layout;
    this.cancellations.finish(this.isChosen, this.asChosen);
    if (this.missing) table.warnings.push(this.missing);
    const without = (names: string[]): Choice[] => [
      { meaning: 'the other rows', options: { where: [...where.conditions, `${table.spell(v)}!=${names.join('|')}`] } },
    ];
    const place = (name: string): string => `Line ${this.seen.get(name)!.line}: ${show(name)} in ${table.show(v)}`;
    const names = [...this.seen.keys()];
    const undecided = names.filter((name) => UNDECIDED.test(name) && this.seen.get(name)!.isShared);
    if (undecided.length > 0)
      this.doubt(`${place(undecided[0])} is read as one resource that its rows compete for.`, without(undecided));
    const json = names.find(isJsonText);
    if (json) this.doubt(`${place(json)} is JSON, and no name. Write the name alone, in a row for each.`, []);
    const list = names.find((name) => this.isList(name));
    if (list)
      this.doubt(`${place(list)} looks like a list, and is read as one name. Write a row for each that it lists.`, []);
    const others = this.isBooked ? table.unused().filter((column) => naming.isProvider(column)) : [];
    if (others.length > 0)
      table.warnings.push(`${table.show(others, ' and ')} is not used, so it may be booked twice at once.`);
  }

  /** "Smith, Jo" is one name, unless its parts are names too. */
  private isList(name: string): boolean {
    const parts = name.split(LIST_MARK);
    const known = parts.filter((part) => this.seen.has(part)).length;
    const areNumbers = /^\d+(, ?\d+)+$/.test(name);
    return parts.length > 1 && (/[;|]/.test(name) || areNumbers || known >= (name.includes('/') ? parts.length : 1));
  }

  private doubt(problem: string, others: Choice[]): void {
    this.layout.table.doubt(this.isChosen, problem, others, {
      meaning: 'the names as they stand',
      options: this.asChosen,
    });
  }
}

function isMissing(name: string): boolean {
  const first = name.charCodeAt(0);
  // Nearly every name is cleared without a pattern.
  if (first === 35) return SHEET_ERROR.test(name);
  return name.length <= 4 && first > 57 && MISSING.test(name);
}
