import { capacityOf, firstWhere, intervalOffset, vertexName, writtenEnd } from '../model/graph/data';
import { type GraphInput, checkEdgeIndex, dataOf, toGraph } from '../model/graph/graph';
import type { GraphData, Vertex } from '../model/types';
import { type Occupancy, occupancyOf } from './occupancy';
import type { Timeline } from './timeline';
import { type Claim, checkShape, checkedTimeline } from './verify';

/** A chosen edge, and where and when it is active together with the edge that it blocks, while that vertex is full. */
export interface Blocker {
  /** At a vertex of capacity 0 no chosen edge is to blame, and this is the blocked edge itself. */
  readonly index: number;
  readonly vertex: Vertex;
  readonly start: number;
  readonly end: number;
}

/** A closed interval, and its end as the user would write it. */
interface Span {
  readonly first: number;
  readonly last: number;
  readonly end: number;
}

function spanOf(data: GraphData, interval: number): Span {
  return { first: data.first[interval], last: data.last[interval], end: writtenEnd(data, interval) };
}

function inOrder(a: Blocker, b: Blocker): number {
  return a.start - b.start || a.index - b.index;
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
      const span = spanOf(data, own);
      for (const vertex of [data.u[edge], data.v[edge]]) {
        if (capacityOf(data, vertex) > 0) this.addBlockers(blockers, vertex, span);
        else blockers.push({ index: edge, vertex: vertexName(data, vertex), start: span.first, end: span.end });
      }
    }
    return blockers.sort(inOrder);
  }

  private addBlockers(blockers: Blocker[], vertex: number, own: Span): void {
    const { data, timeline } = this;
    const capacity = capacityOf(data, vertex);
    const from = timeline.offsets[vertex];
    const to = timeline.offsets[vertex + 1];
    if (capacity === 1) this.addOverlaps(blockers, vertex, own, timeline.intervals, from, to);
    else if (to - from >= capacity) {
      const { full, units } = (this.occupancies[vertex] ??= occupancyOf(data, timeline.at(vertex), capacity));
      let at = firstWhere(0, full.length, (i) => data.last[full[i].closer] >= own.first);
      for (; at < full.length && full[at].first <= own.last; at++) {
        const { last, end } = own.last < data.last[full[at].closer] ? own : spanOf(data, full[at].closer);
        const stretch = { first: Math.max(own.first, full[at].first), last, end };
        // Each search finds an entry, since every unit is held throughout the stretch.
        for (const unit of units) this.addOverlaps(blockers, vertex, stretch, unit, 0, unit.length);
      }
    }
  }

  /** Adds the parts within a span of the intervals held[from .. to], which are disjoint and in order. */
  private addOverlaps(
    blockers: Blocker[],
    vertex: number,
    span: Span,
    held: ArrayLike<number>,
    from: number,
    to: number,
  ): void {
    const { data } = this;
    let at = firstWhere(from, to, (i) => data.last[held[i]] >= span.first);
    for (; at < to && data.first[held[at]] <= span.last; at++) {
      const other = held[at];
      const start = Math.max(span.first, data.first[other]);
      const end = span.last < data.last[other] ? span.end : writtenEnd(data, other);
      blockers.push({ index: this.timeline.owner[other], vertex: vertexName(data, vertex), start, end });
    }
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
