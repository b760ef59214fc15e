import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Remainder } from './remainder';
import { Rounds } from './rounds';
import { isOn } from '../methods';
import type { Solver } from '../solver';

/** Room for the arcs that folding adds or moves. */
const SPARE_ARCS_PER_ITEM = 24;
const MOST_SPARE_ARCS = 2 ** 25;

/**
 * Solves a part whose overlap graph fits, with up to `share` of the budget, and offers the result to the incumbent.
 * Only where the part `isComplete`, so that it holds an optimum if the best so far is none, does its bound count.
 */
export function* solveOverlaps(solver: Solver, part: Packing, isComplete: boolean, share: number): Work {
  const { wasm } = solver;
  const spare = Math.min(SPARE_ARCS_PER_ITEM * wasm.countItems(part) + 1024, MOST_SPARE_ARCS);
  const remainder = new Remainder(solver, yield* solver.finish(wasm.listOverlaps(part, spare)));
  let lowest = Infinity;
  const report = (weight = remainder.weight, bound = remainder.bound): boolean => {
    lowest = Math.min(lowest, bound);
    solver.reach(weight);
    if (isComplete) solver.tighten(lowest);
    return solver.isProven || solver.weight >= lowest;
  };
  try {
    yield* remainder.shrink();
    if (report()) return;
    const own = yield* solver.finish(wasm.restrictToRemainder(part, remainder.at));
    const prices = yield* solver.pass(remainder.size, () => {
      const cover = wasm.coverRemainder(own, remainder.at);
      return wasm.newPrices(cover && isOn('cover') ? cover : own, remainder.at);
    });
    yield* new Rounds(solver, remainder, own, prices, report).run(share);
  } finally {
    solver.offer(part, remainder.lift());
  }
}
