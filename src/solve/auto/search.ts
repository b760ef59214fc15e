// The local searches on one level. Each calls `report` as it goes, and ends early where that returns true.

import type { Lure } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import type { Level } from './level';
import { SLICE, type Session } from './session';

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

export function* anneal(session: Session, level: Level, lure: Lure, { steps, share, report }: Run): Work {
  const { wasm, budget } = session;
  const length = Math.min(steps, share * budget.stepsLeft);
  const stages = Math.max(STAGES.least, Math.min(STAGES.most, Math.floor(length / level.size / PASSES_PER_STAGE)));
  const annealer = wasm.newAnnealer(level.remainder, lure, stages, session.nextSeed());
  const portion = budget.portion(share, steps);
  let mergedAt = budget.steps;
  const advance = (): boolean => {
    const progress = portion();
    if (progress >= 1) return true;
    wasm.advanceAnnealer(annealer, progress);
    if (budget.steps - mergedAt < PASSES_PER_MERGE * level.size) return false;
    mergedAt = budget.steps;
    wasm.keepAnnealed(annealer);
    return report();
  };
  try {
    yield* session.run(advance, Math.ceil(Math.min(SLICE, steps / stages / 2)));
  } finally {
    wasm.keepAnnealed(annealer);
  }
}

export function* weighConflicts(session: Session, level: Level, { steps, share, report }: Run): Work {
  const search = session.wasm.newWeighting(level.remainder, session.nextSeed());
  const portion = session.budget.portion(share, steps);
  yield* session.run(() => {
    session.wasm.advanceWeighting(search);
    return report() || portion() >= 1;
  });
}
