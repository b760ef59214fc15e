// Options that give a value for each vertex.

import type { Vertex } from './types';

/** A Map's key matches a vertex exactly. An object's keys are strings, so its key '5' matches both 5 and '5'. */
export type ByVertex<T> = ReadonlyMap<Vertex, T> | Readonly<Record<string, T>>;

/** Told by its methods, since `instanceof` would take a Map of another realm for an empty object. */
function isMap(table: object): table is ReadonlyMap<Vertex, unknown> {
  return Symbol.iterator in table && 'get' in table;
}

export function isTable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && (isMap(value) || !(Symbol.iterator in value));
}

/** The table's own entries, and the key under which a vertex would stand among them. */
export function readTable<T>(table: ByVertex<T>): { entries: [Vertex, T][]; keyOf(vertex: Vertex): Vertex } {
  return isMap(table)
    ? { entries: [...table], keyOf: (vertex) => vertex }
    : { entries: Object.entries(table), keyOf: String };
}
