// Where the overlap graph and its rules would take long, prices on the slots give an answer and a bound without them.

import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import { Pricing } from '../pricing';
import type { Solver } from '../solver';
import { EARLY, LARGE_ITEMS, SMALL_NODES } from './tuning';

/** `part` holds an optimum. Its overlap graph `fits` in memory, or not. */
export function* pullEarly(solver: Solver, part: Packing, fits: boolean): Work {
  const { wasm, budget, requests, size } = solver;
  const passesLeft = (): number => budget.stepsInTime / size;
  const mayGoWithout = fits && (wasm.countItems(part) < LARGE_ITEMS || wasm.simplicialShare(part) >= EARLY.easyShare);
  if (mayGoWithout && !(passesLeft() < EARLY.timeForGraph)) return;
  const hasFewChoices = !requests || wasm.meanChoices(requests) < EARLY.manyChoices;
  const rulesMayFire = (): boolean => fits && (hasFewChoices || wasm.largestComponent(part) <= SMALL_NODES);
  if ((mayGoWithout && passesLeft() >= EARLY.timeForEasyGraph && rulesMayFire()) || !isOn('early pull')) return;

  const pricing = new Pricing(solver, yield* solver.pass(size, () => wasm.newPrices(part, 0)));
  if (!pricing.canPull) return;
  yield;
  yield* pricing.iterate(EARLY.firstIterations, budget.portion(EARLY.firstShare));
  solver.tighten(pricing.bound);
  const pull = (passes: number): Work => {
    const share = Math.max(0.7, 1 - EARLY.roundingPasses / passesLeft());
    return pricing.pull(part, budget.portion(share, passes * size));
  };
  if (solver.isProven) return;
  if (passesLeft() >= EARLY.timeForTwo) {
    yield* pull(EARLY.shortPasses);
    if (fits && solver.weight >= (1 - EARLY.narrowGap) * solver.bound) return;
    if (passesLeft() >= EARLY.timeForRules && rulesMayFire()) return;
  } else if (passesLeft() >= EARLY.timeForRounding) yield* pricing.offerRounded(part);
  const passes = passesLeft() > EARLY.timeForBoth ? EARLY.timeForBoth / 3 : Infinity;
  const pricePasses = EARLY.pricesShare * Math.min(passes, passesLeft());
  if (pricePasses >= EARLY.leastPricePasses)
    yield* pricing.tighten(budget.portion(EARLY.pricesShare, pricePasses * size));
  if (!solver.isProven) yield* pull(passes);
}
