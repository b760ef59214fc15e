import type { Packing, Pointer, Prices } from '../backend/wasm/exports';
import type { Work } from './budget';
import type { Solver } from './solver';

/** Iterations between two readings of the bound. */
export const STAGE = 50;

/** Prices that are being improved. On a remainder they also bound each component, and can gain cliques. */
export class Pricing {
  /** The bound of the prices as they were last settled. It need not be the lowest so far. */
  bound = Infinity;
  private iterations = 0;

  constructor(
    private readonly solver: Solver,
    public prices: Prices,
    private readonly remainder: Pointer<'Remainder'> = 0,
  ) {}

  /** Runs some iterations, or fewer where the portion ends, and settles the prices. */
  *iterate(iterations: number, portion?: () => number): Work {
    const { solver } = this;
    const atOnce = portion ? 2 : iterations;
    for (let done = 0; done < iterations && (done === 0 || portion!() < 1); done += atOnce) {
      this.iterations += atOnce;
      yield* solver.run(() => solver.wasm.advancePrices(this.prices, this.iterations));
      yield;
    }
    yield* solver.run(() => {
      this.bound = solver.wasm.settlePrices(this.prices, this.remainder);
      return true;
    });
  }

  /** Offers the solver a matching of the packing that the prices are on, by their shares. */
  *offerRounded(packing: Packing): Work {
    const { solver } = this;
    const scratch = solver.wasm.mark();
    const chosen = yield* solver.finish(solver.wasm.roundShares(this.prices));
    yield;
    solver.offer(packing, chosen);
    solver.wasm.rewind(scratch);
    yield;
  }

  /** Allocates new prices, which are not settled until the next `iterate`. */
  *addCliques(): Work {
    const { solver } = this;
    this.prices = yield* solver.finish(solver.wasm.addCliques(this.remainder, this.prices));
  }
}
