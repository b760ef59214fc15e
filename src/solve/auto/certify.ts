// Finds the certificate: prices on the input's own slots, which owe nothing to rules, cliques or branching.

import type { Certificate, Price } from '../../check/certificate';
import { CERTIFICATE_VERSION } from '../../check/prices';
import type { Doubles, Ints } from '../../backend/wasm/exports';
import { vertexName } from '../../model/graph/data';
import type { GraphData } from '../../model/types';
import type { Work } from '../budget';
import { findFlow, priceForFlow } from '../capacities/flow';
import { CERTIFICATE } from '../capacities/tuning';
import { type Units, boundInWeight } from '../units';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';

/** The part of a time limit that is kept for the certificate. */
export const CERTIFICATE_SHARE = 0.2;

export class Certifier {
  /** The best prices so far, on the slots of the whole input, and their bound. */
  readonly best: Doubles;
  bound: number;

  /** Begins with the prices of the first pass, so that there is a certificate however soon the work is stopped. */
  constructor(private readonly solver: Solver) {
    const { wasm, incumbent } = solver;
    this.best = wasm.incumbentPrices(incumbent);
    this.bound = wasm.incumbentBound(incumbent);
  }

  *improve(): Work {
    const { solver } = this;
    const { wasm } = solver;
    const isTight = (): boolean => Math.floor(this.bound) <= solver.weight;
    if (isTight()) return;
    const portion = solver.budget.portion(CERTIFICATE.share);
    const part = yield* solver.finish(wasm.compact(solver.packing, 0));
    const pricing = new Pricing(solver, wasm.newPrices(part, 0));
    if (wasm.suitsFlow(part)) {
      const start = yield* priceForFlow(solver, part);
      if (start) this.keep(start);
      yield* findFlow(solver, part, start, pricing);
      yield* pricing.iterate(0);
      return this.keep(pricing);
    }
    const lowest: number[] = [];
    const isDone = (stage: number): boolean => {
      this.keep(pricing);
      lowest.unshift(Math.min(pricing.bound, lowest[0] ?? Infinity));
      const hasStalled = lowest[CERTIFICATE.stagesWatched] - lowest[0] < CERTIFICATE.stalled * lowest[0];
      return isTight() || hasStalled || stage + 1 >= CERTIFICATE.mostStages;
    };
    yield* pricing.improve({ isDone, portion });
  }

  private keep({ prices, bound }: Pricing): void {
    if (bound >= this.bound) return;
    this.bound = bound;
    this.solver.wasm.copyPrices(prices, this.best);
    this.solver.tighten(bound);
  }

  /** For a graph, whose slots lie at those vertices and times. */
  take(data: GraphData, units: Units, slotVertex: Ints, slotTime: Doubles): Certificate {
    const { space, packing } = this.solver;
    const slots = space.wasm.countSlots(packing);
    const vertices = space.takeInts(slotVertex, slots);
    const times = space.takeDoubles(slotTime, slots);
    const prices: Price[] = [];
    space.takeDoubles(this.best, slots).forEach((price, slot) => {
      if (price > 0)
        prices.push({ vertex: vertexName(data, vertices[slot]), time: times[slot], price: units.toWeight(price) });
    });
    return { version: CERTIFICATE_VERSION, bound: boundInWeight(units, this.bound), prices };
  }
}
