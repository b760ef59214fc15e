// Branching on prices, with capacities. Each branch is a packing of its own: what its parent's prices and one decision
// leave. Where that is a flow, or has no capacities left, the exact methods for those take over.

import type { Packing, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { solveWithoutCapacities } from '../overlaps/shortlists';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { solveByFlow } from './flow';
import { BRANCHING } from './tuning';

/** Generators nest on the call stack. A tree this deep would not be finished anyway. */
const MOST_DEPTH = 150;

/** Tries to prove the solver's matching, or to find a better one, within some steps. */
export function branch(solver: Solver, pricing: Pricing, steps: number): Work {
  return solver.within(solver.budget.part(BRANCHING.share, steps), split(solver, pricing, 0));
}

/** Leaves the solver proven unless the budget ends first. */
function* split(solver: Solver, { prices, bound }: Pricing, depth: number): Work {
  const { wasm } = solver;
  if (depth > MOST_DEPTH) return;
  const pivot = wasm.chooseItem(prices);
  for (const isTaken of [true, false]) {
    if (solver.isProven || solver.budget.exhausted) return;
    const scratch = wasm.mark();
    const decisions = wasm.decideByExcess(prices, bound - solver.weight - 1, pivot, isTaken);
    const part = decisions && (yield* solver.finish(wasm.compact(solver.packing, decisions)));
    const isClosed = !part || (yield* close(solver, part, prices, depth));
    wasm.rewind(scratch);
    if (!isClosed) return;
  }
  solver.tighten(solver.weight);
}

/** Offers the outer solver the best of a branch. Returns whether the branch is proven to hold nothing better. */
function* close(outer: Solver, part: Packing, parent: Prices, depth: number): Work<boolean> {
  const { wasm } = outer;
  const solver = outer.inner(part);
  const floor = outer.weight - wasm.decidedWeight(part);
  solver.reach(floor);
  try {
    if (wasm.suitsFlow(part)) yield* solver.apply(solveByFlow);
    else if (!wasm.hasCapacities(part)) yield* solver.apply(solveWithoutCapacities);
    else {
      const pricing = new Pricing(solver, wasm.inheritPrices(part, parent));
      const isDone = (stage: number, fall: number): boolean => {
        solver.tighten(pricing.bound);
        const isSlow = fall < BRANCHING.worthPricing * (pricing.bound - solver.weight - 1);
        return solver.isProven || isSlow || stage + 1 >= BRANCHING.mostStages;
      };
      if (!solver.isProven) yield* pricing.improve({ isDone, iterations: BRANCHING.iterations });
      yield* split(solver, pricing, depth + 1);
    }
    return solver.isProven;
  } finally {
    if (solver.weight > floor) outer.offer(part, solver.chosen);
  }
}
