// Edges and figures in words, for the CSV, the summary, the timeline and the playground.

import { vertexName } from '../model/graph/data';
import { grouped } from '../model/errors';
import type { GraphData } from '../model/types';

export function nameEdge(data: GraphData, edge: number): string {
  return `${vertexName(data, data.u[edge])} - ${vertexName(data, data.v[edge])}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** Without the last digits that adding doubles leaves. */
export function figure(weight: number): string {
  return grouped(Number.isInteger(weight) ? weight : Number(weight.toPrecision(12)));
}

/** "a, b and c". */
export function listed(parts: readonly string[], last = 'and'): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${last} ${parts.at(-1)}` : parts.join();
}
