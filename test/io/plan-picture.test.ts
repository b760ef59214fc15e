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

it('draws endless requests and empty plans', () => {
  for (const requests of [[], [stay('x', -Infinity, Infinity, 'a')]]) {
    expect(planSvg(...planned(requests, [{ name: 'a' }]))).not.toMatch(/NaN|="[^"]*Infinity/);
  }
});

it('refuses the plan of another reading', () => {
  const [reading, plan] = planned([stay('x', 0, 1, 'a')], [{ name: 'a' }]);
  expect(() => planSvg({ ...reading, requests: [] }, plan)).toThrow('Pass a plan of this reading');
});
