import type { Packing, Pointer, Prices } from '../backend/wasm/exports';
import type { Work } from './budget';
import { isOn } from './methods';
import { runNow } from './run';
import type { Solver } from './solver';

/** Iterations between two readings of the bound. */
export const STAGE = 50;
/** An iteration of the augmented Lagrangian counts as this many. */
const LAGRANGIAN_WORTH = 2.5;
/** In weights. Nearly everything is decided between the first two strengths, and the last clears up what is left. */
const PULL = { first: 0.1, second: 0.37, last: 0.75 };
/** In the second half of a long pull, a matching is offered after this many passes, beside which that costs little. */
const PASSES_PER_OFFER = 60;

interface Plan {
  /** Called after each stage with its number, from 0, and by how much it lowered the bound. */
  readonly isDone: (stage: number, fall: number) => boolean;
  readonly portion?: () => number;
  readonly iterations?: number;
  readonly wantsCliques?: (stage: number) => boolean;
}

/** Prices that are being improved. On a remainder they also bound each component, and can gain cliques. */
export class Pricing {
  /** The bound of the prices as they were last settled. It need not be the lowest so far. */
  bound = Infinity;
  private iterations = 0;
  private lagrangian: Pointer<'Lagrangian'>;

  constructor(
    private readonly solver: Solver,
    public prices: Prices,
    private readonly remainder: Pointer<'Remainder'> = 0,
  ) {
    this.lagrangian = this.newLagrangian();
  }

  get canPull(): boolean {
    return this.lagrangian !== 0;
  }

  /** Prices in stages, one at least, until the plan is done or its portion ends. */
  *improve({ isDone, portion, iterations = STAGE, wantsCliques }: Plan): Work {
    for (let stage = 0; stage === 0 || !portion || portion() < 1; stage++) {
      const before = this.bound;
      if (wantsCliques?.(stage) && isOn('cliques')) {
        this.prices = yield* this.solver.finish(this.solver.wasm.addCliques(this.remainder, this.prices));
        this.lagrangian = this.newLagrangian();
      }
      yield* this.iterate(iterations, portion);
      if (isDone(stage, before - this.bound)) return;
    }
  }

  /** Improves prices that bound the solver's whole packing, until the portion ends or the matching is proven. */
  tighten(portion: () => number, mostStages = Infinity): Work {
    const isDone = (stage: number): boolean => {
      this.solver.tighten(this.bound);
      return this.solver.isProven || stage + 1 >= mostStages;
    };
    return this.improve({ portion, isDone });
  }

  /** Runs some iterations, or fewer where the portion ends, and settles the prices. */
  *iterate(iterations: number, portion?: () => number): Work {
    const { solver, lagrangian } = this;
    const { wasm } = solver;
    const atOnce = lagrangian ? LAGRANGIAN_WORTH : portion ? 2 : iterations;
    for (let done = 0; done < iterations && (done === 0 || !portion || portion() < 1); done += atOnce) {
      const until = (this.iterations += atOnce);
      yield* solver.run(() =>
        lagrangian ? wasm.advanceLagrangian(lagrangian, 0) : wasm.advancePrices(this.prices, until),
      );
      yield;
    }
    yield* solver.run(() => {
      if (lagrangian) wasm.storeLagrangian(lagrangian);
      this.bound = wasm.settlePrices(this.prices, this.remainder);
      return true;
    });
  }

  /** Pulls the LP values to 0 and 1 over the portion, and offers the matching, even where the work is stopped. */
  *pull(packing: Packing, portion: () => number): Work {
    const { solver, lagrangian } = this;
    const { wasm, budget } = solver;
    const { first, second, last } = PULL;
    // The pull draws no random numbers, but a slightly different strength leads to a different matching.
    const variation = 1 + (solver.nextSeed() % 101) / 2000;
    let isOffered = false;
    try {
      for (let progress, offeredAt = budget.steps; (progress = portion()) < 1;) {
        const strength = first + (second - first) * progress + (last - second) * progress ** 8;
        yield* solver.run(() => wasm.advanceLagrangian(lagrangian, variation * strength));
        yield;
        if (progress < 0.5 || budget.steps - offeredAt < PASSES_PER_OFFER * solver.size) continue;
        yield* this.offerRounded(packing);
        offeredAt = budget.steps;
      }
      yield* this.offerRounded(packing);
      isOffered = true;
    } finally {
      if (!isOffered) runNow(this.offerRounded(packing));
    }
  }

  /** Offers the solver a matching of the packing that the prices are on, by their LP values. */
  *offerRounded(packing: Packing): Work {
    const { solver, lagrangian } = this;
    const scratch = solver.wasm.mark();
    if (lagrangian) solver.wasm.storeLagrangian(lagrangian);
    const chosen = yield* solver.finish(solver.wasm.roundShares(this.prices));
    yield;
    solver.offer(packing, chosen);
    solver.wasm.rewind(scratch);
  }

  private newLagrangian(): Pointer<'Lagrangian'> {
    const lagrangian = this.solver.wasm.newLagrangian(this.prices);
    return lagrangian && isOn('lagrangian') ? lagrangian : 0;
  }
}
