import type { Prices, Remainder } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Session } from './session';

/** Iterations between two readings of the bound. */
const STAGE = 50;
/** Up to this many nodes, cliques are looked for after each of the first stages, and not only as their number doubles. */
const FEW_NODES = 5000;
const EARLY_STAGES = 16;

/** Prices that are being improved. On a remainder they also bound each component and gain cliques. */
export class Pricing {
  /** The bound of the prices as they were last settled. It need not be the lowest so far. */
  bound = Infinity;
  private stages = 0;
  private iterations = 0;

  constructor(
    private readonly session: Session,
    public prices: Prices,
    private readonly remainder: Remainder = 0,
  ) {}

  /** Runs one stage, or less where the portion ends, and settles the prices. */
  *improve(portion: () => number): Work {
    const { session } = this;
    if (this.wantsCliques()) {
      const finder = session.wasm.newCliqueFinder(this.remainder, this.prices);
      this.prices = yield* session.run(() => session.wasm.advanceCliqueFinder(finder));
    }
    this.stages++;
    for (let done = 0; done < STAGE && (done === 0 || portion() < 1); done += 5) {
      this.iterations += 5;
      yield* session.run(() => session.wasm.advancePrices(this.prices, this.iterations));
      yield;
    }
    yield* this.settle();
  }

  *settle(): Work {
    const { wasm } = this.session;
    yield* this.session.run(() => {
      this.bound = wasm.settlePrices(this.prices);
      if (this.remainder) wasm.boundComponents(this.remainder, this.prices);
      return true;
    });
  }

  private wantsCliques(): boolean {
    const { stages, remainder } = this;
    if (!remainder || stages === 0) return false;
    const isEarly = stages <= EARLY_STAGES && this.session.wasm.remainderNodes(remainder) <= FEW_NODES;
    return isEarly || (stages & (stages - 1)) === 0;
  }
}
