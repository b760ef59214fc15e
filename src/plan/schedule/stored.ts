// The stored form of a schedule.

import { InputError, show } from '../../model/errors';
import { isVertex } from '../../model/faults';
import { checkVersion, timeFromJson, timeToJson } from '../../model/graph/json';
import { checkOptions } from '../../model/options';
import { copyRequest } from '../../model/requests/copy';
import { type Where, whereOf } from '../../model/requests/placements';
import { REQUEST_RULES } from '../../model/requests/providers';
import type { AnyRequest, RequestOptions } from '../../model/requests/types';
import { isTable } from '../../model/table';
import type { Vertex } from '../../model/types';
import { type Closure, Register } from './register';

const FORMAT = 'timed-matching/schedule';
const TABLES = ['openingHours', 'closed', 'capacities', 'budgets', 'turnaround'] as const;

export interface ScheduleJson {
  readonly format: 'timed-matching/schedule';
  readonly version: 1;
  /** A table that was a Map is a list of its entries. Times are numbers, and infinite ones are strings. */
  readonly options: Record<string, unknown>;
  /** Those made by `close`, each as provider, start and end. */
  readonly closures: unknown[][];
  readonly lists: Vertex[][];
  /** Each request has positions in `lists` in place of its lists of providers. */
  readonly bookings: (Where & { readonly request: object; readonly pinned?: true })[];
}

/** A deep copy of numbers, dates, lists and plain objects. */
function mapLeaves(value: unknown, map: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((each) => mapLeaves(each, map));
  if (typeof value !== 'object' || !value || value instanceof Date) return map(value);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapLeaves(each, map)]));
}

const toJson = (leaf: unknown): unknown => (leaf === undefined ? leaf : timeToJson(Number(leaf)));

function storeOptions(options: RequestOptions): ScheduleJson['options'] {
  const stored: ScheduleJson['options'] = { ends: options.ends, now: toJson(options.now) };
  for (const name of TABLES) {
    const table = options[name];
    const isMap = isTable(table) && Symbol.iterator in (table as object);
    stored[name] = isMap
      ? Array.from(table as Map<Vertex, unknown>, ([key, value]) => [key, mapLeaves(value, toJson)])
      : mapLeaves(table, toJson);
  }
  return stored;
}

function openOptions(stored: ScheduleJson['options']): RequestOptions {
  const open = (value: unknown): unknown =>
    Array.isArray(value) && value.every(Array.isArray)
      ? new Map(value.map(([key, each]) => [key, mapLeaves(each, timeFromJson)]))
      : mapLeaves(value, timeFromJson);
  return Object.fromEntries(Object.entries(stored).map(([name, value]) => [name, open(value)]));
}

/** The options that outlast the first plan, as a copy that the caller cannot change. */
export function keepOptions(options: RequestOptions): RequestOptions {
  return openOptions(storeOptions(options));
}

export function storeSchedule({ options, closures, byId, model }: Register<AnyRequest>): ScheduleJson {
  const lists = new Map<unknown, number>();
  const numberOf = (list: unknown): number => lists.get(list) ?? lists.set(list, lists.size).size - 1;
  const bookings = Array.from(byId.values(), ({ copy, place, isPinned }) => ({
    request: copyRequest(copy, numberOf, toJson),
    ...whereOf(model, place!),
    ...(isPinned && { pinned: true as const }),
  }));
  return {
    format: FORMAT,
    version: 1,
    options: storeOptions(options),
    closures: closures.map(([provider, start, end]) => [provider, toJson(start), toJson(end)]),
    lists: Array.from(lists.keys(), (list) => (list as Vertex[]).slice()),
    bookings,
  };
}

/** Everything is checked as it would be in a call, so a damaged file never gives a double booking. */
export function openSchedule<R extends AnyRequest>(json: ScheduleJson): Register<R> {
  const damaged = (what: string): InputError =>
    new InputError(`The stored schedule ${what}. Pass what JSON.parse makes of JSON.stringify(schedule).`);
  if (json?.format !== FORMAT) throw damaged(`has the format ${show(json?.format)}, and not ${show(FORMAT)}`);
  checkVersion('schedule', json.version);
  const { lists, bookings } = json;
  for (const name of ['lists', 'bookings', 'closures'] as const) {
    if (!Array.isArray(json[name])) throw damaged(`has the ${name} ${show(json[name])}`);
  }
  if (!isTable(json.options)) throw damaged(`has the options ${show(json.options)}`);
  const options = openOptions(json.options);
  checkOptions(options, REQUEST_RULES);
  const closures = json.closures.map((closure) => {
    if (!Array.isArray(closure) || !isVertex(closure[0])) throw damaged(`has the closure ${show(closure)}`);
    return [closure[0], ...closure.slice(1).map(timeFromJson)] as unknown as Closure;
  });
  const register = new Register<R>(options, closures);
  bookings.forEach((entry, at) => {
    const id = (entry?.request as AnyRequest | undefined)?.id;
    if (!isVertex(id) || register.byId.has(id))
      throw damaged(`has the id ${show(id)} in booking ${at}, which is not new`);
    const booking = register.read(copyRequest(entry.request, (list) => lists[list as number], timeFromJson) as R);
    const { place, fault } = register.findPlace(booking, entry);
    if (fault) throw damaged(`has ${show(id)} at ${show(entry.provider)}, but ${fault}`);
    booking.isPinned = entry.pinned === true;
    register.move([[booking, place]]);
  });
  const clash = register.ledger.findClash((request) => show(register.byIndex[request].copy.id));
  if (clash) throw damaged(`cannot hold: the requests ${clash}`);
  return register;
}
