import { describe, expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { InputError, OptionError, TemporalGraph, solve } from '../../src';
import { Workspace } from '../../src/backend/wasm/workspace';

const atHub = (...intervals) => intervals.map((interval, v) => ({ u: 'hub', v, intervals: [interval] }));

describe.each([{}, { method: 'greedy' }, { method: 'approx' }, { backend: 'ts' }])('with %o', (options) => {
  const size = (edges, ends) => solve(TemporalGraph.fromEdges(edges, { ends }), options).size;

  it.each([
    ['touching', [0, 5], [5, 9], 2, 1],
    ['an instant at a start', [0, 5], [0, 0], 1, 1],
    ['an instant at an end', [0, 5], [5, 5], 2, 1],
    ['two instants', [3, 3], [3, 3], 1, 1],
    ['zero and minus zero', [0, 0], [-0, -0], 1, 1],
    ['neighbouring doubles', [0, 1 + 2 ** -52], [1, 2], 1, 1],
    ['large neighbouring times', [2 ** 53 - 2, 2 ** 53 - 1], [2 ** 53 - 1, 2 ** 53], 2, 1],
    ['all time', [-Infinity, Infinity], [-1e308, -1e308], 1, 1],
    ['the end of time', [0, Infinity], [Infinity, Infinity], 2, 1],
    ['dates', [new Date(0), new Date(10)], [10, new Date(20)], 2, 1],
  ])('%s', (_, a, b, exclusive, inclusive) => {
    expect([size(atHub(a, b), 'exclusive'), size(atHub(a, b), 'inclusive')]).toEqual([exclusive, inclusive]);
  });

  it('takes edges as undirected, each entry as one edge, and 5 as no "5"', () => {
    const pair = (u, v, start) => ({ u, v, intervals: [[start, start + 1]] });
    expect(size([pair('a', 'b', 0), pair('b', 'a', 0), pair('a', 'b', 1)])).toBe(2);
    expect(size([pair(5, 6, 0), pair('5', '6', 0), pair('__proto__', 'constructor', 0)])).toBe(3);
  });

  it("returns the caller's own objects, changes nothing, and solves no edges", () => {
    const edges = [
      Object.freeze({
        u: 0,
        v: 1,
        note: 'mine',
        intervals: Object.freeze([
          [4, 6],
          [0, 2],
          [2, 5],
        ]),
      }),
    ];
    expect(solve(Object.freeze(edges), options).edges[0]).toBe(edges[0]);
    expect(TemporalGraph.fromEdges(edges).intervalCount).toBe(1);
    expect(solve([], options)).toMatchObject({ size: 0, upperBound: 0, optimal: true, stoppedBy: 'done' });
  });
});

it('builds the same graph from arrays, whatever the vertex numbers, and copies them', () => {
  const arrays = { u: [7e15, 0], v: [0, 3], start: [5, 0, 1], end: [6, 2, 3], offsets: [0, 2, 3], weight: [2, 1] };
  const graph = TemporalGraph.fromArrays(arrays);
  arrays.weight[1] = 9;
  expect(solve(graph).edges).toEqual([
    {
      u: 7e15,
      v: 0,
      weight: 2,
      intervals: [
        [0, 2],
        [5, 6],
      ],
    },
  ]);
});

it.each([
  [{ u: 'a', v: 'a' }, /Edge 1: both ends are "a"\. Remove/],
  [{ v: undefined }, /Edge 1: its v is undefined/],
  [{ intervals: [] }, /Edge 1: it has no interval/],
  [{ intervals: [1, 2] }, /Edge 1: interval 0 is 1\. Write/],
  [{ intervals: [[5, 3]] }, /Edge 1: it ends at 3, before it starts at 5/],
  [{ intervals: [[NaN, 3]] }, /Edge 1: its start is NaN/],
  [{ intervals: [[1, '3']] }, /Edge 1: its end is "3"/],
  [{ intervals: [[new Date(NaN), 3]] }, /invalid Date/],
  ...[0, -1, Infinity, NaN, '2', null].map((weight) => [{ weight }, /Edge 1: its weight is/]),
])('refuses an edge with %o', (change, message) => {
  const good = { u: 'a', v: 'b', intervals: [[0, 1]] };
  expect(() => solve([good, { ...good, ...change }])).toThrow(message);
  expect(() => solve([good, { ...good, ...change }])).toThrow(InputError);
});

it.each([
  [{ v: [1, 2] }, /Array v has 2 entries/],
  [{ u: [-1] }, /its u is -1/],
  [{ u: [0.5] }, /its u is 0.5/],
  [{ u: Int32Array.of(1), v: Int32Array.of(1) }, /both ends are 1/],
  [{ u: Int32Array.of(-1), v: Int32Array.of(1) }, /its u is -1/],
  [{ end: [-1] }, /before it starts/],
  [{ start: Float64Array.of(NaN), end: Float64Array.of(1) }, /its start is NaN/],
  [{ offsets: [0, 2] }, /offsets run from 0 to 2/],
  [{ start: undefined }, /Array start is undefined/],
])('refuses arrays with %o', (change, message) => {
  expect(() => TemporalGraph.fromArrays({ u: [0], v: [1], start: [0], end: [1], ...change })).toThrow(message);
});

it.each([{ methd: 'tree' }, { method: 'best' }, { effort: -1 }, { timeLimitMs: NaN }, { seed: 0.5 }, null])(
  'refuses the options %o',
  (options) => expect(() => solve([], options)).toThrow(OptionError),
);

it('holds no more memory after thousands of solves, failed ones among them', () => {
  const instances = ['tree', 'sparse', 'sparse-weighted'].map((name) => generate(name, 100));
  const fail = () => {
    throw new Error('mine');
  };
  const bytesAfter = (rounds) => {
    for (let round = 0; round < rounds; round++) {
      for (const edges of instances) solve(edges);
      expect(() => solve(instances[1], { onProgress: fail })).toThrow('mine');
    }
    const space = Workspace.borrow();
    space.release();
    return [space.wasm.memory.buffer.byteLength, space.wasm.mark()];
  };
  const early = bytesAfter(10);
  expect(bytesAfter(1000)).toEqual(early);
});
