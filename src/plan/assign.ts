import { type AssignmentClaim, type AssignmentVerdict, checkAssignment } from '../check/assignment';
import { type Rule, checkOptions } from '../model/options';
import { REQUEST_RULES } from '../model/requests/providers';
import { readRequests } from '../model/requests/read';
import type { AnyRequest, AssignRequest, PlainRequest } from '../model/requests/types';
import { Control, startClock } from '../solve/control';
import { ASYNC_RULES, type AsyncSolveOptions, SEARCH_RULES, refuseForPaper, wantsPaper } from '../solve/options';
import { checkSolveOptions } from '../solve/options';
import { runNow, runPausing } from '../solve/run';
import { findBeyondGraphs } from './paper';
import { readPromises } from './promises';
import { resultOf } from './result';
import { type Problem, type Solution, solveProblem } from './solve-problem';
import type { AssignOptions, AsyncAssignOptions, Plan } from './types';

export const RULES = { ...SEARCH_RULES, ...REQUEST_RULES };
const RULES_WITH_SIGNAL = { ...RULES, signal: ASYNC_RULES.signal };

/** Serves as many requests as it can, or as much weight. Each gets all that it needs, or nothing. */
export function assign<R extends PlainRequest>(requests: readonly R[], options?: AssignOptions): Plan<R>;
export function assign<R extends AnyRequest>(requests: readonly R[], options?: AssignOptions): Plan<R>;
// Requests of type `any` take the first signature, and `ReturnType` and `Parameters` the last. Their users expect the plainer requests.
export function assign<R extends AssignRequest>(requests: readonly R[], options?: AssignOptions): Plan<R>;
export function assign<R extends AnyRequest>(requests: readonly R[], options: AssignOptions = {}): Plan<R> {
  const { problem, search, startedAt, finish } = prepare(requests, options, RULES);
  return finish(runNow(solveProblem(problem, new Control(search, startedAt))));
}

/** The same as `assign`, but the search yields to the event loop, and on abort resolves with the best so far. */
export function assignAsync<R extends PlainRequest>(
  requests: readonly R[],
  options?: AsyncAssignOptions,
): Promise<Plan<R>>;
export function assignAsync<R extends AnyRequest>(
  requests: readonly R[],
  options?: AsyncAssignOptions,
): Promise<Plan<R>>;
export function assignAsync<R extends PlainRequest>(
  requests: readonly R[],
  options?: AsyncAssignOptions,
): Promise<Plan<R>>;
export async function assignAsync<R extends AnyRequest>(
  requests: readonly R[],
  options: AsyncAssignOptions = {},
): Promise<Plan<R>> {
  const { problem, search, startedAt, finish } = prepare(requests, options);
  return finish(await runPausing(solveProblem(problem, new Control(search, startedAt))));
}

/** Checks a result against the requests and options that it was made for. It uses no code of the solver. */
export function verifyAssignment(
  requests: readonly AnyRequest[],
  result: AssignmentClaim,
  options?: AsyncAssignOptions,
): AssignmentVerdict;
export function verifyAssignment(
  requests: readonly PlainRequest[],
  result: AssignmentClaim,
  options?: AsyncAssignOptions,
): AssignmentVerdict;
export function verifyAssignment(
  requests: readonly AnyRequest[],
  result: AssignmentClaim,
  options: AsyncAssignOptions = {},
): AssignmentVerdict {
  checkOptions(options, RULES_WITH_SIGNAL);
  const data = readRequests(requests, options);
  const { pinned, confirmed, now } = options;
  return checkAssignment(
    data,
    readPromises(data, now === undefined ? { pinned } : { pinned, confirmed, now }).pins,
    result,
  );
}

interface Prepared<R extends AnyRequest> {
  readonly problem: Problem;
  /** The options that steer the search. */
  readonly search: AsyncSolveOptions;
  readonly startedAt: number;
  finish(this: void, solution: Solution): Plan<R>;
}

/** All that happens in the caller's thread. Nothing that the caller changes afterwards reaches the result. */
export function prepare<R extends AnyRequest>(
  requests: readonly R[],
  options: AsyncAssignOptions,
  rules: Record<string, Rule> = RULES_WITH_SIGNAL,
): Prepared<R> {
  checkSolveOptions(options, rules);
  const { method, backend, effort, timeLimitMs, seed, onProgress, certificate, signal } = options;
  const search = { method, backend, effort, timeLimitMs, seed, onProgress, certificate, signal };
  const startedAt = startClock(search);
  const data = readRequests(requests, options);
  const promises = readPromises(data, options);
  const problem = { model: data.model, promise: promises.promise, homes: promises.homes };
  const beyond = wantsPaper(search) && findBeyondGraphs(problem);
  if (beyond) refuseForPaper(search, beyond);
  const own = requests.slice();
  return { problem, search, startedAt, finish: (solution) => resultOf(own, data, promises, solution) };
}
