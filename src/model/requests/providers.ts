// What the options say about each provider.

import { CAPACITIES, checkCapacity } from '../graph/capacities';
import { firstWhere, intervalOffset } from '../graph/data';
import { InputError, show } from '../errors';
import type { Numbering } from '../numbering';
import { ENDS, type Rule } from '../options';
import { type ByVertex, isTable, readTable } from '../table';
import type { Ends, GraphData, Interval, Vertex } from '../types';
import { readIntervals } from './intervals';
import type { RequestOptions } from './types';

const PLACEMENTS: Rule = [Array.isArray, 'a list of { request, provider }'];

export const REQUEST_RULES: Record<keyof RequestOptions, Rule> = {
  ends: ENDS,
  openingHours: [isTable, 'an object or a Map from each provider to its intervals'],
  capacities: CAPACITIES,
  turnaround: [
    (value) => isTurnaround(value) || isTable(value),
    'a finite number from 0, or an object or a Map from each provider to one',
  ],
  pinned: PLACEMENTS,
  confirmed: PLACEMENTS,
};

/** When a provider is open, as closed intervals that ascend. Providers with the same hours share one. */
export type Hours = Pick<GraphData, 'first' | 'last'>;

const NEVER: Hours = { first: new Float64Array(0), last: new Float64Array(0) };

export interface Providers {
  readonly numbering: Numbering;
  readonly capacity: Float64Array;
  readonly turnaround: Float64Array;
  /** Undefined where it is always open. One with a capacity of 0 never is. */
  readonly hours: readonly (Hours | undefined)[];
}

export function readProviders(numbering: Numbering, options: RequestOptions, notes: string[]): Providers {
  const { names } = numbering;
  /** Each provider's entry, where it has one. */
  const spread = <T, V>(
    option: string,
    table: ByVertex<T>,
    read: (entries: [Vertex, T][]) => V[],
  ): (V | undefined)[] => {
    const { entries, keyOf } = readTable(table);
    if (entries.length === 0) return [];
    const values = read(entries);
    const byKey = new Map(entries.map(([key], i) => [key, values[i]]));
    const keys = new Set(names.map(keyOf));
    for (const [key] of entries) {
      if (!keys.has(key)) notes.push(`Option ${option} names ${show(key)}, which no request asks for.`);
    }
    return names.map((name) => byKey.get(keyOf(name)));
  };
  const { ends = 'exclusive', openingHours = {}, capacities = {}, turnaround = 0 } = options;
  const hours = spread('openingHours', openingHours, (entries) => readHours(entries, ends));
  const capacity = spread('capacities', capacities, (entries) => entries.map(readCapacity));
  const isShared = typeof turnaround === 'number';
  const own = isShared ? [] : spread('turnaround', turnaround, (entries) => entries.map(readTurnaround));
  return {
    numbering,
    capacity: new Float64Array(names.length).map((_, provider) => capacity[provider] ?? 1),
    turnaround: new Float64Array(names.length).map((_, provider) => (isShared ? turnaround : (own[provider] ?? 0))),
    hours: names.map((_, provider) => (capacity[provider] === 0 ? NEVER : hours[provider])),
  };
}

function readCapacity([name, value]: [Vertex, number]): number {
  checkCapacity(name, value);
  return value;
}

function isTurnaround(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

function readTurnaround([name, value]: [Vertex, number]): number {
  if (isTurnaround(value)) return value;
  throw new InputError(`The turnaround of ${show(name)} is ${show(value)}. Give a finite number from 0.`);
}

function readHours(entries: [Vertex, readonly Interval[]][], ends: Ends): Hours[] {
  const known = new Map<string, Hours>();
  return entries.map(([provider, intervals]) => {
    if (Array.isArray(intervals) && intervals.length === 0) return NEVER;
    const { first, last } = readIntervals([{ intervals }], ends, () => `The opening hours of ${show(provider)}`);
    const spelt = `${first.join()} ${last.join()}`;
    if (!known.has(spelt)) known.set(spelt, { first, last });
    return known.get(spelt)!;
  });
}

/** The first of an alternative's intervals from `from` on that the hours do not cover, or -1. */
export function findClosed(
  hours: Hours | undefined,
  times: GraphData,
  alternative: number,
  from = intervalOffset(times, alternative),
): number {
  for (let interval = from; hours && interval < intervalOffset(times, alternative + 1); interval++) {
    const at = firstWhere(0, hours.last.length, (i) => hours.last[i] >= times.last[interval]);
    if (at === hours.last.length || hours.first[at] > times.first[interval]) return interval;
  }
  return -1;
}
