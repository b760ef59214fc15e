import type { Prices, Remainder } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Session } from './session';

/** Iterations between two readings of the bound. */
export const STAGE = 50;

/** Prices that are being improved. On a remainder they also bound each component, and can gain cliques. */
export class Pricing {
  /** The bound of the prices as they were last settled. It need not be the lowest so far. */
  bound = Infinity;
  private iterations = 0;

  constructor(
    private readonly session: Session,
    public prices: Prices,
    private readonly remainder: Remainder = 0,
  ) {}

  /** Runs some iterations, or fewer where the portion ends, and settles the prices. */
  *iterate(iterations: number, portion?: () => number): Work {
    const { session } = this;
    const atOnce = portion ? 2 : iterations;
    for (let done = 0; done < iterations && (done === 0 || portion!() < 1); done += atOnce) {
      this.iterations += atOnce;
      yield* session.run(() => session.wasm.advancePrices(this.prices, this.iterations));
      yield;
    }
    yield* session.run(() => {
      this.bound = session.wasm.settlePrices(this.prices);
      if (this.remainder) session.wasm.boundComponents(this.remainder, this.prices);
      return true;
    });
  }

  /** Allocates new prices, which are not settled until the next `iterate`. */
  *addCliques(): Work {
    const { session } = this;
    const finder = session.wasm.newCliqueFinder(this.remainder, this.prices);
    this.prices = yield* session.run(() => session.wasm.advanceCliqueFinder(finder));
  }
}
