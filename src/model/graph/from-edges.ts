import { newDoubles, newInts } from '../allocate';
import { InputError, show } from '../errors';
import { NO_INTERVAL, badIntervals, checkSize, edgeFault, intervalFault, isVertex } from '../faults';
import { readWeights, selfLoop, timeOf } from '../faults';
import { normalise } from '../intervals';
import { Numbering } from '../numbering';
import type { Edge, Ends, GraphData, Vertex } from '../types';

export function dataFromEdges(edges: readonly Edge[], ends: Ends): GraphData {
  const count = edges.length;
  let intervals = 0;
  let weighted = false;
  for (let index = 0; index < count; index++) {
    intervals += countIntervals(edges[index], index);
    weighted ||= edges[index].weight !== undefined;
  }
  checkSize(count, intervals);

  const numbering = new Numbering(2 * count + 2);
  const u = newInts(count);
  const v = newInts(count);
  const offsets = intervals === count ? null : newInts(count + 1);
  const start = newDoubles(intervals);
  const end = newDoubles(intervals);
  for (let index = 0, at = 0; index < count; index++) {
    const edge = edges[index];
    u[index] = numbering.numberOf(readVertex(edge.u, 'u', index));
    v[index] = numbering.numberOf(readVertex(edge.v, 'v', index));
    if (u[index] === v[index]) throw edgeFault(index, selfLoop(edge.u));
    for (let i = 0; i < edge.intervals.length; i++, at++) {
      const interval = edge.intervals[i];
      const fault = intervalFault(interval, i);
      if (fault) throw edgeFault(index, fault);
      start[at] = timeOf(interval[0]);
      end[at] = timeOf(interval[1]);
    }
    if (offsets) offsets[index + 1] = at;
  }
  const weightOf = (index: number): unknown => (edges[index].weight === undefined ? 1 : edges[index].weight);
  const weight = weighted ? readWeights(count, weightOf) : null;
  const { names } = numbering;
  return { ends, vertices: names.length, names, u, v, weight, capacity: null, ...normalise(offsets, start, end, ends) };
}

export function checkEdgeList(edges: unknown): void {
  if (Array.isArray(edges)) return;
  throw new InputError(`The graph is ${show(edges)}. Pass an array of { u, v, intervals }, or a TemporalGraph.`);
}

function countIntervals(edge: Edge, index: number): number {
  if (typeof edge !== 'object' || edge === null) {
    throw edgeFault(index, `it is ${show(edge)}. An edge must be an object: { u, v, intervals }.`);
  }
  if (!Array.isArray(edge.intervals)) throw edgeFault(index, badIntervals(edge.intervals));
  if (edge.intervals.length === 0) throw edgeFault(index, NO_INTERVAL);
  return edge.intervals.length;
}

function readVertex(name: unknown, role: string, index: number): Vertex {
  if (isVertex(name)) return name;
  throw edgeFault(
    index,
    `its ${role} is ${show(name)}. A vertex must be a finite number or a string that is not empty.`,
  );
}
