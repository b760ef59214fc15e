import type { GraphData } from '../graph/types';

/**
 * Lists the vertices with children before parents, or returns null where the graph has a cycle.
 *
 * Peels leaves with no adjacency lists: each vertex keeps its degree and the XOR of its neighbours, so when one
 * neighbour is left, the XOR is that neighbour.
 */
export function rootForest({ vertices, u, v }: GraphData): Int32Array | null {
  if (u.length >= vertices && u.length > 0) return null;
  // Degree at 2x and XOR at 2x + 1, so that one cache miss brings both.
  const state = new Int32Array(2 * vertices);
  for (let edge = 0; edge < u.length; edge++) {
    const a = u[edge];
    const b = v[edge];
    state[2 * a]++;
    state[2 * a + 1] ^= b;
    state[2 * b]++;
    state[2 * b + 1] ^= a;
  }
  const order = new Int32Array(vertices);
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
