import { describe, expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { InputError, TemporalGraph, explain, solve, verify } from '../../src';
import { conflict, optimum, overlap } from '../support/oracle';
import { forSeeds, pick, randomGraph } from '../support/random';

const stored = (result) => JSON.parse(JSON.stringify(result));

it('accepts exactly the sets with no conflict', () => {
  forSeeds(1000, (below) => {
    const [edges, ends] = [randomGraph(below), pick(below, ['exclusive', 'inclusive'])];
    const indices = [...edges.keys()].filter(() => below(3) === 0);
    const verdict = verify(TemporalGraph.fromEdges(edges, { ends }), { indices });
    expect(verdict.valid).toBe(!indices.some((i) => indices.some((j) => i < j && conflict(edges[i], edges[j], ends))));
    if (!verdict.valid) expect(conflict(...verdict.conflict.edges.map((index) => edges[index]), ends)).toBe(true);
  });
});

it('certifies a true bound for every method, also from the stored form', () => {
  forSeeds(600, (below, seed) => {
    const edges = randomGraph(below, { weighted: seed % 2 === 0 });
    const result = solve(edges, {
      certificate: true,
      method: pick(below, ['auto', 'greedy']),
      effort: pick(below, [0, 1]),
    });
    const { valid, certifiedBound } = verify(edges, stored(result));
    expect(valid).toBe(true);
    expect(result.upperBound).toBeGreaterThanOrEqual(optimum(edges));
    expect(certifiedBound).toBeGreaterThanOrEqual(result.upperBound);
  });
});

describe('a tampered result', () => {
  const edges = generate('booking-weighted', 1500);
  const result = solve(edges, { certificate: true, effort: 0.1 });
  const rejected = [...edges.keys()].find((index) => !result.indices.includes(index));

  it('is near its certified bound before it is touched', () => {
    expect(verify(edges, result).certifiedBound).toBeLessThan(1.03 * result.weight);
  });

  it.each([
    [(claim) => claim.indices.push(rejected), /both active/],
    [(claim) => claim.indices.push(claim.indices[0]), /twice/],
    [(claim) => claim.indices.push(1500), /edge 1500/],
    [(claim) => claim.size++, /claims size/],
    [(claim) => claim.weight++, /claims weight/],
    [(claim) => (claim.upperBound = 1), /upper bound 1/],
    [(claim) => Object.assign(claim, { optimal: true, upperBound: 1e9 }), /claims to be optimal/],
    [(claim) => claim.edges[0].intervals[0][0]--, /not that edge/],
    [({ certificate }) => certificate.bound--, /claims the bound/],
    [({ certificate }) => certificate.prices.splice(0, 40), /claims the bound/],
    [({ certificate }) => (certificate.prices[0].price += 500), /claims the bound/],
    [({ certificate }) => (certificate.prices[0].price = -1), /no finite number from 0/],
    [({ certificate }) => (certificate.prices[0].time = null), /no number/],
    [({ certificate }) => (certificate.prices[0].vertex = 'x'), /not in the graph/],
    [({ certificate }) => (certificate.prices[0] = null), /not in the graph/],
    [({ certificate }) => delete certificate.prices, /no list/],
  ])('fails: %s', (tamper, reason) => {
    const claim = stored(result);
    tamper(claim);
    expect(verify(edges, claim)).toMatchObject({ valid: false, reason: expect.stringMatching(reason) });
  });

  it('of a later version is refused', () => {
    expect(() => verify(edges, { ...stored(result), version: 2 })).toThrow(/version 2/);
    expect(() => verify(edges, { ...result, certificate: { ...result.certificate, version: 2 } })).toThrow(/version 2/);
  });
});

describe('explain', () => {
  it('names exactly the chosen edges in conflict, at moments when both are active', () => {
    forSeeds(400, (below) => {
      const [edges, ends] = [randomGraph(below), pick(below, ['exclusive', 'inclusive'])];
      const graph = TemporalGraph.fromEdges(edges, { ends });
      const result = solve(graph);
      edges.forEach((edge, i) => {
        const blockers = explain(graph, result, i);
        const expected = [...result.indices].filter((j) => j !== i && conflict(edge, edges[j], ends));
        expect(new Set(blockers.map(({ index }) => index))).toEqual(new Set(expected));
        for (const { index, vertex, start } of blockers) {
          for (const { u, v, intervals } of [edge, edges[index]]) {
            expect([u, v]).toContain(vertex);
            expect(intervals.some((interval) => overlap(interval, [start, start], ends))).toBe(true);
          }
        }
      });
    });
  });

  it('gives the overlap as it was written, and refuses what it cannot explain', () => {
    const edges = [
      { u: 'ann', v: 'room', intervals: [[9, 11]] },
      { u: 'bob', v: 'room', intervals: [[10, 12]] },
    ];
    expect(explain(edges, { indices: [0] }, 1)).toEqual([{ index: 0, vertex: 'room', start: 10, end: 11 }]);
    expect(() => explain(edges, { indices: [0] }, 2)).toThrow(InputError);
    expect(() => explain(edges, { indices: [0, 1] }, 1)).toThrow(/both active/);
  });
});
