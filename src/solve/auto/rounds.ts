// What is done with a remainder that is still open: a quick search, prices, then rounds of growing length.

import type { Part } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Level } from './level';
import { Pricing } from './pricing';
import { type Run, anneal, weighConflicts } from './search';
import type { Session } from './session';

// Lengths are in passes over the remainder.
const QUICK_PASSES = 12;
const FIRST_ROUND_PASSES = 100;
/** Small remainders gain from many starts, large ones from one long run. */
const SMALL_NODES = 3000;
const GROWTH = { small: 1.5, large: 6 };
/** 200 iterations steer the search as well as 600 do. */
const FIRST_STAGES = 4;
const FIRST_PRICES_SHARE = 0.35;
/** Later prices and branching, beside the length of a round. */
const PRICES_PER_ROUND = 0.08;
const BRANCHING_PER_ROUND = 0.5;
/** A core holds the nodes whose excess is below this many typical weights, times the root of the relative gap. */
const CORE_WIDTH = 0.6;
/** On small remainders the rounds take these multiples of that width by turns, since one node may decide. */
const WIDENINGS = [1, 3, 9];

export class Rounds {
  private readonly pricing: Pricing;
  private readonly isSmall: boolean;

  /** `report` passes on the level's weight and the given bound of it, and returns true once no more is needed. */
  constructor(
    private readonly session: Session,
    private readonly level: Level,
    part: Part,
    private readonly report: (weight?: number, bound?: number) => boolean,
  ) {
    this.pricing = new Pricing(session, session.wasm.priceRemainder(part, level.remainder), level.remainder);
    this.isSmall = session.wasm.remainderNodes(level.remainder) <= SMALL_NODES;
  }

  /** Goes on until `report` is satisfied, or `share` of the budget is used. */
  *run(share: number): Work {
    const { session, level, pricing, report, isSmall } = this;
    const { budget, wasm } = session;
    const whole = budget.portion(share);
    const scratch = wasm.mark();
    const quick = { steps: QUICK_PASSES * level.size, share: share / 2, report };
    yield* anneal(session, level, wasm.newLure(level.remainder, 0, 0), quick);
    wasm.rewind(scratch);
    const firstPrices = budget.portion(share * FIRST_PRICES_SHARE);
    for (let stage = 0; stage < FIRST_STAGES && !report() && (stage === 0 || firstPrices() < 1); stage++) {
      yield* pricing.improve(firstPrices);
    }
    const growth = isSmall ? GROWTH.small : GROWTH.large;
    for (let round = 0, steps = FIRST_ROUND_PASSES * level.size; !report() && whole() < 1; round++, steps *= growth) {
      // The last round takes all that is left, since one cut short has not cooled.
      const isLast = share * budget.stepsLeft < steps * (1 + growth);
      if (round > 0 || isSmall) {
        const portion = budget.portion(share * PRICES_PER_ROUND, steps * PRICES_PER_ROUND);
        while (portion() < 1 && !report()) yield* pricing.improve(portion);
      }
      if (round > 0 && !report()) yield* level.prove(Infinity, budget.portion(share / 3, steps * BRANCHING_PER_ROUND));
      if (report()) return;
      const widening = isSmall ? WIDENINGS[round % WIDENINGS.length] : 1;
      yield* this.searchCore(widening, isLast ? 4 * steps * (1 + growth) : steps, share);
    }
  }

  /** Leaves out the nodes that the prices condemn, reduces the rest afresh, and searches what remains of it. */
  private *searchCore(widening: number, steps: number, share: number): Work {
    const { session, level, pricing } = this;
    const { wasm } = session;
    const best = Math.max(level.weight, session.weight) - level.banked;
    // A set that is heavier than the best has no more excess than this in all.
    const affordable = pricing.bound - best - 1;
    const gap = Math.max(pricing.bound - best, 1) / Math.max(pricing.bound, 1);
    const promising = widening * CORE_WIDTH * Math.sqrt(gap) * wasm.typicalWeight(pricing.prices);
    const isComplete = affordable <= 3 * promising;

    const scratch = wasm.mark();
    const core = wasm.newCore(level.remainder, pricing.prices, isComplete ? affordable : promising);
    const inner = new Level(session, yield* session.run(() => wasm.advanceCore(core)));
    const outside = level.banked + wasm.closedWeight(core);
    const report = (): boolean =>
      this.report(outside + inner.weight, isComplete ? outside + inner.bound : Infinity) || inner.weight >= inner.bound;
    try {
      yield* inner.shrink();
      const isDense = wasm.suitsWeighting(inner.remainder);
      const run: Run = isDense ? { steps: steps / 4, share: share / 4, report } : { steps, share, report };
      if (!report()) yield* anneal(session, inner, wasm.newLure(inner.remainder, core, pricing.prices), run);
      if (!report() && isDense) yield* weighConflicts(session, inner, { steps, share, report });
      if (!report() && isComplete) yield* inner.prove(Infinity, session.budget.portion(share / 3, steps / 4));
      report();
    } finally {
      wasm.mergeCore(core, inner.lift());
      wasm.rewind(scratch);
    }
    yield;
  }
}
