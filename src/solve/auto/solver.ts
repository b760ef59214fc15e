import { putGraph, putWeights } from '../../backend/wasm';
import type { Doubles, Exports, Ints, Packing, Pointer, Task } from '../../backend/wasm/exports';
import type { Workspace } from '../../backend/wasm/workspace';
import type { GraphData } from '../../graph/types';
import type { Budget, Work } from '../budget';

/** About a millisecond. */
export const SLICE = 2 ** 19;

/** One run of the default method: its input as slots, and the best matching and bound so far, in whole units. */
export class Solver {
  readonly wasm: Exports;
  readonly edges: number;
  readonly packing: Packing;
  readonly incumbent: Pointer<'Incumbent'>;
  /** Each slot's vertex and moment, where a certificate is wanted. */
  readonly slotVertex: Ints = 0;
  readonly slotTime: Doubles = 0;
  /** The incumbent reaches this at the latest when the work is stopped. */
  weight: number;
  bound: number;

  /** Makes the first linear pass, which always gives an answer. */
  constructor(
    readonly space: Workspace,
    data: GraphData,
    weights: Float64Array | null,
    public budget: Budget,
    private seed: number,
    locatesSlots: boolean,
  ) {
    const wasm = (this.wasm = space.wasm);
    this.edges = data.u.length;
    if (locatesSlots) {
      this.slotVertex = space.reserveInts(2 * data.first.length);
      this.slotTime = space.reserveDoubles(2 * data.first.length);
    }
    const weight = putWeights(space, weights, this.edges);
    this.packing = wasm.findSlots(putGraph(space, data), weight, this.slotVertex, this.slotTime);
    this.incumbent = wasm.newIncumbent(this.packing);
    this.weight = wasm.incumbentWeight(this.incumbent);
    this.bound = wasm.incumbentBound(this.incumbent);
  }

  get isProven(): boolean {
    return this.weight >= this.bound;
  }

  reach(weight: number): void {
    this.weight = Math.max(this.weight, weight);
  }

  /** Takes a bound that holds for every matching that is heavier than the best. */
  tighten(bound: number): void {
    this.bound = Math.min(this.bound, Math.max(this.weight, Math.floor(bound)));
  }

  /** The steps between seeds are large, so that runs with neighbouring seeds share none. */
  nextSeed(): number {
    return (this.seed = (this.seed + 0x9e3779b97f4b) % 2 ** 52);
  }

  /** Calls a kernel, slice by slice, until it returns something other than 0. */
  *run<T extends number | boolean>(advance: () => T, slice = SLICE): Work<T> {
    for (;;) {
      this.wasm.grant(slice);
      const result = advance();
      this.budget.steps += slice - this.wasm.fuelLeft();
      if (result) return result;
      yield;
    }
  }

  finish<T extends number>(task: Task<T>): Work<T> {
    return this.run(() => this.wasm.advance(task) as T);
  }

  /** Counts a pass that cannot pause, and pauses after it. */
  *pass<T>(steps: number, work: () => T): Work<T> {
    const result = work();
    this.budget.steps += steps;
    yield;
    return result;
  }

  takeMatching(): Uint32Array {
    return this.space.takeFlagged(this.wasm.incumbentChosen(this.incumbent), this.edges);
  }
}
