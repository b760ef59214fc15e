// Where every capacity is 1, the overlap graph is built: on all items if it fits, and otherwise on promising ones.

import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { pullEarly } from './early';
import { solveOverlaps } from './reduce';
import { SHORTLISTS, WORTH_TRIMMING, mostOverlaps } from './tuning';

/** The steps of a linear pass over the slots, for each item. */
const PASS_STEPS = 40;

export function* solveWithoutCapacities(solver: Solver): Work {
  const { wasm, packing } = solver;
  const limit = mostOverlaps(solver.items);
  const part = wasm.countOverlaps(packing) > limit && isOn('trimming') ? yield* trim(solver, limit) : packing;
  const fits = wasm.countOverlaps(part) <= limit;
  const scratch = wasm.mark();
  yield* pullEarly(solver, part, fits);
  wasm.rewind(scratch);
  if (!solver.isProven) yield* fits ? solveOverlaps(solver, part, true, 1) : solveShortlists(solver, part, limit);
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
  if (!solver.isProven && swept.bound < SHORTLISTS.nearlyTight * solver.weight && isOn('swept prices')) {
    yield* solveShortlist(solver, part, swept, limit / 8, SHORTLISTS.sweptShare);
  }
  wasm.rewind(scratch);

  const pricing = yield* solver.pass(passSteps, newPricing);
  for (let attempt = 1; !solver.isProven; attempt++) {
    yield* pricing.tighten(budget.portion(SHORTLISTS.pricesShare, attempt * SHORTLISTS.pricePasses * passSteps));
    if (!solver.isProven)
      yield* solveShortlist(solver, part, pricing, limit * Math.min(1, attempt * SHORTLISTS.room), 1);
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
