// The default method after its first pass. docs/method.md tells the whole route.

import type { Work } from '../budget';
import { solveWithCapacities } from '../capacities/pieces';
import { isOn } from '../methods';
import { solveWithoutCapacities } from '../overlaps/shortlists';
import type { Solver } from '../solver';
import { evict, nearlyEveryoneFits, veryFewAreLeft } from './evict';

/** Of the budget, for finding out whether the other methods finish what eviction has nearly finished. */
const TRIAL_SHARE = 0.1;

/** Raises the solver's weight and lowers its bound until they meet, or a round has used the last of the budget. */
export function* improve(solver: Solver): Work {
  const { wasm, packing } = solver;
  const hasCapacities = wasm.hasCapacities(packing);
  const part = hasCapacities ? yield* solver.finish(wasm.compact(packing, 0)) : packing;
  const solve = (): Work => (hasCapacities ? solveWithCapacities(solver, part) : solveWithoutCapacities(solver));
  if (isOn('eviction') && nearlyEveryoneFits(solver) && !wasm.suitsFlow(part)) {
    yield* evict(solver, part, 'brief');
    if (veryFewAreLeft(solver)) yield* solver.within(solver.budget.stage(TRIAL_SHARE), solver.apply(solve));
    if (veryFewAreLeft(solver)) yield* evict(solver, part, 'patient');
  }
  if (!solver.isProven) yield* solve();
}
