import { type GraphInput, dataOf, toGraph } from '../graph/graph';
import type { Edge } from '../graph/types';
import { Control } from './control';
import { solveData } from './dispatch';
import { ASYNC_RULES, type AsyncSolveOptions, SOLVE_RULES, type SolveOptions, checkSolveOptions } from './options';
import { runNow, runPausing } from './run';
import { Matching, type Result } from './result';

/** Picks the heaviest set of edges it can find in which no two that share a vertex are ever active at once. */
export function solve<E extends Edge>(input: GraphInput<E>, options: SolveOptions = {}): Result<E> {
  checkSolveOptions(options, SOLVE_RULES);
  const control = new Control(options);
  const graph = toGraph(input);
  return new Matching(graph, runNow(solveData(dataOf(graph), control)));
}

/** The same as `solve`, but the search yields to the event loop, and on abort resolves with the best so far. */
export async function solveAsync<E extends Edge>(
  input: GraphInput<E>,
  options: AsyncSolveOptions = {},
): Promise<Result<E>> {
  checkSolveOptions(options, ASYNC_RULES);
  const control = new Control({ ...options });
  const graph = toGraph(input);
  return new Matching(graph, await runPausing(solveData(dataOf(graph), control)));
}
