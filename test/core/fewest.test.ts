import { describe, expect, it } from 'vitest';
import { seeded } from '../../bench/families';
import { OptionError, assign, fewestProviders, fewestProvidersAsync, verifyAssignment } from '../../src';
import { forSeeds, pick } from '../support/random';
import { fitTogether, forEachPlan, isValid, placesOf, randomShapes, rankOf, usesOf } from '../support/shapes';

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const stay = (id, start, end, providers, more = {}) => ({ id, intervals: [[start, end]], providers, ...more });
const heldBy = (places) => [...new Set(places.flatMap(usesOf).map(({ holds }) => holds))].sort();

/** The rank of every valid plan, the best first. */
function allRanks(problem) {
  const ranks = [];
  forEachPlan(problem, (places) => {
    const { kept, weight } = rankOf(places, problem.options);
    ranks.push({ kept, weight, count: heldBy(places).length });
  });
  return ranks.sort((a, b) => b.kept - a.kept || b.weight - a.weight || a.count - b.count);
}

function soundAnswer(problem, ranks, search = {}) {
  const { requests, options } = problem;
  const { plan, used, lowerBound, optimal } = fewestProviders(requests, { ...options, ...search });
  const { kept, weight } = rankOf(plan.assignments, options);
  expect(isValid(plan.assignments, problem), 'valid').toBe(true);
  expect(verifyAssignment(requests, plan, options).valid).toBe(true);
  expect([...used].sort()).toEqual(heldBy(plan.assignments));
  const fits = (place) => fitTogether([...plan.assignments, place], options);
  expect(plan.unassigned.flatMap(({ request }) => placesOf(request)).filter(fits), 'could be served').toEqual([]);
  const rivals = ranks.filter((rank) => rank.kept >= kept && rank.weight >= weight);
  expect(
    rivals.filter(({ count }) => count < lowerBound),
    'below the bound',
  ).toEqual([]);
  expect(
    rivals.filter((rank) => rank.weight > plan.upperBound + 1e-9),
    'above the bound',
  ).toEqual([]);
  expect(optimal).toBe(plan.optimal && lowerBound === used.length);
  return { kept, weight, count: used.length, optimal };
}

/** More providers than a plan needs, each on few lists. */
function randomStaff(below) {
  const staff = list(5 + below(4), (i) => `w${i}`);
  const task = (id, start) =>
    stay(
      id,
      start,
      start + 1 + below(4),
      list(1 + below(3), () => pick(below, staff)),
      { weight: 1 + below(3) },
    );
  const options = { turnaround: below(2), closed: { w0: [[below(4), 5]] }, capacities: { w1: 1 + below(3) } };
  return { requests: list(5 + below(3), (id) => task(id, below(6))), options };
}

describe.each([
  ['of every shape', randomShapes, 300],
  ['with many providers', randomStaff, 200],
])('tiny problems %s', (_, draw, count) => {
  const forProblems = (times, property) =>
    forSeeds(times, (below) => {
      const problem = draw(below, 2000);
      try {
        property(problem, below);
      } catch (error) {
        error.message += `\n${JSON.stringify(problem, (key, value) => (key === 'request' ? value.id : value))}`;
        throw error;
      }
    });

  it('get the fewest providers, and a proof', () => {
    forProblems(count, (problem) => {
      const ranks = allRanks(problem);
      expect(soundAnswer(problem, ranks)).toEqual({ ...ranks[0], optimal: true });
    });
  });

  it('get sound bounds with little effort', () => {
    forProblems(count / 4, (problem, below) => {
      soundAnswer(problem, allRanks(problem), { effort: pick(below, [0, 1e-4, 0.01, 0.02]) });
    });
  });

  it('get sound bounds with weights that no unit fits', () => {
    forProblems(count / 4, (problem) => {
      for (const request of problem.requests) request.weight = Math.sqrt(2 + request.id);
      soundAnswer(problem, allRanks(problem), { effort: 0.1 });
    });
  });
});

/** Each of `needed` workers has a full day's tasks, and others may do some of them. */
function shifts(below, needed, staff, skill) {
  return list(needed, (worker) => {
    const cuts = [0, ...list(5, (i) => 20 * i + 10 + below(20)), 130];
    const able = () =>
      list(staff, (other) => other).filter((other) => other === staff - 1 - worker || below(100) < skill);
    return list(6, (i) => stay(`${worker} ${i}`, cuts[i], cuts[i + 1], able()));
  }).flat();
}

it('proves the busiest moment of a day of shifts', () => {
  forSeeds(3, (below) => {
    const { plan, used, optimal } = fewestProviders(shifts(below, 30, 40, 60));
    expect([plan.size, used.length, optimal]).toEqual([180, 30, true]);
  });
});

it('adds up crews that cannot stand in for each other', () => {
  forSeeds(1, (below) => {
    const requests = [0, 1, 2].flatMap((day) =>
      shifts(below, 20, 30, 70).map(({ id, intervals: [[start, end]], providers }) =>
        stay(
          `${day} ${id}`,
          200 * day + start,
          200 * day + end,
          providers.map((worker) => `${day} ${worker}`),
        ),
      ),
    );
    expect(fewestProviders(requests)).toMatchObject({ lowerBound: 60, optimal: true });
  });
});

describe('a hotel', () => {
  const hotel = (below, rooms) => {
    const kinds = ['single', 'double'].map((kind) => list(rooms, (i) => `${kind} ${i}`));
    const requests = list(2000, (id) => ((start) => stay(id, start, start + 1 + below(7), kinds[id & 1]))(below(100)));
    const load = (kind, night) =>
      requests.filter(({ id, intervals: [[start, end]] }) => id % 2 === kind && start <= night && night < end).length;
    return { requests, peaks: kinds.map((_, kind) => Math.max(...list(100, (night) => load(kind, night)))) };
  };

  it('with rooms to spare needs the peak of each kind', () => {
    forSeeds(1, (below) => {
      const { requests, peaks } = hotel(below, 500);
      const { plan, used, optimal } = fewestProviders(requests);
      const counts = ['single', 'double'].map((kind) => used.filter((room) => room.startsWith(kind)).length);
      expect([plan.size, counts, optimal]).toEqual([2000, peaks, true]);
    });
  });

  it('that is overbooked needs every room', () => {
    forSeeds(1, (below) => {
      const { requests } = hotel(below, 25);
      const { plan, lowerBound, optimal } = fewestProviders(requests);
      expect([plan.weight, lowerBound, optimal]).toEqual([assign(requests).weight, 50, true]);
    });
  });

  it('moves nobody when its answer is confirmed', () => {
    forSeeds(1, (below) => {
      const { requests } = hotel(below, 100);
      const first = fewestProviders(requests);
      const { plan, used } = fewestProviders(requests, { confirmed: first.plan.assignments });
      expect([plan.moved, used]).toEqual([[], first.used]);
    });
  });
});

it('shifts visits within their windows to spare a nurse', () => {
  const providers = list(30, (i) => `nurse ${i}`);
  const visits = list(12, (id) => ({ id, windows: [[0, 8]], duration: 2, step: 1, providers }));
  expect(fewestProviders(visits)).toMatchObject({ lowerBound: 3, optimal: true });
});

it('keeps the certificate of the weight', () => {
  const requests = [stay('x', 0, 2, ['a', 'c']), stay('y', 2, 4, ['b', 'c']), stay('z', 0, 4, [])];
  const { plan, used } = fewestProviders(requests, { certificate: true });
  expect([used, verifyAssignment(requests, plan).certifiedBound]).toEqual([['c'], 2]);
});

it('answers an empty question', () => {
  expect(fewestProviders([])).toMatchObject({ used: [], lowerBound: 0, optimal: true });
  expect(fewestProviders([stay('x', 0, 1, [])])).toMatchObject({ used: [], lowerBound: 0, optimal: true });
});

it('stops on abort, with a valid plan', async () => {
  const requests = shifts(seeded(1), 60, 80, 12);
  const controller = new AbortController();
  const options = { effort: Infinity, signal: controller.signal, onProgress: () => controller.abort() };
  const { plan, used, lowerBound } = await fewestProvidersAsync(requests, options);
  expect(verifyAssignment(requests, plan).valid).toBe(true);
  expect(lowerBound).toBeLessThanOrEqual(used.length);
});

it('gives the same answer when it yields', async () => {
  const requests = shifts(seeded(1), 30, 40, 60);
  expect(await fewestProvidersAsync(requests, { seed: 3 })).toEqual(fewestProviders(requests, { seed: 3 }));
});

it.each([{ method: 'greedy' }, { backend: 'ts' }, { signal: new AbortController().signal }])(
  'refuses %o',
  (options) => {
    expect(() => fewestProviders([stay('x', 0, 1, ['a'])], options)).toThrow(OptionError);
  },
);
