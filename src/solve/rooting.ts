import type { GraphData } from '../model/types';

/** Enough for a million vertices. Fresh memory costs as much as the work that is done in it. */
const MOST_KEPT = 2 ** 22;

let kept = new Int32Array(0);

/**
 * Lists the vertices with children before parents, or returns null where the graph has a cycle.
 * The list is overwritten by the next call.
 *
 * Peels leaves with no adjacency lists: each vertex keeps its degree and the XOR of its neighbours, so when one
 * neighbour is left, the XOR is that neighbour.
 */
export function rootForest({ vertices, u, v }: GraphData): Int32Array | null {
  if (u.length >= vertices && u.length > 0) return null;
  const isKept = kept.length >= 3 * vertices;
  // Degree at 2x and XOR at 2x + 1, so that one cache miss brings both. The order comes after those.
  const state = isKept ? kept.fill(0, 0, 2 * vertices) : new Int32Array(3 * vertices);
  if (state.length <= MOST_KEPT) kept = state;
  for (let edge = 0; edge < u.length; edge++) {
    const a = u[edge];
    const b = v[edge];
    state[2 * a]++;
    state[2 * a + 1] ^= b;
    state[2 * b]++;
    state[2 * b + 1] ^= a;
  }
  const order = state.subarray(2 * vertices, 3 * vertices);
  let queued = 0;
  for (let vertex = 0; vertex < vertices; vertex++) {
    order[queued] = vertex;
    queued += +(state[2 * vertex] <= 1);
  }
  for (let i = 0; i < queued && queued < vertices; i++) {
    const leaf = order[i];
    if (state[2 * leaf] === 0) continue;
    const parent = state[2 * leaf + 1];
    state[2 * parent + 1] ^= leaf;
    order[queued] = parent;
    queued += +(--state[2 * parent] === 1);
  }
  return queued === vertices ? order : null;
}
