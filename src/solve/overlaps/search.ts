// The local searches on one remainder. Each calls `report` as it goes, and ends early where that returns true.

import type { Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Remainder } from './remainder';
import { SLICE, type Solver } from '../solver';

/** Annealing's set is merged into the best after this many passes' worth of steps, beside which a merge costs little. */
const PASSES_PER_MERGE = 40;
/** A new temperature costs about half a pass, so short runs have fewer. */
const PASSES_PER_STAGE = 4;
const STAGES = { least: 6, most: 64 };

interface Run {
  readonly steps: number;
  /** The most of the budget that it may take. */
  readonly share: number;
  readonly report: () => boolean;
}

/** `prices` may be null. */
export function* anneal(solver: Solver, remainder: Remainder, prices: Prices, { steps, share, report }: Run): Work {
  const { wasm, budget } = solver;
  const length = Math.min(steps, share * budget.stepsLeft);
  const stages = Math.max(STAGES.least, Math.min(STAGES.most, Math.floor(length / remainder.size / PASSES_PER_STAGE)));
  const annealer = wasm.newAnnealer(remainder.at, prices, stages, solver.nextSeed());
  const portion = budget.portion(share, steps);
  yield;
  let mergedAt = budget.steps;
  const advance = (): boolean => {
    const progress = portion();
    if (progress >= 1) return true;
    wasm.advanceAnnealer(annealer, progress);
    if (budget.steps - mergedAt < PASSES_PER_MERGE * remainder.size) return false;
    mergedAt = budget.steps;
    wasm.keepAnnealed(annealer);
    return report();
  };
  try {
    yield* solver.run(advance, Math.ceil(Math.min(SLICE, steps / stages / 2)));
  } finally {
    wasm.keepAnnealed(annealer);
  }
}

export function* weighConflicts(solver: Solver, remainder: Remainder, { steps, share, report }: Run): Work {
  const search = solver.wasm.newWeighting(remainder.at, solver.nextSeed());
  const portion = solver.budget.portion(share, steps);
  yield* solver.run(() => {
    solver.wasm.advanceWeighting(search);
    return report() || portion() >= 1;
  });
}
