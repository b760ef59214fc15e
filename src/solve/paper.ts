// The paper's methods, on either back end.

import type { Backend } from '../backend/kernels';
import { intervalOffset, totalWeight, vertexName } from '../model/graph/data';
import { InputError, LimitError, grouped, show } from '../model/errors';
import type { GraphData } from '../model/types';
import { type Outcome, weigh } from './outcome';
import { splitWeights, toUnits } from './units';

/** Each overlap takes 8 bytes, and WebAssembly has 4 GiB for everything. */
const MOST_OVERLAPS = 250_000_000;

/** `order` comes from `rootForest`. */
export function solveForest(data: GraphData, order: Int32Array, backend: Backend): Outcome {
  const units = toUnits(data.weight);
  const weights = data.weight && splitWeights(data.weight, units);
  const indices = backend((kernels) => kernels.matchForest(data, order, weights));
  const weight = totalWeight(data, indices);
  const optimal = weights?.exact ?? true;
  // Without exact weights, the finer grid still leaves less than one unit in doubt.
  const upperBound = optimal ? weight : weight + units.toWeight(2);
  return {
    indices,
    weight,
    upperBound,
    optimal,
    method: 'tree',
    guarantee: optimal ? 1 : undefined,
    stoppedBy: 'done',
  };
}

export function notAForest(data: GraphData): InputError {
  const intervalsOf = (edge: number): number => intervalOffset(data, edge + 1) - intervalOffset(data, edge);
  const several = data.u.findIndex((_, index) => intervalsOf(index) > 1);
  const edge = several >= 0 ? several : edgeClosingCycle(data);
  const reason = several >= 0 ? `has ${intervalsOf(edge)} intervals` : 'closes a cycle';
  const ends = [data.u[edge], data.v[edge]].map((vertex) => show(vertexName(data, vertex))).join(' to ');
  return new InputError(
    `Method 'tree' needs a forest with one interval per edge, but edge ${edge} (${ends}) ${reason}. Use method 'auto'.`,
    { edge },
  );
}

function edgeClosingCycle({ vertices, u, v }: GraphData): number {
  const leader = Int32Array.from({ length: vertices }, (_, vertex) => vertex);
  const find = (vertex: number): number => {
    for (; leader[vertex] !== vertex; vertex = leader[vertex]) leader[vertex] = leader[leader[vertex]];
    return vertex;
  };
  return u.findIndex((_, edge) => {
    const [a, b] = [find(u[edge]), find(v[edge])];
    leader[a] = b;
    return a === b;
  });
}

/** Both methods count edges. Weights change the reported weight and bound, and void the guarantee. */
export function solveGreedily(data: GraphData, method: 'greedy' | 'approx', backend: Backend): Outcome {
  const units = toUnits(data.weight);
  return backend((kernels) => {
    const slots = kernels.findSlots(data, units.whole);
    checkOverlaps(kernels.countOverlaps(slots), method);
    let bound = kernels.stabbingBound(slots);
    const overlaps = kernels.buildOverlaps(slots);
    const decisions = method === 'approx' ? kernels.halfIntegralOptimum(overlaps) : null;
    const { chosen, nodes, totalDegree, mostDegree, taken } = kernels.greedy(overlaps, decisions);

    let guarantee: number | undefined;
    if (!units.whole) {
      const ratio = decisions === null ? 3 / (mostDegree + 2) : 5 / ((2 * totalDegree) / Math.max(nodes, 1) + 3);
      guarantee = Math.min(1, ratio);
      if (decisions !== null) bound = Math.min(bound, taken + Math.floor(nodes / 2));
      if (guarantee === 1) bound = chosen.length;
    }
    return { ...weigh(data, units, chosen, bound), method, guarantee, stoppedBy: 'done' };
  });
}

function checkOverlaps(count: number, method: string): void {
  if (count <= MOST_OVERLAPS) return;
  throw new LimitError(
    `The graph has ${grouped(count)} overlaps, and method '${method}' can hold ${grouped(MOST_OVERLAPS)}. ` +
      `Use method 'auto' on the 'wasm' back end, which does not need to list them.`,
  );
}
