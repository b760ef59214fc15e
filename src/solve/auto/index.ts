// Runs the default method and the certificate in a workspace of their own, and turns units back into weights.

import { Workspace, translated } from '../../backend/wasm/workspace';
import type { GraphData } from '../../graph/types';
import { Budget, type Work } from '../budget';
import type { Control } from '../control';
import { type Outcome, type StoppedBy, unitsOf, weigh } from '../outcome';
import { type Units, boundInWeight, toUnits, weightAtLeast } from '../units';
import { Certifier } from './certify';
import { improve } from './improve';
import { Solver } from './solver';

/** The part of a time limit that is kept for the certificate. */
const CERTIFICATE_SHARE = 0.2;

/** About 1 s for a small input that cannot be proven and 2 s at 100,000 edges, and then in step with the size. */
function defaultSteps(edges: number): number {
  return Math.max(1e9 + 3000 * edges, 9000 * edges);
}

function newBudget({ options, startedAt }: Control, edges: number, timeShare: number): Budget {
  const { timeLimitMs, effort = timeLimitMs === undefined ? 1 : Infinity } = options;
  return new Budget(effort * defaultSteps(edges), timeShare * (timeLimitMs ?? Infinity), startedAt);
}

/** `known` is the outcome of another method, which only wants a certificate. */
export function* solveOnSlots(data: GraphData, control: Control, known?: Outcome): Work<Outcome> {
  const { certificate = false, seed = 0 } = control.options;
  const units = toUnits(data.weight);
  const budget = newBudget(control, data.u.length, certificate ? 1 - CERTIFICATE_SHARE : 1);
  const space = Workspace.borrow();
  try {
    const solver = new Solver(space, data, units.whole, budget, seed, certificate);
    const outcome = known ?? (yield* search(solver, data, units, control));
    if (!certificate) return outcome;
    const certifier = new Certifier(solver);
    solver.reach(unitsOf(units, outcome.indices));
    solver.budget = newBudget(control, data.u.length, 1);
    yield* control.drive(certifier.improve(), solver.budget);
    const bounded = outcome.optimal ? outcome : weigh(data, units, outcome.indices, solver.bound);
    const { upperBound, optimal } = bounded.upperBound <= outcome.upperBound ? bounded : outcome;
    const stoppedBy = optimal ? 'done' : outcome.stoppedBy;
    return { ...outcome, upperBound, optimal, stoppedBy, certificate: certifier.take(data, units) };
  } catch (error) {
    throw translated(error);
  } finally {
    space.release();
  }
}

function* search(solver: Solver, data: GraphData, units: Units, control: Control): Work<Outcome> {
  const report = (): void => {
    if (!control.wantsReport) return;
    control.report(weightAtLeast(units, solver.weight, solver.edges), boundInWeight(units, solver.bound));
  };
  const reason = yield* finish(solver, control, report);
  const indices = solver.takeMatching();
  const found = weigh(data, units, indices, solver.bound);
  const isConfirmed = !found.optimal && solver.isProven && (yield* confirm(solver, data, units, indices, control));
  const proof = isConfirmed && { optimal: true, upperBound: found.weight };
  return { ...found, ...proof, method: 'auto', guarantee: undefined, stoppedBy: reason };
}

function* finish(solver: Solver, control: Control, report?: () => void): Work<StoppedBy> {
  const scratch = solver.wasm.mark();
  let reason: StoppedBy = 'done';
  // A round may use the last of the budget, and the work then ends of itself with the gap still open.
  while (reason === 'done' && !solver.isProven) {
    reason = yield* control.drive(improve(solver), solver.budget, report);
    solver.wasm.rewind(scratch);
  }
  return solver.isProven ? 'done' : reason;
}

/**
 * An optimum of weights that were rounded up may be none of the true weights. It is one if it stays an optimum when
 * its own edges are rounded down instead, since every other matching then has all the benefit of the doubt.
 */
function* confirm(first: Solver, data: GraphData, units: Units, indices: Uint32Array, control: Control): Work<boolean> {
  const against = units.whole!.slice();
  for (const edge of indices) against[edge] = Math.floor(units.of(data.weight![edge]));
  if (against.includes(0) || first.budget.used > 0.5) return false;
  const second = new Solver(first.space, data, against, first.budget, first.nextSeed(), false);
  yield* finish(second, control);
  return second.bound <= unitsOf({ whole: against }, indices);
}
