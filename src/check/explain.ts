import { capacityOf, intervalOffset, vertexName, writtenEnd } from '../graph/data';
import { type GraphInput, checkEdgeIndex, dataOf, toGraph } from '../graph/graph';
import type { GraphData, Vertex } from '../graph/types';
import { type Occupancy, type Stretch, occupancyOf } from './occupancy';
import { type Timeline, firstWhere } from './timeline';
import { type Claim, checkShape, checkedTimeline } from './verify';

/** A chosen edge, and where and when it is active together with the edge that it blocks, while that vertex is full. */
export interface Blocker {
  /** At a vertex of capacity 0 no chosen edge is to blame, and this is the blocked edge itself. */
  readonly index: number;
  readonly vertex: Vertex;
  readonly start: number;
  readonly end: number;
}

/** Answers for any number of edges after one pass over a matching. */
export class Explainer {
  private readonly timeline: Timeline;
  private readonly isChosen: Uint8Array;
  /** By vertex, for capacities above 1. Each is worked out when it is first needed. */
  private readonly occupancies: (Occupancy | undefined)[] = [];

  constructor(
    readonly data: GraphData,
    result: Claim,
  ) {
    checkShape(result);
    this.timeline = checkedTimeline(data, result.indices);
    this.isChosen = new Uint8Array(data.u.length);
    for (let i = 0; i < result.indices.length; i++) this.isChosen[result.indices[i]] = 1;
  }

  blockersOf(edge: number): Blocker[] {
    if (this.isChosen[edge]) return [];
    const { data } = this;
    const blockers: Blocker[] = [];
    for (let own = intervalOffset(data, edge); own < intervalOffset(data, edge + 1); own++) {
      this.addBlockers(blockers, edge, own, data.u[edge]);
      this.addBlockers(blockers, edge, own, data.v[edge]);
    }
    return blockers.sort((a, b) => a.start - b.start || a.index - b.index);
  }

  private addBlockers(blockers: Blocker[], edge: number, own: number, vertex: number): void {
    const { data, timeline } = this;
    const capacity = capacityOf(data, vertex);
    const first = data.first[own];
    const from = timeline.offsets[vertex];
    const to = timeline.offsets[vertex + 1];
    if (capacity === 0) {
      blockers.push({ index: edge, vertex: vertexName(data, vertex), start: first, end: writtenEnd(data, own) });
    } else if (capacity === 1) {
      this.addOverlaps(blockers, vertex, { first, closer: own }, timeline.intervals, from, to);
    } else if (to - from >= capacity) {
      const { full, units } = (this.occupancies[vertex] ??= occupancyOf(data, timeline.at(vertex), capacity));
      let at = firstWhere(0, full.length, (i) => data.last[full[i].closer] >= first);
      for (; at < full.length && full[at].first <= data.last[own]; at++) {
        const stretch = { first: Math.max(first, full[at].first), closer: this.endingFirst(own, full[at].closer) };
        // Each search finds an entry, since every unit is held throughout the stretch.
        for (const unit of units) this.addOverlaps(blockers, vertex, stretch, unit, 0, unit.length);
      }
    }
  }

  /** Adds the parts within a stretch of the intervals held[from .. to], which are disjoint and in order. */
  private addOverlaps(
    blockers: Blocker[],
    vertex: number,
    { first, closer }: Stretch,
    held: ArrayLike<number>,
    from: number,
    to: number,
  ): void {
    const { data } = this;
    let at = firstWhere(from, to, (i) => data.last[held[i]] >= first);
    for (; at < to && data.first[held[at]] <= data.last[closer]; at++) {
      const other = held[at];
      const start = Math.max(first, data.first[other]);
      const end = writtenEnd(data, this.endingFirst(closer, other));
      blockers.push({ index: this.timeline.owner[other], vertex: vertexName(data, vertex), start, end });
    }
  }

  private endingFirst(a: number, b: number): number {
    return this.data.last[a] < this.data.last[b] ? a : b;
  }
}

const prepared = new WeakMap<Claim, { graph: GraphInput; indices: Claim['indices']; explainer: Explainer }>();

/**
 * The chosen edges that block an edge, one entry for each overlap at a full vertex, in order of time.
 * A chosen edge has none.
 * The first call for a result costs as much as `verify`, and later ones a binary search for each interval and entry.
 */
export function explain(graph: GraphInput, result: Claim, index: number): Blocker[] {
  let known = prepared.get(result);
  if (!known || known.graph !== graph || known.indices !== result.indices) {
    const explainer = new Explainer(dataOf(toGraph(graph)), result);
    prepared.set(result, (known = { graph, indices: result.indices, explainer }));
  }
  checkEdgeIndex(known.explainer.data, index);
  return known.explainer.blockersOf(index);
}
