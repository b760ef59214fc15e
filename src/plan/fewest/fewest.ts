import { inWorkspace } from '../../backend/wasm/workspace';
import type { AnyRequest, AssignRequest } from '../../model/requests/types';
import type { Work } from '../../solve/budget';
import { Control } from '../../solve/control';
import { refuseForPaper } from '../../solve/options';
import { runNow, runPausing } from '../../solve/run';
import { RULES, prepare } from '../assign';
import { solveProblem } from '../solve-problem';
import { FINISHING_SHARE } from '../tuning';
import type { AssignOptions, AsyncAssignOptions, Plan, ProviderOf } from '../types';
import { newQuotas } from './quotas';
import { search } from './search';
import { newTrials } from './trials';
import { WEIGHT_SHARE } from './tuning';

/** What `fewestProviders` returns. */
export interface Fewest<R extends AnyRequest = AssignRequest> {
  readonly plan: Plan<R>;
  /** Every provider that the plan holds, in the order of its assignments. */
  readonly used: ProviderOf<R>[];
  /** No plan that keeps the pins, serves as many confirmed requests and weighs as much uses fewer providers. */
  readonly lowerBound: number;
  /** Whether both the weight and the number of providers are proven. */
  readonly optimal: boolean;
}

/** Serves as much weight as `assign` does, with as few providers as it can. */
export function fewestProviders<R extends AnyRequest>(requests: readonly R[], options: AssignOptions = {}): Fewest<R> {
  return runNow(findFewest(prepare(requests, options, RULES)));
}

/** The same as `fewestProviders`, but the search yields to the event loop, and on abort resolves with the best so far. */
export async function fewestProvidersAsync<R extends AnyRequest>(
  requests: readonly R[],
  options: AsyncAssignOptions = {},
): Promise<Fewest<R>> {
  return runPausing(findFewest(prepare(requests, options)));
}

function* findFewest<R extends AnyRequest>({
  problem,
  search: options,
  startedAt,
  finish,
}: ReturnType<typeof prepare<R>>): Work<Fewest<R>> {
  refuseForPaper(options, 'fewestProviders');
  const { providers, list } = problem.model;
  const timeLimitMs = options.timeLimitMs && WEIGHT_SHARE * options.timeLimitMs;
  const heaviest = yield* solveProblem(problem, new Control({ ...options, timeLimitMs }, startedAt));
  return yield* inWorkspace(function* (space) {
    const control = new Control(options, startedAt);
    const budget = control.newBudget(list.length, 1 - FINISHING_SHARE);
    const trials = newTrials(space, problem, heaviest, control);
    const everyone = [...providers.keys()];
    const quotas = newQuotas(everyone, control);
    quotas.add(everyone, Math.min(1, trials.used.size));
    quotas.add(trials.pinned, trials.pinned.length);
    const report = (): void => control.report(trials.best.weight, trials.best.upperBound);
    yield* control.drive(search(problem.model, trials, quotas, budget), budget, () => control.wantsReport && report());
    report();
    const used = [...trials.used].map((each) => providers[each].name as ProviderOf<R>);
    const { lowerBound } = quotas;
    return { plan: finish(trials.best), used, lowerBound, optimal: trials.best.optimal && used.length <= lowerBound };
  });
}
