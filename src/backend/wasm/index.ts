import type { GraphData } from '../../model/types';
import { type Backend, type GreedyOutcome, type Kernels, OPEN, type SplitWeights } from '../kernels';
import type { Bytes, Doubles, Exports, Graph, Packing, Pointer } from './exports';
import { Workspace, translated } from './workspace';

/** A forest's edges cross in batches that stay in the cache, and are never held twice. */
const BATCH = 8192;

interface Overlaps {
  readonly nodes: number;
  readonly graph: Graph;
}

export function putGraph(space: Workspace, data: GraphData): Pointer<'TemporalGraph'> {
  const edges = data.u.length;
  const offsets = data.offsets ? space.putInts(data.offsets) : 0;
  const [u, v] = [space.putInts(data.u), space.putInts(data.v)];
  const [first, last] = [space.putDoubles(data.first), space.putDoubles(data.last)];
  const capacity = data.capacity ? space.putDoubles(data.capacity) : 0;
  return space.wasm.newTemporalGraph(data.vertices, edges, u, v, offsets, first, last, capacity);
}

export function putWeights(space: Workspace, weights: Float64Array | null, edges: number): Doubles {
  return weights ? space.putDoubles(weights) : space.wasm.newOnes(edges);
}

class WasmKernels implements Kernels<Packing, Overlaps, Bytes> {
  private readonly wasm: Exports;

  constructor(private readonly space: Workspace) {
    this.wasm = space.wasm;
  }

  sortIntervals(last: Float64Array): Uint32Array {
    return this.space.takeInts(this.wasm.sortIntervals(last.length, this.space.putDoubles(last)), last.length);
  }

  scheduleIntervals(first: Float64Array, last: Float64Array): Uint32Array {
    const { space, wasm } = this;
    const chosen = wasm.newFlags(last.length, 0);
    wasm.scheduleIntervals(last.length, space.putDoubles(first), space.putDoubles(last), chosen);
    return space.takeFlagged(chosen, last.length);
  }

  matchForest(data: GraphData, order: Int32Array, weights: SplitWeights | null): Uint32Array {
    const { space, wasm } = this;
    const edges = data.u.length;
    const forest = wasm.newForest(order.length, space.putInts(order));
    const size = Math.min(edges, BATCH);
    const [u, v] = [space.reserveInts(size), space.reserveInts(size)];
    const [first, last] = [space.reserveDoubles(size), space.reserveDoubles(size)];
    for (let base = 0; base < edges; base += size) {
      const batch = <T extends Int32Array | Float64Array>(all: T): T =>
        size === edges ? all : (all.subarray(base, base + size) as T);
      space.putInts(batch(data.u), u);
      space.putInts(batch(data.v), v);
      space.putDoubles(batch(data.first), first);
      space.putDoubles(batch(data.last), last);
      wasm.hangEdges(forest, base, Math.min(size, edges - base), u, v, first, last);
    }
    const scratch = wasm.mark();
    if (weights) {
      const remainder = weights.remainder ? space.putDoubles(weights.remainder) : 0;
      wasm.scheduleWeightedForest(forest, space.putDoubles(weights.whole), remainder);
    } else wasm.scheduleForest(forest);
    wasm.rewind(scratch);
    const chosen = wasm.newFlags(edges, 0);
    wasm.collectForest(forest, chosen);
    return space.takeFlagged(chosen, edges);
  }

  findSlots(data: GraphData, weights: Float64Array | null): Packing {
    const { space, wasm } = this;
    return wasm.findSlots(putGraph(space, data), putWeights(space, weights, data.u.length), 0, 0);
  }

  countOverlaps(packing: Packing): number {
    return this.wasm.countOverlaps(packing);
  }

  stabbingBound(packing: Packing): number {
    return this.wasm.firstBound(packing);
  }

  buildOverlaps(packing: Packing): Overlaps {
    const task = this.wasm.listOverlaps(packing, 0);
    let graph: Graph = 0;
    while (!graph) {
      this.wasm.grant(2 ** 20);
      graph = this.wasm.advance(task);
    }
    return { nodes: this.wasm.countItems(packing), graph };
  }

  halfIntegralOptimum({ graph, nodes }: Overlaps): Bytes {
    const state = this.wasm.newFlags(nodes, OPEN);
    this.wasm.halfIntegralOptimum(graph, state);
    return state;
  }

  greedy(overlaps: Overlaps, decisions: Bytes | null): GreedyOutcome {
    const { space, wasm } = this;
    const state = decisions ?? wasm.newFlags(overlaps.nodes, OPEN);
    const figures = space.reserveDoubles(4);
    wasm.greedyIndependentSet(overlaps.graph, state, figures);
    const [nodes, totalDegree, mostDegree, taken] = space.takeDoubles(figures, 4);
    return { chosen: space.takeFlagged(state, overlaps.nodes), taken, nodes, totalDegree, mostDegree };
  }
}

export const wasmBackend: Backend = (work) => {
  const space = Workspace.borrow();
  try {
    return work(new WasmKernels(space));
  } catch (error) {
    throw translated(error);
  } finally {
    space.release();
  }
};
