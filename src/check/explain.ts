import { intervalOffset, vertexName, writtenEnd } from '../graph/data';
import { InputError } from '../graph/errors';
import { type GraphInput, checkEdgeIndex, dataOf, toGraph } from '../graph/graph';
import type { GraphData, Vertex } from '../graph/types';
import { Timeline, firstWhere } from './timeline';
import { type Claim, checkShape, describeConflict, findBadIndex, findConflict } from './verify';

/** A chosen edge, and where and when it is active together with the edge that it blocks. */
export interface Blocker {
  readonly index: number;
  readonly vertex: Vertex;
  readonly start: number;
  readonly end: number;
}

/** Answers for any number of edges after one pass over a matching. */
export class Explainer {
  private readonly timeline: Timeline;

  constructor(
    readonly data: GraphData,
    result: Claim,
  ) {
    checkShape(result);
    const remedy = 'Pass a valid result of this graph.';
    const badIndex = findBadIndex(data, result.indices);
    if (badIndex) throw new InputError(`${badIndex} ${remedy}`);
    this.timeline = new Timeline(data, result.indices);
    const conflict = findConflict(data, this.timeline);
    if (conflict) throw new InputError(`${describeConflict(conflict)} ${remedy}`);
  }

  blockersOf(edge: number): Blocker[] {
    const { data } = this;
    const { offsets, intervals, owner } = this.timeline;
    const blockers: Blocker[] = [];
    for (let own = intervalOffset(data, edge); own < intervalOffset(data, edge + 1); own++) {
      for (const vertex of [data.u[edge], data.v[edge]]) {
        const to = offsets[vertex + 1];
        let at = firstWhere(offsets[vertex], to, (i) => data.last[intervals[i]] >= data.first[own]);
        for (; at < to && data.first[intervals[at]] <= data.last[own]; at++) {
          const other = intervals[at];
          if (other === own) return [];
          const start = Math.max(data.first[own], data.first[other]);
          const end = writtenEnd(data, data.last[own] < data.last[other] ? own : other);
          blockers.push({ index: owner[other], vertex: vertexName(data, vertex), start, end });
        }
      }
    }
    return blockers.sort((a, b) => a.start - b.start || a.index - b.index);
  }
}

const prepared = new WeakMap<Claim, { graph: GraphInput; indices: Claim['indices']; explainer: Explainer }>();

/**
 * The chosen edges that block an edge, one entry for each overlap, in order of time. A chosen edge has none.
 * The first call for a result costs as much as `verify`, and later ones a binary search for each interval.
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
