// Where every capacity is 1, the overlap graph is built: on all items if it fits, and otherwise on promising ones.

import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { LARGE_ITEMS, searchEarly } from './large';
import { solveOverlaps } from './reduce';
import { Pricing, STAGE } from '../pricing';
import type { Solver } from '../solver';

/** Trimming goes on while a round leaves at most this share of the items. */
const WORTH_TRIMMING = 0.85;
/** The steps of a linear pass over the slots, for each item. */
const PASS_STEPS = 40;
/** The prices of one sweep get a try of their own, with a share of the budget, where their bound is this close. */
const NEARLY_TIGHT = 1.05;
const FIRST_SHARE = 0.25;
// Tuned on random graphs with thousands of long intervals at each vertex.
const PRICES_SHARE = 0.4;
const PRICE_PASSES = 400;
const SHORTLIST_ROOM = 0.1;

/** Keeps the graph, its copies and the time to build them in proportion to the input. */
function mostOverlaps(items: number): number {
  return Math.min(4_000_000 + 32 * items, 64_000_000);
}

export function* solveWithoutCapacities(solver: Solver): Work {
  const { wasm } = solver;
  const limit = mostOverlaps(solver.items);
  const part = wasm.countOverlaps(solver.packing) > limit ? yield* trim(solver, limit) : solver.packing;
  if (wasm.countOverlaps(part) > limit) yield* solveShortlists(solver, part, limit);
  else {
    if (solver.items >= LARGE_ITEMS && part === solver.packing) {
      const scratch = wasm.mark();
      yield* searchEarly(solver);
      wasm.rewind(scratch);
      yield;
    }
    if (!solver.isProven) yield* solveOverlaps(solver, part, true, 1);
  }
}

function* trim(solver: Solver, limit: number): Work<Packing> {
  const { wasm } = solver;
  for (let part = yield* solver.finish(wasm.compact(solver.packing, 0)); ;) {
    const before = wasm.countItems(part);
    part = yield* solver.finish(wasm.trim(part));
    if (wasm.countOverlaps(part) <= limit || wasm.countItems(part) > WORTH_TRIMMING * before) return part;
  }
}

/** Prices all items on their slots, and solves for as many of the promising ones as fit. Then prices some more. */
function* solveShortlists(solver: Solver, part: Packing, limit: number): Work {
  const { wasm, budget } = solver;
  const passSteps = PASS_STEPS * wasm.countItems(part);
  const newPricing = (): Pricing => new Pricing(solver, wasm.newPrices(part, 0));

  // Where a few hubs decide, the prices of one sweep are the best there are. Elsewhere they are a bad start.
  const scratch = wasm.mark();
  const swept = yield* solver.pass(passSteps, newPricing);
  yield* solver.pass(passSteps, () => wasm.startFromStabbing(swept.prices));
  yield* swept.iterate(0);
  solver.tighten(swept.bound);
  if (!solver.isProven && swept.bound < NEARLY_TIGHT * solver.weight) {
    yield* solveShortlist(solver, part, swept, limit / 8, FIRST_SHARE);
  }
  wasm.rewind(scratch);

  const pricing = yield* solver.pass(passSteps, newPricing);
  for (let attempt = 1; !solver.isProven; attempt++) {
    const portion = budget.portion(PRICES_SHARE, attempt * PRICE_PASSES * passSteps);
    do {
      yield* pricing.iterate(STAGE, portion);
      solver.tighten(pricing.bound);
    } while (portion() < 1 && !solver.isProven);
    if (!solver.isProven)
      yield* solveShortlist(solver, part, pricing, limit * Math.min(1, attempt * SHORTLIST_ROOM), 1);
  }
}

function* solveShortlist(solver: Solver, part: Packing, pricing: Pricing, room: number, share: number): Work {
  const { wasm } = solver;
  const items = wasm.countItems(part);
  const scratch = wasm.mark();
  const list = solver.space.reserveInts(items);
  const affordable = pricing.bound - solver.weight - 1;
  const listed = yield* solver.pass(2 * PASS_STEPS * items, () =>
    wasm.shortlist(pricing.prices, solver.incumbent, affordable, solver.nextSeed(), list),
  );
  for (let length = listed, listEnd = wasm.mark(); ; wasm.rewind(listEnd)) {
    const listedPart = yield* solver.finish(wasm.restrict(part, list, length));
    const overlaps = wasm.countOverlaps(listedPart);
    if (overlaps <= room) {
      yield* solveOverlaps(solver, listedPart, length === listed, share);
      return wasm.rewind(scratch);
    }
    // Overlaps grow with about the square of the items.
    length = Math.floor(length * Math.max(0.2, 0.9 * Math.sqrt(room / overlaps)));
  }
}
