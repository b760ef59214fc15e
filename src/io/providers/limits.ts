// What limits the providers, as options of `assign`: their hours, closures, capacities, budgets and turnarounds.

import { justBefore } from '../../model/doubles';
import { InputError, OptionError, show } from '../../model/errors';
import type { Budget } from '../../model/requests/types';
import type { AnyRequestReading, Provider } from '../requests/reading';
import type { Per } from '../requests/options';
import type { Stock } from '../requests/stock';
import { DAY } from '../values/dates';
import { type Length, lengthBeside } from '../values/durations';
import type { Zone } from '../values/zones';
import { type Hours, type Scale, originsOf, placer } from './hours';
import { type Span, union } from './spans';

type Limits = Pick<AnyRequestReading['options'], 'capacities' | 'budgets' | 'turnaround'>;

export interface Terms {
  readonly scale: Scale;
  readonly zone: Zone | undefined;
  readonly per: Per | undefined;
  /** Of those that have none of their own. */
  readonly turnaround: number | undefined;
}

const LONGEST_MONTH = 31 * DAY;

/** `extras` are held beside a provider, and are not in stock. */
export function limitsOf(stock: Stock, extras: readonly string[], terms: Terms): Limits {
  const { providers } = stock;
  const { kind } = terms.scale;
  const tableOf = <Value>(valueOf: (provider: Provider) => Value | undefined): Record<string, Value> | undefined => {
    const entries = providers
      .map((each) => [each.name, valueOf(each)] as const)
      .filter(([, value]) => value !== undefined);
    return entries.length > 0 ? (Object.fromEntries(entries) as Record<string, Value>) : undefined;
  };
  const measured = (name: string, what: string, length: Length | undefined): number | undefined => {
    const value = length && lengthBeside(kind, length);
    if (!length || value !== undefined) return value;
    const fault =
      kind === 'number'
        ? 'has a unit, but the times are plain numbers. Give a plain number in the same unit'
        : `is ${length.plain}, with no unit. Write it as ${length.plain}m, or name the unit in the header`;
    throw new InputError(`In the providers file: the ${what} of ${show(name)} ${fault}.`);
  };
  const capacities = tableOf((each) => (stock.placesOf(each) === 1 ? undefined : stock.placesOf(each)));
  const periods = terms.per && periodsOf(terms.per, terms);
  const alike = new Map<string, Budget>();
  const budgets = tableOf(({ name, mostHours, mostBookings: count }) => {
    const time = measured(name, 'most hours', mostHours);
    if (time === undefined && count === undefined) return undefined;
    const key = `${time} ${count}`;
    if (!alike.has(key))
      alike.set(key, {
        ...(time !== undefined && { time }),
        ...(count !== undefined && { count }),
        ...(periods && { periods }),
      });
    return alike.get(key);
  });
  const own = tableOf(({ name, turnaround }) => measured(name, 'turnaround', turnaround));
  const usual = terms.turnaround;
  const others =
    own && usual ? [...providers.map(({ name }) => name), ...extras].map((name) => [name, usual] as const) : [];
  const turnaround = own ? { ...Object.fromEntries(others), ...own } : usual;
  return {
    ...(capacities && { capacities }),
    ...(budgets && { budgets }),
    ...(turnaround !== undefined && { turnaround }),
  };
}

/** The days, weeks or months of the calendar that the requests touch. */
function periodsOf(per: Per, { scale: { kind, ends, extent }, zone }: Terms): Span[] {
  if (kind === 'number') {
    throw new OptionError(
      `The providers have a limit for each ${per}, but the times are plain numbers. Give dates, or leave the period out.`,
    );
  }
  const [first, last] = extent;
  const walls =
    per === 'month'
      ? originsOf('clock', [first - LONGEST_MONTH, last + LONGEST_MONTH], kind).filter(
          (day) => new Date(day).getUTCDate() === 1,
        )
      : originsOf(per === 'day' ? 'clock' : 'weekday', extent, kind === 'clock' ? 'weekday' : kind);
  const starts = walls.map((wall) => (kind === 'date' ? (zone?.fromWall(wall) ?? wall) : wall));
  return starts.slice(1).map((end, at) => [starts[at], ends === 'inclusive' ? justBefore(end) : end]);
}

/** `namesOf` gives the providers that a row of the file means. */
export function closuresOf(
  hours: Hours,
  scale: Scale,
  namesOf: (word: string) => readonly string[],
): Record<string, Span[]> {
  const placed = placer(hours, scale);
  const closures = new Map<string, Span[]>();
  for (const [word, { closed }] of hours.timetables) {
    const spans = placed(closed);
    for (const name of namesOf(word)) closures.set(name, union([...(closures.get(name) ?? []), ...spans]));
  }
  return Object.fromEntries(closures);
}
