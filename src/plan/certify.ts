// Finds a plan's certificate: prices on one relaxation of the whole problem, which owe nothing to the search.

import { inWorkspace } from '../backend/wasm/workspace';
import { type PlanCertificate, sumPlanBound } from '../check/plan-certificate';
import { CERTIFICATE_VERSION, type Placed } from '../check/prices';
import { NONE } from '../model/requests/model';
import { Certifier } from '../solve/auto/certify';
import type { Work } from '../solve/budget';
import type { Control } from '../solve/control';
import { Solver } from '../solve/solver';
import { toUnits } from '../solve/units';
import { FIXED, FREE, KernelProblem } from './kernel-problem';
import { PINNED } from './promises';
import { mostCombinations } from './rounds';
import type { Problem, Solution } from './solve-problem';

/** Up to this many offers, each start is priced on its own, and so is each provider where there are budgets. */
const MOST_OFFERS = 300_000;

/** `repeats` is how often the solver may count one weight. */
export function* certify(problem: Problem, solution: Solution, control: Control, repeats: number): Work<Solution> {
  const { model, promise, homes } = problem;
  const { prices, capPrices } = yield* findPrices(problem, solution, control, repeats);
  const pins = { ...homes, alternative: homes.alternative.map((home, at) => (promise[at] === PINNED ? home : NONE)) };
  const { raw, bound } = sumPlanBound(model, pins, prices, capPrices);
  const certificate: PlanCertificate = {
    version: CERTIFICATE_VERSION,
    bound: raw,
    prices: prices.map(({ owner, time, price }) => ({ provider: model.providers[owner].name, time, price })),
    budgets: model.providers
      .flatMap(({ name, caps }, at) =>
        caps.map(({ period, measure }, cap) => ({ provider: name, period, measure, price: capPrices[at][cap] })),
      )
      .filter(({ price }) => price > 0),
  };
  const proof = bound <= solution.weight && ({ optimal: true, stoppedBy: 'done' } as const);
  return {
    ...solution,
    upperBound: Math.min(solution.upperBound, Math.max(bound, solution.weight)),
    ...proof,
    certificate,
  };
}

function findPrices(
  problem: Problem,
  { places }: Solution,
  control: Control,
  repeats: number,
): Work<{ prices: Placed[]; capPrices: number[][] }> {
  return inWorkspace(function* (space) {
    const [{ model, promise }, { wasm }] = [problem, space];
    const weights = new Float64Array(model.weight);
    const units = toUnits(weights.length > 0 ? weights : null, repeats);
    const kernel = new KernelProblem(space, problem);
    const roles = promise.map((each) => (each === PINNED ? FIXED : FREE));
    const [goal, plan] = [kernel.newGoal(roles, units.whole ?? weights.fill(1)), kernel.put(places)];
    const relaxation = wasm.newRelaxation(goal, plan, 0);
    if (wasm.countOffers(relaxation) > MOST_OFFERS) wasm.setBlocks(relaxation, kernel.firstWidth, false);
    if (model.providers.some(({ caps }) => caps.length > 0)) wasm.unpool(relaxation, MOST_OFFERS);
    const layout = wasm.layOut(relaxation, kernel.sweep, mostCombinations(problem));
    const packing = wasm.packingOf(layout);
    let best = 0;
    const { worth, heldWorth } = kernel.measure(goal, plan);
    // With no prices, the bound is that everyone is served.
    const unpriced = packing && wasm.requestsWeight(wasm.requestsOf(layout));
    if (worth - heldWorth < unpriced) {
      const solver = new Solver(space, packing, control.newBudget(wasm.countItems(packing), 1), 0);
      const certifier = new Certifier(solver);
      solver.reach(worth - heldWorth);
      yield* control.drive(certifier.improve(), solver.budget);
      if (certifier.bound < unpriced) best = certifier.best;
    }
    const listed = wasm.listPrices(layout, best);
    const figures = space.takeDoubles(listed, space.takeDoubles(listed, 1)[0]);
    let at = 1;
    const next = (): number => units.toWeight(figures[at++]);
    const capPrices = model.providers.map(({ caps }) => caps.map(next));
    const prices: Placed[] = [];
    while (at < figures.length) prices.push({ owner: figures[at++], time: figures[at++], price: next() });
    return { prices, capPrices };
  });
}
