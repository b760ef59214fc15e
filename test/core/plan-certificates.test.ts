import { describe, expect, it } from 'vitest';
import { InputError, OptionError, assign, assignAsync, verifyAssignment } from '../../src';
import { planToJson } from '../../src/io';
import { forSeeds, pick } from '../support/random';
import { forEachPlan, randomShapes, weightOf } from '../support/shapes';

const stay = (id, start, end, providers = ['a'], more = {}) => ({ id, intervals: [[start, end]], providers, ...more });
const stored = (plan) => JSON.parse(JSON.stringify(planToJson(plan)));

function check(requests, options = {}) {
  const plan = assign(requests, { ...options, certificate: true });
  const { certifiedBound, reason } = verifyAssignment(requests, stored(plan), options);
  expect(reason).toBeUndefined();
  return { plan, certifiedBound };
}

/** A verdict on any prices: the first try tells which bound they give. */
function boundOf({ requests, options }, assignments, prices) {
  const verdict = (bound) => verifyAssignment(requests, { assignments, certificate: { ...prices, bound } }, options);
  return verdict(Number(/give (.*)\.$/.exec(verdict(NaN).reason)[1])).certifiedBound;
}

function randomPrices(below, { requests, options }, own) {
  const asked = JSON.stringify(requests);
  const names = ['r0', 'r1', 'r2', 'r3', 'x'].filter((name) => asked.includes(`"${name}"`));
  const amount = () => pick(below, [below(4), below(100) / 7, below(100) / 77, below(9) ? 1 : 1e17]);
  const nudged = (list) => list.map((entry) => ({ ...entry, price: (entry.price * (8 + below(5))) / 10 }));
  const prices = names
    .filter((name) => options.capacities?.[name] !== Infinity)
    .flatMap((provider) =>
      Array.from({ length: below(4) }, () => ({ provider, time: below(26) / 2, price: amount() })),
    );
  const budgets = names.flatMap((provider) => {
    const budget = options.budgets?.[provider] ?? {};
    const measures = ['time', 'count'].filter((measure) => measure in budget && below(2));
    return measures.map((measure) => ({ provider, measure, period: budget.periods ? below(2) : 0, price: amount() }));
  });
  return below(2) ? { ...own, prices, budgets } : { ...own, prices: nudged(own.prices), budgets: nudged(own.budgets) };
}

it('never bounds a tiny problem below its optimum, whatever the prices, and mostly proves it', () => {
  let proven = 0;
  const seeds = forSeeds(200, (below) => {
    const problem = randomShapes(below, 2000);
    let optimum = 0;
    forEachPlan(problem, (places) => (optimum = Math.max(optimum, weightOf(places))));
    const { plan, certifiedBound } = check(problem.requests, problem.options);
    expect(certifiedBound).toBeGreaterThanOrEqual(optimum);
    expect(plan.upperBound).toBeLessThanOrEqual(certifiedBound);
    proven += Number(certifiedBound === optimum);
    for (let tries = 0; tries < 6; tries++) {
      const prices = randomPrices(below, problem, plan.certificate);
      expect(boundOf(problem, plan.assignments, prices)).toBeGreaterThanOrEqual(optimum);
    }
  });
  expect(proven / seeds).toBeGreaterThan(0.85);
});

it.each([
  ['alike rooms', {}],
  ['closures', { closed: { r1: [[20, 30]], r2: [[25, 60]] } }],
  ['a turnaround that runs into a closure', { turnaround: 2, closed: { r1: [[20, 30]] } }],
  ['pins', { pinned: [{ request: 7, provider: 'r3' }] }],
])('proves the pooled optimum of a hotel with %s', (_, options) => {
  forSeeds(3, (below) => {
    const rooms = Array.from({ length: 20 }, (_, i) => `r${i}`);
    const requests = Array.from({ length: 600 }, (_, id) => {
      const start = below(90);
      return stay(id, start, start + 1 + below(8), rooms, { weight: 1 + below(500) });
    });
    const { plan, certifiedBound } = check(requests, options);
    expect(certifiedBound).toBeGreaterThanOrEqual(plan.weight);
    expect(certifiedBound).toBeLessThanOrEqual(assign(requests, { ...options, effort: 0.05 }).upperBound * 1.002);
    if (Object.keys(options).length === 0) expect(certifiedBound).toBe(plan.weight);
  });
});

it('prices budgets, however many providers have one', () => {
  const staff = Array.from({ length: 12 }, (_, i) => `s${i}`);
  const shifts = Array.from({ length: 80 }, (_, id) => stay(id, 8 * id, 8 * id + 7.5, staff));
  const { plan, certifiedBound } = check(shifts, { budgets: new Map(staff.map((name) => [name, { time: 30 }])) });
  expect([plan.weight, certifiedBound]).toEqual([48, 48]);
  expect(plan.certificate.budgets[0]).toMatchObject({ provider: 's0', period: 0, measure: 'time' });
});

it('holds for decimal weights, endless times and no requests', () => {
  const requests = [0.1, 0.7, 1 / 3].map((weight, id) => stay(id, -Infinity, id, ['a'], { weight }));
  const { plan, certifiedBound } = check(requests);
  expect(stored(plan)).toMatchObject({ version: 1, certificate: { version: 1, prices: [{ time: '-Infinity' }] } });
  expect(certifiedBound).toBeGreaterThanOrEqual(0.7);
  expect(certifiedBound).toBeCloseTo(0.7, 9);
  expect(check([]).certifiedBound).toBe(0);
});

describe('a certificate', () => {
  const requests = [stay(1, 0, 2), stay(2, 1, 3), stay(3, 0, 1, ['b']), stay(4, 2, 3, ['b']), stay(5, 0, 1, ['c'])];
  const options = { budgets: { b: { count: 1 } }, capacities: { c: Infinity } };
  const plan = assign(requests, { ...options, certificate: true });
  const verifyWith = (changes) =>
    verifyAssignment(requests, { ...plan, certificate: { ...plan.certificate, ...changes } }, options);

  it('is there only when asked for, by any method, and also after an abort', async () => {
    expect(assign(requests, options)).not.toHaveProperty('certificate');
    expect(verifyWith({})).toEqual({ valid: true, weight: 3, certifiedBound: 3 });
    expect(check(requests.slice(0, 2), { method: 'greedy' }).certifiedBound).toBe(1);
    const stopped = await assignAsync(requests, { ...options, certificate: true, signal: AbortSignal.abort() });
    expect(verifyAssignment(requests, stopped, options).certifiedBound).toBeGreaterThanOrEqual(3);
    expect(() => assign([], { certificate: true, backend: 'ts' })).toThrow(OptionError);
  });

  it.each([
    [{ bound: 2 }, /claims the bound 2, but its prices give 3/],
    [{ prices: [] }, /claims the bound/],
    [{ budgets: [] }, /claims the bound/],
    [{ prices: null }, /prices are null, and no list/],
    [{ budgets: {} }, /budgets are an object, and no list/],
    [{ prices: [{ provider: 'a', time: 1, price: -1 }] }, /Price 0 .* -1, which is no finite number from 0/],
    [{ prices: [{ provider: 'z', time: 1, price: 1 }] }, /provider "z", which is in no request/],
    [{ prices: [{ provider: 'a', time: null, price: 1 }] }, /time null/],
    [{ prices: [{ provider: 'c', time: 0, price: 1 }] }, /capacity is Infinity/],
    [{ prices: [{ provider: 'a', time: 0, price: 1e308 }] }, /more than a double holds/],
    [{ budgets: [{ provider: 'b', period: 0, measure: 'count', price: 1e308 }] }, /more than a double holds/],
    [{ budgets: [{ provider: 'b', period: 0, measure: 'count', price: -1 }] }, /Entry 0 .* no price from 0/],
    [{ budgets: [{ provider: 'b', period: 1, measure: 'count', price: 1 }] }, /a budget that "b" has/],
    [{ budgets: [null] }, /Entry 0/],
  ])('is refused with %j', (changes, reason) => {
    expect(verifyWith(changes)).toEqual({ valid: false, weight: 3, reason: expect.stringMatching(reason) });
  });

  it('of a later version is an error', () => {
    expect(() => verifyWith({ version: 2 })).toThrow(InputError);
  });
});
