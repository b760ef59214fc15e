// The first few edges that block an edge, and how many do. `explain` lists every overlap, which for many rows with
// thousands of blockers each would take far longer than the solve.

import { capacityOf, firstWhere, intervalOffset } from '../model/graph/data';
import type { GraphData } from '../model/types';
import { Crowd } from './crowd';
import type { Timeline } from './timeline';
import { type Claim, checkShape, checkedTimeline } from './verify';

/** An interval of a chosen edge, at the vertex where it is in the way. */
export interface Holder {
  readonly edge: number;
  readonly interval: number;
  readonly vertex: number;
}

/** What blocks one interval at one vertex: the `count` entries of held[from .. to] that last until `since`. */
interface Run {
  readonly vertex: number;
  readonly held: Uint32Array;
  readonly from: number;
  readonly to: number;
  readonly since: number;
  readonly count: number;
  /** At capacity 1 there is none, and every entry in the range counts. */
  readonly crowd: Crowd | undefined;
}

export class FirstBlockers {
  private readonly timeline: Timeline;
  private readonly crowds = new Map<number, Crowd>();
  /** By vertex: 1 where a chosen edge has several intervals, and so may be met twice. */
  private readonly hasRepeats: Uint8Array;
  /** By edge: the last pass over some runs that met it. */
  private readonly metIn: Uint32Array;
  private pass = 0;

  constructor(
    private readonly data: GraphData,
    result: Claim,
  ) {
    checkShape(result);
    this.timeline = checkedTimeline(data, result.indices);
    this.metIn = new Uint32Array(data.u.length);
    this.hasRepeats = new Uint8Array(data.vertices);
    for (let i = 0; i < result.indices.length; i++) {
      const edge = result.indices[i];
      if (intervalOffset(data, edge + 1) - intervalOffset(data, edge) === 1) continue;
      this.hasRepeats[data.u[edge]] = this.hasRepeats[data.v[edge]] = 1;
    }
  }

  /** For an edge that is not chosen and has no end of capacity 0: the `most` earliest blockers, and the count of all. */
  of(edge: number, most: number): { first: Holder[]; count: number } {
    const { data } = this;
    const runs: Run[] = [];
    for (let own = intervalOffset(data, edge); own < intervalOffset(data, edge + 1); own++) {
      for (const vertex of [data.u[edge], data.v[edge]]) {
        const run = this.runAt(vertex, data.first[own], data.last[own]);
        if (run && run.count > 0) runs.push(run);
      }
    }
    const first = this.earliest(runs, most);
    if (first.length < most) return { first, count: first.length };
    return { first, count: this.mayRepeat(runs) ? this.countEach(runs) : runs.reduce((n, run) => n + run.count, 0) };
  }

  private runAt(vertex: number, first: number, last: number): Run | undefined {
    const { data, timeline } = this;
    const capacity = capacityOf(data, vertex);
    const [start, end] = [timeline.offsets[vertex], timeline.offsets[vertex + 1]];
    if (end - start < capacity) return undefined;
    if (capacity === 1) {
      const held = timeline.intervals;
      const from = firstWhere(start, end, (i) => data.last[held[i]] >= first);
      const to = firstWhere(from, end, (i) => data.first[held[i]] > last);
      return { vertex, held, from, to, since: first, count: to - from, crowd: undefined };
    }
    let crowd = this.crowds.get(vertex);
    if (!crowd) this.crowds.set(vertex, (crowd = new Crowd(data, timeline.at(vertex), capacity)));
    const part = crowd.fullPart(first, last);
    if (!part) return undefined;
    const [{ held }, [since, until]] = [crowd, part];
    const to = firstWhere(0, held.length, (i) => data.first[held[i]] > until);
    return { vertex, held, from: crowd.nextLasting(0, since), to, since, count: to - crowd.endedBefore(since), crowd };
  }

  private earliest(runs: Run[], most: number): Holder[] {
    const { data, timeline } = this;
    const found: Holder[] = [];
    for (const run of runs) {
      this.pass++;
      for (let at = run.from, room = most; at < run.to && room > 0; at = after(run, at)) {
        const interval = run.held[at];
        const edge = timeline.owner[interval];
        if (!this.isNew(edge)) continue;
        found.push({ edge, interval, vertex: run.vertex });
        room--;
      }
    }
    if (runs.length === 1) return found;
    this.pass++;
    found.sort((a, b) => data.first[a.interval] - data.first[b.interval] || a.edge - b.edge);
    return found.filter(({ edge }) => this.isNew(edge)).slice(0, most);
  }

  /** Whether an edge may stand in the runs twice: by two intervals of its own, in two runs at a vertex, or at both ends. */
  private mayRepeat(runs: Run[]): boolean {
    if (runs.length > 2 || runs.some(({ vertex }) => this.hasRepeats[vertex])) return true;
    if (runs.length < 2) return false;
    const [short, long] = runs[0].count < runs[1].count ? runs : [runs[1], runs[0]];
    for (let at = short.from; at < short.to; at = after(short, at)) {
      const edge = this.timeline.owner[short.held[at]];
      if (this.data.u[edge] === long.vertex || this.data.v[edge] === long.vertex) return true;
    }
    return false;
  }

  private countEach(runs: Run[]): number {
    const [{ owner }, { metIn }, pass] = [this.timeline, this, ++this.pass];
    let count = 0;
    for (const { held, from, to, since, crowd } of runs) {
      // `after` and `isNew` are spelt out, since this loop meets every blocker of every row.
      for (let at = from; at < to; at = crowd ? crowd.nextLasting(at + 1, since) : at + 1) {
        const edge = owner[held[at]];
        if (metIn[edge] === pass) continue;
        metIn[edge] = pass;
        count++;
      }
    }
    return count;
  }

  private isNew(edge: number): boolean {
    if (this.metIn[edge] === this.pass) return false;
    this.metIn[edge] = this.pass;
    return true;
  }
}

function after({ crowd, since }: Run, position: number): number {
  return crowd ? crowd.nextLasting(position + 1, since) : position + 1;
}
