// What is done with one component with capacities: prices, then rounds of search and proof that grow in length.

import type { Bytes, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Pricing, STAGE } from '../pricing';
import { SLICE, type Solver } from '../solver';
import { branch } from './branching';
import { diveByLines, diveByShares } from './dive';

/** A search keeps 8 bytes for each unit of capacity in each slot. */
export const MOST_SEATS = 2 ** 25;

// Tuned on a hotel with changes of room type, and on booking problems and sparse graphs with capacities of 2 to 5.
/** The flow takes part where it can decide this share of the items. */
const ON_LINES = 0.9;
const PRICES = { share: 0.3, firstStages: 8, laterStages: 4 };
/** Dives start afresh, so they only pay again once the prices are better. */
const ROUNDS_PER_DIVE = 4;
const SWEEPS = 3;
/** In passes over the packing. */
const FIRST_ROUND = 100;
const GROWTH = 1.5;
/** Equal weights like it colder and unequal ones hotter, so the rounds take these by turns. */
const HEATS = [1, 0.6, 1.7];
/** Annealing tries the items whose excess is below this many typical weights. */
const CORE_WIDTH = 0.15;
/** Branching is tried on this many items at most, or where the gap is this many typical weights at most. */
const PROOF = { items: 2000, gap: 3, rounds: 3 };

export function* searchWithCapacities(solver: Solver): Work {
  const { wasm, budget, packing } = solver;
  const pricing = new Pricing(solver, wasm.newPrices(packing, 0));
  const { prices } = pricing;
  const hasLines = wasm.shareOnLines(packing) >= ON_LINES;
  const canAnneal = wasm.countSeats(packing) <= MOST_SEATS;
  for (let round = 0, steps = FIRST_ROUND * solver.size; !solver.isProven; round++, steps *= GROWTH) {
    const portion = budget.portion(PRICES.share);
    let stages = round === 0 ? PRICES.firstStages : PRICES.laterStages;
    do {
      yield* pricing.iterate(STAGE, portion);
      solver.tighten(pricing.bound);
    } while (--stages > 0 && !solver.isProven && portion() < 1);

    if (round % ROUNDS_PER_DIVE === 0 || !canAnneal) {
      if (hasLines && !solver.isProven) yield* diveByLines(solver, prices);
      if (!solver.isProven) yield* diveByShares(solver, prices);
      if (hasLines) yield* sweepLines(solver, prices, solver.chosen);
    }
    if (canAnneal && !solver.isProven) {
      const scratch = wasm.mark();
      const held = yield* anneal(solver, prices, steps, HEATS[round % HEATS.length]);
      if (hasLines) yield* sweepLines(solver, prices, held);
      wasm.rewind(scratch);
    }
    const isNarrow = solver.bound - solver.weight <= PROOF.gap * wasm.typicalWeight(prices);
    if (isNarrow || solver.items <= PROOF.items) yield* branch(solver, pricing, (isNarrow ? PROOF.rounds : 1) * steps);
  }
}

/** Returns the matching that it ends with, which need not be the best. */
function* anneal(solver: Solver, prices: Prices, steps: number, heat: number): Work<Bytes> {
  const { wasm } = solver;
  const width = CORE_WIDTH * heat * wasm.typicalWeight(prices);
  const annealer = wasm.newSlotAnnealer(prices, solver.chosen, width, heat, solver.nextSeed());
  const portion = solver.budget.portion(0.8, steps);
  let held: Bytes = 0;
  const advance = (): boolean => {
    held = wasm.advanceSlotAnnealer(annealer, portion());
    return portion() >= 1;
  };
  try {
    yield* solver.run(advance, Math.ceil(Math.min(SLICE, steps / 64)));
    return held;
  } finally {
    solver.offer(solver.packing, held);
  }
}

/** Solves each line in turn, a few times over. */
function* sweepLines(solver: Solver, prices: Prices, held: Bytes): Work {
  const { wasm } = solver;
  const scratch = wasm.mark();
  for (let sweep = 0; sweep < SWEEPS && !solver.isProven; sweep++) {
    const search = wasm.newLineSearch(prices, held, solver.nextSeed());
    held = yield* solver.run(() => wasm.advanceLineSearch(search, solver.items));
    solver.offer(solver.packing, held);
  }
  wasm.rewind(scratch);
}
