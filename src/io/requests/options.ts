import { OptionError, show } from '../../model/errors';
import { BOOLEAN, type Rule, oneOf } from '../../model/options';
import { idIn } from '../../model/requests/placements';
import type { AnyPlacement } from '../../model/requests/types';
import { COLUMN, type Column, READ_RULES, type ReadOptions, checkReadOptions, isText } from '../options';
import type { ReadPlacement } from './reading';
import { RowFault, type TimeKind } from '../reading';
import type { Source } from '../source/chunks';
import { lengthBeside, lengthOf } from '../values/durations';
import type { Notation } from '../values/notation';

/** The options that have a meaning only for a graph. */
export const GRAPH_OPTIONS = ['u', 'v', 'resource', 'group', 'bipartite', 'capacity'] as const;

export const PERIODS = ['day', 'week', 'month'] as const;
export type Per = (typeof PERIODS)[number];

/** Each option is the flag of the same name of the command `assign`. */
export interface RequestReadOptions extends Omit<ReadOptions, (typeof GRAPH_OPTIONS)[number]> {
  /** How many providers there are, or how many of each kind: 'Single=1,Double=2' or { Single: 1, Double: 2 }. */
  readonly count?: number | string | Readonly<Record<string, number>> | undefined;
  /** In place of `count`: a table with a name for each provider, and perhaps a kind, a size and opening times. */
  readonly providers?: Source | undefined;
  /** As `sheet`, for `providers`. */
  readonly providersSheet?: string | number | undefined;
  /** Lists the providers or kinds that would do. A blank cell means any. */
  readonly wants?: Column | undefined;
  /** A request fits a provider of this size or more. */
  readonly size?: Column | undefined;
  /** Rows that agree here are one request. */
  readonly id?: Column | undefined;
  /** The rows of a request that differ here are its alternatives. */
  readonly alternative?: Column | undefined;
  /** Lists what a request holds beside its provider. */
  readonly also?: Column | undefined;
  /** The provider that must serve the row. */
  readonly pinned?: Column | undefined;
  /** The provider that the row has been promised. */
  readonly confirmed?: Column | undefined;
  /** How long a provider stays taken after each interval: '15m' with dates, a number with numbers, or a column. */
  readonly turnaround?: string | number | undefined;
  /** A table of provider, from and to. */
  readonly closed?: Source | undefined;
  /** The period of the providers' most hours and most bookings. Weeks begin on Monday. */
  readonly per?: Per | undefined;
  /** A confirmed request that began before then stays where it is. It is written like the file's times. */
  readonly now?: string | number | Date | undefined;
  /** For `fewestProviders`. Where no providers are given, there are enough of each kind to serve everyone. */
  readonly fewest?: boolean | undefined;
}

/** The options that give requests `needs` or `windows`. */
export interface ShapeOptions {
  /** The row needs this many providers. */
  readonly quantity?: Column | undefined;
  /** A provider's size is shared among requests, and each takes its `size` of it. */
  readonly shared?: boolean | undefined;
  /** Rows that agree here are served all or none, each by its own provider. */
  readonly together?: Column | undefined;
  /** Start and end are a window, in which `duration` may begin at each step: '15m', or a number with numbers. */
  readonly step?: string | number | undefined;
}

export interface AnyRequestReadOptions extends Omit<RequestReadOptions, 'confirmed'>, ShapeOptions {
  /** A column, or the `assignments` of a stored plan. */
  readonly confirmed?: Column | readonly AnyPlacement[] | undefined;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

const isTable = (value: unknown): boolean => isText(value) || isObject(value);
const isWritten = (value: unknown): boolean => typeof value === 'number' || isText(value);

const RULES: Record<string, Rule> = {
  ...Object.fromEntries(Object.entries(READ_RULES).filter(([name]) => !GRAPH_OPTIONS.some((own) => own === name))),
  count: [
    (value) => typeof value === 'number' || isText(value) || (isObject(value) && !Array.isArray(value)),
    'a number, or a list such as Single=1,Double=2',
  ],
  providers: [isTable, 'a table of providers'],
  closed: [isTable, 'a table of provider, from and to'],
  providersSheet: READ_RULES.sheet,
  ...{ wants: COLUMN, size: COLUMN, id: COLUMN, alternative: COLUMN, also: COLUMN, pinned: COLUMN },
  confirmed: [(value) => COLUMN[0](value) || Array.isArray(value), `${COLUMN[1]}, or the assignments of a stored plan`],
  ...{ quantity: COLUMN, together: COLUMN, shared: BOOLEAN, fewest: BOOLEAN, per: oneOf(...PERIODS) },
  turnaround: [
    (value) => isWritten(value) && (isLength(value) || !/^(-\.?\d|-?Infinity$|NaN$)/.test(String(value))),
    'a length from 0, such as 15m or 1d, or a column',
  ],
  step: [(value) => isWritten(value) && sizeOf(value) > 0, 'a length above 0, such as 15m'],
  now: [(value) => isText(value) || Number.isFinite(value instanceof Date ? +value : value), 'a time'],
};

type Name = keyof AnyRequestReadOptions;

/** An option, those of which it needs one, and what to give. */
const NEEDS: [Name, Name[], string][] = [
  ['providersSheet', ['providers'], '--providers FILE, which may be the same workbook'],
  ['alternative', ['id', 'together'], '--id COL, which says whose alternatives the rows are'],
  ['shared', ['providers'], '--providers FILE, with a column of sizes'],
  ['per', ['providers'], '--providers FILE, with a column such as "max hours" or "max bookings"'],
  ['now', ['confirmed'], '--confirmed COL, which says where those who have begun are'],
];
/** Options that cannot all be given, and why. */
const CLASHES: [Name[], string][] = [
  [['count', 'providers'], ''],
  [['step', 'together'], ', since a request has one start to choose'],
  [['step', 'openEnded'], ', since a window needs an end'],
  [['id', 'together', 'alternative'], ', since the alternatives could be those of the id or of the group'],
];

function sizeOf(written: unknown): number {
  const { plain, milliseconds } = lengthOf(String(written), Number(written));
  return plain ?? milliseconds ?? NaN;
}

export const isLength = (written: unknown): boolean => sizeOf(written) >= 0;

export function checkRequestOptions(options: AnyRequestReadOptions): void {
  checkReadOptions(options, RULES, options?.step !== undefined);
  const has = (name: Name): boolean => options[name] !== undefined && options[name] !== false;
  const flag = (name: Name): string => `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  for (const [names, why] of CLASHES) {
    if (!names.every(has)) continue;
    const all = names.length > 2 ? 'all' : 'both';
    throw new OptionError(`${names.map(flag).join(' and ')} cannot ${all} be given${why}. Leave one out.`);
  }
  for (const [name, others, what] of NEEDS)
    if (has(name) && !others.some(has)) throw new OptionError(`${flag(name)} needs ${what}. Give that too.`);
  if (has('step') && options.ends === 'inclusive')
    throw new OptionError('--step cannot go with --ends inclusive. Write each window up to its last moment instead.');
  if (has('fewest') && has('closed') && !has('count') && !has('providers'))
    throw new OptionError('--closed with --fewest needs --count or --providers, to say which providers there are.');
}

export function storedPlanIn({ confirmed }: AnyRequestReadOptions): readonly ReadPlacement[] | undefined {
  if (typeof confirmed !== 'object') return undefined;
  return confirmed.map((entry, at) => ({ ...entry, request: idIn(entry, 'the stored plan', at) }) as ReadPlacement);
}

export function parseLength(flag: string, written: string | number, times: TimeKind): number {
  const length = lengthBeside(times, lengthOf(String(written), Number(written)));
  if (length !== undefined) return length;
  throw new OptionError(
    times === 'number'
      ? `--${flag} is ${show(written)}, but the times are plain numbers. Give a plain number in the same unit.`
      : `--${flag} is ${written}, but the times are dates or clock times. Give a unit, as in ${written}m or ${written}d.`,
  );
}

const EXAMPLE_TIMES = { number: '12', date: '2027-06-14 09:30', clock: '9:30', weekday: 'Mon 9:30' };

/** `notation` has read the file. */
export function parseNow(now: string | number | Date, notation: Notation): number {
  if (typeof now !== 'string') return Number(now);
  try {
    const time = notation.time(now, 'time');
    if (!Number.isNaN(time)) return time;
  } catch (fault) {
    if (!(fault instanceof RowFault)) throw fault;
  }
  const example = EXAMPLE_TIMES[notation.kind ?? 'number'];
  throw new OptionError(`--now is ${show(now)}. Write it like the file's times, as in ${example}.`);
}
