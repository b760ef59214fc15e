// The twin of assembly/slots/sweep.ts. It finds the same slots without vectors, in one sweep over all starts and ends:
// a vertex closes a slot at each end that follows a start.

import { intervalOffset } from '../../model/graph/data';
import type { GraphData } from '../../model/types';
import { countsToOffsets } from './arrays';
import { Packing, type Ranges } from './packing';
import { sortIntervals } from './sort';

const FROM = 0;
const TO = 2;

export function findSlots(data: GraphData, weight: Float64Array | null): Packing {
  const cover = listEnds(data);
  const base = sweep(data, cover);
  const packing = {
    items: data.u.length,
    slots: countsToOffsets(base, data.vertices),
    offset: new Int32Array(data.u.length + 1),
    from: new Int32Array(2 * data.first.length),
    to: new Int32Array(2 * data.first.length),
    weight,
  };
  writeRanges(data, cover, base, packing);
  return new Packing(packing);
}

function listEnds(data: GraphData): Int32Array {
  const { u, v } = data;
  const cover = new Int32Array(4 * data.first.length);
  for (let edge = 0, i = 0; edge < u.length; edge++) {
    const lower = Math.min(u[edge], v[edge]);
    const higher = Math.max(u[edge], v[edge]);
    for (const end = 4 * intervalOffset(data, edge + 1); i < end; i += 4) {
      cover[i + FROM] = cover[i + TO] = lower;
      cover[i + FROM + 1] = cover[i + TO + 1] = higher;
    }
  }
  return cover;
}

function sweep(data: GraphData, cover: Int32Array): Int32Array {
  const state = new Int32Array(data.vertices);
  const events = mergeEvents(data);
  for (let i = 0; i < events.length; i++) {
    const at = events[i];
    const isEnd = (at & TO) >> 1;
    for (let side = at; side < at + 2; side++) {
      const vertex = cover[side];
      const next = ((state[vertex] + isEnd) | 1) - isEnd;
      state[vertex] = next;
      cover[side] = next >> 1;
    }
  }
  for (let vertex = 0; vertex < state.length; vertex++) state[vertex] >>= 1;
  return state;
}

function mergeEvents({ first, last }: GraphData): Int32Array {
  const byFirst = sortIntervals(first);
  const byLast = sortIntervals(last);
  const events = new Int32Array(2 * first.length);
  for (let started = 0, ended = 0; ended < last.length; ended++) {
    const moment = last[byLast[ended]];
    for (; started < first.length && first[byFirst[started]] <= moment; started++) {
      events[started + ended] = 4 * byFirst[started] + FROM;
    }
    events[started + ended] = 4 * byLast[ended] + TO;
  }
  return events;
}

function writeRanges(data: GraphData, cover: Int32Array, base: Int32Array, { offset, from, to }: Ranges): void {
  const { u, v } = data;
  let ranges = 0;
  for (let edge = 0; edge < u.length; edge++) {
    let reached = -1;
    for (let side = 0; side < 2; side++) {
      const shift = base[side ? Math.max(u[edge], v[edge]) : Math.min(u[edge], v[edge])];
      for (let i = intervalOffset(data, edge), end = intervalOffset(data, edge + 1); i < end; i++) {
        const start = shift + cover[4 * i + FROM + side];
        from[ranges] = start;
        ranges += +(start !== reached);
        reached = to[ranges - 1] = shift + cover[4 * i + TO + side];
      }
    }
    offset[edge + 1] = ranges;
  }
}
