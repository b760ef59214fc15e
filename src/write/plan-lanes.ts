// A plan as lanes and bars, for the picture and for the page's chart.

import { addDecimals } from '../model/doubles';
import { InputError, show } from '../model/errors';
import { type ByVertex, readTable } from '../model/table';
import type { Interval, Vertex } from '../model/types';
import type { TimeKind } from '../io/reading';
import type {
  AnyAlternative,
  AnyRequest,
  Need,
  AnyPlacement,
  Placement,
  RequestOptions,
} from '../model/requests/types';
import { finiteExtent, timesOf, waysOf } from '../model/requests/ways';
import { stack } from './svg';

/** As much of a reading of requests as it takes to draw. */
export interface DrawnReading {
  readonly requests: readonly DrawnRequest[];
  readonly providers: readonly { readonly name: string; readonly kind?: string | undefined }[];
  readonly options: RequestOptions;
  readonly times: TimeKind;
}

export type DrawnRequest = AnyRequest & { readonly label?: string | undefined };

export interface DrawnPlan {
  readonly assignments: readonly (Placement | AnyPlacement)[];
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface PlanBar extends Span {
  readonly id: string;
  readonly label: string;
  /** Held through `also`, beside the request's own provider. */
  readonly isAlso: boolean;
  /** Picks that take one provider for the same intervals are one bar. */
  readonly units: number;
  /** The request has several picks, and they are not all in this bar. */
  readonly isPart: boolean;
  /** The window in which its start was chosen. */
  readonly window: Span | undefined;
}

export interface PlanLane {
  readonly name: string;
  /** At least one, and more where bars overlap. A row's bars are in order of start, and so of end. */
  readonly rows: PlanBar[][];
  readonly closed: Span[];
  readonly turnaround: number;
  readonly capacity: number;
}

export interface LaneGroup {
  /** Empty for providers of no kind. */
  readonly kind: string;
  readonly lanes: PlanLane[];
}

export const spanOf = (times: Interval): Span => ({ start: Number(times[0]), end: Number(times[1]) });

export const labelOf = (request: DrawnRequest): string => request.label || String(request.id);

interface Use {
  readonly provider: Vertex;
  readonly intervals: readonly Interval[];
  units: number;
  readonly isAlso: boolean;
}

/** What a placement takes of each provider. */
export function usesOf(way: AnyAlternative, { provider, providers = [provider], start }: AnyPlacement): Use[] {
  const usual = way.intervals ?? [[Number(start), addDecimals(Number(start), way.duration)]];
  if (way.providers) {
    const held = way.also ? [provider, ...way.also] : [provider];
    return held.map((each, at) => ({ provider: each, intervals: usual, units: 1, isAlso: at > 0 }));
  }
  const uses = new Map<string, Use>();
  const needs = (way.needs as readonly Need[]).flatMap((need) => Array<Need>(need.count ?? 1).fill(need));
  needs.forEach(({ intervals = usual, units = 1 }, pick) => {
    const key = JSON.stringify([providers[pick], intervals]);
    if (!uses.has(key)) uses.set(key, { provider: providers[pick], intervals, units: 0, isAlso: false });
    uses.get(key)!.units += units;
  });
  return [...uses.values()];
}

function windowOf(way: AnyAlternative, { start }: AnyPlacement): Span | undefined {
  if (way.intervals || !way.windows) return undefined;
  const end = addDecimals(Number(start), way.duration);
  return way.windows.map(spanOf).find((window) => window.start <= Number(start) && end <= window.end);
}

/** A lane for every provider, in the order of the reading, but with each kind together. */
export function planLanes(reading: DrawnReading, plan: DrawnPlan): LaneGroup[] {
  const bars = barsByProvider(reading, plan);
  const kinds = new Map(reading.providers.map(({ name, kind }) => [name, kind ?? '']));
  for (const name of bars.keys()) if (!kinds.has(name)) kinds.set(name, '');
  const { openingHours = {}, closed = {}, capacities = {}, turnaround = 0 } = reading.options;
  const hoursOf = lookUp(openingHours);
  const closuresOf = lookUp(closed);
  const capacityOf = lookUp(capacities);
  const turnaroundOf = typeof turnaround === 'number' ? () => turnaround : lookUp(turnaround);
  const groups = new Map<string, PlanLane[]>();
  for (const [name, kind] of kinds) {
    const rows = stacked(bars.get(name) ?? []);
    append(groups, kind, {
      name,
      rows,
      closed: joined([...closedOutside(hoursOf(name)), ...(closuresOf(name) ?? []).map(spanOf)]),
      turnaround: turnaroundOf(name) ?? 0,
      capacity: capacityOf(name) ?? 1,
    });
  }
  return [...groups].map(([kind, lanes]) => ({ kind, lanes }));
}

function barsByProvider({ requests }: DrawnReading, { assignments }: DrawnPlan): Map<string, PlanBar[]> {
  let byId: Map<Vertex, DrawnRequest> | undefined;
  const find = (id: Vertex): DrawnRequest | undefined =>
    (byId ??= new Map(requests.map((each) => [each.id, each]))).get(id);
  let next = 0;
  const bars = new Map<string, PlanBar[]>();
  assignments.forEach((placement) => {
    const { request: given, alternative = 0 } = placement;
    const key = typeof given === 'object' ? given.id : given;
    // A plan from `assign` is in the order of the requests, which spares a large one the index.
    while (next < requests.length && requests[next].id !== key) next++;
    const request = requests[next] ?? find(key);
    const way = request && waysOf(request)[alternative];
    if (!way)
      throw new InputError(`The plan serves ${show(key)} in a way that was not read. Pass a plan of this reading.`);
    const id = String(key);
    const uses = usesOf(way, placement);
    const window = windowOf(way, placement);
    const isPart = !way.providers && uses.length > 1;
    for (const { provider, intervals, units, isAlso } of uses) {
      const label = units > 1 ? `${labelOf(request)} ×${units}` : labelOf(request);
      for (const interval of intervals) {
        const { start, end } = spanOf(interval);
        append(bars, String(provider), { id, label, start, end, isAlso, units, isPart, window });
      }
    }
  });
  return bars;
}

function stacked(bars: PlanBar[]): PlanBar[][] {
  if (bars.sort(byTime).every((bar, at) => at === 0 || bars[at - 1].end <= bar.start)) return [bars];
  const rows: PlanBar[][] = [];
  stack(bars.map(({ start, end }) => ({ start, end }))).forEach((row, at) => (rows[row] ??= []).push(bars[at]));
  return rows;
}

function closedOutside(hours: readonly Interval[] | undefined): Span[] {
  if (!hours) return [];
  const closed: Span[] = [];
  let reached = -Infinity;
  for (const { start, end } of hours.map(spanOf).sort(byTime)) {
    if (start > reached) closed.push({ start: reached, end: start });
    reached = Math.max(reached, end);
  }
  return reached < Infinity ? [...closed, { start: reached, end: Infinity }] : closed;
}

function joined(spans: Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans.sort(byTime)) {
    const before = kept.at(-1);
    if (before && span.start <= before.end) kept[kept.length - 1] = { ...before, end: Math.max(before.end, span.end) };
    else kept.push(span);
  }
  return kept;
}

/** The first and last finite times that any request asks for, so that all plans of a reading share them. */
export function extentOf({ requests }: DrawnReading): Span {
  const [start, end] = finiteExtent(requests) ?? [0, 1];
  return start < end ? { start, end } : { start: start - 1, end: end + 1 };
}

/** The median length of a sample of the requests, or undefined where none has a length. */
export function usualLength({ requests }: DrawnReading): number | undefined {
  const step = Math.ceil(requests.length / 500);
  const lengths = requests
    .filter((_, i) => i % step === 0)
    .flatMap((request) => waysOf(request).slice(0, 1))
    .map((way) =>
      way.intervals || !way.windows ? Number(timesOf(way)[0][1]) - Number(timesOf(way)[0][0]) : way.duration,
    )
    .filter((length) => length > 0 && length < Infinity);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1];
}

export const byTime = (a: Span, b: Span): number => Math.sign(a.start - b.start || a.end - b.end || 0);

function lookUp<T>(table: ByVertex<T>): (name: string) => T | undefined {
  const values = new Map(readTable(table).entries.map(([name, value]) => [String(name), value]));
  return (name) => values.get(name);
}

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
