// One goal through the solver: with pools first, and with each provider on its own where handing out loses someone.

import { NONE, type Places } from '../model/requests/read';
import { improve } from '../solve/auto/improve';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { Solver } from '../solve/solver';
import { ABSENT, type LoadedProblem, FIXED } from './loaded';

/** The share of its budget that a solve with pools gets, where its answer may not stand. */
const POOLED_SHARE = 0.6;
/** The share of the rest for finding other places for the requests that it chose. */
const RESEATING_SHARE = 0.5;

export interface Goal {
  /** Of each request. */
  readonly roles: Uint8Array;
  /** A valid plan, which has the fixed requests where they are to be. */
  readonly start: Places;
  /** Of each alternative, in whole units. */
  readonly weights: Float64Array;
  /** What a request weighs more at its home. */
  readonly stay?: number;
  /** Whether providers are told apart, so that a home is one provider and not its pool. */
  readonly byProvider?: boolean;
  /** Gets what a plan is sure to reach, and the bound, as they improve. */
  readonly watch: (reached: number, bound: number) => void;
}

export interface Attained {
  readonly plan: Places;
  /** In the goal's units. Infinity where those are too large to add up exactly. */
  readonly bound: number;
  readonly isProven: boolean;
}

export class GoalSolver {
  private seed: number;

  constructor(
    private readonly loaded: LoadedProblem,
    private readonly control: Control,
    private readonly hasPins: boolean,
  ) {
    this.seed = control.options.seed ?? 0;
  }

  *pursue(goal: Goal, budget: Budget, hasStood = false): Work<Attained> {
    const { loaded } = this;
    if (goal.byProvider || !loaded.hasPools) return yield* this.solve(goal, false, budget);
    const isSure = loaded.arePoolsExact && !this.hasPins;
    const { watch } = goal;
    const pooledGoal = isSure ? goal : { ...goal, watch: (_: number, bound: number) => watch(0, bound) };
    const pooled = yield* this.solve(pooledGoal, true, isSure || hasStood ? budget : budget.stage(POOLED_SHARE));
    const handed = loaded.handOut(pooled.plan);
    yield;
    const isLost = (request: number): boolean =>
      handed.provider[request] === NONE && pooled.plan.provider[request] !== NONE;
    if (!handed.provider.some((_, request) => isLost(request))) {
      const isFinal = pooled.isProven || pooled.bound === Infinity || this.control.stopReason(budget);
      return isFinal ? { ...pooled, plan: handed } : yield* this.pursue({ ...goal, start: handed }, budget, true);
    }
    // A fixed request that was lost goes back to its place, and so must all the others.
    const isWhole = !goal.roles.some((role, request) => role === FIXED && isLost(request));
    let plan = isWhole && valueOf(goal, handed) >= valueOf(goal, goal.start) ? handed : goal.start;
    let { bound } = pooled;
    const chosenOnly = goal.roles.map((role, request) => (pooled.plan.provider[request] === NONE ? ABSENT : role));
    if (isWhole && !this.control.stopReason(budget)) {
      const reseating = { roles: chosenOnly, start: handed, weights: goal.weights, watch: () => watch(0, bound) };
      const reseated = yield* this.solve(reseating, false, budget.stage(RESEATING_SHARE));
      if (valueOf(goal, reseated.plan) > valueOf(goal, plan)) plan = reseated.plan;
    }
    if (valueOf(goal, plan) < bound && !this.control.stopReason(budget)) {
      ({ plan, bound } = yield* this.solve({ ...goal, start: plan }, false, budget, bound));
    }
    return { plan, bound, isProven: valueOf(goal, plan) >= bound };
  }

  /** With pools, the plan has each free request at the leader of its pool. */
  private *solve(goal: Goal, isPooled: boolean, budget: Budget, ceiling = Infinity): Work<Attained> {
    const { loaded, control } = this;
    const { space } = loaded;
    const { wasm } = space;
    const { roles, weights, stay = 0, watch } = goal;
    const scratch = wasm.mark();
    const start = loaded.put(only(goal.start, (request) => roles[request] !== ABSENT));
    const offers = loaded.offers(roles, start, isPooled);
    const packing = wasm.weighOffers(offers, space.putDoubles(weights), loaded.homes, stay);
    let attained: Attained = { plan: goal.start, bound: ceiling, isProven: false };
    if (packing) {
      const fixed = valueOf(
        goal,
        only(goal.start, (request) => roles[request] === FIXED),
      );
      yield;
      const solver = new Solver(space, packing, budget, this.seed, wasm.requestsOfOffers(offers));
      this.seed = solver.nextSeed();
      budget.spend(solver.size);
      wasm.startFromPlan(solver.incumbent, offers, start);
      solver.reach(wasm.incumbentWeight(solver.incumbent));
      solver.tighten(ceiling - fixed);
      const report = (): void => watch(fixed + solver.weight, fixed + solver.bound);
      yield* control.drive(solver.apply(improve), budget, report);
      wasm.writePlan(start, offers, space.putBytes(roles), solver.chosen);
      attained = { plan: loaded.taken(() => start), bound: fixed + solver.bound, isProven: solver.isProven };
    }
    wasm.rewind(scratch);
    return attained;
  }
}

function only(plan: Places, isKept: (request: number) => boolean): Places {
  const kept = (value: number, request: number): number => (isKept(request) ? value : NONE);
  return { alternative: plan.alternative.map(kept), provider: plan.provider.map(kept) };
}

/** Without what homes add. */
export function valueOf({ weights }: Pick<Goal, 'weights'>, { alternative }: Places): number {
  let value = 0;
  for (let request = 0; request < alternative.length; request++) {
    if (alternative[request] !== NONE) value += weights[alternative[request]];
  }
  return value;
}
