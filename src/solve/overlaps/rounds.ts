// What is done with a remainder that is still open: prices, then rounds of search and proof that grow in length.

import type { Packing, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { Proving } from './proving';
import { Remainder } from './remainder';
import { anneal, weighConflicts } from './search';
import { CORE, DENSE_ANNEALING, LARGE_ROUNDS, ROUNDS, SMALL_NODES, SMALL_ROUNDS } from './tuning';

/** Passes on a weight and a bound of the remainder, by default its own. Returns true once no more work is needed. */
type Report = (weight?: number, bound?: number) => boolean;

export class Rounds {
  private readonly pricing: Pricing;
  private readonly proving: Proving;
  private readonly scale: typeof SMALL_ROUNDS;
  private stages = 0;

  /** `packing` has the remainder's nodes as its items, and so have the prices. */
  constructor(
    private readonly solver: Solver,
    private readonly remainder: Remainder,
    private readonly packing: Packing,
    prices: Prices,
    private readonly report: Report,
  ) {
    this.pricing = new Pricing(solver, prices, remainder.at);
    this.proving = new Proving(solver, remainder, this.pricing);
    this.scale = solver.wasm.remainderNodes(remainder.at) <= SMALL_NODES ? SMALL_ROUNDS : LARGE_ROUNDS;
  }

  /** Goes on until `report` is satisfied, or `share` of the budget is used. */
  *run(share: number): Work {
    const { solver, remainder, report, scale } = this;
    const { budget } = solver;
    const whole = budget.portion(share);
    const isShort = share * budget.stepsLeft < 3 * ROUNDS.leastPasses * remainder.size;
    yield* this.price(budget.portion(share * (isShort ? ROUNDS.shortPrices : ROUNDS.firstPrices)), scale.firstStages);
    if (!report() && share * budget.stepsLeft < ROUNDS.leastPasses * remainder.size) {
      return yield* anneal(solver, remainder, this.pricing.prices, { steps: Infinity, share, report });
    }
    try {
      for (let round = 0, steps = ROUNDS.firstPasses * remainder.size; !report() && whole() < 1; round++) {
        const grown = steps * scale.growth;
        // The last round takes all that is left, since a round that is cut short has not cooled.
        const isLast = share * budget.stepsLeft < steps + grown;
        yield* this.search(isLast ? 4 * grown : steps, share);
        if (report() || whole() >= 1) return;
        yield* this.price(budget.portion(share * ROUNDS.laterPrices, grown * ROUNDS.laterPrices), Infinity);
        if (round > 0 && !report()) yield* this.proving.advance(steps, share);
        steps = grown;
      }
    } finally {
      this.proving.drop();
    }
  }

  /** Cliques are looked for after each early stage, and then as the number of stages doubles. */
  private price(portion: () => number, mostStages: number): Work {
    const wantsCliques = (): boolean => {
      const stage = this.stages++;
      const isDue = stage < this.scale.cliqueStages || (stage & (stage - 1)) === 0;
      // New cliques bring nothing until some iterations have priced them.
      return stage > 0 && isDue && portion() < ROUNDS.lastCliques && !this.proving.holdsMemory;
    };
    const isDone = (stage: number): boolean => this.report() || stage + 1 >= mostStages;
    return this.pricing.improve({ portion, wantsCliques, isDone, iterations: this.scale.iterations });
  }

  /** Pulls a copy of the prices where they still describe the graph, and anneals under their guidance. */
  private *search(steps: number, share: number): Work {
    const { solver, remainder, pricing, scale } = this;
    const { wasm, budget } = solver;
    const scratch = wasm.mark();
    let guide = pricing.prices;
    const part = scale.pull;
    const pulls = part > 0 && pricing.canPull && remainder.shareRemoved < ROUNDS.mostRemoved && isOn('pull');
    if (pulls) {
      const pulled = new Pricing(solver, (guide = wasm.clonePrices(pricing.prices)));
      yield* pulled.iterate(0);
      yield* pulled.pull(this.packing, budget.portion(part * share, part * steps));
    }
    yield* this.searchCore(guide, pulls ? (1 - part) * steps : steps, share);
    wasm.rewind(scratch);
    yield;
  }

  /** Leaves out the nodes that the prices condemn, reduces the rest afresh, and searches what remains of it. */
  private *searchCore(guide: Prices, steps: number, share: number): Work {
    const { solver, remainder, pricing } = this;
    const { wasm } = solver;
    const best = Math.max(remainder.weight, solver.weight) - remainder.banked;
    // A set that is heavier than the best has no more excess than this in all.
    const affordable = pricing.bound - best - 1;
    const gap = Math.max(pricing.bound - best, 1) / Math.max(pricing.bound, 1);
    const promising = CORE.width * Math.sqrt(gap) * wasm.typicalWeight(pricing.prices);
    const isComplete = affordable <= CORE.wideningForProof * promising || !isOn('cores');

    const core = yield* solver.finish(
      wasm.cutCore(remainder.at, pricing.prices, isComplete ? affordable : promising, -1, false),
    );
    const inner = new Remainder(solver, core);
    const outside = remainder.banked + wasm.closedWeight(remainder.at);
    const report = (): boolean =>
      this.report(outside + inner.weight, isComplete ? outside + inner.bound : Infinity) || inner.weight >= inner.bound;
    try {
      yield* inner.shrink();
      const isDense = wasm.suitsWeighting(inner.at) && isOn('conflict weighting');
      const part = isDense ? DENSE_ANNEALING : 1;
      const run = { steps: part * steps, share: part * share, report };
      if (!report()) yield* anneal(solver, inner, isOn('guide') ? guide : 0, run);
      if (!report() && isDense) yield* weighConflicts(solver, inner, { steps, share, report });
      report();
    } finally {
      wasm.mergeCore(remainder.at, core, inner.lift());
    }
  }
}
