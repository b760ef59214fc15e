// Problems with units that are too large for brute force, and so reach the beam search, the dives and the annealing.

import { expect, it } from 'vitest';
import { assign, verifyAssignment } from '../../src';
import { forSeeds, pick } from '../support/random';

function parties(below, { count, days, longest, largest, singles, lists }) {
  return Array.from({ length: count }, (_, id) => {
    const [start, nights] = [below(days), 1 + below(longest)];
    const units = below(100) < singles ? 1 : 1 + below(largest);
    const needs = [{ providers: pick(below, lists), units }];
    return { id, intervals: [[start, start + nights]], needs, weight: units * nights * (5 + below(10)) };
  });
}

/** For one provider: the best weight for each way of loading the days ahead, party by party. */
function optimumAtOne(requests, capacity, longest) {
  let best = new Map([[new Array(longest).fill(0).join(), 0]]);
  let today = 0;
  for (const { intervals, needs, weight } of [...requests].sort((a, b) => a.intervals[0][0] - b.intervals[0][0])) {
    const [[start, end]] = intervals;
    const next = new Map();
    const keep = (loads, sum) => next.set(loads.join(), Math.max(sum, next.get(loads.join()) ?? 0));
    for (const [key, sum] of best) {
      const loads = key.split(',').map((_, day, all) => Number(all[day + start - today] ?? 0));
      keep(loads, sum);
      const more = loads.map((load, day) => (start + day < end ? load + needs[0].units : load));
      if (more[0] <= capacity) keep(more, sum + weight);
    }
    [best, today] = [next, start];
  }
  return Math.max(...best.values());
}

it('proves the optimum of a temporal knapsack, and bounds it at any effort', () => {
  forSeeds(8, (below) => {
    const shape = { count: 150, days: 20, longest: 3, largest: 8, singles: pick(below, [0, 80]), lists: [['dorm']] };
    const requests = parties(below, shape);
    const capacities = { dorm: 8 + below(8) };
    const optimum = optimumAtOne(requests, capacities.dorm, shape.longest);
    expect(assign(requests, { capacities })).toMatchObject({ weight: optimum, optimal: true });
    for (const effort of [1e-4, 1e-3, 3e-3]) {
      expect(assign(requests, { capacities, effort }).upperBound).toBeGreaterThanOrEqual(optimum);
    }
  });
});

it('gives hostels valid plans, and no bound below what a longer search finds', () => {
  forSeeds(3, (below) => {
    const capacities = { a: 4, b: 6, c: 9, d: 13 };
    const lists = [
      ['a', 'b', 'c', 'd'],
      ['a', 'c'],
      ['b', 'd'],
    ];
    const requests = parties(below, {
      count: 400,
      days: 40,
      longest: 4,
      largest: 6,
      singles: pick(below, [0, 70]),
      lists,
    });
    const plans = [0.002, 0.01, 0.05].map((effort) => assign(requests, { capacities, effort }));
    for (const plan of plans) {
      expect(verifyAssignment(requests, plan, { capacities }).valid).toBe(true);
      expect(plan.upperBound).toBeGreaterThanOrEqual(Math.max(...plans.map(({ weight }) => weight)));
    }
  });
});
