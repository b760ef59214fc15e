// The one form that every shape of request is read into. It is plain data, and can be sent to a thread.
//
//   request ── takes one of its ──▶ alternatives ── each has all its ──▶ needs ── pick from a ──▶ list of providers
//
// A need makes `count` picks, and each pick takes `units` of one provider for the need's intervals. Every start in a
// window is an alternative of its own.

import { Sum, addDecimals, justAfter, justBefore } from '../doubles';
import { firstWhere } from '../graph/data';
import type { Ends, Vertex } from '../types';

export const NONE = -1;

// The bits of an alternative's form. The first three only say how to speak of it to the caller.
export const IS_ONE_OF_SEVERAL = 1;
export const HAS_NEEDS = 2;
export const HAS_START = 4;
/** It is the alternative before it, one step later. */
export const SLIDES = 8;
/** It is that, or the first start of a later window. */
export const IS_LATER_START = 16;

/** Intervals by their first and last moments, both included. */
export interface Spans {
  readonly first: number[];
  readonly last: number[];
}

/** What a budget allows of one measure in one period. */
export interface Cap {
  readonly first: number;
  readonly last: number;
  /** The latest `last` of this cap and those before it. */
  readonly reach: number;
  readonly limit: number;
  readonly measure: 'time' | 'count';
  /** Its position among the budget's periods. */
  readonly period: number;
}

export interface Provider {
  readonly name: Vertex;
  readonly capacity: number;
  readonly turnaround: number;
  /** They ascend and are disjoint. A provider of capacity 0 is always closed. */
  readonly closed: Spans;
  /** In order of their first moments. */
  readonly caps: readonly Cap[];
}

export interface Model extends Spans {
  readonly ends: Ends;
  /** Request r owns alternatives firstAlternative[r] .. firstAlternative[r + 1]. */
  readonly firstAlternative: number[];
  /** Likewise its picks: as many as its largest alternative makes. */
  readonly firstPick: number[];

  // By alternative.
  readonly weight: number[];
  readonly form: number[];
  /** Among the alternatives that the caller wrote. */
  readonly position: number[];
  readonly firstNeed: number[];

  // By need. Its intervals are from[n] .. to[n], which ascend and are disjoint. Needs share all of them or none.
  readonly list: number[];
  readonly units: number[];
  readonly count: number[];
  readonly from: number[];
  readonly to: number[];

  /** By interval, beside `first` and `last`: 1 where it was given as ending just after `last`. */
  readonly halfOpen: number[];

  /** Each in order of preference, without repeats. */
  readonly lists: (readonly number[])[];
  readonly providers: Provider[];
}

export function emptyModel(ends: Ends): Model {
  // prettier-ignore
  return {
    ends, lists: [[]], providers: [], firstAlternative: [0], firstPick: [0],
    weight: [], form: [], position: [], firstNeed: [0],
    list: [], units: [], count: [], from: [], to: [], first: [], last: [], halfOpen: [],
  };
}

/** One request's alternative, and the provider of each of its picks. */
export interface Place {
  readonly alternative: number;
  readonly providers: readonly number[];
}

/** The places of all requests. One that has none has the alternative NONE. */
export interface Places {
  readonly alternative: Int32Array;
  /** By pick. */
  readonly provider: Int32Array;
}

export function requestCount(model: Model): number {
  return model.firstAlternative.length - 1;
}

export function hasSingleIntervals({ from, to }: Model): boolean {
  return from.every((first, need) => to[need] === first + 1);
}

export function noPlaces(model: Model, allocate = (length: number): Int32Array => new Int32Array(length)): Places {
  const none = (length: number): Int32Array => allocate(length).fill(NONE);
  return { alternative: none(requestCount(model)), provider: none(model.firstPick.at(-1)!) };
}

/** Without the NONEs. A typed array's own `filter` is many times slower. */
export function servedOf(alternatives: Int32Array): Int32Array {
  const served = new Int32Array(alternatives.length);
  let count = 0;
  for (let at = 0; at < served.length; at++) if (alternatives[at] !== NONE) served[count++] = alternatives[at];
  return served.subarray(0, count);
}

export function pickCount({ firstNeed, count }: Model, alternative: number): number {
  let picks = 0;
  for (let need = firstNeed[alternative]; need < firstNeed[alternative + 1]; need++) picks += count[need];
  return picks;
}

export function placeOf(model: Model, places: Places, request: number): Place | undefined {
  const alternative = places.alternative[request];
  if (alternative === NONE) return undefined;
  const providers: number[] = [];
  const picks = pickCount(model, alternative);
  for (let pick = 0; pick < picks; pick++) providers.push(places.provider[model.firstPick[request] + pick]);
  return { alternative, providers };
}

export function putPlace(model: Model, places: Places, request: number, { alternative, providers }: Place): void {
  places.alternative[request] = alternative;
  providers.forEach((provider, pick) => (places.provider[model.firstPick[request] + pick] = provider));
}

/** The need of each pick. */
export function needsOf({ firstNeed, count }: Model, alternative: number): number[] {
  const needs: number[] = [];
  for (let need = firstNeed[alternative]; need < firstNeed[alternative + 1]; need++) {
    for (let pick = 0; pick < count[need]; pick++) needs.push(need);
  }
  return needs;
}

/** The picks of one need may come in any order. */
export function isSamePlace(model: Model, a: Place, b: Place | undefined): boolean {
  if (a.alternative !== b?.alternative) return false;
  if (a.providers.every((provider, pick) => provider === b.providers[pick])) return true;
  if (a.providers.length === 1) return false;
  const needs = needsOf(model, a.alternative);
  const spelt = ({ providers }: Place): string => String(providers.map((each, i) => `${needs[i]} ${each}`).sort());
  return spelt(a) === spelt(b);
}

export function startOf({ firstNeed, from, first }: Model, alternative: number): number {
  let start = Infinity;
  for (let need = firstNeed[alternative]; need < firstNeed[alternative + 1]; need++) {
    start = Math.min(start, first[from[need]]);
  }
  return start;
}

/** An interval's end as the caller would write it. */
export function endOf({ last, halfOpen }: Model, interval: number): number {
  return halfOpen[interval] ? justAfter(last[interval]) : last[interval];
}

export function lengthOf(model: Model, interval: number): number {
  const [start, end] = [model.first[interval], endOf(model, interval)];
  return start === end ? 0 : addDecimals(end, -start);
}

/** The last moment at which an interval takes a provider that has this turnaround. */
export function lastHeld(model: Model, interval: number, turnaround: number): number {
  const last = model.last[interval];
  if (turnaround === 0) return last;
  const end = addDecimals(endOf(model, interval), turnaround);
  return model.ends === 'inclusive' ? end : end > last ? justBefore(end) : last;
}

export function meets({ first, last }: Spans, from: number, until: number): boolean {
  return last.length > 0 && first[firstWhere(0, last.length, (i) => last[i] >= from)] <= until;
}

/** The first of a need's intervals, from `from` on, during which the provider is closed at some moment. Or NONE. */
export function findClosed(model: Model, need: number, provider: number, from = model.from[need]): number {
  const { closed } = model.providers[provider];
  for (let at = from; at < model.to[need]; at++) if (meets(closed, model.first[at], model.last[at])) return at;
  return NONE;
}

/** The positions of the caps whose periods hold a moment. */
export function capsAt({ caps }: Provider, time: number): number[] {
  const found: number[] = [];
  for (let at = firstWhere(0, caps.length, (i) => caps[i].reach >= time); caps[at]?.first <= time; at++) {
    if (caps[at].last >= time) found.push(at);
  }
  return found;
}

export function weightOfAll(model: Model, alternatives: Iterable<number>): number {
  const sum = new Sum();
  for (const alternative of alternatives) if (alternative !== NONE) sum.add(model.weight[alternative]);
  return sum.value;
}
