// Matchings and prices are made here, and judged moment by moment, so that no solver has a part in these tests.

import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { InputError, OptionError, TemporalGraph, explain, solve, verify } from '../../src';
import { checkMatching } from '../../src/check/verify';
import { dataOf } from '../../src/model/graph/graph';
import { overlap } from '../support/oracle';
import { forSeeds, pick, randomInterval } from '../support/random';

/** Each time that an interval here can start or end, and one between any two of those. */
const MOMENTS = [-Infinity, ...Array.from({ length: 48 }, (_, i) => i / 4 - 2), Infinity];

function randomCase(below, most) {
  const vertices = 2 + below(3);
  const capacity = Array.from({ length: vertices }, () => pick(below, [0, 1, 1, 2, 2, 2, 3, 3, 5, Infinity]));
  const edges = Array.from({ length: 1 + below(most) }, () => {
    const u = below(vertices);
    const intervals = Array.from({ length: 1 + below(2) }, () => randomInterval(below));
    return { u, v: (u + 1 + below(vertices - 1)) % vertices, intervals, weight: 1 + below(9) };
  });
  const ends = pick(below, ['exclusive', 'inclusive']);
  const holds = (interval, time) => overlap(interval, [time, time], ends);
  const isActive = (i, vertex, time) =>
    [edges[i].u, edges[i].v].includes(vertex) && edges[i].intervals.some((interval) => holds(interval, time));
  const active = (indices, vertex, time) => indices.filter((i) => isActive(i, vertex, time));
  const fits = (indices) =>
    capacity.every((room, x) => MOMENTS.every((time) => active(indices, x, time).length <= room));
  const graph = TemporalGraph.fromEdges(edges, { ends, capacities: new Map(capacity.entries()) });
  return { edges, capacity, graph, holds, isActive, active, fits };
}

describe('the capacities option', () => {
  const edges = [
    { u: 5, v: '5', intervals: [[0, 1]], capacity: 9 },
    { u: '__proto__', v: 'constructor', intervals: [[0, 1]] },
  ];
  const read = (capacities) => {
    const graph = TemporalGraph.fromEdges(edges, { capacities });
    const { capacity } = dataOf(graph);
    return [capacity && [...capacity], graph.unusedCapacities];
  };

  it('matches the keys of an object as strings, and those of a Map exactly', () => {
    expect(read({ 5: 2, loft: 3 })).toEqual([[2, 2, 1, 1], ['loft']]);
    expect(read(new Map([[5, 0]]))).toEqual([[0, 1, 1, 1], []]);
    expect(read(runInNewContext('new Map([["5", Infinity]])'))).toEqual([[1, Infinity, 1, 1], []]);
    expect(read(JSON.parse('{"__proto__":4}'))).toEqual([[1, 1, 4, 1], []]);
    expect(read({ 5: 1 })).toEqual([null, []]);
  });

  it.each([2, 1e12])('names the vertices of arrays by their numbers, such as %i', (far) => {
    const arrays = { u: [0], v: [far], start: [0], end: [1] };
    expect(dataOf(TemporalGraph.fromArrays(arrays, { capacities: { 1: 3 } })).capacity).toBe(null);
    const graph = TemporalGraph.fromArrays(arrays, { capacities: { [far]: 0, 1: 3 } });
    expect([verify(graph, { indices: [0] }).conflict.vertex, graph.unusedCapacities]).toEqual([far, ['1']]);
  });

  it.each([-1, 1.5, NaN, -Infinity, '2', null, undefined])('refuses the capacity %s, used or not', (value) => {
    expect(() => read({ 5: value })).toThrow(InputError);
    expect(() => read({ loft: value })).toThrow(new RegExp(`"loft" is "?${value}"?. Give a whole number`));
  });

  it.each([[3], [null], [[2, 2]], [new Set([5])]])('refuses %o as a table', (table) => {
    expect(() => read(table)).toThrow(OptionError);
  });
});

it('verify accepts exactly the sets within the capacities, and names a true conflict', () => {
  forSeeds(1500, (below) => {
    const { edges, capacity, graph, active, fits } = randomCase(below, 14);
    const indices = [...edges.keys()].filter(() => below(2));
    const { valid, conflict, reason } = verify(graph, { indices });
    expect(valid).toBe(fits(indices));
    if (valid) return;
    const [crowd, room] = [active(indices, conflict.vertex, conflict.time), capacity[conflict.vertex]];
    expect(crowd.length).toBeGreaterThan(room);
    expect(crowd).toEqual(expect.arrayContaining([...conflict.edges]));
    expect(conflict.edges[0] === conflict.edges[1]).toBe(room === 0);
    if (room > 1) expect(reason).toMatch(new RegExp(`^${crowd.length} edges.*capacity is ${room}`));
  });
});

it('explain covers exactly the moments at which a vertex is full, with those who fill it', () => {
  forSeeds(500, (below) => {
    const { edges, capacity, graph, holds, isActive, active, fits } = randomCase(below, 24);
    const indices = [];
    for (const i of edges.keys()) if (below(5) > 0 && fits([...indices, i])) indices.push(i);
    const result = { indices };
    for (const i of edges.keys()) {
      const blockers = explain(graph, result, i);
      expect(blockers.length === 0).toBe(indices.includes(i) || fits([...indices, i]));
      if (indices.includes(i)) continue;
      expect(blockers.every(({ start }, k) => k === 0 || blockers[k - 1].start <= start)).toBe(true);
      const [told, expected] = [[], []];
      for (const [x, room] of capacity.entries()) {
        for (const time of MOMENTS) {
          const crowd = active(indices, x, time);
          const blamed = isActive(i, x, time) && crowd.length === room ? (room === 0 ? [i] : crowd) : [];
          const here = blockers.filter(({ vertex }) => vertex === x);
          const during = here.filter(({ start, end }) => holds([start, end], time));
          // An interval that was joined to an instant at its end holds that end, which its two times cannot show.
          const ending = here.filter(({ index, end }) => end === time && blamed.includes(index));
          told.push([...new Set([...during, ...ending].map(({ index }) => index))].sort((a, b) => a - b));
          expected.push(blamed);
        }
      }
      expect(told).toEqual(expected);
    }
  });
});

it('explain gives one entry for as long as a vertex stays full', () => {
  const stays = [
    [0, 9],
    [1, 3],
    [3, 5],
    [7, 8],
    [2, 20],
  ];
  const edges = stays.map((stay, u) => ({ u, v: 'double', intervals: [stay] }));
  const blockers = explain(TemporalGraph.fromEdges(edges, { capacities: { double: 2 } }), { indices: [0, 1, 2, 3] }, 4);
  expect(blockers.map(({ index, start, end }) => `${index}: ${start}-${end}`).join(', ')).toBe(
    '0: 2-5, 1: 2-3, 2: 3-5, 0: 7-8, 3: 7-8',
  );
});

describe('a certificate', () => {
  const check = (graph, bound, prices) => verify(graph, { indices: [], certificate: { version: 1, bound, prices } });

  it('proves what its prices add up to, which no matching outweighs', () => {
    forSeeds(500, (below) => {
      const { edges, capacity, graph, isActive, fits } = randomCase(below, 8);
      const prices = Array.from({ length: below(6) }, () => {
        const { u: vertex, intervals } = pick(below, edges);
        return { vertex, time: intervals[0][below(2)], price: capacity[vertex] === Infinity ? 0 : below(40) / 4 };
      });
      const sum = (list, term) => list.reduce((total, item, i) => total + term(item, i), 0);
      const paidBy = (i) => sum(prices, ({ vertex, time, price }) => (isActive(i, vertex, time) ? price : 0));
      const bound =
        sum(prices, ({ vertex, price }) => price && price * capacity[vertex]) +
        sum(edges, ({ weight }, i) => Math.max(0, weight - paidBy(i)));
      const best = (indices, i) => {
        if (i === edges.length) return 0;
        const taken = fits([...indices, i]) ? edges[i].weight + best([...indices, i], i + 1) : 0;
        return Math.max(taken, best(indices, i + 1));
      };
      expect(check(graph, bound, prices).certifiedBound).toBe(Math.floor(bound));
      expect(Math.floor(bound)).toBeGreaterThanOrEqual(best([], 0));
      expect(check(graph, bound - 0.25, prices).reason).toMatch(/claims the bound/);
    });
  });

  const edges = ['shut', 'two', 'two', 'two', 'open'].map((v, u) => ({ u, v, intervals: [[0, 1]], weight: 0.1 }));
  const graph = TemporalGraph.fromEdges(edges, { capacities: { shut: 0, two: 2, open: Infinity, 4: 1e300 } });
  const at = (vertex, price) => ({ vertex, time: 0, price });

  it('loses no precision to huge prices at capacity 0', () => {
    const prices = [at('shut', 1e308), at('shut', 1e308), at('two', 0.1)];
    expect(check(graph, 0.3, prices).certifiedBound).toBeCloseTo(0.3, 13);
  });

  it('is refused with a price at an infinite capacity, or a sum beyond a double', () => {
    expect(check(graph, 0.5, [at('open', 1e-30)]).reason).toMatch(/"open", whose capacity is Infinity/);
    expect(check(graph, Infinity, [at(4, 1e30)]).reason).toMatch(/more than a double holds/);
  });
});

it('checkMatching names what it was given and the fault', () => {
  const edges = ['ann', 'bob'].map((u) => ({ u, v: 'hall', intervals: [[0, 1]] }));
  const check = (claim) => () => checkMatching(dataOf(TemporalGraph.fromEdges(edges)), claim, 'Option initial');
  expect(check(solve(edges).toJSON())).not.toThrow();
  expect(check(null)).toThrow(/^Option initial: .*indices are undefined/);
  expect(check({ indices: [2] })).toThrow(/^Option initial: .*edge 2/);
  expect(check({ indices: [0, 1] })).toThrow(/^Option initial: Edges 0 and 1 .*"hall"/);
  expect(check(solve(edges.slice(1)).toJSON())).toThrow(/^Option initial: .*a graph of 1 edges/);
});
