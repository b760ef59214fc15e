// Which vertices and intervals a timeline shows.

import { Timeline } from '../check/timeline';
import { justAfter } from '../model/doubles';
import { capacityOf } from '../model/graph/data';
import type { GraphData } from '../model/types';

/** Of each kind in a lane. More would only merge into a smear, and make the picture slow to draw. */
const MOST_BARS = 150;
/** Chosen bars that stack have room for more: that many for each unit of capacity, up to this many units. */
const MOST_UNITS = 10;

export interface Bar {
  readonly edge: number;
  readonly interval: number;
  readonly start: number;
  /** Just after its last moment. */
  readonly end: number;
}

export interface Lane {
  readonly vertex: number;
  readonly chosen: Bar[];
  readonly rejected: Bar[];
  /** All intervals at the vertex, drawn or not. */
  readonly total: number;
}

/** The busiest vertices, the busiest first, each with its bars in order of time. */
export function chooseLanes(data: GraphData, indices: ArrayLike<number>, most: number): Lane[] {
  const degree = new Uint32Array(data.vertices);
  for (const ends of [data.u, data.v]) for (const vertex of ends) degree[vertex]++;
  const least = Math.max(1, degree.slice().sort().at(-most) ?? 0);
  const vertices: number[] = [];
  degree.forEach((edges, vertex) => edges >= least && vertices.push(vertex));
  const shown = new Set(vertices.sort((a, b) => degree[b] - degree[a] || a - b).slice(0, most));

  const edges: number[] = [];
  data.u.forEach((u, edge) => (shown.has(u) || shown.has(data.v[edge])) && edges.push(edge));
  const timeline = new Timeline(data, edges);
  const isChosen = new Uint8Array(data.u.length);
  for (let i = 0; i < indices.length; i++) isChosen[indices[i]] = 1;
  return [...shown].map((vertex) => {
    const intervals = timeline.at(vertex);
    const bars = (chosen: number, limit: number): Bar[] => {
      const all = intervals.filter((interval) => isChosen[timeline.owner[interval]] === chosen);
      const length = Math.min(all.length, limit);
      const sample = Array.from({ length }, (_, i) => all[Math.floor((i * all.length) / length)]);
      return sample.map((interval) => ({
        interval,
        edge: timeline.owner[interval],
        start: data.first[interval],
        end: data.last[interval] < Infinity ? justAfter(data.last[interval]) : Infinity,
      }));
    };
    const units = Math.min(Math.max(1, capacityOf(data, vertex)), MOST_UNITS);
    return { vertex, chosen: bars(1, units * MOST_BARS), rejected: bars(0, MOST_BARS), total: intervals.length };
  });
}
