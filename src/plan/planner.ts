// Plans are ranked by how many confirmed requests they serve, then by weight, and then by how few they take from their
// homes. The solver knows only weights, so each rank is a goal of its own. docs/method.md tells the whole route.

import { NONE, type Places } from '../model/requests/read';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { ABSENT, type LoadedProblem, FIXED, FREE } from './loaded';
import { type Problem, everyoneAtBest } from './problem';
import { CONFIRMED, NEW, PINNED } from './promises';
import { type Attained, type Goal, GoalSolver, valueOf } from './goals';

/** Of what is left of the budget. */
const SHARE = { confirmed: 0.4, held: 0.25, premium: 0.6, weight: 0.85, moves: 0.4 };
/** A confirmed request first weighs this many of the heaviest more. The less it is, the better the searches work. */
const FIRST_PREMIUM = 2;
const PREMIUM_GROWTH = 6;
/** Up to this many offers, the fewest moves are sought among all plans of the best weight. */
const FEW_OFFERS = 3000;
/** The steps of each try for fewer moves: a few hundredths of a second, and more for each request that takes part. */
const MOVES_STEPS = { least: 3e7, each: 5e4 };

type Rank = [confirmed: number, weight: number, atHome: number];

export class Planner {
  /** The best so far. It is always valid, and keeps the pins. */
  plan: Places;
  /** No plan that keeps the pins and serves as many confirmed requests weighs more. */
  bound = 0;
  /** Gets the weight that the answer is sure to reach, and the bound. */
  watch: Goal['watch'] = () => undefined;
  private readonly goals: GoalSolver;
  private readonly confirmedCount: number;
  private heaviest = 0;
  /** A premium that outweighs everything else. */
  private readonly decisive: number;
  /** Until the number of confirmed requests is settled, the weight may still fall. */
  private isCountSettled = false;

  /** `weights` are those of the alternatives, in whole units. */
  constructor(
    private readonly loaded: LoadedProblem,
    private readonly problem: Problem,
    private readonly weights: Float64Array,
    private readonly control: Control,
    start = problem.homes,
  ) {
    const { promise } = problem;
    this.goals = new GoalSolver(loaded, control, promise.includes(PINNED));
    this.confirmedCount = promise.reduce((count, each) => count + +(each === CONFIRMED), 0);
    this.plan =
      start === problem.homes && promise.some((each) => each !== NEW) ? loaded.tidy(start, CONFIRMED, weights) : start;
    for (const alternative of everyoneAtBest(problem, weights)) {
      this.bound += weights[alternative];
      this.heaviest = Math.max(this.heaviest, weights[alternative]);
    }
    this.decisive = this.bound + 1;
  }

  get weight(): number {
    return valueOf({ weights: this.weights }, this.plan);
  }

  *run(budget: Budget): Work {
    yield* this.serveConfirmed(budget.stage(SHARE.confirmed));
    this.isCountSettled = true;
    if (this.confirmedCount === 0) yield* this.raiseWeight(budget, 0);
    else {
      const kept = this.plan;
      if (!this.isFlow) yield* this.addAround(kept, false, budget.stage(SHARE.held));
      yield* this.raiseWeightFirmly(budget.part(SHARE.weight));
      yield* this.moveFewer(kept, budget);
    }
    this.plan = this.loaded.tidy(this.plan, NEW, this.weights);
  }

  /** Whether each request has one interval at one pool, so that the flow solves any goal exactly. */
  private get isFlow(): boolean {
    const { times, promise, also } = this.problem;
    return !times.offsets && this.loaded.offerCount <= promise.length && also.every((list) => list === 0);
  }

  private *serveConfirmed(budget: Budget): Work {
    if (this.rank(this.plan)[0] === this.confirmedCount) return;
    const roles = this.roles((request) => (this.problem.promise[request] === CONFIRMED ? FREE : ABSENT));
    yield* this.attempt({ roles, start: this.plan, weights: this.weights.map(() => 1) }, budget);
  }

  /** Serves the most weight around the confirmed requests as a plan has them. */
  private *addAround(kept: Places, byProvider: boolean, budget: Budget): Work {
    if (!byProvider && this.weight >= this.bound) return;
    const roles = this.roles((request) =>
      this.problem.promise[request] === NEW ? FREE : kept.provider[request] === NONE ? ABSENT : FIXED,
    );
    yield* this.attempt({ roles, start: kept, weights: this.weights, byProvider }, budget);
  }

  /** The premium rises until the solver no longer drops a confirmed request for others. */
  private *raiseWeightFirmly(budget: Budget): Work {
    const { decisive } = this;
    let premium = this.isFlow ? decisive : Math.min(decisive, FIRST_PREMIUM * this.heaviest);
    for (let hasHeld = false; this.weight < this.bound && !this.control.stopReason(budget);) {
      const found: Attained = yield* this.raiseWeight(
        hasHeld || premium === decisive ? budget : budget.stage(SHARE.premium),
        premium,
      );
      if (found.bound === Infinity || premium === decisive) return;
      hasHeld = this.rank(found.plan)[0] === this.rank(this.plan)[0];
      if (!hasHeld) premium = Math.min(decisive, premium * PREMIUM_GROWTH);
    }
  }

  private *raiseWeight(budget: Budget, premium: number): Work<Attained> {
    const goal = { roles: this.roles(() => FREE), start: this.plan, weights: this.withPremium(premium, 1) };
    const found = yield* this.attempt(goal, budget, premium === 0);
    this.bound = Math.min(this.bound, found.bound - premium * this.rank(this.plan)[0]);
    return found;
  }

  /** Each try is kept only where it loses nothing of higher rank. */
  private *moveFewer(kept: Places, budget: Budget): Work {
    const { loaded, problem } = this;
    const homes = problem.promise.reduce(
      (count, each, request) => count + +(each === CONFIRMED && problem.homes.provider[request] !== NONE),
      0,
    );
    const isNeeded = (): boolean => this.rank(this.plan)[2] < homes && !this.control.stopReason(budget);
    const brief = (requests: number): Budget =>
      budget.part(SHARE.moves, MOVES_STEPS.least + MOVES_STEPS.each * requests);
    const isFew = loaded.pairCount <= FEW_OFFERS;
    if (isNeeded() && (isFew || (this.isFlow && this.rank(this.plan)[0] < this.confirmedCount))) {
      const weights = this.withPremium(this.decisive, homes + 1);
      const goal = { roles: this.roles(() => FREE), start: this.plan, weights, stay: 1, byProvider: isFew };
      if ((yield* this.attempt(goal, isFew ? brief(0) : budget.stage(SHARE.moves))).isProven && isFew) return;
    }
    for (const byProvider of loaded.hasPools && !this.isFlow ? [false, true] : [true]) {
      for (let served = 3; isNeeded() && served < 100; served *= PREMIUM_GROWTH) {
        const goal = { ...this.reseating(served), byProvider };
        const free = goal.roles.reduce((count, role) => count + +(role === FREE), 0);
        const [before, { plan }] = [this.weight, yield* this.attempt(goal, brief(free))];
        if (valueOf({ weights: this.weights }, plan) >= before) break;
      }
    }
    if (isNeeded() && loaded.hasPools) yield* this.addAround(kept, true, brief(0));
  }

  /** Those who are served and not at home seek places again. Being served counts `served` times as much as a home. */
  private reseating(served: number): Omit<Goal, 'watch'> {
    const { plan, problem } = this;
    const roles = this.roles((request) =>
      plan.provider[request] === NONE ? ABSENT : this.isAtHome(plan, request) ? FIXED : FREE,
    );
    const weights = this.weights.map(() => 1);
    plan.alternative.forEach((held, request) => {
      for (
        let own = problem.firstAlternative[request];
        held !== NONE && own < problem.firstAlternative[request + 1];
        own++
      ) {
        if (this.weights[own] >= this.weights[held]) weights[own] = served;
      }
    });
    return { roles, start: plan, weights, stay: 1 };
  }

  /** Pursues a goal, and keeps its plan if that ranks higher. */
  private *attempt(goal: Omit<Goal, 'watch'>, budget: Budget, isInWeight = false): Work<Attained> {
    const least = this.isCountSettled ? this.weight : 0;
    const watch: Goal['watch'] = (reached, bound) =>
      isInWeight ? this.watch(Math.max(least, reached), Math.min(this.bound, bound)) : this.watch(least, this.bound);
    const found = yield* this.goals.pursue({ ...goal, watch }, budget);
    const [theirs, ours] = [this.rank(found.plan), this.rank(this.plan)];
    if ((theirs[0] - ours[0] || theirs[1] - ours[1] || theirs[2] - ours[2]) > 0) this.plan = found.plan;
    return found;
  }

  private roles(roleOf: (request: number) => number): Uint8Array {
    return this.problem.promise.map((promise, request) => (promise === PINNED ? FIXED : roleOf(request)));
  }

  private withPremium(premium: number, scale: number): Float64Array {
    const { promise, firstAlternative } = this.problem;
    const weights = this.weights.map((weight) => scale * weight);
    promise.forEach((each, request) => {
      for (let own = firstAlternative[request]; each === CONFIRMED && own < firstAlternative[request + 1]; own++) {
        weights[own] += scale * premium;
      }
    });
    return weights;
  }

  private rank(plan: Places): Rank {
    let [confirmed, atHome] = [0, 0];
    this.problem.promise.forEach((promise, request) => {
      if (promise !== CONFIRMED || plan.provider[request] === NONE) return;
      confirmed++;
      atHome += +this.isAtHome(plan, request);
    });
    return [confirmed, valueOf({ weights: this.weights }, plan), atHome];
  }

  private isAtHome({ alternative, provider }: Places, request: number): boolean {
    const { homes } = this.problem;
    return provider[request] === homes.provider[request] && alternative[request] === homes.alternative[request];
  }
}
