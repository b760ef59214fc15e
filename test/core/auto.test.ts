import { describe, expect, it } from 'vitest';
import { generate, seeded } from '../../bench/families';
import { solveModel, toModel } from '../../bench/highs';
import { TemporalGraph, solve, verify } from '../../src';
import { expectValidAndMaximal, optimum } from '../support/oracle';
import { forSeeds, pick, randomForest, randomGraph, randomPairs, starOf } from '../support/random';

describe.each([false, true])('against brute force (weighted: %s)', (weighted) => {
  it('proves the optimum of small temporal graphs', () => {
    forSeeds(1200, (below) => {
      const [edges, ends] = [randomGraph(below, { most: 24, weighted }), pick(below, ['exclusive', 'inclusive'])];
      const result = solve(TemporalGraph.fromEdges(edges, { ends }));
      expectValidAndMaximal(edges, result, ends);
      const best = optimum(edges, ends);
      expect(result).toMatchObject({ weight: best, upperBound: best, optimal: true, stoppedBy: 'done' });
    });
  });

  it('proves the optimum of overlap graphs that the rules leave standing', () => {
    forSeeds(300, (below) => {
      const weights = Array.from({ length: 12 + below(18) }, () => (weighted ? 5 + below(5) : 1));
      const edges = starOf(weights, randomPairs(below, weights.length, 10 + below(50)));
      const result = solve(edges);
      expectValidAndMaximal(edges, result);
      expect(result).toMatchObject({ weight: optimum(edges), optimal: true });
    });
  });
});

describe('against HiGHS', () => {
  const CASES = [
    ['sparse', 600],
    ['sparse-weighted', 1000],
    ['stays', 1400],
    ['stays-weighted', 900],
    ['booking', 900],
    ['booking-weighted', 800],
    ['hubs-weighted', 2000],
    ['meetings', 90],
    ['meetings-weighted', 120],
  ];

  it.each(CASES)('agrees on %s %i, and is right wherever it is stopped', (name, size) => {
    forSeeds(2, (_, seed) => {
      const edges = generate(name, size, seed);
      const graph = TemporalGraph.fromEdges(edges);
      const peer = solveModel(toModel(graph));
      expect(peer.optimal).toBe(true);
      expect(solve(graph).weight).toBe(peer.weight);
      for (let effort = 1e-5; effort < 0.2; effort *= 3) {
        const result = solve(graph, { effort, seed, certificate: seed % 2 === 0 });
        expectValidAndMaximal(edges, result);
        expect(verify(graph, result).valid).toBe(true);
        expect(result.upperBound).toBeGreaterThanOrEqual(peer.weight);
        expect([result.optimal, result.stoppedBy]).toEqual(
          result.weight === result.upperBound ? [true, 'done'] : [false, 'effort'],
        );
      }
    });
  });
});

describe('weights that are not whole', () => {
  const exactly = (edge) => BigInt(edge.weight * 2 ** 200);

  it.each([
    ['random', (below) => (1 + below(2 ** 32) * 2 ** 20 + below(2 ** 20)) / 2 ** 52, 0.9],
    ['a last bit apart', (below) => 1 + below(4) * 2 ** -52, 0],
    ['of every size', (below) => Math.PI * 2 ** (below(160) - 80), 0],
  ])('never yield a false proof or bound: %s', (_, draw, leastProven) => {
    let [cases, proven] = [0, 0];
    forSeeds(600, (below, seed) => {
      const edges = (seed % 2 ? randomGraph : randomForest)(below).map((edge) => ({ ...edge, weight: draw(below) }));
      if (edges.length === 0) return;
      const result = solve(edges, { certificate: seed % 5 === 0 });
      const best = optimum(edges, 'exclusive', exactly);
      expectValidAndMaximal(edges, result);
      expect(verify(edges, result).valid).toBe(true);
      if (result.optimal) expect(result.edges.reduce((sum, edge) => sum + exactly(edge), 0n)).toBe(best);
      else expect(exactly({ weight: result.upperBound })).toBeGreaterThanOrEqual(best);
      expect(result.weight).toBeGreaterThan(result.upperBound * (1 - 1e-12));
      cases++;
      proven += +result.optimal;
    });
    expect(proven).toBeGreaterThan(leastProven * cases);
  });

  it('are proven as written where they are decimals', () => {
    forSeeds(200, (below) => {
      const cents = randomGraph(below, { weighted: true });
      const result = solve(cents.map((edge) => ({ ...edge, weight: edge.weight / 100 })));
      expect([Math.round(100 * result.weight), result.optimal]).toEqual([optimum(cents), true]);
    });
  });
});

describe('where the overlap graph is too large to build', () => {
  const triangle = [0, 1, 2].map((u) => ({ u: `t${u}`, v: `t${(u + 1) % 3}`, intervals: [[0, 1]] }));

  it.each(['star', 'star-weighted'])('proves a crowded %s beside a triangle', (name) => {
    const below = seeded(5);
    const star = generate(name, 20_000).map((edge) => ({
      ...edge,
      intervals: [[below(50), 50 + below(50)].map((time, i, all) => all[0] + (i * time) / 4)],
    }));
    const result = solve([...star, ...triangle]);
    expect(result).toMatchObject({ weight: solve(star, { method: 'tree' }).weight + 1, optimal: true, method: 'auto' });
  });

  it('takes the edges that meet no other, beside a crowd that no rule thins out', () => {
    const alone = [0, 1, 2].map((i) => ({ u: `a${i}`, v: `b${i}`, intervals: [[0, 1]] }));
    const edges = [...alone, ...generate('crowded', 20_000)];
    const result = solve(edges, { effort: 0.05 });
    expectValidAndMaximal(edges, result);
    expect(result.edges).toEqual(expect.arrayContaining(alone));
  });

  it.each([false, true])('finds and bounds the optimum among many useless copies (weighted: %s)', (weighted) => {
    forSeeds(6, (below) => {
      const edges = randomGraph(below, { most: 22, weighted });
      if (edges.length === 0) return;
      // A copy meets its original and is no better, so the optimum stays.
      const copies = Array.from({ length: 14_000 }, () => {
        const edge = pick(below, edges);
        return { ...edge, intervals: [...edge.intervals, [below(30), 40]] };
      });
      const result = solve([...copies, ...edges], { effort: 0.5 });
      expectValidAndMaximal([...copies, ...edges], result);
      expect(result.weight).toBe(optimum(edges));
      expect(result.upperBound).toBeGreaterThanOrEqual(result.weight);
    });
  });
});

it('finds a set planted in a dense graph', () => {
  const below = seeded(2);
  const [groups, size] = [22, 12];
  const pairs = randomPairs(below, groups * size, 100).filter(
    ([a, b]) => Math.floor(a / size) === Math.floor(b / size) || ((a % size > 0 || b % size > 0) && below(100) < 17),
  );
  expect(solve(starOf(Array(groups * size).fill(1), pairs)).size).toBe(groups);
});

it.each(['stays', 'booking', 'sparse', 'booking-weighted'])(
  'comes near its bound on %s, the same for one seed',
  (name) => {
    const edges = generate(name, 5000, 4);
    const [result, again, other] = [1, 1, 2].map((seed) => solve(edges, { effort: 0.3, seed }));
    expectValidAndMaximal(edges, result);
    expect(result.weight).toBeGreaterThan(0.94 * result.upperBound);
    expect(again.indices).toEqual(result.indices);
    expect(other.indices).not.toEqual(result.indices);
  },
);

it('proves a small group that meets all the time', () => {
  for (const size of [200, 240, 280]) expect(solve(generate('meetings', size)).optimal).toBe(true);
});

it.each(['stays-weighted', 'sparse'])('has a good answer early on a large %s problem', (name) => {
  const graph = TemporalGraph.fromEdges(generate(name, 250_000));
  const [first, early] = [0, 0.25].map((effort) => solve(graph, { effort }));
  expect(verify(graph, early).valid).toBe(true);
  expect(early.weight).toBeGreaterThan(1.1 * first.weight);
  expect(early.upperBound).toBeGreaterThan(early.weight);
});

it('still proves a large booking problem that falls into small parts', () => {
  const below = seeded(3);
  const edges = Array.from({ length: 84_000 }, (_, u) => {
    const [start, weight, house] = [below(12), 1 + below(9), Math.floor(u / 12)];
    const intervals = [[start, start + 1 + below(6)]];
    return [0, 1, 2].map((room) => ({
      u,
      v: -1 - 6 * house - ((start + room * (1 + (u % 2))) % 6),
      intervals,
      weight,
    }));
  }).flat();
  expect(solve(edges).optimal).toBe(true);
});
