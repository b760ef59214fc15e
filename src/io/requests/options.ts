import { OptionError, show } from '../../model/errors';
import type { Rule } from '../../model/options';
import { COLUMN, type Column, READ_RULES, type ReadOptions, checkReadOptions, isText } from '../options';
import type { TimeKind } from '../reading';
import type { Source } from '../source/chunks';
import { parseDuration } from '../values/durations';

/** The options that have a meaning only for a graph. */
export const GRAPH_OPTIONS = ['u', 'v', 'resource', 'group', 'bipartite', 'capacity'] as const;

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
  /** How long a provider stays taken after each interval: '15m' with dates, and a number with numbers. */
  readonly turnaround?: string | number | undefined;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

const RULES: Record<string, Rule> = {
  ...Object.fromEntries(Object.entries(READ_RULES).filter(([name]) => !GRAPH_OPTIONS.some((own) => own === name))),
  count: [
    (value) => typeof value === 'number' || isText(value) || (isObject(value) && !Array.isArray(value)),
    'a number, or a list such as Single=1,Double=2',
  ],
  providers: [(value) => isText(value) || isObject(value), 'a table of providers'],
  providersSheet: READ_RULES.sheet,
  ...{ wants: COLUMN, size: COLUMN, id: COLUMN, alternative: COLUMN, also: COLUMN, pinned: COLUMN, confirmed: COLUMN },
  turnaround: [
    (value) => (typeof value === 'number' || isText(value)) && isLength(String(value)),
    'a length from 0, such as 15m or 1d',
  ],
};

function isLength(text: string): boolean {
  const length = parseDuration(text) ?? Number(text);
  return length >= 0 && length < Infinity;
}

export function checkRequestOptions(options: RequestReadOptions): void {
  checkReadOptions(options, RULES);
  if (options.count !== undefined && options.providers !== undefined)
    throw new OptionError('--count and --providers cannot both be given. Leave one out.');
  if (options.providersSheet !== undefined && options.providers === undefined)
    throw new OptionError('--providers-sheet needs --providers FILE, which may be the same workbook. Give that too.');
  if (options.alternative !== undefined && options.id === undefined)
    throw new OptionError('--alternative needs --id COL, which says whose alternatives the rows are. Give that too.');
}

export function parseTurnaround(written: string | number, times: TimeKind): number {
  const bare = Number(written);
  const length = times === 'number' || bare === 0 ? bare : parseDuration(String(written));
  if (length !== undefined && length >= 0) return length;
  throw new OptionError(
    times === 'number'
      ? `--turnaround is ${show(written)}, but the times are plain numbers. Give a plain number in the same unit.`
      : `--turnaround is ${written}, but the times are dates or clock times. Give a unit, as in ${written}m or ${written}d.`,
  );
}
