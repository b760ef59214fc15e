import type { Bytes, Exports, Packing, Pointer, Task } from '../backend/wasm/exports';
import type { Workspace } from '../backend/wasm/workspace';
import type { Budget, Work } from './budget';

/** About a millisecond. */
export const SLICE = 2 ** 19;

/** One packing on its way to being solved: its best matching and bound so far, in whole units. */
export class Solver {
  readonly wasm: Exports;
  readonly items: number;
  /** The steps of one pass over the packing. */
  readonly size: number;
  readonly incumbent: Pointer<'Incumbent'>;
  /** The incumbent reaches this at the latest when the work is stopped, unless it was set as a floor to beat. */
  weight: number;
  bound: number;
  /** Called whenever either of the two may have changed. */
  onChange: (() => void) | undefined;

  /** Makes the first linear pass, which always gives an answer. */
  constructor(
    readonly space: Workspace,
    readonly packing: Packing,
    public budget: Budget,
    private seed: number,
    /** Only a whole problem knows them. */
    readonly requests: Pointer<'Requests'> = 0,
  ) {
    const wasm = (this.wasm = space.wasm);
    this.items = wasm.countItems(packing);
    this.size = wasm.packingSize(packing);
    this.incumbent = wasm.newIncumbent(packing);
    this.weight = wasm.incumbentWeight(this.incumbent);
    this.bound = Math.min(wasm.incumbentBound(this.incumbent), requests ? wasm.requestsWeight(requests) : Infinity);
  }

  get isProven(): boolean {
    return this.weight >= this.bound;
  }

  get chosen(): Bytes {
    return this.wasm.incumbentChosen(this.incumbent);
  }

  reach(weight: number): void {
    this.weight = Math.max(this.weight, weight);
    this.onChange?.();
  }

  /** Takes a bound that holds for every matching that is heavier than the best. */
  tighten(bound: number): void {
    this.bound = Math.min(this.bound, Math.max(this.weight, Math.floor(bound)));
    this.onChange?.();
  }

  /** Keeps what is better in a matching of a packing that was cut from this one. */
  offer(part: Packing, chosen: Bytes): void {
    this.reach(this.wasm.offerMatching(this.incumbent, part, chosen));
    this.budget.spend(3 * this.size);
  }

  /** A solver for a packing that was cut from this one. */
  inner(part: Packing, budget = this.budget): Solver {
    const inner = new Solver(this.space, part, budget, this.nextSeed());
    budget.spend(4 * inner.size);
    return inner;
  }

  /** Goes on from what an outer solver has chosen of this packing, and returns the weight of that. */
  startFrom(outer: Solver): number {
    const weight = this.wasm.startFromOuter(this.incumbent, outer.incumbent);
    this.reach(this.wasm.incumbentWeight(this.incumbent));
    return weight;
  }

  /** Goes on from a matching, and returns that made maximal. */
  startFromList(items: ArrayLike<number>): Bytes {
    const matching = this.wasm.startFromList(this.incumbent, this.space.putInts(items), items.length);
    this.reach(this.wasm.incumbentWeight(this.incumbent));
    return matching;
  }

  /** The steps between seeds are large, so that runs with neighbouring seeds share none. */
  nextSeed(): number {
    return (this.seed = (this.seed + 0x9e3779b97f4b) % 2 ** 52);
  }

  /** Applies a method until the matching is proven or the budget is spent. */
  *apply(method: (solver: Solver) => Work): Work {
    const { budget } = this;
    const scratch = this.wasm.mark();
    // A round may use the last of its share, and the method then ends of itself with the gap still open.
    while (!this.isProven && !budget.exhausted) {
      const work = method(this);
      try {
        while (!budget.exhausted && !work.next().done) yield;
      } finally {
        work.return();
        this.wasm.rewind(scratch);
      }
    }
  }

  /** Does some work on a budget of its own. */
  *within(budget: Budget, work: Work<unknown>): Work {
    const own = this.budget;
    this.budget = budget;
    try {
      yield* work;
    } finally {
      this.budget = own;
    }
  }

  /** Calls a kernel, slice by slice, until it returns something other than 0. */
  *run<T extends number | boolean>(advance: () => T, slice = SLICE): Work<T> {
    for (;;) {
      this.wasm.grant(slice);
      const result = advance();
      this.budget.spend(slice - this.wasm.fuelLeft());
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
    this.budget.spend(steps);
    yield;
    return result;
  }
}
