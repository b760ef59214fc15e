// Finds the certificate: prices on the input's own slots, which owe nothing to rules, cliques or branching.

import { CERTIFICATE_VERSION, type Certificate, type Price } from '../../check/certificate';
import type { Doubles } from '../../backend/wasm/exports';
import { vertexName } from '../../graph/data';
import type { GraphData } from '../../graph/types';
import type { Work } from '../budget';
import { type Units, boundInWeight } from '../units';
import { Pricing, STAGE } from './pricing';
import type { Solver } from './solver';

/** Prices are left once a few stages together lower the bound by less than this share of it. */
const STALLED = 2e-5;
const STAGES_WATCHED = 4;
const MOST_STAGES = 100;
/** The rest of the time is for writing the prices out. */
const ITERATING_SHARE = 0.6;

export class Certifier {
  private readonly slots: number;
  /** The best prices so far, on the slots of the whole input, and their bound. */
  private readonly best: Doubles;
  private bound: number;

  /** Begins with the prices of the first pass, so that there is a certificate however soon the work is stopped. */
  constructor(private readonly solver: Solver) {
    const { wasm, packing, incumbent } = solver;
    this.slots = wasm.countSlots(packing);
    this.best = wasm.incumbentPrices(incumbent);
    this.bound = wasm.incumbentBound(incumbent);
  }

  *improve(): Work {
    const { solver } = this;
    const { wasm } = solver;
    const isTight = (): boolean => Math.floor(this.bound) <= solver.weight;
    if (isTight()) return;
    const portion = solver.budget.portion(ITERATING_SHARE);
    const part = yield* solver.finish(wasm.compact(solver.packing));
    const pricing = new Pricing(solver, wasm.newPrices(part, 0));
    const lowest: number[] = [];
    while (!isTight() && portion() < 1 && lowest.length < MOST_STAGES) {
      yield* pricing.iterate(STAGE, portion);
      if (pricing.bound < this.bound) {
        this.bound = pricing.bound;
        wasm.copyPrices(pricing.prices, this.best);
        solver.tighten(this.bound);
      }
      lowest.unshift(Math.min(pricing.bound, lowest[0] ?? Infinity));
      if (lowest[STAGES_WATCHED] - lowest[0] < STALLED * lowest[0]) return;
    }
  }

  take(data: GraphData, units: Units): Certificate {
    const { space, slotVertex, slotTime } = this.solver;
    const vertices = space.takeInts(slotVertex, this.slots);
    const times = space.takeDoubles(slotTime, this.slots);
    const prices: Price[] = [];
    space.takeDoubles(this.best, this.slots).forEach((price, slot) => {
      if (price > 0)
        prices.push({ vertex: vertexName(data, vertices[slot]), time: times[slot], price: units.toWeight(price) });
    });
    return { version: CERTIFICATE_VERSION, bound: boundInWeight(units, this.bound), prices };
  }
}
