// Chooses the method for a problem and runs it, and turns units back into weights.

import { inWorkspace } from '../backend/wasm/workspace';
import type { PlanCertificate } from '../check/plan-certificate';
import { type Model, type Places, servedOf, weightOfAll } from '../model/requests/model';
import { CERTIFICATE_SHARE } from '../solve/auto/certify';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { wantsPaper } from '../solve/options';
import type { StoppedBy } from '../solve/outcome';
import { boundInWeight, roundedAgainst, toUnits, weightAtLeast } from '../solve/units';
import { certify } from './certify';
import { KernelProblem } from './kernel-problem';
import { isPlainForest, solveByPaper } from './paper';
import { Planner } from './planner';
import { CONFIRMED, type Promises } from './promises';
import { mostCombinations } from './rounds';
import { FINISHING_SHARE, PREMIUM } from './tuning';

/** The question as the solver sees it. It is plain data, and can be sent to a thread. */
export interface Problem extends Pick<Promises, 'promise' | 'homes'> {
  readonly model: Model;
}

export interface Solution {
  readonly places: Places;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
  readonly certificate?: PlanCertificate;
}

export function* solveProblem(problem: Problem, control: Control): Work<Solution> {
  let solution = wantsPaper(control.options)
    ? solveByPaper(problem, control.options)
    : yield* solveOnSlots(problem, control);
  // The tree program also proves weights that no unit fits.
  if (!solution.optimal && solution.stoppedBy === 'done' && isPlainForest(problem)) {
    const { weight, optimal } = solveByPaper(problem, { method: 'tree' });
    if (optimal && weight <= solution.weight) solution = { ...solution, upperBound: solution.weight, optimal };
  }
  if (control.options.certificate) solution = yield* certify(problem, solution, control, countRepeats(problem));
  control.report(solution.weight, solution.upperBound);
  return solution;
}

/** How often the solver may count one weight. */
export function countRepeats({ model, promise }: Problem): number {
  const longest = model.lists.reduce((most, { length }) => Math.max(most, length), 1);
  const hasGroups = model.firstPick.at(-1)! > promise.length;
  const offers = hasGroups ? Math.max(longest, mostCombinations({ model })) : longest;
  return offers * (promise.includes(CONFIRMED) ? PREMIUM.room : 1);
}

function solveOnSlots(problem: Problem, control: Control): Work<Solution> {
  return inWorkspace(function* (space) {
    const { model, promise } = problem;
    const weights = new Float64Array(model.weight);
    const units = toUnits(weights.length > 0 ? weights : null, countRepeats(problem));
    const kernelProblem = new KernelProblem(space, problem);
    const planner = new Planner(kernelProblem, units.whole ?? weights.map(() => 1), control);
    let [reached, lowest] = [0, Infinity];
    planner.watch = (weight, bound) => {
      [reached, lowest] = [Math.max(reached, weight), Math.min(lowest, bound)];
      if (control.wantsReport)
        control.report(weightAtLeast(units, reached, promise.length), boundInWeight(units, lowest));
    };
    let budget!: Budget;
    const timeShare = 1 - FINISHING_SHARE - (control.options.certificate ? CERTIFICATE_SHARE : 0);
    for (budget of control.budgets(planner.offerCount, timeShare)) {
      yield* planner.run(budget);
      if (planner.weight >= planner.bound || (control.stopReason(budget) ?? 'effort') !== 'effort') break;
    }

    const places = kernelProblem.take(planner.plan);
    const served = servedOf(places.alternative);
    const weight = weightOfAll(model, served);
    const isProven = planner.weight >= planner.bound;
    const everyone = isProven && units.exact ? served : planner.everyoneAtBest(weights);
    let optimal = isProven && everyone.every((best, i) => weights[best] === weights[served[i]]);
    const against = isProven && !optimal && budget.used < 0.5 && roundedAgainst(units, weights, served);
    if (against) {
      const second = new Planner(kernelProblem, against, control, planner.plan);
      const reference = second.weight;
      yield* second.run(budget);
      optimal = second.bound <= reference;
    }
    const upperBound = optimal
      ? weight
      : Math.max(weight, Math.min(boundInWeight(units, planner.bound), weightOfAll(model, everyone)));
    const stoppedBy = isProven ? 'done' : control.told(control.stopReason(budget) ?? 'effort');
    return { places, weight, upperBound, optimal, stoppedBy };
  });
}
