// A dive builds a matching from the prices in stages: decide some items, and let the prices adapt to what is left.

import { OPEN } from '../../backend/kernels';
import type { Bytes, Packing, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';

// Tuned with the constants of search.ts.
/** Items this many typical weights from their price are decided at the start. */
const WIDTH = 0.1;
const BY_LINES = { stages: 12, iterations: 50 };
const BY_SHARES = { stages: 30, iterations: 24, leastPart: 0.1 };

/** Decides that part of what is open. */
type Decide = (packing: Packing, prices: Prices, part: number) => Work<Bytes>;

/** Settles one provider after another by the flow. It leads where capacities are large and weights differ. */
export function diveByLines(solver: Solver, root: Prices): Work {
  const { wasm } = solver;
  return dive(solver, root, BY_LINES, function* (packing, prices, part) {
    if (wasm.shareOnLines(packing) === 0) return wasm.decideByShare(prices, part, solver.nextSeed());
    const search = wasm.newLineSearch(prices, 0, solver.nextSeed());
    return yield* solver.run(() => wasm.advanceLineSearch(search, Math.ceil(part * wasm.countItems(packing))));
  });
}

export function diveByShares(solver: Solver, root: Prices): Work {
  const { wasm } = solver;
  return dive(solver, root, BY_SHARES, (_, prices, part) =>
    solver.run(() => wasm.decideByShare(prices, Math.max(part, BY_SHARES.leastPart), solver.nextSeed())),
  );
}

/** Each stage cuts what is open from the solver's packing afresh, so only one is in memory at a time. */
function* dive(solver: Solver, root: Prices, { stages, iterations }: typeof BY_LINES, decide: Decide): Work {
  const { wasm, budget } = solver;
  const scratch = wasm.mark();
  const portion = budget.portion(0.5);
  const carried = wasm.clonePrices(root);
  const decisions =
    wasm.decideByExcess(root, WIDTH * wasm.typicalWeight(root), -1, false) || wasm.newFlags(solver.items, OPEN);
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
