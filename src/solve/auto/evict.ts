// When to try the search that evicts and reinserts, and for how long.

import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { ANNEALING } from '../capacities/tuning';
import type { Solver } from '../solver';

// Tuned on shift schedules, timetables and hotels. Shares are of what serving everyone would weigh.
const LEAST_SERVED = 0.7;
const LEAST_BOUND = 0.98;
/** The rules prove smaller problems before this search has warmed up. */
const LEAST_ITEMS = 500;
/** A request that is evicted needs somewhere else to go. */
const LEAST_CHOICES = 2;
/** With no more than this unserved, and a bound that rules out no more than half of that, it goes on patiently. */
const VERY_FEW = 0.02;
const SHARE = { brief: 0.4, patient: 0.85 };
/** A brief search ends after this many passes without a gain, divided by the share that is still unserved. */
const PATIENCE = 5;
/** Nor does it wait longer than the rules would take, which often settle a problem with few overlaps. */
const STEPS_PER_OVERLAP = 100;
/** Only closing this share of the gap counts as a gain. */
const GAIN = 0.02;

export function nearlyEveryoneFits({ wasm, requests, items, weight, bound }: Solver): boolean {
  const everyone = wasm.requestsWeight(requests);
  const hasChoices = items >= LEAST_ITEMS && wasm.meanChoices(requests) >= LEAST_CHOICES;
  return hasChoices && weight >= LEAST_SERVED * everyone && bound >= LEAST_BOUND * everyone;
}

export function veryFewAreLeft({ wasm, requests, weight, bound }: Solver): boolean {
  const everyone = wasm.requestsWeight(requests);
  return weight < bound && everyone - weight <= VERY_FEW * everyone && everyone - bound <= (everyone - weight) / 2;
}

export function* evict(solver: Solver, part: Packing, manner: 'brief' | 'patient'): Work {
  const { wasm, budget } = solver;
  if (wasm.countSeats(part) > ANNEALING.mostSeats) return;
  const everyone = wasm.requestsWeight(solver.requests);
  const scratch = wasm.mark();
  const search = wasm.newEviction(part, solver.incumbent, solver.requests, solver.nextSeed());
  const stage = budget.stage(SHARE[manner]);
  const mostPatience = STEPS_PER_OVERLAP * wasm.countOverlaps(part);
  let [gap, gainedAt] = [everyone, 0];
  try {
    const searching = solver.run(() => {
      const weight = wasm.advanceEviction(search);
      solver.reach(Math.abs(weight));
      if (everyone - weight <= (1 - GAIN) * gap) [gap, gainedAt] = [everyone - weight, stage.steps];
      const patience = Math.min((PATIENCE * solver.size * everyone) / gap, mostPatience);
      return (
        weight < 0 ||
        solver.isProven ||
        stage.exhausted !== undefined ||
        (manner === 'brief' && stage.steps - gainedAt > patience)
      );
    });
    yield* solver.within(stage, searching);
  } finally {
    solver.offer(part, wasm.evictionBest(search));
    wasm.rewind(scratch);
  }
}
