// Runs the default method and the certificate on a graph, and turns units back into weights.

import { putGraph, putWeights } from '../../backend/wasm';
import type { Doubles, Ints, Pointer } from '../../backend/wasm/exports';
import { type Workspace, inWorkspace } from '../../backend/wasm/workspace';
import { totalWeight } from '../../model/graph/data';
import type { GraphData } from '../../model/types';
import { type Budget, Limits, type Work } from '../budget';
import type { Control } from '../control';
import { type Outcome, type StoppedBy, unitsOf, weigh } from '../outcome';
import { FIRST_PASS, LARGE_ITEMS } from '../overlaps/large';
import { Solver } from '../solver';
import { type Units, boundInWeight, roundedAgainst, toUnits, weightAtLeast } from '../units';
import { CERTIFICATE_SHARE, Certifier } from './certify';
import { improve } from './improve';

/** About the most that a search takes. */
const BYTES_PER_INTERVAL = 400;

/** `known` is the outcome of another method, which only wants a certificate. */
export function solveOnSlots(data: GraphData, control: Control, known?: Outcome): Work<Outcome> {
  return inWorkspace(function* (space) {
    const { certificate = false, seed = 0 } = control.options;
    const units = toUnits(data.weight);
    if (data.u.length >= LARGE_ITEMS) space.wasm.expectBytes(BYTES_PER_INTERVAL * data.first.length);
    const slotVertex = certificate ? space.reserveInts(2 * data.first.length) : 0;
    const slotTime = certificate ? space.reserveDoubles(2 * data.first.length) : 0;
    const solver = newSolver(space, data, units.whole, new Limits(Infinity), seed, slotVertex, slotTime);
    const outcome = known ?? (yield* search(solver, data, units, control));
    if (!certificate) return outcome;
    const certifier = new Certifier(solver);
    solver.reach(unitsOf(units, outcome.indices));
    solver.budget = control.newBudget(data.u.length, 1);
    yield* control.drive(certifier.improve(), solver.budget);
    const bounded = outcome.optimal ? outcome : weigh(data, units, outcome.indices, solver.bound);
    const { upperBound, optimal } = bounded.upperBound <= outcome.upperBound ? bounded : outcome;
    const stoppedBy = optimal ? 'done' : outcome.stoppedBy;
    return {
      ...outcome,
      upperBound,
      optimal,
      stoppedBy,
      certificate: certifier.take(data, units, slotVertex, slotTime),
    };
  });
}

/** `slotVertex` and `slotTime`, if given, receive where each slot lies. */
export function newSolver(
  space: Workspace,
  data: GraphData,
  weights: Float64Array | null,
  budget: Budget,
  seed: number,
  slotVertex: Ints = 0,
  slotTime: Doubles = 0,
): Solver {
  const graph: Pointer<'TemporalGraph'> = putGraph(space, data);
  const packing = space.wasm.findSlots(graph, putWeights(space, weights, data.u.length), slotVertex, slotTime);
  return new Solver(space, packing, budget, seed, space.wasm.findRequests(graph, packing));
}

function* search(solver: Solver, data: GraphData, units: Units, control: Control): Work<Outcome> {
  const { space, items } = solver;
  const { initial, certificate } = control.options;
  const started = initial && space.takeFlagged(solver.startFromList(initial.indices), items);
  const least = started ? totalWeight(data, started) : 0;
  const report = (): void => {
    if (!control.wantsReport) return;
    control.report(Math.max(least, weightAtLeast(units, solver.weight, items)), boundInWeight(units, solver.bound));
  };
  let reason: StoppedBy = 'done';
  for (solver.budget of control.budgets(items, certificate ? 1 - CERTIFICATE_SHARE : 1)) {
    if (items >= LARGE_ITEMS) solver.budget.spend(FIRST_PASS * solver.size);
    if (!solver.isProven) reason = yield* control.drive(solver.apply(improve), solver.budget, report);
    if (solver.isProven || reason === 'abort') break;
  }
  const best = space.takeFlagged(solver.chosen, items);
  // Units that are rounded can prefer a matching that is lighter by a hair.
  const indices = started && totalWeight(data, best) < least ? started : best;
  const found = weigh(data, units, indices, solver.bound);
  const isConfirmed = !found.optimal && solver.isProven && (yield* confirm(solver, data, units, indices, control));
  const proof = isConfirmed && { optimal: true, upperBound: found.weight };
  return {
    ...found,
    ...proof,
    method: 'auto',
    guarantee: undefined,
    stoppedBy: solver.isProven ? 'done' : control.told(reason),
  };
}

function* confirm(first: Solver, data: GraphData, units: Units, indices: Uint32Array, control: Control): Work<boolean> {
  const against = roundedAgainst(units, data.weight!, indices);
  if (!against || first.budget.used > 0.5) return false;
  const second = newSolver(first.space, data, against, first.budget, first.nextSeed());
  yield* control.drive(second.apply(improve), second.budget);
  return second.bound <= unitsOf({ whole: against }, indices);
}
