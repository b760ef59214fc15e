import type { Work } from '../budget';
import type { Remainder } from './remainder';
import { closeComponent } from './priced-branching';
import type { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { isOn } from '../methods';
import { PROOF, SMALL_NODES } from './tuning';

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
    const { share: most, rounds } = gap <= PROOF.narrowGap ? PROOF.narrow : PROOF.wide;
    const portion = budget.portion(most * share, rounds * roundSteps);
    while (portion() < 1 && !this.hasGivenUp) {
      const component = wasm.smallestOpen(remainder.at, SMALL_NODES);
      if (component < 0) return;
      // A better set from the search prunes more than the work so far has.
      const floor = wasm.componentWeight(remainder.at, component);
      if (this.begun?.component !== component || this.begun.floor !== floor) this.drop();
      if (gap > PROOF.closeGap && wasm.suitsProver(remainder.at, component) && isOn('cover branching'))
        return yield* remainder.prove(Infinity, portion);
      if (!isOn('priced branching')) return;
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
