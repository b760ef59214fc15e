// Which column plays which role: from the options first, then from names, then from values.

import { InputError, show } from '../../graph/errors';
import type { Column, ReadOptions } from '../options';
import { parseMoment } from '../values/dates';
import { parseDuration } from '../values/durations';
import { isTimeLike } from '../values/notation';
import { findConvention } from './conventions';
import type { Sample } from './front';
import { Names, type Roles } from './names';

export interface Layout extends Roles {
  readonly u: number;
  readonly v: number;
  /** The header, or positions as text where there is none. */
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  /** Columns that give the day of a start or end that is only a clock time. */
  readonly startDay: number | undefined;
  readonly endDay: number | undefined;
  /** One length for every row, as it was written. */
  readonly length: string | undefined;
  readonly weight: number | undefined;
  readonly group: number | undefined;
  readonly bipartite: boolean;
  readonly convention: string | undefined;
}

/** The columns cannot be told. It carries them, so that a form can offer them. */
export class ColumnsError extends InputError {
  constructor(
    problem: string,
    readonly columns: readonly string[],
    { header, rows }: Sample,
  ) {
    const shown = (header ?? rows[0] ?? []).slice(0, 30).map((cell, column) => `${column + 1} ${show(cell)}`);
    super(
      `${problem} ${header ? 'The columns are' : 'There is no header, and the first row is'}: ${shown.join(', ')}.`,
    );
  }
}

export function findLayout(sample: Sample, options: ReadOptions): Layout {
  return new LayoutFinder(sample, options).find();
}

class LayoutFinder {
  private readonly columns: readonly string[];
  private readonly names: Names;
  private readonly roles: Roles = {};

  constructor(
    private readonly sample: Sample,
    private readonly options: ReadOptions,
  ) {
    const width = sample.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    this.columns = sample.header ?? Array.from({ length: width }, (_, column) => `column ${column + 1}`);
    this.names = new Names(sample.header ?? []);
  }

  find(): Layout {
    const { options, roles, sample } = this;
    for (const role of ['u', 'v', 'start', 'end', 'time'] as const) roles[role] = this.locate(role, options[role]);
    const written = options.duration === undefined ? undefined : String(options.duration).trim();
    const isLength =
      written !== undefined && (/^[\d.]+(e\+?\d+)?$|^Infinity$/.test(written) || parseDuration(written) !== undefined);
    if (!isLength) roles.duration = this.locate('duration', written?.replace(/^#(?=\d+$)/, ''));

    const { bipartite, name: convention } = sample.header ? this.byNames() : this.byValues();
    const { u, v } = roles;
    const start = roles.start ?? roles.time;
    const flags = [
      ...(u === undefined || v === undefined ? ['--u COL --v COL'] : []),
      ...((start ?? roles.timeset) === undefined ? ['--start COL --end COL (or --time COL)'] : []),
    ];
    if (u === undefined || v === undefined || flags.length > 0) {
      throw this.fault(`The columns cannot be told. Give ${flags.join(' ')}, where COL is a name or a position.`);
    }
    if (roles.start !== undefined && (roles.end ?? roles.duration ?? written) === undefined) {
      throw this.fault('There is a start but no end. Give --end COL or --duration N, or --time COL for instants.');
    }
    if (roles.timeset !== undefined && written !== undefined) {
      throw this.fault('--duration needs one time for each row, and this file lists intervals. Leave it out.');
    }
    if (u === v) throw this.fault('--u and --v are the same column. Give two different ones.');
    const startDay = this.dayOf(start, 'start');
    return {
      ...{ ...roles, u, v, convention, startDay, columns: this.columns, hasHeader: sample.header !== undefined },
      endDay: this.dayOf(roles.end, 'end') ?? (this.isClock(roles.end) ? startDay : undefined),
      length: isLength ? written : undefined,
      weight: this.locate('weight', options.weight),
      group: options.group === 'pair' || options.group === 'row' ? undefined : this.locate('group', options.group),
      bipartite: options.bipartite ?? (bipartite || this.names.areKinds(u, v)),
    };
  }

  private byNames(): { bipartite: boolean; name?: string } {
    const { roles, options } = this;
    const pair = this.names.vertices();
    roles.u ??= pair.u === roles.v ? pair.v : pair.u;
    roles.v ??= pair.v === roles.u ? pair.u : pair.v;
    if (roles.time === undefined) {
      roles.start ??= this.named('start');
      if (options.duration === undefined) roles.end ??= this.named('end');
      if (roles.start === undefined) roles.timeset = this.named('timeset');
      if ((roles.start ?? roles.timeset) === undefined)
        roles[roles.end === undefined ? 'time' : 'start'] = this.named('time');
      if ((roles.end ?? roles.timeset ?? options.duration) === undefined) roles.duration = this.named('duration');
    }
    return {
      bipartite: pair.bipartite && [pair.u, pair.v].every((column) => column === roles.u || column === roles.v),
    };
  }

  private byValues(): { bipartite: boolean; name?: string } {
    const { roles, sample } = this;
    const given = Object.entries(roles).filter(([role, column]) => column !== undefined && role !== 'duration');
    if (roles.u !== undefined && roles.v !== undefined && (roles.start ?? roles.time) !== undefined)
      return { bipartite: false };
    const convention = findConvention(sample.rows, sample.comments);
    if (!convention || given.some(([role, column]) => convention.roles[role as keyof Roles] !== column))
      return { bipartite: false };
    Object.assign(roles, convention.roles);
    if (this.options.duration !== undefined) roles.end = undefined;
    return { bipartite: convention.bipartite ?? false, name: convention.name };
  }

  private free(role: Parameters<Names['times']>[0]): number[] {
    return this.names.times(role).filter((column) => !Object.values(this.roles).includes(column));
  }

  private named(role: Parameters<Names['times']>[0]): number | undefined {
    let columns = this.free(role);
    if (columns.length > 1) columns = columns.filter((column) => isTimeLike(this.example(column)));
    // A date beside a clock time makes one time, which `dayOf` puts together.
    if (columns.length === 2 && columns.some((column) => this.isDay(column))) {
      columns = [columns.find((column) => this.isClock(column)) ?? columns].flat();
    }
    if (columns.length <= 1) return columns[0];
    const choices = columns.map((column) => show(this.columns[column])).join(' or ');
    throw this.fault(`The ${role} could be ${choices}. Choose with --${role === 'timeset' ? 'start' : role} COL.`);
  }

  private dayOf(column: number | undefined, role: 'start' | 'end'): number | undefined {
    if (!this.isClock(column)) return undefined;
    const days = [...this.free(role), ...(role === 'start' ? this.free('time') : [])];
    return days.find((other) => this.isDay(other));
  }

  private example(column: number): string {
    return this.sample.rows.find((cells) => /\w/.test(cells[column] ?? '') && cells[column] !== 'NA')?.[column] ?? '';
  }

  private isClock(column: number | undefined): boolean {
    return column !== undefined && parseMoment(this.example(column), 'dmy')?.kind === 'clock';
  }

  private isDay(column: number): boolean {
    const text = `${this.example(column)} 0:00`;
    return ((parseMoment(text, 'dmy') ?? parseMoment(text, 'mdy'))?.kind ?? 'clock') !== 'clock';
  }

  private locate(flag: string, wanted: Column | undefined): number | undefined {
    if (wanted === undefined) return undefined;
    const header = typeof wanted === 'string' ? (this.sample.header ?? []) : [];
    const name = String(wanted).trim();
    const where = (same: (cell: string) => boolean): number[] =>
      header.flatMap((cell, column) => (same(cell) ? [column] : []));
    let found = where((cell) => cell === name);
    if (found.length === 0) found = where((cell) => cell.toLowerCase() === name.toLowerCase());
    if (found.length > 1) throw this.fault(`Several columns are named ${show(name)}. Give --${flag} a position.`);
    if (found.length === 1) return found[0];
    if (/^[1-9]\d*$/.test(name) && Number(name) <= this.columns.length) return Number(name) - 1;
    const lengths = flag === 'duration' ? ', and no length such as 3600 or 90m' : '';
    throw this.fault(`--${flag} is ${show(wanted)}, which is no column${lengths}. Give a name or a position from 1.`);
  }

  private fault(problem: string): ColumnsError {
    return new ColumnsError(problem, this.columns, this.sample);
  }
}
