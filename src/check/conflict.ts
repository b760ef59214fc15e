// Finds a moment at which a vertex serves more edges than its capacity.

import { capacityOf, vertexName } from '../model/graph/data';
import { grouped, show } from '../model/errors';
import type { GraphData, Vertex } from '../model/types';
import type { Timeline } from './timeline';

/** A moment at which more chosen edges are active at a vertex than its capacity allows. */
export interface Conflict {
  /** Two of those edges. Where the capacity is 0, one is too many, and it is named twice. */
  readonly edges: readonly [number, number];
  readonly vertex: Vertex;
  readonly time: number;
}

export function findConflict(data: GraphData, timeline: Timeline): { conflict: Conflict; reason: string } | undefined {
  for (let vertex = 0; vertex < data.vertices; vertex++) {
    const excess = findExcess(data, timeline, vertex);
    if (excess >= 0) return describe(data, timeline, vertex, excess);
  }
  return undefined;
}

/** The position in the timeline of the first interval that starts while the vertex is full, or -1. */
function findExcess(data: GraphData, { offsets, intervals }: Timeline, vertex: number): number {
  const from = offsets[vertex];
  const to = offsets[vertex + 1];
  const capacity = capacityOf(data, vertex);
  if (to - from <= capacity) return -1;
  if (capacity === 1) {
    for (let i = from + 1; i < to; i++) if (data.first[intervals[i]] <= data.last[intervals[i - 1]]) return i;
    return -1;
  }
  // There is room for the k-th interval to start only if the (k − capacity)-th end has passed.
  const lasts = new Float64Array(to - from).map((_, k) => data.last[intervals[from + k]]).sort();
  for (let k = capacity; k < lasts.length; k++) {
    if (data.first[intervals[from + k]] <= lasts[k - capacity]) return from + k;
  }
  return -1;
}

function describe(
  data: GraphData,
  timeline: Timeline,
  vertex: number,
  excess: number,
): { conflict: Conflict; reason: string } {
  const capacity = capacityOf(data, vertex);
  const time = data.first[timeline.intervals[excess]];
  const active = timeline.at(vertex).filter((i) => data.first[i] <= time && time <= data.last[i]);
  const [a, b] = [timeline.owner[active[0]], timeline.owner[active[capacity]]];
  const conflict: Conflict = { edges: [a, b], vertex: vertexName(data, vertex), time };
  const place = `at vertex ${show(conflict.vertex)} at time ${time}`;
  if (capacity === 0) return { conflict, reason: `Edge ${a} is active ${place}, but its capacity is 0.` };
  if (!data.capacity) return { conflict, reason: `Edges ${a} and ${b} are both active ${place}.` };
  const crowd = `${grouped(active.length)} edges, among them ${a} and ${b},`;
  return { conflict, reason: `${crowd} are active ${place}, but its capacity is ${grouped(capacity)}.` };
}
