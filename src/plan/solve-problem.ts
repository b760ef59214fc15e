// Chooses the method for a problem and runs it, and turns units back into weights.

import { inWorkspace } from '../backend/wasm/workspace';
import { totalWeight } from '../model/graph/data';
import { NONE, weightOf } from '../model/requests/read';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { wantsPaper } from '../solve/options';
import { boundInWeight, roundedAgainst, toUnits, weightAtLeast } from '../solve/units';
import { LoadedProblem } from './loaded';
import { isPlainForest, solveByPaper } from './paper';
import { Planner } from './planner';
import { type Problem, type Solution, everyoneAtBest } from './problem';
import { CONFIRMED } from './promises';

/** The part of a time limit that is kept for handing out and tidying. */
const FINISHING_SHARE = 0.02;
/** Room in the units for the premiums of confirmed requests. */
const PREMIUM_ROOM = 64;

export function* solveProblem(problem: Problem, control: Control): Work<Solution> {
  let solution = wantsPaper(control.options)
    ? solveByPaper(problem, control.options)
    : yield* solveOnSlots(problem, control);
  // The tree program also proves weights that no unit fits.
  if (!solution.optimal && solution.stoppedBy === 'done' && isPlainForest(problem)) {
    const { weight, optimal } = solveByPaper(problem, { method: 'tree' });
    if (optimal && weight <= solution.weight) solution = { ...solution, upperBound: solution.weight, optimal };
  }
  control.report(solution.weight, solution.upperBound);
  return solution;
}

function solveOnSlots(problem: Problem, control: Control): Work<Solution> {
  return inWorkspace(function* (space) {
    const { times, promise, listStart } = problem;
    const longestList = listStart.reduce(
      (most, start, list) => Math.max(most, start - listStart[Math.max(0, list - 1)]),
      1,
    );
    const units = toUnits(times.weight, longestList * (promise.includes(CONFIRMED) ? PREMIUM_ROOM : 1));
    const isReal = (alternative: number): boolean => alternative !== NONE && alternative < times.u.length;
    const padded = (whole: Float64Array | null): Float64Array =>
      new Float64Array(problem.choices.length).map((_, own) => (isReal(own) ? weightOf({ weight: whole }, own) : 0));
    const loaded = new LoadedProblem(space, problem);
    const planner = new Planner(loaded, problem, padded(units.whole), control);
    let [reached, lowest] = [0, Infinity];
    planner.watch = (weight, bound) => {
      [reached, lowest] = [Math.max(reached, weight), Math.min(lowest, bound)];
      if (control.wantsReport)
        control.report(weightAtLeast(units, reached, promise.length), boundInWeight(units, lowest));
    };
    let budget!: Budget;
    for (budget of control.budgets(loaded.offerCount, 1 - FINISHING_SHARE)) {
      yield* planner.run(budget);
      if (planner.weight >= planner.bound || (control.stopReason(budget) ?? 'effort') !== 'effort') break;
    }

    const served = planner.plan.alternative.filter(isReal);
    const weight = totalWeight(times, served);
    const everyone = everyoneAtBest(problem).filter(isReal);
    const isProven = planner.weight >= planner.bound;
    const servesAll = everyone.every(
      (best, i) => i < served.length && weightOf(times, best) === weightOf(times, served[i]),
    );
    let optimal = isProven && (units.exact || servesAll);
    const against = isProven && !optimal && budget.used < 0.5 && roundedAgainst(units, times.weight!, served);
    if (against) {
      const second = new Planner(loaded, problem, padded(against), control, planner.plan);
      const reference = second.weight;
      yield* second.run(budget);
      optimal = second.bound <= reference;
    }
    const upperBound = optimal
      ? weight
      : Math.max(weight, Math.min(boundInWeight(units, planner.bound), totalWeight(times, everyone)));
    const stoppedBy = isProven ? 'done' : control.told(control.stopReason(budget) ?? 'effort');
    const requests = promise.length - (problem.choices.length - times.u.length);
    const { alternative, provider } = planner.plan;
    const places = { alternative: alternative.subarray(0, requests), provider: provider.subarray(0, requests) };
    return { places, weight, upperBound, optimal, stoppedBy };
  });
}
