// One goal, in rounds: relax, choose, seat.
//
// Each round solves a relaxation, in which similar providers are one pool and neighbouring starts are one block. That
// gives a bound and a choice. Seating then finds real providers for the choice. Where it loses some, the next round
// sees those pools or starts more finely, or else anneals on the real rooms.

import type { Pointer } from '../backend/wasm/exports';
import { improve } from '../solve/auto/improve';
import type { Budget, Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { isOn } from '../solve/methods';
import { Solver } from '../solve/solver';
import type { KernelPlan, KernelProblem } from './kernel-problem';
import { BLOCKS, COMBINATIONS, ROUND, SETTLING } from './tuning';

/** Gets the worth that a plan is sure to reach, and the bound, as they improve. */
export type Watch = (reached: number, bound: number) => void;

export function mostCombinations({ model }: Pick<KernelProblem, 'model'>): number {
  return Math.max(COMBINATIONS.each, COMBINATIONS.inAll / Math.max(1, model.weight.length));
}

export class Rounds {
  /** Valid throughout, with the requests that are not free where they began. */
  readonly plan: KernelPlan;
  /** On the goal's worth. It stays infinite where that is too large to add up exactly. */
  bound = Infinity;
  worth: number;
  /** The rounds end once the bound is below this. */
  needed = 0;
  /** Whether they may end early once seating has come very near the bound. */
  maySettle = false;
  watch: Watch = () => undefined;
  private readonly relaxation: Pointer<'Relaxation'>;
  private readonly heldWorth: number;
  /** Of the grid that cuts windows into blocks. */
  private width: number;
  /** While this holds, a round restricts the problem, and proves nothing. */
  private isSampled = false;
  /** Whether each round ends with annealing on the real rooms. That goes on until it gains nothing. */
  private trades = false;
  private mayTrade = true;
  /** Whether the last choice could be seated, so that the next is likely to be. With blocks, one loss rules that out. */
  private hasStood = false;
  private hasLostStarts = false;
  private passes = ROUND.firstPasses;

  constructor(
    private readonly problem: KernelProblem,
    private readonly goal: Pointer<'Goal'>,
    start: KernelPlan,
    private readonly control: Control,
    private readonly nextSeed: () => number,
  ) {
    const { wasm } = problem.space;
    this.plan = wasm.copyPlan(goal, start);
    ({ worth: this.worth, heldWorth: this.heldWorth } = problem.measure(goal, this.plan));
    this.width = problem.firstWidth;
    this.relaxation = wasm.newRelaxation(goal, this.plan, this.width);
  }

  /** The first round is run even with no budget, since its first pass gives an answer. */
  *run(budget: Budget, mostRounds = Infinity): Work {
    const { wasm } = this.problem.space;
    for (let isOver = false; !isOver; isOver ||= --mostRounds === 0) {
      const scratch = wasm.mark();
      isOver = yield* this.round(budget);
      wasm.rewind(scratch);
      if (this.maySettle && this.bound <= (1 + SETTLING.gap) * this.worth) {
        [budget, this.maySettle] = [budget.part(1, Math.max(1, SETTLING.steps - budget.steps)), false];
      }
    }
  }

  /** Returns whether it was the last. */
  private *round(budget: Budget): Work<boolean> {
    const { problem, control, heldWorth } = this;
    const { space, sweep } = problem;
    const { wasm } = space;
    const layout = wasm.layOut(this.relaxation, sweep, mostCombinations(problem));
    const packing = wasm.packingOf(layout);
    if (!packing) return true;
    yield;
    const [isExact, bounds] = [wasm.isExact(layout), !this.isSampled];
    const stage = isExact && bounds ? budget : this.stageOf(budget, wasm.packingSize(packing));
    const solver = new Solver(space, packing, stage, this.nextSeed(), wasm.requestsOf(layout));
    stage.spend(ROUND.leastSteps + ROUND.layoutPasses * solver.size);
    wasm.startFromPlan(solver.incumbent, layout);
    solver.reach(wasm.incumbentWeight(solver.incumbent));
    solver.tighten(this.bound - heldWorth);
    const report = (): void => {
      if (bounds) this.bound = Math.min(this.bound, heldWorth + solver.bound);
      this.watch(Math.max(this.worth, isExact ? heldWorth + solver.weight : 0), this.bound);
    };
    if (bounds) solver.reach(this.needed - heldWorth - 1);
    yield* control.drive(solver.apply(improve), stage, report);
    report();
    if (this.bound < this.needed) return true;
    const seater = yield* this.seat(solver, layout, budget);
    if (this.worth >= this.bound) return true;
    this.refine(solver, layout, seater, budget);
    if (this.trades && !control.stopReason(budget)) yield* this.trade(solver, layout, seater, budget);
    return control.stopReason(budget) !== undefined;
  }

  /** For a solve whose answer may not stand. However long the budget is, the first such solves are brief. */
  private stageOf(budget: Budget, size: number): Budget {
    if (this.hasStood || budget.used > ROUND.lastFrom) return budget.stage(ROUND.trustedShare);
    return budget.part(this.trades ? ROUND.shareBeforeTrading : ROUND.share, this.passes * size);
  }

  /** Tries again with more patience for as long as that is cheap and loses far less. */
  private *seat(solver: Solver, layout: Pointer<'Layout'>, budget: Budget): Work<Pointer<'Seater'>> {
    const { problem, control } = this;
    const { wasm } = solver;
    const stage = (solver.budget = budget.part(ROUND.seatingShare, ROUND.seatingPasses * this.passes * solver.size));
    const grace = ROUND.seatingGrace * solver.size;
    const isOver = (): boolean => stage.steps > grace && control.stopReason(stage) !== undefined;
    for (let [seated, patience, lostBefore] = [this.plan, ROUND.patience, Infinity]; ; patience *= ROUND.growth) {
      const seater = yield* solver.run(() =>
        wasm.newSeater(layout, problem.sweep, solver.chosen, seated, patience, this.nextSeed()),
      );
      const mayExchange = wasm.isExact(layout) || isOn('exchanges');
      if (mayExchange) yield* solver.run(() => wasm.advanceSeater(seater) === 1 || isOver());
      seated = yield* solver.run(() => wasm.finishSeater(seater));
      this.keep(seated);
      const lost = wasm.lostWorth(seater);
      const isPromising = lost > 0 && lost < ROUND.fewer * lostBefore && lost < ROUND.mostLost * solver.weight;
      if (!isPromising || this.trades || ROUND.growth * stage.used > 1 || control.stopReason(stage)) return seater;
      lostBefore = lost;
    }
  }

  private *trade(solver: Solver, layout: Pointer<'Layout'>, seater: Pointer<'Seater'>, budget: Budget): Work {
    const { problem, control } = this;
    const { wasm } = solver;
    const stage = (solver.budget = budget.stage(1));
    const trading = yield* solver.run(() => wasm.newTrading(layout, problem.sweep, seater, this.nextSeed()));
    yield* solver.run(() => !wasm.advanceTrading(trading, stage.used) || control.stopReason(stage) !== undefined);
    const before = this.worth;
    this.keep(wasm.finishTrading(trading));
    this.trades = this.mayTrade = this.worth > before;
  }

  private keep(plan: KernelPlan): void {
    this.problem.space.wasm.keepBetter(this.goal, this.plan, plan);
    this.worth = this.problem.measure(this.goal, this.plan).worth;
  }

  private refine(solver: Solver, layout: Pointer<'Layout'>, seater: Pointer<'Seater'>, budget: Budget): void {
    const { wasm } = this.problem.space;
    const { relaxation } = this;
    // A loss that is small beside the solver's own gap is not what holds the plan back.
    const hasLost = wasm.lostWorth(seater) > ROUND.beside * (solver.bound - solver.weight);
    const mostOffers = Math.min(budget.stepsLeft / ROUND.stepsPerOffer || Infinity, ROUND.mostOffers);
    // The longer the rounds go on, the smaller the loss that is worth a large packing.
    const severe = (ROUND.severe * ROUND.firstPasses) / this.passes;
    const isSplit =
      hasLost && !this.trades && isOn('splitting') && wasm.splitWhereLost(layout, seater, mostOffers, severe) === 1;
    const blamesBlocks = hasLost && !isSplit && wasm.openBlocks(layout, solver.chosen) === 1;
    this.hasLostStarts ||= blamesBlocks;
    this.hasStood = !hasLost && !this.trades && !this.hasLostStarts;
    this.passes *= ROUND.morePasses;
    const isStuck = hasLost && !isSplit && !blamesBlocks;
    const hasLostMuch = isStuck && wasm.lostWorth(seater) > ROUND.tradingFrom * solver.weight;
    this.trades ||= hasLostMuch && this.mayTrade && isOn('trading');
    if (this.isSampled || (blamesBlocks && !isOn('sampled starts'))) {
      wasm.setBlocks(relaxation, this.width / 2, false);
      if (wasm.countOffers(relaxation) <= BLOCKS.mostOffers) this.width /= 2;
    }
    this.isSampled = blamesBlocks && isOn('sampled starts');
    wasm.setBlocks(relaxation, this.width, this.isSampled);
  }
}
