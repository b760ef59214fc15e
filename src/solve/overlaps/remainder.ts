import type { Bytes, Exports, Graph, Pointer } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import type { Solver } from '../solver';
import { FIRST_PROOFS, RULES_SHARE } from './tuning';

/** In the order of their bits in assembly/reduce/reducer.ts. */
const RULES = ['simplicial', 'funnel', 'unconfined'] as const;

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
  ) {
    this.wasm = solver.wasm;
    this.reducer = this.wasm.newReducer(
      graph,
      RULES.reduce((bits, rule, bit) => bits | (+isOn(rule) << bit), 0),
    );
  }

  get banked(): number {
    return this.wasm.bankedWeight(this.reducer);
  }

  get shareRemoved(): number {
    return this.wasm.shareRemoved(this.reducer);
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

  /** Reduces the graph, and solves the components that are easy. */
  *shrink(): Work {
    yield* this.reduce();
    if (this.weight >= this.bound || !isOn('first proofs')) return;
    yield* this.prove(FIRST_PROOFS.steps, this.solver.budget.portion(FIRST_PROOFS.share));
  }

  /** Applies the rules, and splits what is left into components. */
  *reduce(): Work {
    const { solver, wasm, reducer } = this;
    const used = solver.budget.portion(1);
    const { least, perRemoved, most } = RULES_SHARE;
    const isEnough = (): boolean => used() > Math.min(most, least + perRemoved * this.shareRemoved);
    yield* solver.run(() => wasm.advanceReducer(reducer) || isEnough());
    yield;
    this.at = yield* solver.finish(wasm.splitRemainder(reducer));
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
