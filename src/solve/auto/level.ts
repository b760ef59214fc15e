import type { Bytes, Exports, Graph, Prover, Reducer, Remainder } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Session } from './session';

const ALL_RULES = 31;
/** The rules may use this share of the budget, and more in step with the share of the nodes that they have removed. */
const RULES_SHARE = { least: 0.05, perRemoved: 3, most: 0.4 };
const FIRST_PROOFS_SHARE = 0.25;
/** The steps for a first try at each small component, about a third of a millisecond. */
const FIRST_PATIENCE = 300_000;

/** A graph on its way through the exact rules, and what they leave of it. */
export class Level {
  remainder: Remainder = 0;
  private prover: Prover = 0;
  private readonly wasm: Exports;
  private readonly reducer: Reducer;

  constructor(
    private readonly session: Session,
    graph: Graph,
  ) {
    this.wasm = session.wasm;
    this.reducer = this.wasm.newReducer(graph, ALL_RULES);
  }

  get banked(): number {
    return this.wasm.bankedWeight(this.reducer);
  }

  get weight(): number {
    return this.banked + this.wasm.remainderWeight(this.remainder);
  }

  get bound(): number {
    return this.banked + this.wasm.remainderBound(this.remainder);
  }

  /** The steps that one pass over the remainder takes. */
  get size(): number {
    return 8 * this.wasm.remainderNodes(this.remainder) + this.wasm.remainderArcs(this.remainder);
  }

  /** Applies the rules, splits what is left into components, and solves those that are easy. */
  *shrink(patience = FIRST_PATIENCE): Work {
    const { session, wasm, reducer } = this;
    const used = session.budget.portion(1);
    const { least, perRemoved, most } = RULES_SHARE;
    const isEnough = (): boolean => used() > Math.min(most, least + perRemoved * wasm.shareRemoved(reducer));
    yield* session.run(() => wasm.advanceReducer(reducer) || isEnough());
    const splitter = wasm.newSplitter(reducer);
    this.remainder = yield* session.run(() => wasm.advanceSplitter(splitter));
    if (this.weight < this.bound) yield* this.prove(patience, session.budget.portion(FIRST_PROOFS_SHARE));
  }

  /** Branches on the small components, each for `patience` steps at most, until the portion is used. */
  *prove(patience: number, portion: () => number): Work {
    const prover = (this.prover ||= this.wasm.newProver(this.remainder));
    yield* this.session.run(() => this.wasm.advanceProver(prover, patience) || portion() >= 1);
  }

  /** The best set so far as flags on the first graph. It is independent at any point of the work. */
  lift(): Bytes {
    return this.wasm.liftChosen(this.reducer, this.remainder);
  }
}
