import { expect, it } from 'vitest';
import { assign } from '../../src';
import { planLanes } from '../../src/write/plan-lanes';
import { planSvg } from '../../src/write/plan-svg';

function planned(requests, providers, options = {}) {
  return [{ requests, providers, options, times: 'number' }, assign(requests, options)];
}

const stay = (id, start, end, provider, label = id) => ({
  id,
  label,
  intervals: [[start, end]],
  providers: [provider],
});
const ids = ({ rows }) => rows.map((bars) => bars.map(({ id }) => id));

it('gives every provider a lane, with each kind together', () => {
  const providers = [
    { name: 'a', kind: 'Twin' },
    { name: 'b', kind: 'Suite' },
    { name: 'c', kind: 'Twin' },
  ];
  const groups = planLanes(...planned([stay('late', 5, 6, 'c'), stay('early', 0, 5, 'c')], providers));
  expect(groups.map(({ kind, lanes }) => [kind, lanes.map(({ name }) => name)])).toEqual([
    ['Twin', ['a', 'c']],
    ['Suite', ['b']],
  ]);
  expect(groups[0].lanes.map(ids)).toEqual([[[]], [['early', 'late']]]);
});

it('stacks what overlaps, and shows closed hours and what is also held', () => {
  const lesson = { id: 'y', alternatives: [{ intervals: [[2, 4]], providers: ['hall'], also: ['piano'] }] };
  const options = {
    capacities: { hall: 2 },
    openingHours: {
      hall: [
        [6, 9],
        [0, 5],
      ],
    },
  };
  const [hall, piano] = planLanes(...planned([stay('x', 1, 3, 'hall'), lesson], [{ name: 'hall' }], options))[0].lanes;
  expect(ids(hall)).toEqual([['x'], ['y']]);
  expect(hall.closed.map(({ start, end }) => [start, end])).toEqual([
    [-Infinity, 0],
    [5, 6],
    [9, Infinity],
  ]);
  expect(piano.rows).toMatchObject([[{ id: 'y', isAlso: true }]]);
});

it('draws only what is served, and names as text', () => {
  const requests = [{ ...stay('x', 0, 3, '<i>', '<b>&'), weight: 2 }, stay('refused', 1, 2, '<i>')];
  const svg = planSvg(...planned(requests, [{ name: '<i>', kind: '<u>' }]));
  expect(svg).toContain('1 of 2 requests served');
  expect(svg).toContain('&#60;b&#62;&#38;</text>');
  expect(svg).not.toMatch(/refused|<[biu]>/);
});

/** The bars that have a title, with their boxes. */
function barsIn(svg) {
  const bars = svg.matchAll(
    /<g><title>([^<]*)<\/title><path d="M[\d.]+ ([\d.]+)h[\d.]+v([\d.]+)h[^"]*" fill="([^"]*)"/g,
  );
  return [...bars].map(([, title, y, height, fill]) => ({ title, top: +y, bottom: +y + +height, fill }));
}

const party = (id, start, end, need) => ({ id, intervals: [[start, end]], needs: [need] });

it('draws a bar as high as its units, clear of the others, with picks on one provider as one', () => {
  const requests = [party('x', 0, 2, { providers: ['a'], units: 4 }), party('y', 1, 3, { providers: ['a'], count: 2 })];
  const [x, y, ...others] = barsIn(planSvg(...planned(requests, [], { capacities: { a: 6 } })));
  expect([x.title, y.title, others]).toEqual(['x ×4 from 0 to 2', 'y ×2 from 1 to 3', []]);
  expect(x.bottom).toBeLessThan(y.top);
  expect((x.bottom - x.top) / (y.bottom - y.top)).toBeCloseTo(2, 0);
});

it('gives the bars of each group a colour of their own', () => {
  const pair = { providers: ['a', 'b'], count: 2 };
  const bars = barsIn(planSvg(...planned([party('x', 0, 1, pair), party('y', 1, 2, pair), stay('z', 2, 3, 'a')], [])));
  expect(bars).toHaveLength(5);
  expect(new Set(bars.map(({ title, fill }) => title + fill)).size).toBe(3);
  expect(new Set(bars.map(({ fill }) => fill)).size).toBe(3);
});

it('draws a chosen start, and closures', () => {
  const visit = { id: 'x', windows: [[0, 6]], duration: 3, step: 0.5, providers: ['a'] };
  const svg = planSvg(...planned([visit], [], { closed: { a: [[1, 2.5]] } }));
  expect(barsIn(svg)).toMatchObject([{ title: 'x from 2.5 to 5.5, in a window from 0 to 6' }]);
  expect(svg).toContain('>x at 2.5</text>');
  expect(svg).toContain('<title>Closed</title>');
});

it('draws endless requests and empty plans', () => {
  for (const requests of [[], [stay('x', -Infinity, Infinity, 'a')]]) {
    expect(planSvg(...planned(requests, [{ name: 'a' }]))).not.toMatch(/NaN|="[^"]*Infinity/);
  }
});

it('refuses the plan of another reading', () => {
  const [reading, plan] = planned([stay('x', 0, 1, 'a')], [{ name: 'a' }]);
  expect(() => planSvg({ ...reading, requests: [] }, plan)).toThrow('Pass a plan of this reading');
});
