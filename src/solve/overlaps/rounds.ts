// What is done with a remainder that is still open: prices, then rounds of search and proof that grow in length.

import type { Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Remainder } from './remainder';
import { Pricing, STAGE } from '../pricing';
import { Proving } from './proving';
import { anneal, weighConflicts } from './search';
import type { Solver } from '../solver';

// Lengths are in passes over the remainder.
const FIRST_ROUND_PASSES = 100;
/** With less than this left, cutting out a core costs more than it brings. */
const LEAST_ROUND_PASSES = 25;
/** Small remainders gain from many starts and many cliques, large ones from one long run. */
const SMALL_NODES = 4000;
const GROWTH = { small: 1.5, large: 6 };
/** On large remainders 200 iterations steer the search as well as 600 do. */
const FIRST_STAGES = { small: 8, large: 4 };
const FIRST_PRICES_SHARE = 0.3;
/** Later prices, beside the length of a round. */
const PRICES_PER_ROUND = 0.08;
/** A core holds the nodes whose excess is below this many typical weights, times the root of the relative gap. */
const CORE_WIDTH = 0.6;
/** On small remainders the rounds take these multiples of that width by turns, since one node may decide. */
const WIDENINGS = [1, 3, 9];
/** A core is widened this much more where it then holds every node of a better set, so that its bound counts. */
const WIDENING_FOR_PROOF = 3;
/** On a dense core, annealing runs first for this share of a round. */
const DENSE_ANNEALING = 0.25;

/** Passes on a weight and a bound of the remainder, by default its own. Returns true once no more work is needed. */
type Report = (weight?: number, bound?: number) => boolean;

export class Rounds {
  private readonly pricing: Pricing;
  private readonly proving: Proving;
  private readonly scale: 'small' | 'large';
  private stages = 0;

  constructor(
    private readonly solver: Solver,
    private readonly remainder: Remainder,
    prices: Prices,
    private readonly report: Report,
  ) {
    this.pricing = new Pricing(solver, prices, remainder.at);
    this.proving = new Proving(solver, remainder, this.pricing);
    this.scale = solver.wasm.remainderNodes(remainder.at) <= SMALL_NODES ? 'small' : 'large';
  }

  /** Goes on until `report` is satisfied, or `share` of the budget is used. */
  *run(share: number): Work {
    const { solver, remainder, report, scale } = this;
    const { budget } = solver;
    const whole = budget.portion(share);
    yield* this.price(budget.portion(share * FIRST_PRICES_SHARE), FIRST_STAGES[scale]);
    if (!report() && share * budget.stepsLeft < LEAST_ROUND_PASSES * remainder.size) {
      return yield* anneal(solver, remainder, this.pricing.prices, { steps: Infinity, share, report });
    }
    try {
      for (let round = 0, steps = FIRST_ROUND_PASSES * remainder.size; !report() && whole() < 1; round++) {
        const grown = steps * GROWTH[scale];
        // The last round takes all that is left, since a round that is cut short has not cooled.
        const isLast = share * budget.stepsLeft < steps + grown;
        const widening = scale === 'small' ? WIDENINGS[round % WIDENINGS.length] : 1;
        yield* this.searchCore(widening, isLast ? 4 * grown : steps, share);
        if (report() || whole() >= 1) return;
        yield* this.price(budget.portion(share * PRICES_PER_ROUND, grown * PRICES_PER_ROUND), Infinity);
        if (round > 0 && !report()) yield* this.proving.advance(steps, share);
        steps = grown;
      }
    } finally {
      this.proving.drop();
    }
  }

  /** Cliques are looked for after each early stage on a small remainder, and else as the number of stages doubles. */
  private *price(portion: () => number, mostStages: number): Work {
    for (let done = 0; done < mostStages && (done === 0 || (!this.report() && portion() < 1)); done++) {
      const stage = this.stages++;
      const isDue = (this.scale === 'small' && stage < 2 * FIRST_STAGES.small) || (stage & (stage - 1)) === 0;
      // New cliques bring nothing until some iterations have priced them.
      const hasTime = portion() < 0.7;
      if (stage > 0 && isDue && hasTime && !this.proving.holdsMemory) yield* this.pricing.addCliques();
      yield* this.pricing.iterate(STAGE, portion);
    }
  }

  /** Leaves out the nodes that the prices condemn, reduces the rest afresh, and searches what remains of it. */
  private *searchCore(widening: number, steps: number, share: number): Work {
    const { solver, remainder, pricing } = this;
    const { wasm } = solver;
    const best = Math.max(remainder.weight, solver.weight) - remainder.banked;
    // A set that is heavier than the best has no more excess than this in all.
    const affordable = pricing.bound - best - 1;
    const gap = Math.max(pricing.bound - best, 1) / Math.max(pricing.bound, 1);
    const promising = widening * CORE_WIDTH * Math.sqrt(gap) * wasm.typicalWeight(pricing.prices);
    const isComplete = affordable <= WIDENING_FOR_PROOF * promising;

    const scratch = wasm.mark();
    const core = yield* solver.finish(
      wasm.cutCore(remainder.at, pricing.prices, isComplete ? affordable : promising, -1, false),
    );
    const inner = new Remainder(solver, core);
    const outside = remainder.banked + wasm.closedWeight(remainder.at);
    const report = (): boolean =>
      this.report(outside + inner.weight, isComplete ? outside + inner.bound : Infinity) || inner.weight >= inner.bound;
    try {
      yield* inner.shrink();
      const isDense = wasm.suitsWeighting(inner.at);
      const part = isDense ? DENSE_ANNEALING : 1;
      const run = { steps: part * steps, share: part * share, report };
      if (!report()) yield* anneal(solver, inner, pricing.prices, run);
      if (!report() && isDense) yield* weighConflicts(solver, inner, { steps, share, report });
      report();
    } finally {
      wasm.mergeCore(remainder.at, core, inner.lift());
      wasm.rewind(scratch);
    }
    yield;
  }
}
