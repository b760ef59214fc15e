// A dive builds a matching from the prices in stages: decide some items, and let the prices adapt to what is left.

import { OPEN } from '../../backend/kernels';
import type { Bytes, Packing, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { DIVES } from './tuning';

/** Decides that part of what is open. */
type Decide = (packing: Packing, prices: Prices, part: number) => Work<Bytes>;

/**
 * Settles one provider after another. It leads where capacities are large and weights differ. With no steps for the
 * beam, the items of several units are decided first, and the flow fills in around them.
 */
export function diveByLines(solver: Solver, root: Prices, reach: number, beamSteps: number): Work {
  const { wasm } = solver;
  let { unitStages } = DIVES;
  return dive(solver, root, reach, DIVES.byLines, function* (packing, prices, part) {
    const seed = solver.nextSeed();
    if (beamSteps === 0 && wasm.hasUnits(packing)) {
      return wasm.decideByShare(prices, Math.max(part, 1 / unitStages--), true, seed);
    }
    if (wasm.shareOnLines(packing, true) === 0) return wasm.decideByShare(prices, part, false, seed);
    const search = wasm.newLineSearch(prices, 0, beamSteps, seed);
    return yield* solver.run(() => wasm.advanceLineSearch(search, Math.ceil(part * wasm.countItems(packing))));
  });
}

export function diveByShares(solver: Solver, root: Prices, reach: number): Work {
  const { wasm } = solver;
  return dive(solver, root, reach, DIVES.byShares, (_, prices, part) =>
    solver.run(() => wasm.decideByShare(prices, Math.max(part, DIVES.byShares.leastPart), false, solver.nextSeed())),
  );
}

/**
 * Items whose reduced cost is beyond `reach` are decided at once. Each stage cuts what is open from the solver's packing
 * afresh, so only one is in memory at a time.
 */
function* dive(
  solver: Solver,
  root: Prices,
  reach: number,
  { stages, iterations }: typeof DIVES.byLines,
  decide: Decide,
): Work {
  const { wasm, budget } = solver;
  const scratch = wasm.mark();
  const portion = budget.portion(DIVES.share);
  const carried = wasm.clonePrices(root);
  const decisions = wasm.decideByExcess(root, reach, -1, false) || wasm.newFlags(solver.items, OPEN);
  try {
    for (let left = stages, stage = wasm.mark(); left > -stages; left--, wasm.rewind(stage)) {
      const packing = yield* solver.finish(wasm.compact(solver.packing, decisions));
      if (wasm.countItems(packing) === 0) return;
      const prices = wasm.inheritPrices(packing, carried);
      yield* new Pricing(solver, prices).iterate(iterations, portion);
      const decided = yield* decide(packing, prices, portion() < 1 ? 1 / Math.max(1, left) : 1);
      wasm.carryBack(prices, decided, carried, decisions);
    }
  } finally {
    solver.offer(solver.packing, wasm.completeDecisions(solver.incumbent, decisions));
    wasm.rewind(scratch);
  }
}
