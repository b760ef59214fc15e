// On a large packing the overlap graph and its rules take seconds. These are two ways to a good answer without them.

import type { Packing, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Pricing, STAGE } from '../pricing';
import type { Solver } from '../solver';
import { Remainder } from './remainder';
import { anneal } from './search';

/** From here on the packing is far beyond the processor's caches. */
export const LARGE_ITEMS = 250_000;

// Tuned on booking problems and sparse graphs of a million edges, with limits of 3 and 10 s. Lengths are in passes.
/** The first pass over a large packing takes about this long, which tells how far a time limit will reach. */
export const FIRST_PASS = 40;
/** With less than this left, the rules would take the time that the search needs. */
const TIME_FOR_RULES = 160;
/** With more than this left, the usual way follows a quarter of that. */
const TIME_FOR_BOTH = 1500;
/** The rules seldom fire where requests have this many choices on average. */
const MANY_CHOICES = 3;
/** Components of up to this many items can often be proven, which takes the usual way. */
const SMALL_COMPONENT = 4000;
const PRICES = { share: 0.28, mostStages: 6 };
/** The core holds the items whose excess is below this many typical weights. */
const CORE_WIDTH = 0.17;
/** With a gap below this a proof may be near, and only the usual way leads there. */
const NARROW_GAP = 0.005;
/** So it is where the rules, with this share of the budget, leave only this share of the core. */
const RULES_SHARE = 0.25;
const EASY = 0.2;

export function* searchEarly(solver: Solver): Work {
  const { wasm, budget, requests, packing } = solver;
  const passes = budget.stepsLeft / solver.size;
  if (requests && wasm.meanChoices(requests) >= MANY_CHOICES) {
    const isScattered = (): boolean => wasm.largestComponent(packing) <= SMALL_COMPONENT;
    if (passes >= TIME_FOR_RULES && (yield* solver.pass(2 * solver.size, isScattered))) return;
    const own = budget.part(1, passes > TIME_FOR_BOTH ? (TIME_FOR_BOTH / 4) * solver.size : Infinity);
    yield* solver.within(own, priceFirst(solver, passes >= TIME_FOR_RULES));
  } else if (passes < TIME_FOR_RULES) yield* search(solver, packing, 0, false);
}

/** Prices the slots, and builds the overlap graph only on the core that they leave. */
function* priceFirst(solver: Solver, hasTime: boolean): Work {
  const { wasm, budget, packing } = solver;
  const pricing = new Pricing(solver, yield* solver.pass(solver.size, () => wasm.newPrices(packing, 0)));
  const { prices } = pricing;
  const portion = budget.portion(PRICES.share);
  for (let stage = 0; stage < PRICES.mostStages && (stage === 0 || portion() < 1); stage++) {
    yield* pricing.iterate(STAGE, portion);
    solver.tighten(pricing.bound);
    if (stage === 0 && hasTime) yield* pricing.offerRounded(packing);
  }
  if (solver.weight >= (1 - NARROW_GAP) * solver.bound) return;
  yield;
  const core = yield* solver.finish(wasm.cutCheap(prices, CORE_WIDTH * wasm.typicalWeight(prices)));
  yield* search(solver, core, prices, hasTime);
}

/** Anneals on the overlap graph. With time to spare, the rules get a short try first, which shows whether a proof is near. */
function* search(solver: Solver, part: Packing, prices: Prices, hasTime: boolean): Work {
  const isCore = prices !== 0;
  yield;
  const remainder = new Remainder(solver, yield* solver.finish(solver.wasm.listOverlaps(part, 0, isCore)), !hasTime);
  const report = (): boolean => {
    solver.reach(remainder.weight);
    return solver.isProven;
  };
  try {
    if (hasTime) yield* solver.within(solver.budget.part(RULES_SHARE), remainder.shrink());
    if (solver.wasm.remainderNodes(remainder.at) < EASY * solver.wasm.countItems(part)) return;
    yield* anneal(solver, remainder, prices, { steps: Infinity, share: 1, report });
  } finally {
    solver.offer(part, remainder.lift());
  }
}
