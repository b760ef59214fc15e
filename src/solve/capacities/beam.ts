// With units there is no flow. The beam search takes its place, on the items that the prices leave in doubt.

import type { Work } from '../budget';
import { Pricing, STAGE } from '../pricing';
import type { Solver } from '../solver';

/** Solves for the items whose reduced cost is within `reach` of 0, with the others as they are. */
export function* solveCore(solver: Solver, { prices, bound }: Pricing, reach: number, steps: number): Work {
  const { wasm } = solver;
  const scratch = wasm.mark();
  const core = yield* solver.finish(wasm.compact(solver.packing, wasm.decideOutsideCore(prices, solver.chosen, reach)));
  const pricing = new Pricing(solver, wasm.inheritPrices(core, prices));
  yield* pricing.iterate(2 * STAGE);
  // It has nothing to show until it ends.
  const affordable = Math.min(steps, solver.budget.stepsLeft / 2 || steps);
  const beam = yield* solver.run(() => wasm.newBeam(pricing.prices, affordable, solver.nextSeed()));
  solver.offer(core, yield* solver.run(() => wasm.advanceBeam(beam)));
  // A matching that decides any other item otherwise loses more than `reach`.
  solver.tighten(Math.max(bound - reach, wasm.decidedWeight(core) + (pricing.bound - wasm.beamLoss(beam))));
  wasm.rewind(scratch);
}
