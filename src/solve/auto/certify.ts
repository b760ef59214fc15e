// Finds the certificate: prices on the input's own slots, which owe nothing to rules, cliques or branching.

import { CERTIFICATE_VERSION, type Certificate, type Price } from '../../check/certificate';
import type { Doubles } from '../../backend/wasm/exports';
import { vertexName } from '../../graph/data';
import type { GraphData } from '../../graph/types';
import type { Work } from '../budget';
import { type Units, boundInWeight } from '../units';
import { Pricing } from './pricing';
import type { Session } from './session';

/** Prices are left once a few stages together lower the bound by less than this share of it. */
const STALLED = 2e-5;
const STAGES_WATCHED = 4;
const MOST_STAGES = 100;

export class Certifier {
  private readonly slots: number;
  private readonly best: Doubles;
  private readonly keep: (pricing: Pricing) => void;
  private readonly fresh: () => Pricing;
  private bound = Infinity;

  /** Begins with the prices of one sweep, so that there is a certificate however soon the work is stopped. */
  constructor(private readonly session: Session) {
    const { wasm, space } = session;
    this.slots = wasm.countSlots(session.packing);
    this.best = space.reserveDoubles(this.slots);
    const part = wasm.compactPart(wasm.wholePart(session.packing));
    this.fresh = () => new Pricing(session, wasm.pricePart(part));
    this.keep = ({ bound, prices }) => {
      if (bound >= this.bound) return;
      this.bound = bound;
      wasm.copyPrices(part, prices, this.slots, this.best);
      session.tighten(bound);
    };
    const scratch = wasm.mark();
    const first = this.fresh();
    wasm.startFromStabbing(first.prices);
    first.bound = wasm.settlePrices(first.prices);
    this.keep(first);
    wasm.rewind(scratch);
  }

  *improve(): Work {
    const isTight = (): boolean => Math.floor(this.bound) <= this.session.weight;
    if (isTight()) return;
    const pricing = this.fresh();
    const portion = this.session.budget.portion(0.9);
    const bounds: number[] = [];
    while (!isTight() && portion() < 1 && bounds.length < MOST_STAGES) {
      yield* pricing.improve(portion);
      this.keep(pricing);
      bounds.unshift(Math.min(pricing.bound, bounds[0] ?? Infinity));
      if (bounds[STAGES_WATCHED] - bounds[0] < STALLED * bounds[0]) return;
    }
  }

  take(data: GraphData, units: Units): Certificate {
    const { space, slotVertex, slotTime } = this.session;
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
