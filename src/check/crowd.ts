import { firstWhere } from '../model/graph/data';
import type { GraphData } from '../model/types';
import { type Occupancy, occupancyOf } from './occupancy';

/** Who holds a vertex of capacity above 1 while it is full. Each question takes O(log k) in its k intervals. */
export class Crowd {
  /** The intervals during which the vertex is full at some moment, by first moment. Only they can block. */
  readonly held: Uint32Array;
  private readonly full: Occupancy['full'];
  private readonly sortedLasts: Float64Array;
  /** A binary tree of the latest last moment below each node. The leaves, in its second half, follow `held`. */
  private readonly latest: Float64Array;

  constructor(
    private readonly data: GraphData,
    intervals: Uint32Array,
    capacity: number,
  ) {
    this.full = occupancyOf(data, intervals, capacity).full;
    this.held = intervals.filter((interval) => this.fullPart(data.first[interval], data.last[interval]));
    const lasts = Float64Array.from(this.held, (interval) => data.last[interval]);
    // A last leaf that outlasts everything ends each search.
    const leaves = 2 ** (32 - Math.clz32(lasts.length));
    const latest = (this.latest = new Float64Array(2 * leaves).fill(Infinity));
    latest.set(lasts, leaves);
    for (let node = leaves - 1; node > 0; node--) latest[node] = Math.max(latest[2 * node], latest[2 * node + 1]);
    this.sortedLasts = lasts.sort();
  }

  /** The first and the last moment of a span at which the vertex is full, if there is any. */
  fullPart(first: number, last: number): [first: number, last: number] | undefined {
    const { full, data } = this;
    const from = firstWhere(0, full.length, (i) => data.last[full[i].closer] >= first);
    const to = firstWhere(from, full.length, (i) => full[i].first > last);
    if (from === to) return undefined;
    return [Math.max(first, full[from].first), Math.min(last, data.last[full[to - 1].closer])];
  }

  endedBefore(time: number): number {
    return firstWhere(0, this.held.length, (i) => this.sortedLasts[i] >= time);
  }

  /** The first position of `held`, from this one on, whose interval lasts until a time. Or the length of `held`. */
  nextLasting(position: number, time: number): number {
    const { latest } = this;
    const leaves = latest.length >> 1;
    let node = leaves + position;
    while (latest[node] < time) node = node & 1 ? (node + 1) >> 1 : node + 1;
    while (node < leaves) node = latest[2 * node] < time ? 2 * node + 1 : 2 * node;
    return node - leaves;
  }
}
