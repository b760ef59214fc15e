import { describe, expect, it } from 'vitest';
import { InputError, LimitError, OptionError, assign, verifyAssignment } from '../../src';
import { planToJson } from '../../src/io';
import { forSeeds, pick } from '../support/random';
import { bestRank, fitTogether, isValid, pinOf, placesOf, randomShapes, rankOf, spell } from '../support/shapes';

const stay = (id, start, end, providers = ['a'], more = {}) => ({ id, intervals: [[start, end]], providers, ...more });
const party = (id, start, end, ...needs) => ({ id, intervals: [[start, end]], needs });
const visit = (id, from, to, duration, step) => ({ id, windows: [[from, to]], duration, step, providers: ['a'] });

function forShapes(count, property) {
  forSeeds(count, (below) => {
    const problem = randomShapes(below);
    try {
      property(problem, below);
    } catch (error) {
      error.message += `\n${JSON.stringify(problem, (key, value) => (key === 'request' ? value.id : value))}`;
      throw error;
    }
  });
}

function expectSound(problem, plan) {
  const { requests, options } = problem;
  const { assignments, unassigned } = plan;
  expect(isValid(assignments, problem), 'valid').toBe(true);
  expect(verifyAssignment(requests, plan, options)).toEqual({ valid: true, weight: plan.weight });
  const fitsBeside = (others) => (place) => fitTogether([...others, place], options);
  expect(unassigned.flatMap(({ request }) => placesOf(request)).filter(fitsBeside(assignments))).toEqual([]);
  for (const place of assignments.filter(({ request, start }) => start > 0 && !pinOf(request, options))) {
    if (options.confirmed?.some((home) => home.request === place.request && spell(home) === spell(place))) continue;
    const isEarlier = ({ alternative, start }) => alternative === place.alternative && start < place.start;
    const others = assignments.filter((other) => other !== place);
    expect(placesOf(place.request).filter(isEarlier).filter(fitsBeside(others)), 'could start earlier').toEqual([]);
  }
}

describe('tiny problems of every shape', () => {
  it('get the best plan, and a proof', () => {
    forShapes(2000, (problem) => {
      const plan = assign(problem.requests, problem.options);
      expectSound(problem, plan);
      const best = bestRank(problem);
      expect(rankOf(plan.assignments, problem.options)).toEqual(best);
      expect([plan.optimal, plan.upperBound, plan.moved.length]).toEqual([true, best.weight, best.moves]);
    });
  });

  it('get a sound plan and bound with no effort', () => {
    forShapes(500, (problem) => {
      const options = { ...problem.options, confirmed: undefined };
      const plan = assign(problem.requests, { ...options, effort: 0 });
      expectSound({ ...problem, options }, plan);
      expect(plan.upperBound).toBeGreaterThanOrEqual(bestRank({ ...problem, options }).weight);
    });
  });

  it('stay as they are when their stored plan is confirmed', () => {
    forShapes(300, ({ requests, options }) => {
      const first = { ...options, confirmed: undefined, now: undefined };
      const plan = assign(requests, first);
      const stored = JSON.parse(JSON.stringify(planToJson(plan)));
      expect(stored.version).toBe(plan.assignments.some((each) => 'providers' in each || 'start' in each) ? 2 : 1);
      expect(verifyAssignment(requests, stored, first).valid).toBe(true);
      const again = assign(requests, { ...first, confirmed: stored.assignments });
      expect([again.assignments, again.moved]).toEqual([plan.assignments, []]);
    });
  });

  it('are judged by verifyAssignment as by the plain meaning', () => {
    forShapes(1000, (problem, below) => {
      const { requests, options } = problem;
      const some = requests.filter((request) => placesOf(request).length > 0 && below(3) === 0);
      const pins = requests.flatMap((request) => (some.includes(request) ? [] : (pinOf(request, options) ?? [])));
      const assignments = [...pins, ...some.map((request) => pick(below, placesOf(request)))];
      expect(verifyAssignment(requests, { assignments }, options).valid).toBe(isValid(assignments, problem));
    });
  });

  it('name an obstacle for each request that is left out', () => {
    forShapes(500, ({ requests, options }) => {
      for (const { request, blockedBy } of assign(requests, options).unassigned) {
        if (placesOf(request).length > 0) expect(blockedBy.length, `request ${request.id}`).toBeGreaterThan(0);
      }
    });
  });
});

describe('decimal times add as they are written', () => {
  it('in a turnaround', () => {
    const requests = [stay('x', 0, 0.2), stay('y', 0.3, 1)];
    const plan = assign(requests, { turnaround: 0.1 });
    expect([plan.size, verifyAssignment(requests, plan, { turnaround: 0.1 }).valid]).toEqual([2, true]);
  });

  it('in steps and durations', () => {
    const plan = assign([stay('x', 0, 0.3), visit('y', 0, 0.5, 0.2, 0.1)]);
    expect(plan.assignments[1].start).toBe(0.3);
  });

  it('in a budget', () => {
    expect(assign([stay('x', 0, 0.1), stay('y', 1, 1.2)], { budgets: { a: { time: 0.3 } } }).size).toBe(2);
    const thirds = [0, 1, 2, 3].map((i) => stay(i, i, i + 1 / 3));
    expect(assign(thirds, { budgets: { a: { time: 1 } } })).toMatchObject({ size: 3, optimal: true });
  });
});

it('takes two rooms of two beds for no room of four', () => {
  const requests = [party('three', 0, 1, { providers: ['a', 'b'], units: 3 })];
  expect(assign(requests, { capacities: { a: 2, b: 2 } })).toMatchObject({ size: 0, optimal: true });
});

it('counts units beyond a billion exactly', () => {
  const jobs = [3, 3, 2, 2].map((size, id) => party(id, 0, 1, { providers: ['host'], units: size * 2 ** 33 + 1 }));
  expect(assign(jobs, { capacities: { host: 7 * 2 ** 33 + 2 } }).size).toBe(2);
  expect(assign(jobs, { capacities: { host: 7 * 2 ** 33 + 3 } }).size).toBe(3);
});

it('seats a group that could be spread in countless ways', () => {
  const rooms = Array.from({ length: 80 }, (_, i) => `r${i}`);
  const picky = rooms.slice(0, 40).map((room, i) => stay(i, 0, 5, [room, rooms[i + 1]]));
  const plan = assign([{ ...party('choir', 1, 3, { providers: rooms, count: 40 }), weight: 40 }, ...picky]);
  expect([plan.size, plan.optimal, new Set(plan.assignments[0].providers).size]).toEqual([41, true, 40]);
});

it('keeps the rooms of a group that stay open, and tells of the move', () => {
  const choir = party('choir', 0, 2, { providers: ['a', 'b', 'c', 'd', 'e'], count: 3 });
  const confirmed = [{ request: 'choir', provider: 'c', providers: ['c', 'd', 'e'] }];
  const [move] = assign([choir], { confirmed, closed: { d: [[1, 2]] } }).moved;
  expect(move).toMatchObject({ fromProviders: ['c', 'd', 'e'], providers: ['c', 'a', 'e'] });
});

it('says that a budget is spent', () => {
  const plan = assign([stay('x', 0, 3, ['a'], { weight: 2 }), stay('y', 5, 7)], { budgets: { a: { time: 4 } } });
  expect(plan.unassigned[0].blockedBy).toEqual([{ provider: 'a', reason: 'closed', start: 5, end: 7, budget: true }]);
});

it("leaves the caller's own fields without meaning", () => {
  const own = { units: 9, needs: 'a cot', windows: 2, duration: 'long', also: ['b'] };
  expect(assign([stay('x', 0, 1, ['a'], own), stay('y', 0, 1, ['b'], own)]).size).toBe(2);
});

it.each([
  [[party('x', 0, 1, { providers: ['a'], units: 0 })], {}, InputError, /"x"\), need 0: its units are 0\. Give a whole/],
  [[party('x', 0, 1, { providers: ['a'], units: 1.5 })], {}, InputError, /units are 1\.5/],
  [[party('x', 0, 1, { providers: ['a'], count: -1 })], {}, InputError, /count is -1/],
  [[party('x', 0, 1)], {}, InputError, /its needs are \[\]/],
  [[party('x', 0, 1, { providers: ['a'], count: 1e9 })], {}, LimitError, /1,000,000,000.*ask for units/],
  [[visit('x', 0, 9, 1, undefined)], {}, InputError, /its step is undefined/],
  [[visit('x', 0, 9, 1, -1)], {}, InputError, /its step is -1/],
  [[visit('x', 0, 9, 10, 1)], {}, InputError, /duration of 10 is longer than every window/],
  [[visit('x', 0, 1e9, 1, 1)], {}, LimitError, /1,000,000,000 starts.*longer step/],
  [[visit('x', 0, Infinity, 1, 1)], {}, LimitError, /endless starts/],
  [[{ ...visit('x', 0, 9, 1, 1), providers: undefined, needs: [stay(0, 0, 1)] }], {}, InputError, /beside the windows/],
  [[visit('x', 0, 9, 1, 2)], { pinned: [{ request: 'x', provider: 'a', start: 1 }] }, InputError, /no start at 1/],
  [[visit('x', 0, 9, 1, 2)], { confirmed: [{ request: 'x', provider: 'a' }] }, InputError, /Give its start/],
  [[], { closed: [[0, 1]] }, OptionError, /Option closed/],
  [[], { closed: { a: [[2, 1]] } }, InputError, /closures of "a": it ends at 1/],
  [[], { closed: { a: [1, 2] } }, InputError, /closures of "a": interval 0 is 1/],
  [[], { now: '2026-01-01' }, OptionError, /Option now is "2026-01-01"/],
  [[], { now: NaN }, OptionError, /Option now is NaN/],
  [[], { budgets: { a: { hours: 40 } } }, InputError, /budget of "a".*"hours"/],
  [[], { budgets: { a: { count: 1.5 } } }, InputError, /count is 1\.5/],
  [[], { budgets: { a: 40 } }, InputError, /budget of "a": it is 40/],
  [
    [stay('x', 0, 5)],
    { confirmed: [{ request: 'x', provider: 'a' }], now: 1, closed: { a: [[3, 4]] } },
    InputError,
    /has begun at "a", but "a" is not open/,
  ],
  [[visit('x', 0, 9, 1, 1)], { method: 'greedy' }, OptionError, /cannot take needs or windows/],
])('refuses bad input %#', (requests, options, kind, message) => {
  expect(() => assign(requests, options)).toThrow(kind);
  expect(() => assign(requests, options)).toThrow(message);
});
