// Branching with prices as the bound, for components that are too large or too sparse for clique covers.
//
// Each branch is a remainder of its own: the nodes that its parent's prices still allow, reduced afresh, with prices that
// go on from the parent's and gain cliques. It is given up once its bound cannot beat `floor`.

import type { Graph, Prices, Task } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Remainder } from './remainder';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { BRANCH } from './tuning';

/** Generators nest on the call stack. A tree this deep would not be finished anyway. */
const MOST_DEPTH = 150;

/** Finds the optimum of one component of a remainder and closes it. Returns false where it had to give up. */
export function* closeComponent(
  solver: Solver,
  remainder: Remainder,
  prices: Prices,
  component: number,
): Work<boolean> {
  const { wasm } = solver;
  const floor = wasm.componentWeight(remainder.at, component);
  const isClosed = yield* beat(solver, remainder, () => wasm.cutComponent(remainder.at, component), prices, floor, 0);
  if (isClosed) wasm.closeComponent(remainder.at, component);
  return isClosed;
}

/** Where a core has a set that is heavier than `floor`, merges its heaviest into the remainder that it was cut from. */
function* beat(
  solver: Solver,
  outer: Remainder,
  cut: () => Task<Graph>,
  parent: Prices,
  floor: number,
  depth: number,
): Work<boolean> {
  if (depth > MOST_DEPTH) return false;
  const { wasm } = solver;
  const scratch = wasm.mark();
  const core = yield* solver.finish(cut());
  const remainder = new Remainder(solver, core);
  const best = (): number => Math.max(floor, remainder.weight);
  try {
    yield* remainder.reduce();
    if (remainder.bound <= best()) return true;
    const pricing = new Pricing(solver, wasm.priceBranch(parent, remainder.at), remainder.at);
    const affordable = (): number => remainder.banked + pricing.bound - best() - 1;
    yield* pricing.improve({
      iterations: BRANCH.iterations,
      wantsCliques: (stage) => stage > 0 && stage <= BRANCH.cliqueStages,
      isDone: (stage, fall) =>
        remainder.bound <= best() || stage + 1 >= BRANCH.mostStages || fall < BRANCH.worthPricing * affordable(),
    });
    if (remainder.bound <= best()) return true;
    const pivot = wasm.choosePivot(remainder.at, pricing.prices);
    for (const isTaken of [true, false]) {
      if (remainder.bound <= best()) break;
      const branch = (): Task<Graph> => wasm.cutCore(remainder.at, pricing.prices, affordable(), pivot, isTaken);
      const rest = best() - remainder.banked - wasm.closedWeight(remainder.at);
      if (!(yield* beat(solver, remainder, branch, pricing.prices, rest, depth + 1))) return false;
    }
    return true;
  } finally {
    if (remainder.at && remainder.weight > floor) wasm.mergeCore(outer.at, core, remainder.lift());
    wasm.rewind(scratch);
  }
}
