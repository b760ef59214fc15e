// Edges and blockers in words, for the CSV, the summary, the timeline and the playground.

import type { Blocker } from '../check/explain';
import { capacityOf, vertexName } from '../graph/data';
import { grouped } from '../graph/errors';
import type { GraphData } from '../graph/types';
import type { TimeKind } from '../io/reading';
import { formatSpan } from './times';

export function nameEdge(data: GraphData, edge: number): string {
  return `${vertexName(data, data.u[edge])} - ${vertexName(data, data.v[edge])}`;
}

function capacityAt(data: GraphData, { index, vertex }: Blocker): number {
  return capacityOf(data, vertexName(data, data.u[index]) === vertex ? data.u[index] : data.v[index]);
}

function describeBlocker(data: GraphData, blocker: Blocker, times: TimeKind): string {
  const { index, vertex, start, end } = blocker;
  const capacity = capacityAt(data, blocker);
  const held = capacity === 1 ? vertex : `1 of ${grouped(capacity)} places at ${vertex}`;
  return `edge ${index} (${nameEdge(data, index)}) holds ${held} ${formatSpan(start, end, times)}`;
}

/** The first overlap with each blocking edge, for `most` edges, and how many more there are. */
export function describeBlockers(data: GraphData, blockers: Blocker[], times: TimeKind, most: number): string {
  // No change to the other edges would help here, so they go unmentioned.
  const closed = blockers.find((blocker) => capacityAt(data, blocker) === 0);
  if (closed) return `${closed.vertex} has capacity 0`;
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
