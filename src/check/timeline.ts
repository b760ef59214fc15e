import { intervalOffset } from '../model/graph/data';
import type { GraphData } from '../model/types';

/** The intervals of some edges, grouped by vertex and sorted by first moment. */
export class Timeline {
  /** Vertex x owns entries offsets[x] .. offsets[x + 1]. */
  readonly offsets: Uint32Array;
  readonly intervals: Uint32Array;
  /** The edge that owns each interval of those edges. */
  readonly owner: Uint32Array;

  constructor(data: GraphData, edges: ArrayLike<number>) {
    const offsets = (this.offsets = new Uint32Array(data.vertices + 2));
    const owner = (this.owner = new Uint32Array(data.first.length));
    const forEachEnd = (visit: (vertex: number, interval: number) => void): void => {
      for (let k = 0; k < edges.length; k++) {
        const edge = edges[k];
        for (let interval = intervalOffset(data, edge); interval < intervalOffset(data, edge + 1); interval++) {
          owner[interval] = edge;
          visit(data.u[edge], interval);
          visit(data.v[edge], interval);
        }
      }
    };
    forEachEnd((vertex) => offsets[vertex + 2]++);
    for (let vertex = 2; vertex < offsets.length; vertex++) offsets[vertex] += offsets[vertex - 1];
    const intervals = (this.intervals = new Uint32Array(offsets[data.vertices + 1]));
    forEachEnd((vertex, interval) => (intervals[offsets[vertex + 1]++] = interval));
    const byFirst = (a: number, b: number): number => data.first[a] - data.first[b] || a - b;
    for (let vertex = 0; vertex < data.vertices; vertex++) {
      if (offsets[vertex + 1] - offsets[vertex] > 1) this.at(vertex).sort(byFirst);
    }
  }

  at(vertex: number): Uint32Array {
    return this.intervals.subarray(this.offsets[vertex], this.offsets[vertex + 1]);
  }
}
