import type { Work } from '../budget';
import type { Remainder } from './remainder';
import { closeComponent } from './priced-branching';
import type { Pricing } from '../pricing';
import type { Solver } from '../solver';

/** A branch then takes some tens of milliseconds at most. Proofs at this size already take seconds. */
const MOST_NODES = 4000;
/** A proof gets more time than the search where the gap is this many typical weights at most, and otherwise less. */
const NARROW_GAP = 5;
/** Within this gap, prices prove a dense component sooner than clique covers do. */
const CLOSE_GAP = 2.5;
const SHARE = { narrow: 3, wide: 0.3 };

/** Works on a proof for the smallest open component, and goes on in each round where it left off. */
export class Proving {
  /** A proof by prices. It holds memory, so nothing that lasts may be allocated until it is dropped. */
  private begun: { work: Work<boolean>; component: number; floor: number } | undefined;
  private hasGivenUp = false;

  constructor(
    private readonly solver: Solver,
    private readonly remainder: Remainder,
    private readonly pricing: Pricing,
  ) {}

  get holdsMemory(): boolean {
    return this.begun !== undefined;
  }

  *advance(roundSteps: number, share: number): Work {
    const { solver, remainder, pricing } = this;
    const { wasm, budget } = solver;
    const gap = (remainder.bound - remainder.weight) / wasm.typicalWeight(pricing.prices);
    const isNarrow = gap <= NARROW_GAP;
    const portion = budget.portion(
      isNarrow ? 0.8 * share : 0.2 * share,
      roundSteps * SHARE[isNarrow ? 'narrow' : 'wide'],
    );
    while (portion() < 1 && !this.hasGivenUp) {
      const component = wasm.smallestOpen(remainder.at, MOST_NODES);
      if (component < 0) return;
      // A better set from the search prunes more than the work so far has.
      const floor = wasm.componentWeight(remainder.at, component);
      if (this.begun?.component !== component || this.begun.floor !== floor) this.drop();
      if (gap > CLOSE_GAP && wasm.suitsProver(remainder.at, component))
        return yield* remainder.prove(Infinity, portion);
      const { work } = (this.begun ??= {
        work: closeComponent(solver, remainder, pricing.prices, component),
        component,
        floor,
      });
      let step = work.next();
      for (; !step.done && portion() < 1; step = work.next()) yield;
      if (!step.done) return;
      [this.begun, this.hasGivenUp] = [undefined, !step.value];
      yield;
    }
  }

  /** Keeps any better set that the proof has found. */
  drop(): void {
    this.begun?.work.return(false);
    this.begun = undefined;
  }
}
