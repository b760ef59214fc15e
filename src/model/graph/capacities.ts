// From the capacities option to a capacity for each vertex number.

import { newDoubles } from '../allocate';
import { usedVertices, vertexName } from './data';
import { InputError, show } from '../errors';
import type { Rule } from '../options';
import { type ByVertex, isTable, readTable } from '../table';
import type { GraphData, Vertex } from '../types';

/** How many each vertex serves at one moment: a whole number from 0, or Infinity. One that is not named serves 1. */
export type Capacities = ByVertex<number>;

export const CAPACITIES: Rule = [isTable, 'an object or a Map from each name to its capacity'];

export function checkCapacity(name: Vertex, value: unknown): asserts value is number {
  if (value === Infinity || (Number.isInteger(value) && (value as number) >= 0)) return;
  throw new InputError(`The capacity of ${show(name)} is ${show(value)}. Give a whole number from 0, or Infinity.`);
}

/** `unused` holds the keys that name no vertex. They are no fault, since one table may serve many graphs. */
export function readCapacities(
  data: GraphData,
  table: Capacities,
): { capacity: Float64Array | null; unused: Vertex[] } {
  const { entries, keyOf } = readTable(table);
  for (const [name, value] of entries) checkCapacity(name, value);
  const given = new Map(entries);
  const unused = new Set(given.keys());
  let capacity: Float64Array | null = null;
  const used = usedVertices(data);
  for (let vertex = 0; vertex < data.vertices; vertex++) {
    if (!used[vertex]) continue;
    const key = keyOf(vertexName(data, vertex));
    const value = given.get(key);
    if (value === undefined) continue;
    unused.delete(key);
    if (value !== 1) (capacity ??= newDoubles(data.vertices).fill(1))[vertex] = value;
  }
  return { capacity, unused: [...unused] };
}
