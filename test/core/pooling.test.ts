import { describe, expect, it } from 'vitest';
import { seeded } from '../../bench/families';
import { solveModel, toModel } from '../../bench/highs';
import { OptionError, TemporalGraph, TimedMatchingError, assign } from '../../src';
import { expectMaximalWithin, offersOf, optimumWithin } from '../support/oracle';
import { forSeeds, pick, randomCapacities, randomInterval, randomRequests } from '../support/random';

const ENDS = ['exclusive', 'inclusive'];
const weightOf = (requests) => requests.reduce((sum, { weight = 1 }) => sum + weight, 0);
const roomsOf = (type, count) => Array.from({ length: count }, (_, i) => `${type} ${i + 1}`);

/** Valid, maximal, and true to its own figures. */
function expectSound(requests, result, rules = {}, offers = offersOf(requests)) {
  const indexOf = new Map(offers.map(({ u, v }, i) => [`${u} at ${v}`, i]));
  const indices = result.assignments.map(({ request, provider }) =>
    indexOf.get(`request ${request.id} at ${provider}`),
  );
  expect(indices).not.toContain(undefined);
  expectMaximalWithin(offers, { indices }, rules);
  const served = new Set(result.assignments.map(({ request }) => request));
  const waiting = requests.filter((request) => !served.has(request));
  expect(result.unassigned.map(({ request }) => request.id)).toEqual(waiting.map(({ id }) => id));
  expect([result.size, result.weight]).toEqual([served.size, weightOf([...served])]);
}

function expectOptimum(requests, rules, best) {
  const result = assign(requests, rules);
  expectSound(requests, result, rules);
  expect([result.weight, result.upperBound, result.optimal]).toEqual([best, best, true]);
}

function smallRequests(below, { most, intervals, providersOf }) {
  const heaviest = pick(below, [1, 3, 100]);
  return Array.from({ length: below(most + 1) }, (_, id) => ({
    id,
    weight: 1 + below(heaviest),
    intervals: Array.from({ length: 1 + below(intervals) }, () => randomInterval(below)),
    providers: providersOf(),
  }));
}

/** Each type becomes its rooms. An unshared list is also in an order of its own. */
function numbered(requests, counts, isShared) {
  const lists = new Map();
  return requests.map((request, i) => {
    const rooms = request.providers.flatMap((type) => roomsOf(type, counts[type]));
    if (!lists.has(request.providers)) lists.set(request.providers, rooms);
    const turn = i % (rooms.length || 1);
    const providers = isShared ? lists.get(request.providers) : [...rooms.slice(turn), ...rooms.slice(0, turn)];
    return { ...request, providers };
  });
}

/** Each worker's day is cut into tasks with short pauses. A third of the others may do each task too. */
function plantedShifts(below, workers) {
  const all = [...Array(workers).keys()];
  const tasks = all.flatMap((worker) => {
    const day = [];
    for (let start = below(40); start < 1200; start = day.at(-1).intervals[0][1] + below(50)) {
      const providers = all.filter((other) => other === worker || below(3) === 0);
      day.push({ order: below(2 ** 30), intervals: [[start, start + 50 + below(200)]], providers });
    }
    return day;
  });
  return tasks.sort((a, b) => a.order - b.order).map(({ intervals, providers }, id) => ({ id, intervals, providers }));
}

it.each([1, 3])('proves the optimum with capacities and up to %i intervals each', (intervals) => {
  forSeeds(400, (below) => {
    // Providers have the ids of requests, which must not take on their capacities.
    const providersOf = () => Array.from({ length: below(4) }, () => below(3));
    const requests = smallRequests(below, { most: 9, intervals, providersOf });
    const rules = { ends: pick(below, ENDS), capacities: randomCapacities(below, [0, 1, 2]) };
    const best = optimumWithin(offersOf(requests), rules);
    expectOptimum(requests, rules, best);
    const stopped = assign(requests, { ...rules, ...pick(below, [{ timeLimitMs: 0 }, { effort: 1e-7 }]) });
    expectSound(requests, stopped, rules);
    expect(stopped.upperBound).toBeGreaterThanOrEqual(best);
    expect(stopped.upperBound).toBeLessThanOrEqual(weightOf(requests));
  });
});

describe.each([true, false])('numbered rooms give what counted ones give (lists shared: %s)', (isShared) => {
  it('against brute force', () => {
    forSeeds(250, (below) => {
      const lists = [['single'], ['double'], ['single', 'double']];
      const requests = smallRequests(below, { most: 10, intervals: 1, providersOf: () => pick(below, lists) });
      const [ends, capacities] = [pick(below, ENDS), { single: below(3), double: 1 + below(3) }];
      const best = optimumWithin(offersOf(requests), { ends, capacities });
      expectOptimum(requests, { ends, capacities }, best);
      expectOptimum(numbered(requests, capacities, isShared), { ends }, best);
    });
  });

  it.each([false, true])('against HiGHS on 2,000 stays (weighted: %s)', (weighted) => {
    const capacities = { single: 3, double: 12, suite: 6 };
    const lists = Object.keys(capacities).map((type) => [type]);
    const requests = randomRequests(seeded(1), { count: 2000, lists, lifetime: 200, weighted });
    const { weight } = solveModel(toModel(TemporalGraph.fromEdges(offersOf(requests)), capacities));
    expectOptimum(requests, { capacities }, weight);
    expectOptimum(numbered(requests, capacities, isShared), {}, weight);
  });
});

describe('providers that the same requests may use', () => {
  it('are not one with a capacity where requests have several intervals', () => {
    // Each two meet, but never all three: a double has room for all, and two singles have not.
    const requests = [0, 1, 2].map((id) => ({
      id,
      intervals: [id, (id + 1) % 3].map((day) => [2 * day, 2 * day + 1]),
      providers: ['room'],
    }));
    expectOptimum(requests, { capacities: { room: 2 } }, 3);
    expectOptimum(numbered(requests, { room: 2 }, true), {}, 2);
  });

  it('give the optimum with several intervals each', () => {
    let looser = 0;
    const cases = forSeeds(300, (below) => {
      const [room, weighted] = [pick(below, [2, 2, 3]), below(2) === 0];
      const shape = { count: 11 - room, lists: [['room']], lifetime: 8, longest: 1, intervals: 4, weighted };
      const counted = randomRequests(below, shape);
      const requests = numbered(counted, { room }, below(2) === 0);
      const best = optimumWithin(offersOf(requests), {});
      expectOptimum(requests, {}, best);
      looser += +(optimumWithin(offersOf(counted), { capacities: { room } }) > best);
    });
    expect(looser).toBeGreaterThan(cases / 30);
  });

  it.each([1, 2])('keep each its own capacity, with up to %i intervals each', (intervals) => {
    forSeeds(200, (below) => {
      const rooms = roomsOf('room', 2 + below(2));
      const requests = smallRequests(below, { most: 7, intervals, providersOf: () => rooms });
      const rules = { capacities: randomCapacities(below, rooms, [0, 1, 1, 2, 2, 3, Infinity]) };
      expectOptimum(requests, rules, optimumWithin(offersOf(requests), rules));
    });
  });

  it('keep each its own opening hours', () => {
    forSeeds(200, (below) => {
      const rooms = roomsOf('room', 3);
      const requests = randomRequests(below, { count: 7, lists: [rooms], lifetime: 8, longest: 5, weighted: true });
      const openingHours = Object.fromEntries(rooms.map((room) => [room, [[3 * below(2), 8 + 4 * below(2)]]]));
      const offers = offersOf(requests).filter(({ v, intervals: [[start, end]] }) =>
        openingHours[v].some(([opens, closes]) => opens <= start && end <= closes),
      );
      const result = assign(requests, { openingHours });
      expectSound(requests, result, {}, offers);
      expect([result.weight, result.optimal]).toEqual([optimumWithin(offers, {}), true]);
    });
  });
});

describe('where everyone just fits', () => {
  it.each([false, true])('serves them all, and knows that to be optimal (weighted: %s)', (weighted) => {
    forSeeds(3, (below) => {
      const requests = plantedShifts(below, 40).map((task) => ({ ...task, weight: weighted ? 1 + below(100) : 1 }));
      expectOptimum(requests, {}, weightOf(requests));
    });
  });

  it.each([{ timeLimitMs: 0 }, { effort: 0 }, { effort: 1e-4 }, { effort: 1e-2 }])(
    'has their weight as its bound with %o',
    (limit) => {
      forSeeds(2, (below, seed) => {
        const requests = plantedShifts(below, 30).map((task) => ({ ...task, weight: 1 + below(seed ** 6) }));
        const bounds = [];
        const result = assign(requests, { ...limit, onProgress: ({ upperBound }) => bounds.push(upperBound) });
        expectSound(requests, result);
        expect(new Set([result.upperBound, ...bounds])).toEqual(new Set([weightOf(requests)]));
      });
    },
  );
});

it('proves a plan for rooms of different capacities, where some guests come twice', () => {
  forSeeds(3, (below) => {
    const rooms = roomsOf('room', 14);
    const capacities = Object.fromEntries(rooms.slice(0, 5).map((room) => [room, 2 + below(2)]));
    const requests = randomRequests(below, { count: 800, lists: [rooms], lifetime: 160 }).map((request) => {
      const [[start]] = request.intervals;
      return below(3) > 0 ? request : { ...request, intervals: [...request.intervals, [start + 12, start + 16]] };
    });
    const result = assign(requests, { capacities });
    expectSound(requests, result, { capacities });
    expect(result.optimal).toBe(true);
  });
});

const stays = [0, 1, 2].map((id) => ({ id, intervals: [[0, 1]], providers: ['double'] }));

it('takes its capacities from a Map too', () => {
  expect(assign(stays, { capacities: new Map([['double', 2]]) }).size).toBe(2);
});

it.each([-1, 1.5, NaN, -Infinity, '2'])('names the provider that has a capacity of %o', (double) => {
  for (const capacities of [{ double }, new Map([['double', double]])]) {
    for (const expected of [TimedMatchingError, '"double"', String(double)]) {
      expect(() => assign(stays, { capacities })).toThrow(expected);
    }
  }
});

describe("the paper's methods", () => {
  const OPTIONS = [{ method: 'greedy' }, { method: 'approx' }, { backend: 'ts' }, { method: 'greedy', backend: 'ts' }];

  it.each(OPTIONS)('still serve rooms that are alike: %o', (options) => {
    forSeeds(60, (below) => {
      const rooms = roomsOf('room', 2 + below(2));
      const requests = smallRequests(below, { most: 7, intervals: 2, providersOf: () => rooms });
      const result = assign(requests, options);
      expectSound(requests, result);
      expect(result.upperBound).toBeGreaterThanOrEqual(optimumWithin(offersOf(requests), {}));
      expect(result.upperBound).toBeLessThanOrEqual(weightOf(requests));
    });
  });

  it.each(['wasm', 'ts'])('still solve one room as a tree in %s', (backend) => {
    forSeeds(60, (below) => {
      const requests = smallRequests(below, { most: 10, intervals: 1, providersOf: () => ['room'] });
      const result = assign(requests, { method: 'tree', backend });
      expectSound(requests, result);
      expect([result.weight, result.optimal]).toEqual([optimumWithin(offersOf(requests), {}), true]);
    });
  });

  it.each([...OPTIONS, { method: 'tree' }])('refuse capacities: %o', (options) => {
    const capacities = { double: 2 };
    expect(assign(stays, { capacities }).size).toBe(2);
    for (const expected of [OptionError, /capacit/]) {
      expect(() => assign(stays, { ...options, capacities })).toThrow(expected);
    }
  });
});

it('solves with more pairs of request and provider than memory could hold', () => {
  const providers = Array.from({ length: 30_000 }, (_, provider) => provider);
  const requests = providers.map((id) => ({ id, intervals: [[id, id + 5]], providers }));
  const unlike = new Map(providers.map((provider) => [provider, provider]));
  expect(assign(requests, { turnaround: unlike })).toMatchObject({ size: 30_000, optimal: true });
  expect(assign(requests)).toMatchObject({ size: 30_000, optimal: true });
});
