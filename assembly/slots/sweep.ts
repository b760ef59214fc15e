// From intervals to slots, in linear time after two sorts.
//
// A slot is a maximal set of edges active at one vertex at one moment. One sweep over all starts and ends finds
// them for every vertex at once: a vertex closes a slot at each end that follows a start.

import { mark, rewind } from '../core/arena';
import { Packing, UNLIMITED } from '../core/packing';
import { Vec, blank, countsToOffsets, zeros } from '../core/vec';
import { sortIntervals } from '../paper/schedule';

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
  const cover = listEnds(graph);
  const base = sweep(graph, cover);
  packing.slots = countsToOffsets(base, graph.vertices);
  writeRanges(graph, cover, base, packing);
  if (slotVertex && slotTime) locateSlots(graph, cover, base, slotVertex, slotTime);
  const capacity = graph.capacity;
  const ofSlot = packing.capacity;
  for (let vertex = graph.vertices - 1, slot = packing.slots; capacity && ofSlot && vertex >= 0; vertex--) {
    while (slot > base[vertex]) ofSlot[--slot] = i32(min(capacity[vertex], UNLIMITED));
  }
  rewind(scratch);
  return packing.tally();
}

// Four numbers for each interval: `from` at its lower and its higher vertex, then `to` likewise.
// Until the sweep reaches them they hold the vertex itself, which saves a look-up by edge.
const FROM = 0;
const TO = 2;

function listEnds(graph: TemporalGraph): Vec<i32> {
  const cover = blank<i32>(4 * graph.offset[graph.edges]);
  for (let edge = 0; edge < graph.edges; edge++) {
    const lower = min(graph.u[edge], graph.v[edge]);
    const higher = max(graph.u[edge], graph.v[edge]);
    const ends = i32x4(lower, higher, lower, higher);
    for (let i = graph.offset[edge], end = graph.offset[edge + 1]; i < end; i++) cover.setLanes(4 * i, ends);
  }
  return cover;
}

/** Numbers each vertex's slots from 0, and returns how many each has. */
function sweep(graph: TemporalGraph, cover: Vec<i32>): Vec<i32> {
  const intervals = graph.offset[graph.edges];
  const byFirst = sortIntervals(intervals, graph.first);
  const byLast = sortIntervals(intervals, graph.last);
  // Twice the slots closed so far, plus one while a slot is open.
  const state = zeros<i32>(graph.vertices);
  const events = mergeEvents(graph, byFirst, byLast);
  for (let i = 0; i < 2 * intervals; i++) {
    const at = events[i];
    const isEnd = (at & TO) >> 1;
    for (let side = at; side < at + 2; side++) {
      const vertex = cover[side];
      const next = ((state[vertex] + isEnd) | 1) - isEnd;
      state[vertex] = next;
      cover[side] = next >> 1;
    }
  }
  for (let vertex = 0; vertex < graph.vertices; vertex++) state[vertex] >>= 1;
  return state;
}

/** Starts and ends in order of time, starts first at a tie, each as its place in `cover`. */
function mergeEvents(graph: TemporalGraph, byFirst: Vec<i32>, byLast: Vec<i32>): Vec<i32> {
  const intervals = graph.offset[graph.edges];
  const first = graph.first;
  const last = graph.last;
  const events = blank<i32>(2 * intervals);
  for (let started = 0, ended = 0; ended < intervals; ended++) {
    const moment = last[byLast[ended]];
    for (; started < intervals && first[byFirst[started]] <= moment; started++) {
      events[started + ended] = 4 * byFirst[started] + FROM;
    }
    events[started + ended] = 4 * byLast[ended] + TO;
  }
  return events;
}

/** Lays the vertices' slots end to end, and joins ranges of one edge that touch. */
function writeRanges(graph: TemporalGraph, cover: Vec<i32>, base: Vec<i32>, packing: Packing): void {
  const from = packing.from;
  const to = packing.to;
  let ranges = 0;
  for (let edge = 0; edge < graph.edges; edge++) {
    packing.offset[edge] = ranges;
    let reached = -1;
    for (let side = 0; side < 2; side++) {
      const shift = base[vertexAt(graph, edge, side)];
      for (let i = graph.offset[edge], end = graph.offset[edge + 1]; i < end; i++) {
        const start = shift + cover[4 * i + FROM + side];
        from[ranges] = start;
        ranges += i32(start != reached);
        reached = shift + cover[4 * i + TO + side];
        to[ranges - 1] = reached;
      }
    }
  }
  packing.offset[graph.edges] = ranges;
}

@inline
function vertexAt(graph: TemporalGraph, edge: i32, side: i32): i32 {
  return side ? max(graph.u[edge], graph.v[edge]) : min(graph.u[edge], graph.v[edge]);
}

/** A slot's moment is the latest start among the intervals that begin in it. */
function locateSlots(
  graph: TemporalGraph,
  cover: Vec<i32>,
  base: Vec<i32>,
  vertexOf: Vec<i32>,
  timeOf: Vec<f64>,
): void {
  for (let slot = 2 * graph.offset[graph.edges] - 1; slot >= 0; slot--) timeOf[slot] = -Infinity;
  for (let edge = 0; edge < graph.edges; edge++) {
    for (let side = 0; side < 2; side++) {
      const vertex = vertexAt(graph, edge, side);
      for (let i = graph.offset[edge]; i < graph.offset[edge + 1]; i++) {
        const slot = base[vertex] + cover[4 * i + FROM + side];
        vertexOf[slot] = vertex;
        timeOf[slot] = max(timeOf[slot], graph.first[i]);
      }
    }
  }
}
