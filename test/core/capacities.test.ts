import { afterEach, describe, expect, it, vi } from 'vitest';
import { generate, seeded } from '../../bench/families';
import { solveModel, toModel } from '../../bench/highs';
import { InputError, OptionError, TemporalGraph, TimedMatchingError, solve, solveAsync, verify } from '../../src';
import { createPool } from '../../src/worker/node';
import { expectMaximalWithin, isActive, isWithinCapacities, offersOf, optimumWithin } from '../support/oracle';
import {
  forSeeds,
  pick,
  randomCapacities,
  randomForest,
  randomGraph,
  randomInterval,
  randomRequests,
} from '../support/random';

const ENDS = ['exclusive', 'inclusive'];
const verticesOf = (edges) => edges.flatMap(({ u, v }) => [u, v]);
const instance = (edges, rules) => ({ edges, rules, graph: TemporalGraph.fromEdges(edges, rules) });
const peerOf = ({ edges, rules }) => solveModel(toModel(TemporalGraph.fromEdges(edges), rules.capacities));

const SHAPES = {
  'several intervals': (below, weighted) => randomGraph(below, { most: 18, weighted }),
  'one interval': (below, weighted) =>
    randomGraph(below, { most: 18, weighted }).map((edge) => ({ ...edge, intervals: edge.intervals.slice(0, 1) })),
  forests: (below, weighted) => randomForest(below, { weighted }),
};

function small(below, edges = pick(below, Object.values(SHAPES))(below, below(2) === 0)) {
  return instance(edges, { ends: pick(below, ENDS), capacities: randomCapacities(below, verticesOf(edges)) });
}

/** Lessons at twenty providers with room for two: far too hard to prove. */
function crowded(name, scale = (weight) => weight) {
  const edges = generate(name, 12_000).map((edge) => ({ ...edge, v: edge.v % 20, weight: scale(edge.weight) }));
  return instance(edges, { capacities: Object.fromEntries(edges.map(({ v }) => [v, 2])) });
}
const hard = crowded('booking');

const stays = [0, 1, 2].map((i) => ({ u: `guest ${i}`, v: 'double', intervals: [[15 + i, 30]] }));
const twoDoubles = TemporalGraph.fromEdges(stays, { capacities: { double: 2 } });

/** What holds of any answer, wherever its search was stopped. */
function expectSound({ edges, rules, graph }, result, best) {
  expectMaximalWithin(edges, result, rules);
  const { valid, reason, certifiedBound = Infinity } = verify(graph, result);
  expect(valid, reason).toBe(true);
  expect(result.upperBound).toBeGreaterThanOrEqual(best);
  expect(certifiedBound).toBeGreaterThanOrEqual(best);
  expect(result.optimal).toBe(result.weight === result.upperBound);
}

describe.each([false, true])('against brute force (weighted: %s)', (weighted) => {
  it.each(Object.keys(SHAPES))('proves the optimum: %s', (shape) => {
    forSeeds(400, (below) => {
      const { edges, rules, graph } = small(below, SHAPES[shape](below, weighted));
      const [result, best] = [solve(graph), optimumWithin(edges, rules)];
      expectMaximalWithin(edges, result, rules);
      expect(result).toMatchObject({ weight: best, upperBound: best, optimal: true, stoppedBy: 'done' });
    });
  });

  it.each(Object.keys(SHAPES))('bounds and certifies the optimum wherever it is stopped: %s', (shape) => {
    forSeeds(100, (below) => {
      const problem = small(below, SHAPES[shape](below, weighted));
      const best = optimumWithin(problem.edges, problem.rules);
      for (const limit of [{ timeLimitMs: 0 }, { effort: 0 }, { effort: 10 ** -(4 + below(5)) }, {}]) {
        const certificate = below(2) === 0;
        const result = solve(problem.graph, { ...limit, certificate });
        expect(result.certificate !== undefined).toBe(certificate);
        expectSound(problem, result, best);
      }
    });
  });
});

it('verifies just the sets that keep to the capacities, and names a moment that is overfull', () => {
  const verdicts = new Set();
  forSeeds(600, (below) => {
    const { edges, rules, graph } = small(below);
    const indices = [...edges.keys()].filter(() => below(3) === 0);
    const chosen = indices.map((i) => edges[i]);
    const { valid, conflict } = verify(graph, { indices });
    expect(valid).toBe(isWithinCapacities(chosen, rules));
    verdicts.add(valid);
    if (valid) return;
    const load = chosen.filter((edge) => isActive(edge, conflict.vertex, conflict.time, rules.ends)).length;
    expect(load).toBeGreaterThan(rules.capacities[conflict.vertex] ?? 1);
  });
  expect(verdicts.size).toBe(2);
});

describe('the option', () => {
  it('may be a Map, in which 5 and "5" differ', () => {
    const edges = [5, '5'].flatMap((v) => stays.map((stay) => ({ ...stay, u: `${stay.u} of a ${typeof v}`, v })));
    const { edges: chosen } = solve(TemporalGraph.fromEdges(edges, { capacities: new Map([[5, 2]]) }));
    expect(chosen.map(({ v }) => v)).toEqual([5, 5, '5']);
  });

  it('is taken by fromArrays', () => {
    const arrays = { u: [1, 2, 3], v: [7, 7, 7], start: [0, 0, 0], end: [1, 1, 1] };
    const { indices } = solve(TemporalGraph.fromArrays(arrays, { capacities: { 7: 3, 2: 0 } }));
    expect([...indices]).toEqual([0, 2]);
  });

  it.each([-1, 1.5, NaN, -Infinity])('names the vertex that has a capacity of %d', (double) => {
    const build = () => TemporalGraph.fromEdges(stays, { capacities: { double } });
    for (const expected of [TimedMatchingError, '"double"', String(double)]) expect(build).toThrow(expected);
  });

  it.each([{ method: 'tree' }, { method: 'greedy' }, { method: 'approx' }, { backend: 'ts' }])(
    'is refused with %o',
    (options) => {
      for (const expected of [OptionError, /capacit/]) expect(() => solve(twoDoubles, options)).toThrow(expected);
    },
  );
});

describe.each([false, true])('one provider and one interval each (weighted: %s)', (weighted) => {
  function expectTight(problem, best) {
    const result = solve(problem.graph, { certificate: true });
    expectMaximalWithin(problem.edges, result, problem.rules);
    expect(result).toMatchObject({ weight: best, optimal: true });
    expect(verify(problem.graph, result)).toEqual({ valid: true, weight: best, certifiedBound: best });
  }

  it('has a certificate of its optimum', () => {
    forSeeds(300, (below) => {
      const edges = Array.from({ length: 1 + below(14) }, (_, u) => ({
        u,
        v: 'double',
        intervals: [randomInterval(below)],
        weight: weighted ? 1 + below(20) : 1,
      }));
      const rules = { ends: pick(below, ENDS), capacities: { double: pick(below, [0, 2, 2, 3, 4, 6, Infinity]) } };
      expectTight(instance(edges, rules), optimumWithin(edges, rules));
    });
  });

  it.each([2, 25, 200])('has one at 2,000 edges and a capacity of %i', (double) => {
    const requests = randomRequests(seeded(double), { count: 2000, lists: [['double']], lifetime: 40, weighted });
    const problem = instance(offersOf(requests), { capacities: { double } });
    expectTight(problem, peerOf(problem).weight);
  });
});

describe('against HiGHS', () => {
  const family = (name, size) => (below, seed) => {
    const edges = generate(name, size, seed);
    return instance(edges, { capacities: randomCapacities(below, verticesOf(edges), [0, 1, 1, 2, 2, 3, Infinity]) });
  };
  const hotel = (shape) => (below) => {
    const lists = [['single', 'double'], ['double'], ['double', 'suite'], ['suite']];
    const edges = offersOf(randomRequests(below, { lists, ...shape }));
    return instance(edges, { capacities: { single: 2, double: 6, suite: 3 } });
  };

  it.each([
    ['sparse', family('sparse', 500)],
    ['sparse, weighted', family('sparse-weighted', 500)],
    ['a tree, weighted', family('tree-weighted', 1000)],
    ['hubs, weighted', family('hubs-weighted', 600)],
    ['stays', hotel({ count: 300, lifetime: 80 })],
    ['stays, weighted', hotel({ count: 200, lifetime: 60, weighted: true })],
    ['lessons', hotel({ count: 90, lifetime: 30, longest: 4, intervals: 3 })],
    ['lessons, weighted', hotel({ count: 70, lifetime: 25, longest: 4, intervals: 3, weighted: true })],
  ])('agrees on %s, and is right wherever it is stopped', (_, make) => {
    forSeeds(2, (below, seed) => {
      const problem = make(below, seed);
      const peer = peerOf(problem);
      expect(peer.optimal).toBe(true);
      const result = solve(problem.graph);
      expectSound(problem, result, peer.weight);
      expect(result.weight).toBe(peer.weight);
      for (let effort = 1e-6; effort < 0.05; effort *= 10) {
        const stopped = solve(problem.graph, { effort, seed, certificate: seed % 2 === 0 });
        expectSound(problem, stopped, peer.weight);
        expect(stopped.stoppedBy).toBe(stopped.optimal ? 'done' : 'effort');
      }
    });
  });
});

describe('weights that are not whole', () => {
  const exactly = (edge) => BigInt(edge.weight * 2 ** 200);

  it.each([
    ['random', (below) => (1 + below(2 ** 32) * 2 ** 20 + below(2 ** 20)) / 2 ** 52],
    ['a last bit apart', (below) => 1 + below(4) * 2 ** -52],
    ['of every size', (below) => Math.PI * 2 ** (below(160) - 80)],
  ])('never yield a false proof or bound: %s', (_, draw) => {
    forSeeds(200, (below, seed) => {
      const drawn = pick(below, Object.values(SHAPES))(below, false).map((edge) => ({ ...edge, weight: draw(below) }));
      if (drawn.length === 0) return;
      const { edges, rules, graph } = small(below, drawn);
      const result = solve(graph, { certificate: seed % 3 === 0 });
      const best = optimumWithin(edges, rules, exactly);
      expectMaximalWithin(edges, result, rules);
      const { valid, reason, certifiedBound } = verify(graph, result);
      expect(valid, reason).toBe(true);
      if (result.optimal) expect(result.edges.reduce((sum, edge) => sum + exactly(edge), 0n)).toBe(best);
      else expect(exactly({ weight: result.upperBound })).toBeGreaterThanOrEqual(best);
      if (result.certificate) expect(exactly({ weight: certifiedBound })).toBeGreaterThanOrEqual(best);
    });
  });

  it('are proven as written where they are decimals', () => {
    forSeeds(100, (below) => {
      const { edges: cents, rules } = small(below, randomGraph(below, { weighted: true }));
      const edges = cents.map((edge) => ({ ...edge, weight: edge.weight / 100 }));
      const result = solve(TemporalGraph.fromEdges(edges, rules));
      expect([Math.round(100 * result.weight), result.optimal]).toEqual([optimumWithin(cents, rules), true]);
    });
  });
});

describe('a search that cannot finish', () => {
  /** Gains a fixed step each time it is read, so that no test depends on the machine's speed. */
  function fakeClock(step) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += step));
    return () => now;
  }
  afterEach(() => vi.restoreAllMocks());

  it('gives the same edges for one seed, also when solves interleave', async () => {
    const options = [1, 2].map((seed) => ({ seed, effort: 0.1 }));
    const running = Promise.all(options.map((each) => solveAsync(hard.graph, each)));
    const alone = options.map((each) => solve(hard.graph, each).indices);
    expect((await running).map(({ indices }) => indices)).toEqual(alone);
    expect(alone[0]).not.toEqual(alone[1]);
  });

  it.each([0, 5, 40, 150])('stops at a limit of %i ms with a valid, maximal answer', (timeLimitMs) => {
    const now = fakeClock(0.25);
    const result = solve(hard.graph, { timeLimitMs, certificate: timeLimitMs === 40 });
    expect(now()).toBeLessThan(timeLimitMs + 5);
    expect(result).toMatchObject({ stoppedBy: 'time', optimal: false });
    expectSound(hard, result, result.weight);
  });

  it.each([(weight) => weight, Math.sqrt])('reports progress that never goes back: %s', (scale) => {
    fakeClock(20);
    const reports = [];
    const onProgress = (progress) => reports.push(progress);
    const result = solve(crowded('booking-weighted', scale).graph, { effort: 0.1, certificate: true, onProgress });
    expect(reports[0].weight).toBeLessThan(result.weight);
    expect(reports.at(-1)).toMatchObject({ weight: result.weight, upperBound: result.upperBound });
    const setbacks = reports
      .slice(1)
      .filter((next, i) => next.weight < reports[i].weight || next.upperBound > reports[i].upperBound);
    expect(setbacks).toEqual([]);
  });

  it.each([1, 2, 5, 20, 80])('keeps all that it has reported when aborted at report %i', async (at) => {
    fakeClock(100);
    const controller = new AbortController();
    const reports = [];
    const onProgress = (progress) => reports.push(progress) === at && controller.abort();
    const result = await solveAsync(hard.graph, { effort: Infinity, signal: controller.signal, onProgress });
    expect([result.stoppedBy, reports.length]).toEqual(['abort', at + 1]);
    expect(result.weight).toBeGreaterThanOrEqual(reports[at - 1].weight);
    expectSound(hard, result, result.weight);
  });
});

describe('initial', () => {
  const FORMS = {
    'a result': (result) => result,
    'its stored form': (result) => JSON.parse(JSON.stringify(result)),
    'its indices': ({ indices }) => ({ indices: [...indices].reverse() }),
  };

  it.each(Object.keys(FORMS))('keeps the optimum with no effort, given %s', (form) => {
    let helped = 0;
    forSeeds(150, (below) => {
      const problem = small(below);
      const earlier = solve(problem.graph);
      const limit = pick(below, [{ effort: 0 }, { timeLimitMs: 0 }]);
      const result = solve(problem.graph, { ...limit, initial: FORMS[form](earlier) });
      expectSound(problem, result, earlier.weight);
      expect(result.weight).toBe(earlier.weight);
      helped += +(solve(problem.graph, limit).weight < earlier.weight);
    });
    expect(helped).toBeGreaterThan(0);
  });

  it('completes any valid set, and goes on from it to the optimum', () => {
    forSeeds(200, (below, seed) => {
      const problem = seed % 3 ? small(below) : instance(randomGraph(below, { weighted: true }), {});
      const { edges, rules, graph } = problem;
      const chosen = [];
      for (const edge of edges) if (below(3) > 0 && isWithinCapacities([...chosen, edge], rules)) chosen.push(edge);
      const initial = { indices: chosen.map((edge) => edges.indexOf(edge)) };
      const [first, best] = [solve(graph, { initial, effort: 0 }), optimumWithin(edges, rules)];
      expectSound(problem, first, best);
      expect(first.weight).toBeGreaterThanOrEqual(chosen.reduce((sum, { weight = 1 }) => sum + weight, 0));
      expect(solve(graph, { initial })).toMatchObject({ weight: best, optimal: true });
    });
  });

  it.each([
    ['with capacities', hard],
    ['without', instance(generate('booking-weighted', 4000), {})],
  ])('never reports or returns less than a long search found: %s', (_, problem) => {
    const initial = solve(problem.graph, { effort: 0.1 });
    expect(solve(problem.graph, { effort: 0 }).weight).toBeLessThan(initial.weight);
    for (const effort of [0, 1e-4, 0.02]) {
      const weights = [];
      const result = solve(problem.graph, {
        initial,
        effort,
        seed: 7,
        onProgress: ({ weight }) => weights.push(weight),
      });
      expectSound(problem, result, initial.weight);
      expect(Math.min(result.weight, ...weights)).toBeGreaterThanOrEqual(initial.weight);
    }
  });

  it('does not inherit a proof from a graph with less room', () => {
    const initial = solve(stays);
    expect(solve(twoDoubles, { initial })).toMatchObject({ weight: 2, upperBound: 2, optimal: true });
  });

  it.each([
    ['overfills a vertex', twoDoubles, [0, 1, 2], /"double".*\b17\b/],
    ['has two edges that overlap', stays, [0, 1], /"double".*\b16\b/],
    ['lists an edge twice', twoDoubles, [1, 1], /edge 1 twice/],
    ['lists an edge that is not there', twoDoubles, [8], /edge 8/],
  ])('is an error where it %s', (_, graph, indices, message) => {
    for (const expected of [InputError, message])
      expect(() => solve(graph, { initial: { indices } })).toThrow(expected);
  });

  it.each([{ method: 'greedy' }, { method: 'approx' }, { backend: 'ts' }])('is refused with %o', (options) => {
    const initial = { indices: [0] };
    expect(solve(stays, { initial }).size).toBe(1);
    for (const expected of [OptionError, /initial/])
      expect(() => solve(stays, { ...options, initial })).toThrow(expected);
  });
});

it('gives in a pool what solve gives, capacities and an initial answer included', async () => {
  const pool = createPool({ threads: 1 });
  try {
    const graphs = Array.from({ length: 100 }, (_, seed) => small(seeded(seed)).graph);
    const results = [];
    for await (const { value } of pool.solveMany(graphs, { certificate: true })) results.push({ ...value });
    expect(results).toEqual(graphs.map((graph) => ({ ...solve(graph, { certificate: true }) })));
    const options = { initial: solve(hard.graph, { effort: 0.02 }), effort: 0 };
    expect((await pool.solve(hard.graph, options)).indices).toEqual(solve(hard.graph, options).indices);
  } finally {
    await pool.close();
  }
});
