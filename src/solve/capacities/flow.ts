// Packings whose items have one range each, which the flow solves exactly.

import type { Bytes, Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { FLOW } from './tuning';

export function* solveByFlow(solver: Solver): Work {
  const { packing } = solver;
  const pricing = yield* priceForFlow(solver, packing);
  if (pricing) {
    // The flow has nothing to show until it ends, and with capacities in the thousands that can take long.
    solver.tighten(pricing.bound);
    yield* pricing.offerRounded(packing);
  }
  solver.offer(packing, yield* findFlow(solver, packing, pricing));
  solver.tighten(solver.weight);
}

/** Prices to start the flow from, where that is sooner than a path for each unit of capacity. */
export function* priceForFlow(solver: Solver, packing: Packing): Work<Pricing | undefined> {
  if (!solver.wasm.wantsPrices(packing, FLOW.mostCold) || !isOn('prices before flow')) return undefined;
  const pricing = new Pricing(solver, solver.wasm.newPrices(packing, 0));
  yield* pricing.iterate(FLOW.iterations, solver.budget.portion(FLOW.share));
  return pricing;
}

/** Returns the optimal matching. `proof` receives the prices that prove it, unsettled. */
export function* findFlow(solver: Solver, packing: Packing, start?: Pricing, proof?: Pricing): Work<Bytes> {
  const { wasm } = solver;
  const flow = yield* solver.pass(4 * solver.size, () => wasm.newFlow(packing, start?.prices ?? 0));
  return yield* solver.run(() => wasm.advanceFlow(flow, proof?.prices ?? 0));
}
