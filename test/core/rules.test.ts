import { describe, expect, it } from 'vitest';
import { TemporalGraph } from '../../src';
import { Workspace } from '../../src/backend/wasm/workspace';
import { dataOf } from '../../src/model/graph/graph';
import { Remainder } from '../../src/solve/overlaps/remainder';
import { closeComponent } from '../../src/solve/overlaps/priced-branching';
import { newSolver } from '../../src/solve/auto';
import { Limits } from '../../src/solve/budget';
import { Pricing } from '../../src/solve/pricing';
import { runNow } from '../../src/solve/run';
import { conflict, heaviestSet, optimum } from '../support/oracle';
import { forSeeds, pick, randomGraph, randomPairs, starOf } from '../support/random';

const RULES = { simplicial: 1, funnel: 2, unconfined: 4 };

function inSolver(edges, work) {
  const space = Workspace.borrow();
  const weights = Float64Array.from(edges, ({ weight = 1 }) => weight);
  const solver = newSolver(space, dataOf(TemporalGraph.fromEdges(edges)), weights, new Limits(Infinity), 0);
  try {
    const run = (advance, slice) => runNow(solver.run(advance, slice));
    return work(solver, space.wasm, run, (task) => run(() => space.wasm.advance(task), 50));
  } finally {
    space.release();
  }
}

/** Applies some rules, solves the rest by branching, and lifts the answer. Tiny slices make every kernel pause. */
function solveWith(edges, rules, cut = (wasm, finish, packing) => packing) {
  return inSolver(edges, (solver, wasm, run, finish) => {
    const packing = cut(wasm, finish, solver.packing);
    const reducer = wasm.newReducer(finish(wasm.listOverlaps(packing, 2000)), rules);
    run(() => wasm.advanceReducer(reducer), 50);
    const remainder = finish(wasm.splitRemainder(reducer));
    const prover = wasm.newProver(remainder);
    run(() => wasm.advanceProver(prover, Infinity), 50);
    const chosen = [...solver.space.takeFlagged(wasm.liftChosen(reducer, remainder), wasm.countItems(packing))];
    return {
      chosen,
      left: wasm.remainderNodes(remainder),
      bound: wasm.bankedWeight(reducer) + wasm.remainderBound(remainder),
    };
  });
}

describe.each([1, 3, 20])('with weights up to %i', (heaviest) => {
  it.each([...Object.entries(RULES), ['no rule', 0], ['all rules', 7]])(
    '%s keeps the optimum, and lifts it',
    (_, rules) => {
      let fired = 0;
      forSeeds(400, (below) => {
        const weights = Array.from({ length: 3 + below(20) }, () => 1 + below(heaviest));
        const pairs = randomPairs(below, weights.length, pick(below, [12, 20, 30, 60]));
        const edges = starOf(weights, pairs);
        const { chosen, left, bound } = solveWith(edges, rules);
        const best = heaviestSet(weights, (i, j) => conflict(edges[i], edges[j]));
        expect(pairs.filter((pair) => pair.every((node) => chosen.includes(node)))).toEqual([]);
        expect([chosen.reduce((sum, node) => sum + weights[node], 0), bound]).toEqual([best, best]);
        fired += +(left < edges.length);
      });
      if (rules === 0) expect(fired).toBe(0);
      else expect(fired).toBeGreaterThan(10);
    },
  );
});

it.each([false, true])('trimming on slots keeps the optimum (weighted: %s)', (weighted) => {
  let fired = 0;
  const cases = forSeeds(600, (below) => {
    const edges = randomGraph(below, { weighted });
    if (edges.length === 0) return;
    const trim = (wasm, finish, packing) =>
      [(whole) => wasm.compact(whole, 0), wasm.trim, wasm.trim].reduce((whole, cut) => finish(cut(whole)), packing);
    const { left, bound } = solveWith(edges, 0, trim);
    expect(bound).toBe(optimum(edges));
    fired += +(left < edges.length);
  });
  expect(fired).toBeGreaterThan(cases / 6);
});

it.each([1, 4, 50])(
  'branching on prices, from no set at all, agrees with branching on covers (weights to %i)',
  (heaviest) => {
    let closed = 0;
    const cases = forSeeds(12, (below) => {
      const weights = Array.from({ length: 80 + below(30) }, () => heaviest - below(Math.ceil(heaviest / 2)));
      const pairs = randomPairs(below, weights.length, 5 + below(5));
      const edges = starOf(weights, pairs);
      const [chosen, bound] = inSolver(edges, (solver, wasm, run, finish) => {
        const remainder = new Remainder(solver, finish(wasm.listOverlaps(solver.packing, 9000)));
        runNow(remainder.reduce());
        const part = finish(wasm.restrictToRemainder(solver.packing, remainder.at));
        const prices = wasm.newPrices(part, remainder.at);
        for (let open; (open = wasm.smallestOpen(remainder.at, 999)) >= 0; closed++) {
          expect(runNow(closeComponent(solver, remainder, prices, open))).toBe(true);
        }
        return [[...solver.space.takeFlagged(remainder.lift(), edges.length)], remainder.bound];
      });
      const best = solveWith(edges, 0).bound;
      expect(pairs.filter((pair) => pair.every((node) => chosen.includes(node)))).toEqual([]);
      expect([chosen.reduce((sum, node) => sum + weights[node], 0), bound]).toEqual([best, best]);
    });
    expect(closed).toBeGreaterThan((2 * cases) / 3);
  },
);

it.each([1, 20, 1e9])(
  'a pull gives a matching near the optimum, and its prices a true bound (weights to %i)',
  (heaviest) => {
    let [cases, optimal] = [0, 0];
    forSeeds(300, (below) => {
      const edges = randomGraph(below, { most: 22 }).map((edge) => ({
        ...edge,
        weight: Math.ceil(heaviest ** (below(9) / 8)),
      }));
      if (edges.length === 0) return;
      const best = optimum(edges);
      inSolver(edges, (solver, wasm) => {
        const pricing = new Pricing(solver, wasm.newPrices(solver.packing, 0));
        expect(pricing.canPull).toBe(true);
        for (const iterations of [1, 100]) {
          runNow(pricing.iterate(iterations));
          expect(pricing.bound).toBeGreaterThanOrEqual(best);
          runNow(pricing.pull(solver.packing, solver.budget.portion(1, 50 * solver.size)));
        }
        const chosen = [...solver.space.takeFlagged(solver.chosen, edges.length)].map((index) => edges[index]);
        expect(chosen.filter((a, i) => chosen.slice(i + 1).some((b) => conflict(a, b)))).toEqual([]);
        expect(chosen.reduce((sum, { weight }) => sum + weight, 0)).toBe(solver.weight);
        cases++;
        optimal += +(solver.weight === best);
      });
    });
    expect(optimal).toBeGreaterThan(0.9 * cases);
  },
);
