// The twin of assembly/paper/nemhauser-trotter.ts.

import { IN, OPEN, OUT } from '../kernels';
import type { Graph } from './overlaps';

const NONE = -1;
const TAKEN = 2 ** 30 - 1;

export function halfIntegralOptimum(graph: Graph): Uint8Array {
  const { nodes, offset, neighbour } = graph;
  const mateOfLeft = matchGreedily(graph);
  const mateOfRight = mateOfLeft.slice();
  const reachedRight = new Uint8Array(nodes);
  const cameFrom = new Int32Array(nodes);
  const queue = new Int32Array(nodes);
  const rootAt = new Int32Array(nodes);
  let queued = 0;
  for (let augmented = true; augmented;) {
    augmented = false;
    reachedRight.fill(0);
    queued = 0;
    for (let left = 0; left < nodes; left++) {
      if (mateOfLeft[left] !== NONE) continue;
      queue[queued] = left;
      rootAt[queued++] = left;
    }
    for (let i = 0; i < queued; i++) {
      const left = queue[i];
      const root = rootAt[i];
      if (mateOfLeft[root] !== NONE) continue;
      for (let arc = offset[left], end = offset[left + 1]; arc < end; arc++) {
        const right = neighbour[arc];
        if (reachedRight[right]) continue;
        reachedRight[right] = 1;
        cameFrom[right] = left;
        if (mateOfRight[right] === NONE) {
          augment(right, cameFrom, mateOfLeft, mateOfRight);
          augmented = true;
          break;
        }
        queue[queued] = mateOfRight[right];
        rootAt[queued++] = root;
      }
    }
  }
  const state = new Uint8Array(nodes);
  for (let node = 0; node < nodes; node++) state[node] = reachedRight[node] ? OUT : OPEN;
  for (let i = 0; i < queued; i++) state[queue[i]] = IN;
  return state;
}

function matchGreedily({ nodes, offset, neighbour }: Graph): Int32Array {
  const mateOf = new Int32Array(nodes).fill(NONE);
  const rank = new Int32Array(nodes);
  for (let node = 0; node < nodes; node++) rank[node] = offset[node + 1] - offset[node];
  for (let node = 0; node < nodes; node++) {
    if (rank[node] === TAKEN) continue;
    let mate = NONE;
    let least = TAKEN;
    for (let arc = offset[node], end = offset[node + 1]; arc < end; arc++) {
      if (rank[neighbour[arc]] >= least) continue;
      mate = neighbour[arc];
      least = rank[mate];
    }
    if (mate === NONE) continue;
    rank[node] = rank[mate] = TAKEN;
    mateOf[node] = mate;
    mateOf[mate] = node;
  }
  return mateOf;
}

function augment(right: number, cameFrom: Int32Array, mateOfLeft: Int32Array, mateOfRight: Int32Array): void {
  while (right !== NONE) {
    const left = cameFrom[right];
    const freed = mateOfLeft[left];
    mateOfLeft[left] = right;
    mateOfRight[right] = left;
    right = freed;
  }
}
