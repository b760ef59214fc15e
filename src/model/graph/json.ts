// What the stored formats share.

import { plainEdge } from './data';
import { InputError, show } from '../errors';
import type { GraphData, Vertex } from '../types';

/** JSON has no infinities, so they are written as strings. */
export type JsonTime = number | 'Infinity' | '-Infinity';

export interface JsonEdge {
  u: Vertex;
  v: Vertex;
  intervals: [JsonTime, JsonTime][];
  weight?: number;
}

export interface JsonCapacity {
  vertex: Vertex;
  capacity: number | 'Infinity';
}

export function timeToJson(time: number): JsonTime {
  return time === Infinity ? 'Infinity' : time === -Infinity ? '-Infinity' : time;
}

/** Leaves anything that is not a time as it is, for the caller to refuse. */
export function timeFromJson<T>(time: T | JsonTime): T | number {
  return time === 'Infinity' ? Infinity : time === '-Infinity' ? -Infinity : (time as T | number);
}

export function edgeToJson(data: GraphData, index: number): JsonEdge {
  const { u, v, intervals, weight } = plainEdge(data, index);
  const edge: JsonEdge = { u, v, intervals: intervals.map(([start, end]) => [timeToJson(start), timeToJson(end)]) };
  return data.weight ? { ...edge, weight } : edge;
}

export function checkVersion(what: string, version: unknown, latest: 1 | 2 = 1): void {
  if (version === 1 || version === latest) return;
  throw new InputError(
    `The ${what} has format version ${show(version)}, and this release reads version 1${latest === 2 ? ' or 2' : ''}. ` +
      `If a later release wrote it, upgrade timed-matching.`,
  );
}
