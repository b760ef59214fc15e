import { type GraphInput, type TemporalGraph, dataOf, toGraph } from '../model/graph/graph';
import type { Edge } from '../model/types';
import type { Work } from './budget';
import { Control, startClock } from './control';
import { solveData } from './dispatch';
import {
  ASYNC_RULES,
  type AsyncSolveOptions,
  SOLVE_RULES,
  type SolveOptions,
  checkSolveOptions,
  fitToGraph,
} from './options';
import type { Outcome } from './outcome';
import { runNow, runPausing } from './run';
import { Matching, type Result } from './result';

/** Picks the heaviest set of edges it can find in which no two that share a vertex are ever active at once. */
export function solve<E extends Edge>(input: GraphInput<E>, options: SolveOptions = {}): Result<E> {
  checkSolveOptions(options, SOLVE_RULES);
  const [graph, work] = begin(input, options);
  return new Matching(graph, runNow(work));
}

/** The same as `solve`, but the search yields to the event loop, and on abort resolves with the best so far. */
export async function solveAsync<E extends Edge>(
  input: GraphInput<E>,
  options: AsyncSolveOptions = {},
): Promise<Result<E>> {
  checkSolveOptions(options, ASYNC_RULES);
  const [graph, work] = begin(input, { ...options });
  return new Matching(graph, await runPausing(work));
}

function begin<E extends Edge>(input: GraphInput<E>, options: AsyncSolveOptions): [TemporalGraph<E>, Work<Outcome>] {
  const startedAt = startClock(options);
  const graph = toGraph(input);
  const data = dataOf(graph);
  return [graph, solveData(data, new Control(fitToGraph(options, data), startedAt))];
}
