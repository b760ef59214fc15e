// Small readers of GraphData.

import { Sum, justAfter } from '../doubles';
import type { GraphData, PlainEdge, Vertex } from '../types';

/** The first interval of an edge; for `edge + 1`, one past its last. */
export function intervalOffset(data: GraphData, edge: number): number {
  return data.offsets ? data.offsets[edge] : edge;
}

export function vertexName(data: GraphData, vertex: number): Vertex {
  return data.names ? data.names[vertex] : vertex;
}

export function capacityOf(data: GraphData, vertex: number): number {
  return data.capacity ? data.capacity[vertex] : 1;
}

/** 1 for each vertex that has an edge. */
export function usedVertices({ vertices, u, v }: GraphData): Uint8Array {
  const used = new Uint8Array(vertices);
  for (let edge = 0; edge < u.length; edge++) used[u[edge]] = used[v[edge]] = 1;
  return used;
}

/** An interval's end as the user would write it. */
export function writtenEnd(data: GraphData, interval: number): number {
  return data.halfOpen[interval] ? justAfter(data.last[interval]) : data.last[interval];
}

export function plainEdge(data: GraphData, edge: number): PlainEdge {
  const intervals: [number, number][] = [];
  for (let i = intervalOffset(data, edge); i < intervalOffset(data, edge + 1); i++) {
    const end = writtenEnd(data, i);
    intervals.push([data.first[i], end]);
    // A half-open interval that was joined to an instant at its end can only be written as the two again.
    if (data.ends === 'exclusive' && !data.halfOpen[i] && data.first[i] < end) intervals.push([end, end]);
  }
  const weight = data.weight ? data.weight[edge] : 1;
  return { u: vertexName(data, data.u[edge]), v: vertexName(data, data.v[edge]), intervals, weight };
}

export function totalWeight({ weight }: GraphData, edges: ArrayLike<number>): number {
  if (!weight) return edges.length;
  const sum = new Sum();
  for (let i = 0; i < edges.length; i++) sum.add(weight[edges[i]]);
  return sum.value;
}

/** The first position in [from, to) at which `reached` holds, given that it holds from there on. */
export function firstWhere(from: number, to: number, reached: (position: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (reached(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}
