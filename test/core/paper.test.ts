import { describe, expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { InputError, LimitError, TemporalGraph, solve } from '../../src';
import { tsBackend } from '../../src/backend/ts';
import { wasmBackend } from '../../src/backend/wasm';
import { expectValidAndMaximal, optimum } from '../support/oracle';
import { forSeeds, pick, randomForest, randomGraph } from '../support/random';

function onBoth(graph, method) {
  const [wasm, ts] = ['wasm', 'ts'].map((backend) => solve(graph, { method, backend }));
  expect({ ...ts }).toEqual({ ...wasm });
  return wasm;
}

describe('tree', () => {
  it.each([false, true])('equals brute force on both back ends (weighted: %s)', (weighted) => {
    forSeeds(1500, (below) => {
      const [edges, ends] = [randomForest(below, { weighted }), pick(below, ['exclusive', 'inclusive'])];
      const result = onBoth(TemporalGraph.fromEdges(edges, { ends }), 'tree');
      expectValidAndMaximal(edges, result, ends);
      const best = optimum(edges, ends);
      expect(result).toMatchObject({ weight: best, upperBound: best, optimal: true, guarantee: 1 });
    });
  });

  it.each(['wasm', 'ts'])('halves a path of a million simultaneous edges on %s', (backend) => {
    const u = new Uint32Array(1e6).map((_, i) => i);
    const arrays = { u, v: u.map((i) => i + 1), start: new Float64Array(1e6), end: new Float64Array(1e6).fill(1) };
    expect(solve(TemporalGraph.fromArrays(arrays), { backend })).toMatchObject({ size: 500_000, method: 'tree' });
  });

  it('refuses a cycle, a repeated pair and several intervals, naming the edge', () => {
    const edge = (u, v, intervals = [[0, 1]]) => ({ u, v, intervals });
    const refusal = (edges) => () => solve(edges, { method: 'tree' });
    expect(refusal([edge(0, 1), edge(1, 2), edge(2, 0), edge(5, 6)])).toThrow(/edge 2 \(2 to 0\) closes a cycle/);
    expect(refusal([edge(0, 1), edge(1, 0)])).toThrow(InputError);
    expect(
      refusal([
        edge(0, 1, [
          [0, 1],
          [2, 3],
        ]),
      ]),
    ).toThrow(/edge 0 .* has 2 intervals/);
  });
});

describe.each(['greedy', 'approx'])('%s', (method) => {
  it('keeps its guarantee and a true bound on both back ends', () => {
    forSeeds(1000, (below, seed) => {
      const edges = randomGraph(below, { weighted: seed % 3 === 0 });
      const result = onBoth(edges, method);
      const best = optimum(edges);
      expectValidAndMaximal(edges, result);
      expect(result.upperBound).toBeGreaterThanOrEqual(best);
      expect(result.weight).toBeGreaterThanOrEqual((result.optimal ? 1 : (result.guarantee ?? 0)) * best - 1e-9);
      if (new Set(edges.map(({ weight }) => weight)).size > 1) expect(result.guarantee).toBeUndefined();
    });
  });

  it.each(['wasm', 'ts'])('refuses too many overlaps with their count on %s, and the next solve works', (backend) => {
    const edges = Array.from({ length: 30_000 }, (_, v) => ({ u: 'hub', v, intervals: [[0, 1]] }));
    expect(() => solve(edges, { method, backend })).toThrow(LimitError);
    expect(() => solve(edges, { method, backend })).toThrow('449,985,000 overlaps');
    expect(solve(edges.slice(0, 9), { method, backend }).size).toBe(1);
  });
});

it.each(['tree', 'path-weighted', 'star', 'star-weighted', 'booking', 'sparse', 'hubs'])(
  'back ends agree on %s',
  (name) => {
    const edges = generate(name, name === 'hubs' ? 3000 : 20_000, 3);
    const methods = /tree|path|star/.test(name) ? ['tree', 'approx'] : ['greedy', 'approx'];
    for (const method of methods) expect(onBoth(edges, method).size).toBeGreaterThan(0);
  },
);

it('finds the same overlaps on both back ends, whether a vertex has few intervals or many', () => {
  forSeeds(150, (below) => {
    const times = [-Infinity, Infinity, ...Array.from({ length: 2 + below(300) }, (_, time) => time / 3)];
    const vertices = 2 + below(12);
    const edges = Array.from({ length: 1 + below(500) }, () => {
      const u = below(vertices);
      const interval = [pick(below, times), pick(below, times)].sort((a, b) => +(a > b) - +(a < b));
      return { u, v: (u + 1 + below(vertices - 1)) % vertices, intervals: [interval] };
    });
    onBoth(TemporalGraph.fromEdges(edges, { ends: 'inclusive' }), 'greedy');
  });
});

it('sorts any doubles stably, and schedules alike, on both back ends', () => {
  const extremes = [-Infinity, -Number.MAX_VALUE, -1, -0, 0, Number.MIN_VALUE, 1, Number.MAX_VALUE, Infinity];
  forSeeds(200, (below) => {
    const draw = pick(below, [
      () => below(50),
      () => 1.7e12 + below(1e6) / 8,
      () => pick(below, extremes),
      () => (below(3) - 1) * 2 ** (below(2000) - 1000),
      () => (below(100) ? below(9) * Number.MIN_VALUE : 1e300),
    ]);
    const times = Float64Array.from({ length: below(pick(below, [30, 3000])) }, draw);
    const expected = [...times.keys()].sort((a, b) => (times[a] < times[b] ? -1 : +(times[a] > times[b])));
    const first = times.map((time) => time - below(3));
    const [wasm, ts] = [wasmBackend, tsBackend].map((backend) => {
      expect([...backend((kernels) => kernels.sortIntervals(times))]).toEqual(expected);
      return backend((kernels) => kernels.scheduleIntervals(first, times));
    });
    const schedule = [];
    for (const i of expected) if (schedule.length === 0 || first[i] > times[schedule.at(-1)]) schedule.push(i);
    expect([[...wasm], [...ts]]).toEqual([schedule.sort((a, b) => a - b), schedule]);
  });
});
