// What is done with one component with capacities: prices, then rounds of search and proof that grow in length.

import type { Bytes, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { type MethodName, isOn } from '../methods';
import { Pricing } from '../pricing';
import { SLICE, type Solver } from '../solver';
import { solveCore } from './beam';
import { branch } from './branching';
import { diveByLines, diveByShares } from './dive';
import { ANNEALING, BEAM, BRANCHING, DIVES, LINES, PRICES, ROUNDS } from './tuning';

export function* searchWithCapacities(solver: Solver): Work {
  const { wasm, budget, packing, items } = solver;
  const pricing = new Pricing(solver, wasm.newPrices(packing, 0));
  const { prices } = pricing;
  const wants = (method: MethodName): boolean => isOn(method) && !solver.isProven;
  const canBeam = isOn('beam') && wasm.hasUnits(packing) && wasm.countCells(packing) <= BEAM.mostCells;
  const suitsBeam = canBeam && (items <= BEAM.mostItems || wasm.hasSingleRanges(packing));
  const isLumpy = canBeam && wasm.shareOnLines(packing, false) < LINES.leastSingle;
  const hasLines = !(isLumpy && wasm.hasSingleRanges(packing)) && wasm.shareOnLines(packing, true) >= LINES.leastShare;
  const canAnneal = wasm.countSeats(packing) <= ANNEALING.mostSeats;
  for (let round = 0, steps = ROUNDS.firstPasses * solver.size; !solver.isProven; round++, steps *= ROUNDS.growth) {
    yield* pricing.tighten(budget.portion(PRICES.share), round === 0 ? PRICES.firstStages : PRICES.laterStages);
    const typical = wasm.typicalWeight(prices);
    // The wider the gap, the less a reduced cost says. None beyond the gap can be in a better matching.
    const coreReach = (): number =>
      (pricing.bound - solver.weight) * Math.min(1, (BEAM.reach * BEAM.growth ** round * typical) / solver.weight);
    const beamSteps = isLumpy ? steps / items : 0;
    if (round % DIVES.everyRounds === 0 || !canAnneal) {
      const reach = (): number => Math.max(DIVES.reach * typical, isLumpy ? coreReach() : 0);
      if (hasLines && wants('dive by lines')) yield* diveByLines(solver, prices, reach(), beamSteps);
      if (wants('dive by shares')) yield* diveByShares(solver, prices, reach());
      if (hasLines) yield* sweepLines(solver, prices, solver.chosen, beamSteps);
    }
    if (suitsBeam && !solver.isProven) {
      if (isLumpy && round % 2 === 1) yield* solveCore(solver, pricing, Infinity, BEAM.wholeRounds * steps);
      else yield* solveCore(solver, pricing, coreReach(), steps);
    }
    if (canAnneal && wants('annealing on slots')) {
      const scratch = wasm.mark();
      const held = yield* anneal(solver, prices, steps, ANNEALING.heats[round % ANNEALING.heats.length]);
      if (hasLines) yield* sweepLines(solver, prices, held, beamSteps);
      wasm.rewind(scratch);
    }
    const isNarrow = solver.bound - solver.weight <= BRANCHING.narrowGap * typical;
    if (wants('branching on slots') && (isNarrow || items <= BRANCHING.mostItems)) {
      yield* branch(solver, pricing, (isNarrow ? BRANCHING.narrowRounds : 1) * steps);
    }
  }
}

/** Returns the matching that it ends with, which need not be the best. */
function* anneal(solver: Solver, prices: Prices, steps: number, heat: number): Work<Bytes> {
  const { wasm } = solver;
  const reach = ANNEALING.reach * heat * wasm.typicalWeight(prices);
  const annealer = wasm.newSlotAnnealer(prices, solver.chosen, reach, heat, solver.nextSeed());
  const portion = solver.budget.portion(ANNEALING.share, steps);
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
function* sweepLines(solver: Solver, prices: Prices, held: Bytes, beamSteps: number): Work {
  const { wasm } = solver;
  const scratch = wasm.mark();
  for (let sweep = 0; sweep < LINES.sweeps && !solver.isProven && isOn('sweeps of lines'); sweep++) {
    const search = wasm.newLineSearch(prices, held, beamSteps, solver.nextSeed());
    held = yield* solver.run(() => wasm.advanceLineSearch(search, solver.items));
    solver.offer(solver.packing, held);
  }
  wasm.rewind(scratch);
}
