// What the options say about each provider.

import { justBefore } from '../doubles';
import { InputError, show } from '../errors';
import { timeOf } from '../faults';
import { CAPACITIES, checkCapacity } from '../graph/capacities';
import { ENDS, type Rule } from '../options';
import { type ByVertex, isTable, readTable } from '../table';
import type { Ends, Interval, Vertex } from '../types';
import type { Cap, Provider, Spans } from './model';
import { checkIntervals, fault, gapsIn, readSpans, unionOf } from './times';
import type { Budget, RequestOptions } from './types';

const PLACEMENTS: Rule = [Array.isArray, 'a list of { request, provider }'];
const HOURS: Rule = [isTable, 'an object or a Map from each provider to its intervals'];

export const REQUEST_RULES: Record<keyof RequestOptions, Rule> = {
  ends: ENDS,
  openingHours: HOURS,
  closed: HOURS,
  capacities: CAPACITIES,
  budgets: [isTable, 'an object or a Map from each provider to { time, count, periods }'],
  turnaround: [
    (value) => isTurnaround(value) || isTable(value),
    'a finite number from 0, or an object or a Map from each provider to one',
  ],
  pinned: PLACEMENTS,
  confirmed: PLACEMENTS,
  now: [(value) => !Number.isNaN(timeOf(value)), 'a number other than NaN, or a valid Date'],
};

export const NEVER: Spans = { first: [], last: [] };
export const ALWAYS = gapsIn(NEVER);

/** The options' tables, checked whole, from which any provider is described when it is first met. */
export class ProviderTables {
  private readonly tables: { option: string; keys: Vertex[]; keyOf(name: Vertex): Vertex }[] = [];
  readonly describe: (name: Vertex) => Provider;

  constructor(options: RequestOptions) {
    const { ends = 'exclusive', turnaround = 0 } = options;
    const outOfHours = this.read('openingHours', options.openingHours, (hours, name) =>
      gapsIn(readSpans(hours, ends, () => `The opening hours of ${show(name)}`)),
    );
    const closures = this.read('closed', options.closed, (intervals, name) =>
      readSpans(intervals, ends, () => `The closures of ${show(name)}`),
    );
    const capacityOf = this.read('capacities', options.capacities, (value, name) => {
      checkCapacity(name, value);
      return value;
    });
    const turnaroundOf =
      typeof turnaround === 'number' ? () => turnaround : this.read('turnaround', turnaround, readTurnaround);
    const capsOf = this.read('budgets', options.budgets, (budget, name) => readBudget(budget, name, ends));
    this.describe = (name) => {
      const capacity = capacityOf(name) ?? 1;
      const closed = capacity === 0 ? ALWAYS : unionOf(outOfHours(name) ?? NEVER, closures(name) ?? NEVER);
      return { name, capacity, turnaround: turnaroundOf(name) ?? 0, closed, caps: capsOf(name) ?? [] };
    };
  }

  /** A sentence for each key that names none of these providers. */
  findUnused(names: readonly Vertex[]): string[] {
    return this.tables.flatMap(({ option, keys, keyOf }) => {
      const used = new Set(names.map(keyOf));
      const unused = keys.filter((key) => !used.has(key));
      return unused.map((key) => `Option ${option} names ${show(key)}, which no request asks for.`);
    });
  }

  /** A value that many providers share is read once. */
  private read<T, V>(
    option: string,
    table: ByVertex<T> | undefined,
    readValue: (value: T, name: Vertex) => V,
  ): (name: Vertex) => V | undefined {
    if (!table) return () => undefined;
    const { entries, keyOf } = readTable(table);
    const [byValue, byKey] = [new Map<T, V>(), new Map<Vertex, V>()];
    for (const [key, value] of entries) {
      if (!byValue.has(value)) byValue.set(value, readValue(value, key));
      byKey.set(key, byValue.get(value)!);
    }
    this.tables.push({ option, keys: [...byKey.keys()], keyOf });
    return (name) => byKey.get(keyOf(name));
  }
}

function isTurnaround(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

function readTurnaround(value: number, name: Vertex): number {
  if (isTurnaround(value)) return value;
  throw new InputError(`The turnaround of ${show(name)} is ${show(value)}. Give a finite number from 0.`);
}

const ALL_TIME: Interval = [-Infinity, Infinity];

function readBudget(budget: Budget, name: Vertex, ends: Ends): Cap[] {
  const owner = (): string => `The budget of ${show(name)}`;
  const remedy = 'Give { time, count, periods }, with at least one of the first two.';
  if (!isTable(budget)) throw fault(owner, `it is ${show(budget)}. ${remedy}`);
  const { time = Infinity, count = Infinity, periods = [ALL_TIME], ...others } = budget;
  for (const key of Object.keys(others)) throw fault(owner, `it has the unknown field ${show(key)}. ${remedy}`);
  if (budget.time === undefined && budget.count === undefined) throw fault(owner, `it caps nothing. ${remedy}`);
  if (typeof time !== 'number' || !(time >= 0)) throw fault(owner, `its time is ${show(time)}. Give a number from 0.`);
  if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
    throw fault(owner, `its count is ${show(count)}. Give a whole number from 0.`);
  }
  checkIntervals(periods, owner, 'periods');
  const limits = [['time', time] as const, ['count', count] as const].filter(([, limit]) => limit < Infinity);
  const caps = periods.flatMap((interval, period) => {
    const [first, end] = interval.map(timeOf);
    const last = ends === 'exclusive' && first < end && interval !== ALL_TIME ? justBefore(end) : end;
    return limits.map(([measure, limit]) => ({ first, last, reach: last, limit, measure, period }));
  });
  caps.sort((a, b) => a.first - b.first || 0);
  for (let i = 1; i < caps.length; i++) caps[i].reach = Math.max(caps[i].last, caps[i - 1].reach);
  return caps;
}
