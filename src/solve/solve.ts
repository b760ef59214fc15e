import { tsBackend } from '../backend/ts';
import { wasmBackend } from '../backend/wasm';
import { type GraphInput, dataOf, toGraph } from '../graph/graph';
import { checkOptions, oneOf } from '../graph/options';
import type { Edge } from '../graph/types';
import type { Method } from './outcome';
import { notAForest, solveForest, solveGreedily } from './paper';
import { Matching, type Result } from './result';
import { rootForest } from './rooting';

export interface SolveOptions {
  readonly method?: Method | undefined;
  readonly backend?: 'wasm' | 'ts' | undefined;
}

export const SOLVE_RULES = { method: oneOf('auto', 'tree', 'greedy', 'approx'), backend: oneOf('wasm', 'ts') };

export function solve<E extends Edge>(input: GraphInput<E>, options: SolveOptions = {}): Result<E> {
  checkOptions(options, SOLVE_RULES);
  const graph = toGraph(input);
  const data = dataOf(graph);
  const { method = 'auto' } = options;
  const backend = options.backend === 'ts' ? tsBackend : wasmBackend;
  if (method === 'greedy' || method === 'approx') return new Matching(graph, solveGreedily(data, method, backend));
  const order = data.offsets ? null : rootForest(data);
  if (order) return new Matching(graph, solveForest(data, order, backend));
  if (method === 'tree') throw notAForest(data);
  return new Matching(graph, solveGreedily(data, 'approx', backend));
}
