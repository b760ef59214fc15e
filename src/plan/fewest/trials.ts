// Keeps the best plan, and asks the ordinary solver whether one that ranks as high can do without some providers.

import type { Workspace } from '../../backend/wasm/workspace';
import { NONE, type Places, placeOf, weightOfAll } from '../../model/requests/model';
import type { Budget, Work } from '../../solve/budget';
import type { Control } from '../../solve/control';
import { toUnits } from '../../solve/units';
import { FREE, KernelProblem } from '../kernel-problem';
import { Planner } from '../planner';
import { CONFIRMED, NEW, PINNED } from '../promises';
import { Rounds } from '../rounds';
import { type Problem, type Solution, countRepeats } from '../solve-problem';
import { restaffed } from './restaffed';

export interface Trials {
  best: Solution;
  /** The providers of the best plan. A new plan brings a new set. */
  used: Set<number>;
  readonly pinned: number[];
  /** By alternative, in whole units. A confirmed request outweighs all that are not. */
  readonly worth: Float64Array;
  /** A plan that ranks as high is worth at most this much less than everyone at their best. */
  readonly slack: number;
  /** Returns whether it has proven that no such plan exists. With a group, it makes that alike and keeps no plan. */
  refute(without: number[], budget: Budget, group?: number[]): Work<boolean>;
}

export function newTrials(space: Workspace, problem: Problem, best: Solution, control: Control): Trials {
  const { model, promise } = problem;
  const weights = new Float64Array(model.weight);
  const units = toUnits(weights, countRepeats(problem) * (1 + promise.filter((each) => each === CONFIRMED).length));
  const whole = new KernelProblem(space, problem);
  const planner = new Planner(whole, units.whole ?? weights.fill(1), control);
  const worth = planner.withPremium(planner.decisive, 1);
  /** By default, of the best plan. */
  const worthOf = (alternatives = best.places.alternative): number =>
    alternatives.reduce((sum, own) => sum + (worth[own] ?? 0), 0);
  /** Where weights were rounded up, plans of one weight may differ in worth by this much. */
  const rounding = units.exact ? 0 : promise.length;
  const picksOf = (places: Places, request: number): readonly number[] =>
    placeOf(model, places, request)?.providers ?? [];
  const providersIn = (places: Places, least = NEW): Set<number> =>
    new Set([...promise].flatMap((each, request) => (each < least ? [] : picksOf(places, request))));
  const scratch = space.wasm.mark();
  let seed = control.options.seed ?? 0;

  const trials: Trials = {
    best,
    used: providersIn(best.places),
    pinned: [...providersIn(best.places, PINNED)],
    worth,
    slack: worthOf(planner.everyoneAtBest(worth)) - worthOf() + rounding,
    *refute(without, budget, group = []) {
      space.wasm.rewind(scratch);
      const absent = new Set(without);
      const part = new KernelProblem(space, { ...problem, model: restaffed(model, absent, group) });
      const alternative = best.places.alternative.map((own, request) =>
        picksOf(best.places, request).some((each) => absent.has(each)) ? NONE : own,
      );
      const start = part.put({ ...best.places, alternative });
      const roles = planner.roles(() => FREE);
      const rounds = new Rounds(part, part.newGoal(roles, worth), start, control, () => seed++);
      // A bound that is set this low ends the rounds as soon as it is reached.
      const target = (rounds.bound = worthOf());
      rounds.needed = target - rounding;
      yield* rounds.run(budget);
      if (rounds.worth >= target && !group.length) {
        // Weight ranks first, so a provider comes back if it can now serve one more request.
        for (const kernel of best.optimal ? [part] : [part, whole]) {
          space.wasm.tidyPlan(kernel.bookings, rounds.plan, NEW, space.putDoubles(worth));
          const places = kernel.take(rounds.plan);
          const [weight, used] = [weightOfAll(model, places.alternative), providersIn(places)];
          const gain = worthOf(places.alternative) - worthOf() || trials.used.size - used.size;
          // Decimal weights that add up to the same may differ in their last bit.
          if (gain <= 0 || weight * (rounding ? 1 : 1 + 2 ** -49) < best.weight) continue;
          trials.best = best = { ...best, places, weight, upperBound: best.optimal ? weight : best.upperBound };
          trials.used = used;
        }
      }
      return rounds.bound < rounds.needed;
    },
  };
  return trials;
}
