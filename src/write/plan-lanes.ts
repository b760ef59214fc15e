// A plan as lanes and bars, for the picture and for the page's chart.

import { InputError, show } from '../model/errors';
import { type ByVertex, readTable } from '../model/table';
import type { Interval, Vertex } from '../model/types';
import type { TimeKind } from '../io/reading';
import type { Alternative, AnyRequest, Placement, RequestOptions } from '../model/requests/types';

/** As much of a reading of requests as it takes to draw. */
export interface DrawnReading {
  readonly requests: readonly DrawnRequest[];
  readonly providers: readonly { readonly name: string; readonly kind?: string | undefined }[];
  readonly options: RequestOptions;
  readonly times: TimeKind;
}

export type DrawnRequest = AnyRequest & { readonly label?: string | undefined };

export interface DrawnPlan {
  readonly assignments: readonly Placement[];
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

export function waysOf(request: AnyRequest): readonly Alternative[] {
  return request.intervals ? [request] : request.alternatives;
}

/** A lane for every provider, in the order of the reading, but with each kind together. */
export function planLanes(reading: DrawnReading, plan: DrawnPlan): LaneGroup[] {
  const bars = barsByProvider(reading, plan);
  const kinds = new Map(reading.providers.map(({ name, kind }) => [name, kind ?? '']));
  for (const name of bars.keys()) if (!kinds.has(name)) kinds.set(name, '');
  const { openingHours = {}, capacities = {}, turnaround = 0 } = reading.options;
  const hoursOf = lookUp(openingHours);
  const capacityOf = lookUp(capacities);
  const turnaroundOf = typeof turnaround === 'number' ? () => turnaround : lookUp(turnaround);
  const groups = new Map<string, PlanLane[]>();
  for (const [name, kind] of kinds) {
    const rows = stacked(bars.get(name) ?? []);
    append(groups, kind, {
      name,
      rows,
      closed: closedOutside(hoursOf(name)),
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
  assignments.forEach(({ request: given, provider, alternative = 0 }) => {
    const key = typeof given === 'object' ? given.id : given;
    // A plan from `assign` is in the order of the requests, which spares a large one the index.
    while (next < requests.length && requests[next].id !== key) next++;
    const request = requests[next] ?? find(key);
    const way = request && waysOf(request)[alternative];
    if (!way)
      throw new InputError(`The plan serves ${show(key)} in a way that was not read. Pass a plan of this reading.`);
    const id = String(key);
    const label = labelOf(request);
    for (const interval of way.intervals) {
      const { start, end } = spanOf(interval);
      append(bars, String(provider), { id, label, start, end, isAlso: false });
      for (const held of way.also ?? []) append(bars, String(held), { id, label, start, end, isAlso: true });
    }
  });
  return bars;
}

function stacked(bars: PlanBar[]): PlanBar[][] {
  const rows: PlanBar[][] = [[]];
  const rowEnds: number[] = [];
  for (const bar of bars.sort(byTime)) {
    let row = 0;
    while (rowEnds[row] > bar.start) row++;
    rowEnds[row] = bar.end;
    (rows[row] ??= []).push(bar);
  }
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

/** The first and last finite times that any request asks for, so that all plans of a reading share them. */
export function extentOf({ requests }: DrawnReading): Span {
  let [start, end] = [Infinity, -Infinity];
  const reach = (time: number): void => {
    if (!Number.isFinite(time)) return;
    start = Math.min(start, time);
    end = Math.max(end, time);
  };
  const visit = (times: Interval): void => {
    reach(Number(times[0]));
    reach(Number(times[1]));
  };
  requests.forEach((request) => waysOf(request).forEach(({ intervals }) => intervals.forEach(visit)));
  return start < end ? { start, end } : start === end ? { start: start - 1, end: end + 1 } : { start: 0, end: 1 };
}

/** The median length of a sample of the requests, or undefined where none has a length. */
export function usualLength({ requests }: DrawnReading): number | undefined {
  const step = Math.ceil(requests.length / 500);
  const lengths = requests
    .filter((_, i) => i % step === 0)
    .flatMap((request) => waysOf(request)[0]?.intervals.slice(0, 1).map(spanOf) ?? [])
    .map(({ start, end }) => end - start)
    .filter((length) => length > 0 && length < Infinity);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1];
}

const byTime = (a: Span, b: Span): number => Math.sign(a.start - b.start || a.end - b.end || 0);

function lookUp<T>(table: ByVertex<T>): (name: string) => T | undefined {
  const values = new Map(readTable(table).entries.map(([name, value]) => [String(name), value]));
  return (name) => values.get(name);
}

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
