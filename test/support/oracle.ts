// The meaning of the problem, written as plainly as it can be. It shares no code with the library.

import { expect } from 'vitest';

const holds = ([start, end], time, ends) =>
  +start <= time && (time < +end || (time === +end && (ends === 'inclusive' || +start === +end)));

export function overlap(a, b, ends = 'exclusive') {
  const time = Math.max(+a[0], +b[0]);
  return holds(a, time, ends) && holds(b, time, ends);
}

export function conflict(a, b, ends = 'exclusive') {
  const meet = a.u === b.u || a.u === b.v || a.v === b.u || a.v === b.v;
  return meet && a.intervals.some((x) => b.intervals.some((y) => overlap(x, y, ends)));
}

/** The heaviest independent set of up to 30 nodes, by trying each node in and out. Weights may be BigInts. */
export function heaviestSet(weights, areAdjacent) {
  const around = weights.map((_, i) => weights.reduce((set, __, j) => set | (+(i === j || areAdjacent(i, j)) << j), 0));
  const known = new Map([[0, typeof weights[0] === 'bigint' ? 0n : 0]]);
  const best = (open) => {
    if (!known.has(open)) {
      const node = 31 - Math.clz32(open);
      const [taken, left] = [weights[node] + best(open & ~around[node]), best(open & ~(1 << node))];
      known.set(open, taken > left ? taken : left);
    }
    return known.get(open);
  };
  return best(2 ** weights.length - 1);
}

export function optimum(edges, ends = 'exclusive', weigh = (edge) => edge.weight ?? 1) {
  return heaviestSet(edges.map(weigh), (i, j) => conflict(edges[i], edges[j], ends));
}

export function expectValidAndMaximal(edges, { indices }, ends = 'exclusive') {
  const chosen = new Set(indices);
  expect([...indices]).toEqual([...chosen].sort((a, b) => a - b));
  const at = new Map();
  for (const i of chosen) for (const x of [edges[i].u, edges[i].v]) at.set(x, [...(at.get(x) ?? []), i]);
  const isBlocked = (edge, i) =>
    [edge.u, edge.v].some((x) => at.get(x)?.some((j) => j !== i && conflict(edge, edges[j], ends)));
  expect(edges.findIndex((edge, i) => isBlocked(edge, i) === chosen.has(i))).toBe(-1);
}

/** An edge for each request and provider. All edges of a request overlap, so at most one is taken. */
export function offersOf(requests) {
  return requests.flatMap(({ id, intervals, weight, providers }) =>
    [...new Set(providers)].map((v) => ({ u: `request ${id}`, v, intervals, weight })),
  );
}

export const isActive = (edge, vertex, time, ends = 'exclusive') =>
  (edge.u === vertex || edge.v === vertex) && edge.intervals.some((interval) => holds(interval, time, ends));

/** For each edge, the moments that it holds at its two ends. A load only rises where an interval starts. */
function momentsHeld(edges, { ends = 'exclusive', capacities = {} }) {
  const at = new Map();
  for (const { u, v, intervals } of edges) {
    for (const x of [u, v]) {
      if (!at.has(x)) at.set(x, new Map());
      for (const [time] of intervals) at.get(x).set(+time, { time: +time, room: capacities[x] ?? 1 });
    }
  }
  return edges.map((edge) =>
    [edge.u, edge.v].flatMap((x) => [...at.get(x).values()].filter(({ time }) => isActive(edge, x, time, ends))),
  );
}

const hasRoom = (moments) => moments.every(({ room }) => room > 0);
const take = (moments, units = 1) => moments.forEach((moment) => (moment.room -= units));

/** `rules` are `{ ends, capacities }`, here and below. */
export function isWithinCapacities(edges, rules) {
  return momentsHeld(edges, rules).every((moments) => hasRoom(moments) && (take(moments), true));
}

/** By trying each edge in and out. Weights may be BigInts. */
export function optimumWithin(edges, rules, weigh = (edge) => edge.weight ?? 1) {
  const [held, weights] = [momentsHeld(edges, rules), edges.map(weigh)];
  const zero = typeof weights[0] === 'bigint' ? 0n : 0;
  let best = zero;
  const visit = (i, taken, undecided) => {
    if (taken > best) best = taken;
    if (taken + undecided <= best) return;
    if (hasRoom(held[i])) {
      take(held[i]);
      visit(i + 1, taken + weights[i], undecided - weights[i]);
      take(held[i], -1);
    }
    visit(i + 1, taken, undecided - weights[i]);
  };
  const total = weights.reduce((sum, weight) => sum + weight, zero);
  visit(0, zero, total);
  return best;
}

export function expectMaximalWithin(edges, { indices }, rules) {
  const [held, chosen] = [momentsHeld(edges, rules), new Set(indices)];
  expect([...indices]).toEqual([...chosen].sort((a, b) => a - b));
  for (const i of chosen) take(held[i]);
  const overfills = held.findIndex((moments) => moments.some(({ room }) => room < 0));
  const stillFits = held.findIndex((moments, i) => !chosen.has(i) && hasRoom(moments));
  expect({ overfills, stillFits }).toEqual({ overfills: -1, stillFits: -1 });
}
