// From intervals to slots, in linear time.
//
// A slot is a maximal set of edges active at one vertex at one moment. At each vertex, a moment's rank is the number of
// intervals that end before it. The starts of one rank open one slot, and an interval covers the slots from the rank of
// its start to the rank of its end.
//
//   a  [------]             starts of rank 0: a and b, slot 0
//   b     [---------]       b ends at rank 1, so it covers both slots
//   c            [-----]    a start of rank 1: slot 1

import { mark, rewind } from '../core/arena';
import { Packing, UNLIMITED } from '../core/packing';
import { sortByTime } from '../core/sort';
import { Vec, blank, countsToOffsets, zeros } from '../core/vec';

/** Up to here, comparing all pairs of a vertex's intervals beats sorting them. */
const FEW_INTERVALS = 96;
/** Vertices are taken about this many intervals at a time, so that the cache misses of a batch overlap. */
const BATCH = 1024;

/** A temporal graph. Edge e owns the closed intervals offset[e] .. offset[e + 1], which ascend and are disjoint. */
@unmanaged
export class TemporalGraph {
  constructor(
    public vertices: i32,
    public edges: i32,
    public u: Vec<i32>,
    public v: Vec<i32>,
    public offset: Vec<i32>,
    public first: Vec<f64>,
    public last: Vec<f64>,
    /** Of each vertex, or null where all are 1. */
    public capacity: Vec<f64> | null,
  ) {}
}

/**
 * Returns the graph as a packing. Where `slotVertex` and `slotTime` are given, with room for two slots an interval,
 * they receive each slot's vertex and a moment at which all of its edges are active.
 */
export function findSlots(
  graph: TemporalGraph,
  weight: Vec<f64>,
  slotVertex: Vec<i32> | null,
  slotTime: Vec<f64> | null,
): Packing {
  const intervals = graph.offset[graph.edges];
  const packing = new Packing(
    graph.edges,
    0,
    blank<i32>(graph.edges + 1),
    blank<i32>(2 * intervals),
    blank<i32>(2 * intervals),
    weight,
  );
  if (graph.capacity) packing.capacity = blank<i32>(2 * intervals);
  const scratch = mark();
  // A side is twice an interval, plus one at its higher vertex. The list borrows room that is written last.
  const sides = packing.from;
  const start = listSides(graph, sides);
  const cover = blank<i32>(4 * intervals);
  const batchTop = mark();
  for (let vertex = 0, next = 0; vertex < graph.vertices; vertex = next, rewind(batchTop)) {
    const base = start[vertex];
    while (next < graph.vertices && start[next] - base < BATCH) next++;
    const batch = new Batch(start[next] - base);
    batch.gather(graph, sides, base);
    for (let each = vertex; each < next; each++) batch.rank(start[each] - base, start[each + 1] - base);
    const slotAt = batch.writeCover(packing.slots, sides, base, cover);
    packing.slots = slotAt[batch.count];
    if (slotTime) batch.writeMoments(slotAt, slotTime);
    const capacity = packing.capacity;
    for (let each = vertex; each < next && (capacity || slotVertex); each++) {
      for (let slot = slotAt[start[each] - base]; slot < slotAt[start[each + 1] - base]; slot++) {
        if (capacity) capacity[slot] = i32(min(changetype<Vec<f64>>(graph.capacity)[each], UNLIMITED));
        if (slotVertex) slotVertex[slot] = each;
      }
    }
  }
  writeRanges(graph, cover, packing);
  rewind(scratch);
  return packing.tally();
}

/** Groups the sides by vertex, and returns where each vertex's begin. */
function listSides(graph: TemporalGraph, sides: Vec<i32>): Vec<i32> {
  const offset = graph.offset;
  const start = zeros<i32>(graph.vertices + 1);
  for (let edge = 0; edge < graph.edges; edge++) {
    start[graph.u[edge] + 1] += offset[edge + 1] - offset[edge];
    start[graph.v[edge] + 1] += offset[edge + 1] - offset[edge];
  }
  countsToOffsets(start, graph.vertices + 1);
  for (let edge = 0; edge < graph.edges; edge++) {
    const u = graph.u[edge];
    const v = graph.v[edge];
    let atU = start[u + 1];
    let atV = start[v + 1];
    for (let i = offset[edge], end = offset[edge + 1]; i < end; i++) {
      sides[atU++] = 2 * i + i32(u > v);
      sides[atV++] = 2 * i + i32(v > u);
    }
    start[u + 1] = atU;
    start[v + 1] = atV;
  }
  return start;
}

/** The intervals of some vertices, one vertex after another. Ranks go on from those of the vertex before. */
@unmanaged
class Batch {
  private firstRank: Vec<i32>;
  private lastRank: Vec<i32>;
  private first: Vec<f64>;
  private last: Vec<f64>;

  constructor(public count: i32) {
    this.firstRank = blank<i32>(count + 3);
    this.lastRank = blank<i32>(count + 3);
    this.first = blank<f64>(count + 3);
    this.last = blank<f64>(count + 3);
  }

  gather(graph: TemporalGraph, sides: Vec<i32>, base: i32): void {
    const first = this.first;
    const last = this.last;
    for (let i = 0, count = this.count; i < count; i++) {
      first[i] = graph.first[sides[base + i] >> 1];
      last[i] = graph.last[sides[base + i] >> 1];
    }
  }

  /** May overwrite the three ranks after `to`, so call it in order. */
  rank(from: i32, to: i32): void {
    if (to - from > FEW_INTERVALS) return this.rankBySorting(from, to);
    const first = this.first;
    const last = this.last;
    for (let i = from; i < to; i += 4) {
      const firstLow = first.lanes(i);
      const firstHigh = first.lanes(i + 2);
      const lastLow = last.lanes(i);
      const lastHigh = last.lanes(i + 2);
      let firstRank = i32x4.splat(from);
      let lastRank = firstRank;
      for (let other = from; other < to; other++) {
        const end = f64x2.splat(last[other]);
        firstRank = i32x4.sub(firstRank, narrow(f64x2.lt(end, firstLow), f64x2.lt(end, firstHigh)));
        lastRank = i32x4.sub(lastRank, narrow(f64x2.lt(end, lastLow), f64x2.lt(end, lastHigh)));
      }
      this.firstRank.setLanes(i, firstRank);
      this.lastRank.setLanes(i, lastRank);
    }
  }

  /** Equal ends get ranks in a row, among which no start has its rank. */
  private rankBySorting(from: i32, to: i32): void {
    const scratch = mark();
    const count = to - from;
    const byFirst = blank<i32>(count);
    const byLast = blank<i32>(count);
    for (let i = 0; i < count; i++) byFirst[i] = byLast[i] = from + i;
    sortByTime(byFirst, count, this.first);
    sortByTime(byLast, count, this.last);
    for (let i = 0; i < count; i++) this.lastRank[byLast[i]] = from + i;
    for (let started = 0, ended = 0; started < count; started++) {
      while (this.last[byLast[ended]] < this.first[byFirst[started]]) ended++;
      this.firstRank[byFirst[started]] = from + ended;
    }
    rewind(scratch);
  }

  /** Writes each side's range. Returns for each rank the first slot that is not of a lower one. */
  writeCover(firstSlot: i32, sides: Vec<i32>, base: i32, cover: Vec<i32>): Vec<i32> {
    const slotAt = zeros<i32>(this.count + 1);
    for (let i = 0; i < this.count; i++) slotAt[this.firstRank[i] + 1] = 1;
    for (let rank = 0, slot = firstSlot; rank <= this.count; rank++) slotAt[rank] = slot += slotAt[rank];
    for (let i = 0; i < this.count; i++) {
      cover[2 * sides[base + i]] = slotAt[this.firstRank[i]];
      cover[2 * sides[base + i] + 1] = slotAt[this.lastRank[i] + 1];
    }
    return slotAt;
  }

  /** A slot's moment is the latest start among the intervals that begin in it. */
  writeMoments(slotAt: Vec<i32>, timeOf: Vec<f64>): void {
    for (let slot = slotAt[0]; slot < slotAt[this.count]; slot++) timeOf[slot] = -Infinity;
    for (let i = 0; i < this.count; i++) {
      const slot = slotAt[this.firstRank[i]];
      timeOf[slot] = max(timeOf[slot], this.first[i]);
    }
  }
}

/** Two pairs of 64-bit masks as four of 32 bits. */
@inline
function narrow(low: v128, high: v128): v128 {
  return i32x4.shuffle(low, high, 0, 2, 4, 6);
}

/** `cover` holds each side's range. Ranges of one edge that touch are joined. */
function writeRanges(graph: TemporalGraph, cover: Vec<i32>, packing: Packing): void {
  const from = packing.from;
  const to = packing.to;
  let ranges = 0;
  for (let edge = 0; edge < graph.edges; edge++) {
    packing.offset[edge] = ranges;
    const first = 2 * graph.offset[edge];
    const end = 2 * graph.offset[edge + 1];
    let reached = -1;
    // The lower vertex's sides come first, in the same loop.
    for (let i = first; i < end; i++) {
      const side = 2 * i - select(first, end - 1, 2 * i < first + end);
      from[ranges] = cover[2 * side];
      ranges += i32(cover[2 * side] != reached);
      to[ranges - 1] = reached = cover[2 * side + 1];
    }
  }
  packing.offset[graph.edges] = ranges;
}
