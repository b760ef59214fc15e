import type { Bytes, Exports, Graph, Pointer } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Solver } from '../solver';

const ALL_RULES = 31;
/** The rules may use this share of the budget, and more in step with the share of the nodes that they have removed. */
const RULES_SHARE = { least: 0.05, perRemoved: 3, most: 0.4 };
const FIRST_PROOFS_SHARE = 0.25;
/** The steps for a first try at each small component, about a third of a millisecond. */
const FIRST_PATIENCE = 300_000;

/** What the exact rules leave of an overlap graph, and the way back. */
export class Remainder {
  /** In the kernels' memory, once it is split into components. */
  at: Pointer<'Remainder'> = 0;
  private prover: Pointer<'Prover'> = 0;
  private readonly wasm: Exports;
  private readonly reducer: Pointer<'Reducer'>;

  constructor(
    private readonly solver: Solver,
    graph: Graph,
    /** Takes the graph as it is, in one component, and needs no `shrink`. */
    isWhole = false,
  ) {
    this.wasm = solver.wasm;
    this.reducer = isWhole ? 0 : this.wasm.newReducer(graph, ALL_RULES);
    if (isWhole) this.at = this.wasm.wholeRemainder(graph);
  }

  get banked(): number {
    return this.reducer && this.wasm.bankedWeight(this.reducer);
  }

  get weight(): number {
    return this.banked + this.wasm.remainderWeight(this.at);
  }

  get bound(): number {
    return this.banked + this.wasm.remainderBound(this.at);
  }

  /** The steps that one pass over the remainder takes. */
  get size(): number {
    return this.wasm.remainderSize(this.at);
  }

  /** Applies the rules, splits what is left into components, and solves those that are easy. */
  *shrink(patience = FIRST_PATIENCE): Work {
    const { solver, wasm, reducer } = this;
    const used = solver.budget.portion(1);
    const { least, perRemoved, most } = RULES_SHARE;
    const isEnough = (): boolean => used() > Math.min(most, least + perRemoved * wasm.shareRemoved(reducer));
    yield* solver.run(() => wasm.advanceReducer(reducer) || isEnough());
    yield;
    this.at = yield* solver.finish(wasm.splitRemainder(reducer));
    if (this.weight < this.bound) yield* this.prove(patience, solver.budget.portion(FIRST_PROOFS_SHARE));
  }

  /** Branches on the small components, each for `patience` steps at most, until the portion is used. */
  *prove(patience: number, portion: () => number): Work {
    const prover = (this.prover ||= this.wasm.newProver(this.at));
    yield* this.solver.run(() => this.wasm.advanceProver(prover, patience) || portion() >= 1);
  }

  /** The best set so far as flags on the first graph. It is independent at any point of the work. */
  lift(): Bytes {
    return this.wasm.liftChosen(this.reducer, this.at);
  }
}
