// Edges and blockers in words, for the CSV, the summary, the timeline and the playground.

import type { Blocker } from '../../check/explain';
import { vertexName } from '../../graph/data';
import { grouped } from '../../graph/errors';
import type { GraphData } from '../../graph/types';
import type { TimeKind } from '../reading';
import { formatSpan } from './times';

export function nameEdge(data: GraphData, edge: number): string {
  return `${vertexName(data, data.u[edge])} - ${vertexName(data, data.v[edge])}`;
}

function describeBlocker(data: GraphData, { index, vertex, start, end }: Blocker, times: TimeKind): string {
  return `edge ${index} (${nameEdge(data, index)}) holds ${vertex} ${formatSpan(start, end, times)}`;
}

/** The first overlap with each blocking edge, for `most` edges, and how many more there are. */
export function describeBlockers(data: GraphData, blockers: Blocker[], times: TimeKind, most: number): string {
  const firstOf = new Map<number, Blocker>();
  for (const blocker of blockers) if (!firstOf.has(blocker.index)) firstOf.set(blocker.index, blocker);
  const shown = [...firstOf.values()].slice(0, most).map((blocker) => describeBlocker(data, blocker, times));
  return shown.join('; ') + (firstOf.size > most ? `; and ${grouped(firstOf.size - most)} more` : '');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** Without the last digits that adding doubles leaves. */
export function figure(weight: number): string {
  return grouped(Number.isInteger(weight) ? weight : Number(weight.toPrecision(12)));
}
