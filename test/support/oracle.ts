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
