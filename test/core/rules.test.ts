import { describe, expect, it } from 'vitest';
import { TemporalGraph } from '../../src';
import { Workspace } from '../../src/backend/wasm/workspace';
import { dataOf } from '../../src/graph/graph';
import { Level } from '../../src/solve/auto/level';
import { restrict } from '../../src/solve/auto/part';
import { closeComponent } from '../../src/solve/auto/priced-branching';
import { Session } from '../../src/solve/auto/session';
import { Budget } from '../../src/solve/budget';
import { runNow } from '../../src/solve/run';
import { conflict, heaviestSet, optimum } from '../support/oracle';
import { forSeeds, pick, randomGraph, randomPairs, starOf } from '../support/random';

const RULES = { neighbourhood: 1, simplicial: 2, funnel: 4, domination: 8, unconfined: 16 };

function inSession(edges, work) {
  const space = Workspace.borrow();
  const weights = Float64Array.from(edges, ({ weight = 1 }) => weight);
  const session = new Session(
    space,
    dataOf(TemporalGraph.fromEdges(edges)),
    weights,
    new Budget(Infinity, Infinity, 0),
    0,
    false,
  );
  try {
    return work(session, space.wasm, (advance, slice) => runNow(session.run(advance, slice)));
  } finally {
    space.release();
  }
}

/** Applies some rules, solves the rest by branching, and lifts the answer. Tiny slices make every kernel pause. */
function solveWith(edges, rules) {
  return inSession(edges, (session, wasm, run) => {
    const builder = wasm.newOverlapBuilder(session.crowding, 2000);
    const reducer = wasm.newReducer(
      run(() => wasm.advanceOverlaps(builder), 50),
      rules,
    );
    run(() => wasm.advanceReducer(reducer), 50);
    const splitter = wasm.newSplitter(reducer);
    const remainder = run(() => wasm.advanceSplitter(splitter), 50);
    const prover = wasm.newProver(remainder);
    run(() => wasm.advanceProver(prover, Infinity), 50);
    const chosen = [...session.space.takeFlagged(wasm.liftChosen(reducer, remainder), edges.length)];
    return {
      chosen,
      left: wasm.remainderNodes(remainder),
      bound: wasm.bankedWeight(reducer) + wasm.remainderBound(remainder),
    };
  });
}

describe.each([1, 3, 20])('with weights up to %i', (heaviest) => {
  it.each([...Object.entries(RULES), ['no rule', 0], ['all rules', 31]])(
    '%s keeps the optimum, and lifts it',
    (name, rules) => {
      let fired = 0;
      forSeeds(400, (below) => {
        const weights = Array.from({ length: 3 + below(20) }, () => 1 + below(heaviest));
        const pairs = randomPairs(below, weights.length, pick(below, [12, 20, 30, 60]));
        const edges = starOf(weights, pairs);
        const { chosen, left, bound } = solveWith(edges, rules);
        const best = heaviestSet(weights, (i, j) => conflict(edges[i], edges[j]));
        expect(pairs.filter((pair) => pair.every((node) => chosen.includes(node)))).toEqual([]);
        expect([chosen.reduce((sum, node) => sum + weights[node], 0), bound]).toEqual([best, best]);
        // Unconfined nodes include dominated ones, so that rule counts as fired only where it does more.
        fired += +(left < (name === 'unconfined' ? solveWith(edges, RULES.domination).left : edges.length));
      });
      if (rules === 0) expect(fired).toBe(0);
      else expect(fired).toBeGreaterThan(10);
    },
  );
});

it.each([false, true])('trimming on slots keeps the optimum (weighted: %s)', (weighted) => {
  let fired = 0;
  forSeeds(600, (below) => {
    const edges = randomGraph(below, { weighted });
    if (edges.length === 0) return;
    const kept = inSession(edges, ({ packing, space }, wasm, run) => {
      let part = wasm.wholePart(packing);
      for (const begin of [wasm.newCompaction, wasm.newTrimming, wasm.newTrimming]) {
        const restriction = begin(part);
        part = run(() => wasm.advanceRestriction(restriction), 50);
      }
      // A part's second field is its list of items.
      return [...space.takeInts(space.takeInts(part, 2)[1], wasm.countItems(part))];
    });
    expect(optimum(kept.map((index) => edges[index]))).toBe(optimum(edges));
    fired += +(kept.length < edges.length);
  });
  expect(fired).toBeGreaterThan(100);
});

it.each([1, 4, 50])(
  'branching on prices, from no set at all, agrees with branching on covers (weights to %i)',
  (heaviest) => {
    let closed = 0;
    forSeeds(12, (below) => {
      const weights = Array.from({ length: 80 + below(30) }, () => heaviest - below(Math.ceil(heaviest / 2)));
      const pairs = randomPairs(below, weights.length, 5 + below(5));
      const edges = starOf(weights, pairs);
      const [chosen, bound] = inSession(edges, (session, wasm, run) => {
        const builder = wasm.newOverlapBuilder(session.crowding, 9000);
        const level = new Level(
          session,
          run(() => wasm.advanceOverlaps(builder)),
        );
        runNow(level.shrink(1));
        const part = runNow(
          restrict(session, wasm.newRemainderRestriction(wasm.wholePart(session.packing), level.remainder)),
        );
        const prices = wasm.priceRemainder(part, level.remainder);
        for (let open; (open = wasm.smallestOpen(level.remainder, 999)) >= 0; closed++) {
          expect(runNow(closeComponent(session, level, prices, open))).toBe(true);
        }
        return [[...session.space.takeFlagged(level.lift(), edges.length)], level.bound];
      });
      const best = solveWith(edges, 0).bound;
      expect(pairs.filter((pair) => pair.every((node) => chosen.includes(node)))).toEqual([]);
      expect([chosen.reduce((sum, node) => sum + weights[node], 0), bound]).toEqual([best, best]);
    });
    expect(closed).toBeGreaterThan(8);
  },
);
