// Plans are ranked by how many confirmed requests they serve, then by weight, and then by how few they take from their
// homes. The solver knows only weights, so each rank is a goal of its own. docs/method.md tells the whole route.

import type { Doubles, Pointer } from '../backend/wasm/exports';
import { NONE, hasSingleIntervals, isSamePlace, placeOf, servedOf } from '../model/requests/model';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { ABSENT, FIXED, FREE, KEPT, type KernelPlan, type KernelProblem } from './kernel-problem';
import { CONFIRMED, NEW, PINNED } from './promises';
import { Rounds, type Watch } from './rounds';
import { GOAL_SHARES, LEAST_ADDED, MOVES, PREMIUM, SETTLING } from './tuning';

interface Goal {
  /** By request. */
  readonly roles: Uint8Array;
  /** By alternative. */
  readonly worth: Float64Array;
  /** What a request is worth more at its home. */
  readonly stay?: number;
  /** The default is the best plan. */
  readonly start?: KernelPlan;
  readonly mostRounds?: number;
}

/** What a goal's own best plan is like. The bound is in the goal's worth. */
interface Attained {
  readonly promised: number;
  readonly weight: number;
  readonly bound: number;
  readonly isProven: boolean;
}

export class Planner {
  /** The best so far. It is always valid, and keeps the pins. */
  readonly plan: KernelPlan;
  /** No plan that keeps the pins and serves as many confirmed requests weighs more. */
  bound = 0;
  /** About how many offers the first round has. */
  readonly offerCount: number;
  watch: Watch = () => undefined;
  /** The true ranking, as a goal in which every request that has a promise counts first. */
  private readonly ranking: Pointer<'Goal'>;
  private readonly kernelWeights: Doubles;
  private readonly counts = [0, 0, 0];
  private heaviest = 0;
  /** A premium that outweighs everything else. */
  readonly decisive: number;
  /** Until the number of confirmed requests is settled, the weight may still fall. */
  private isCountSettled = false;
  private seed: number;
  /** Where weight is the only goal, a second budget goes on from what the first has learnt. */
  private lasting: Rounds | undefined;

  /** `weights` are those of the alternatives, in whole units. */
  constructor(
    private readonly problem: KernelProblem,
    private readonly weights: Float64Array,
    private readonly control: Control,
    start = problem.homes,
  ) {
    const { promise, space } = problem;
    const { wasm } = space;
    for (const each of promise) this.counts[each]++;
    this.seed = control.options.seed ?? 0;
    this.kernelWeights = space.putDoubles(weights);
    this.ranking = problem.newGoal(
      promise.map((each) => (each === NEW ? FREE : FIXED)),
      weights,
    );
    this.plan = wasm.copyPlan(this.ranking, start);
    if (start === problem.homes && this.counts[NEW] < promise.length) this.tidy(CONFIRMED);
    for (const alternative of this.everyoneAtBest(weights)) {
      this.bound += weights[alternative];
      this.heaviest = Math.max(this.heaviest, weights[alternative]);
    }
    this.decisive = this.bound + 1;
    this.offerCount = problem.scratch(() => {
      const everyone = problem.newGoal(new Uint8Array(promise.length).fill(FREE), weights);
      return wasm.countOffers(wasm.newRelaxation(everyone, this.plan, problem.firstWidth));
    });
  }

  get weight(): number {
    return this.rank.worth;
  }

  private get rank(): ReturnType<KernelProblem['measure']> {
    return this.problem.measure(this.ranking, this.plan);
  }

  /** The heaviest alternative that each request could have if it were alone, for those that have one. */
  everyoneAtBest(weights: ArrayLike<number>): Int32Array {
    const { space, bookings, promise } = this.problem;
    return this.problem.scratch(() => {
      const roles = space.putBytes(this.roles(() => FREE));
      const best = space.wasm.everyoneAtBest(bookings, roles, space.putDoubles(weights));
      return servedOf(space.viewInts(best, promise.length));
    });
  }

  *run(budget: Budget): Work {
    const { wasm } = this.problem.space;
    yield* this.serveConfirmed(budget.stage(GOAL_SHARES.confirmed));
    this.isCountSettled = true;
    if (this.counts[CONFIRMED] === 0) yield* this.raiseWeight(budget, 0);
    else {
      const kept = wasm.copyPlan(this.ranking, this.plan);
      if (this.weight < this.bound) yield* this.addNewcomers(kept, budget);
      yield* this.raiseWeightFirmly(budget.part(GOAL_SHARES.weight));
      yield* this.moveFewer(kept, budget);
    }
    this.tidy(NEW);
  }

  private tidy(leastPromise: number): void {
    this.problem.space.wasm.tidyPlan(this.problem.bookings, this.plan, leastPromise, this.kernelWeights);
  }

  /** Whether each request has one interval at one pool, so that the flow solves any goal's first round exactly. */
  private get isFlow(): boolean {
    const { model, promise } = this.problem;
    const isPlain = Math.max(model.list.length, this.offerCount) <= promise.length && hasSingleIntervals(model);
    return isPlain && model.units.every((units) => units === 1);
  }

  private get servesAllConfirmed(): boolean {
    return this.rank.held === this.counts[CONFIRMED] + this.counts[PINNED];
  }

  private *serveConfirmed(budget: Budget): Work {
    if (this.servesAllConfirmed) return;
    const roles = this.roles((request) => (this.problem.promise[request] === CONFIRMED ? FREE : ABSENT));
    yield* this.attempt({ roles, worth: this.weights.map(() => 1) }, budget);
  }

  /** One round in which the confirmed requests may move. Seating may lose one, and then they stay where they are. */
  private *addNewcomers(kept: KernelPlan, budget: Budget): Work {
    const before = this.weight;
    let bound = Infinity;
    // A flow takes any premium as easily, but the searches of later rounds need a small one.
    if (this.isFlow) yield* this.raiseWeight(budget.stage(GOAL_SHARES.flow), this.decisive, 1);
    else ({ bound } = yield* this.addAround(kept, KEPT, budget.stage(GOAL_SHARES.held), 1));
    if (this.weight - before < LEAST_ADDED * (Math.min(bound, this.bound) - before))
      yield* this.addAround(kept, FIXED, budget.stage(GOAL_SHARES.fixed));
  }

  /** Serves the most weight around the confirmed requests as a plan has them. */
  private *addAround(start: KernelPlan, role: number, budget: Budget, mostRounds = Infinity): Work<Attained> {
    const { alternative } = this.problem.view(start);
    const roles = this.roles((request) =>
      this.problem.promise[request] === NEW ? FREE : alternative[request] === NONE ? ABSENT : role,
    );
    return yield* this.attempt({ roles, start, worth: this.weights, mostRounds }, budget);
  }

  /** The premium rises until the solver no longer drops a confirmed request for others. */
  private *raiseWeightFirmly(budget: Budget): Work {
    const { decisive } = this;
    let premium = Math.min(decisive, PREMIUM.first * this.heaviest);
    for (let hasHeld = false; this.weight < this.bound && !this.control.stopReason(budget);) {
      const stage: Budget = hasHeld || premium === decisive ? budget : budget.stage(GOAL_SHARES.premium);
      const found: Attained = yield* this.raiseWeight(stage, premium);
      if (found.bound === Infinity || premium === decisive) return;
      hasHeld = found.promised === this.rank.held;
      if (!hasHeld) premium = Math.min(decisive, premium * PREMIUM.growth);
    }
  }

  private *raiseWeight(budget: Budget, premium: number, mostRounds = Infinity): Work<Attained> {
    const goal = { roles: this.roles(() => FREE), worth: this.withPremium(premium, 1), mostRounds };
    const found = yield* this.attempt(goal, budget, premium === 0);
    this.bound = Math.min(this.bound, found.bound - premium * (this.rank.held - this.counts[PINNED]));
    return found;
  }

  /** Each try is kept only where it loses nothing of higher rank. */
  private *moveFewer(kept: KernelPlan, budget: Budget): Work {
    const { model } = this.problem;
    const homes = this.problem.view(this.problem.homes).alternative.reduce((sum, home) => sum + +(home !== NONE), 0);
    const isNeeded = (): boolean => this.rank.atHome < homes && !this.control.stopReason(budget);
    const brief = (requests: number): Budget =>
      budget.part(GOAL_SHARES.moves, MOVES.leastSteps + MOVES.stepsEach * requests);
    const isFew = model.list.reduce((pairs, list) => pairs + model.lists[list].length, 0) <= MOVES.fewPairs;
    if (isNeeded() && (isFew || (this.isFlow && !this.servesAllConfirmed))) {
      const worth = this.withPremium(this.decisive, homes + 1);
      const goal = { roles: this.roles(() => FREE), worth, stay: 1, mostRounds: isFew ? Infinity : 1 };
      if ((yield* this.attempt(goal, isFew ? brief(0) : budget.stage(GOAL_SHARES.moves))).isProven) return;
    }
    for (let served = 3; isNeeded() && served < 100; served *= PREMIUM.growth) {
      const goal = this.reseating(served);
      const free = goal.roles.reduce((count, role) => count + +(role === FREE), 0);
      const before = this.weight;
      if ((yield* this.attempt(goal, brief(free))).weight >= before) break;
    }
    if (isNeeded()) yield* this.addAround(kept, FIXED, brief(0));
  }

  /** Those who are served and not at home seek places again. Being served counts `served` times as much as a home. */
  private reseating(served: number): Goal {
    const { problem, weights } = this;
    const { model } = problem;
    const [plan, homes] = [problem.view(this.plan), problem.view(problem.homes)];
    const worth = weights.map(() => 1);
    const roles = this.roles((request) => {
      const place = placeOf(model, plan, request);
      if (!place) return ABSENT;
      for (let own = model.firstAlternative[request]; own < model.firstAlternative[request + 1]; own++) {
        if (weights[own] >= weights[place.alternative]) worth[own] = served;
      }
      return isSamePlace(model, place, placeOf(model, homes, request)) ? FIXED : FREE;
    });
    return { roles, worth, stay: 1 };
  }

  /** Pursues a goal, and keeps those parts of its plan that rank higher. */
  private *attempt(goal: Goal, budget: Budget, isInWeight = false): Work<Attained> {
    const { problem } = this;
    const { wasm } = problem.space;
    const least = this.isCountSettled ? this.weight : 0;
    const watch: Watch = (reached, bound) =>
      isInWeight ? this.watch(Math.max(least, reached), Math.min(this.bound, bound)) : this.watch(least, this.bound);
    const nextSeed = (): number => (this.seed = (this.seed + 0x51ed270b27b5) % 2 ** 52);
    const begin = (): Rounds =>
      new Rounds(
        problem,
        problem.newGoal(goal.roles, goal.worth, goal.stay),
        goal.start ?? this.plan,
        this.control,
        nextSeed,
      );
    const lasting = isInWeight ? (this.lasting ??= begin()) : undefined;
    const scratch = wasm.mark();
    const rounds = lasting ?? begin();
    rounds.watch = watch;
    rounds.maySettle = isInWeight && this.offerCount >= SETTLING.leastOffers && this.control.isDefault(budget);
    yield* rounds.run(budget, goal.mostRounds);
    const { held: promised, worth: weight } = problem.measure(this.ranking, rounds.plan);
    wasm.keepBetter(this.ranking, this.plan, rounds.plan);
    wasm.rewind(scratch);
    return { promised, weight, bound: rounds.bound, isProven: rounds.worth >= rounds.bound };
  }

  roles(roleOf: (request: number) => number): Uint8Array {
    const roles = this.problem.promise.slice();
    for (let request = 0; request < roles.length; request++)
      roles[request] = roles[request] === PINNED ? FIXED : roleOf(request);
    return roles;
  }

  withPremium(premium: number, scale: number): Float64Array {
    const { promise, model } = this.problem;
    if (premium === 0) return this.weights;
    const weights = this.weights.map((weight) => scale * weight);
    promise.forEach((each, request) => {
      const end = each === CONFIRMED ? model.firstAlternative[request + 1] : 0;
      for (let own = model.firstAlternative[request]; own < end; own++) weights[own] += scale * premium;
    });
    return weights;
  }
}
