import { seeded } from '../../bench/families';

/** Runs a property on seeded cases, and names the seed of one that fails. Returns how many it ran. */
export function forSeeds(count, property) {
  const cases = Math.ceil(count * Number(process.env.MORE_CASES ?? 1) * Number(process.env.SHARE_OF_CASES ?? 1));
  for (let seed = 1; seed <= cases; seed++) {
    try {
      property(seeded(seed), seed);
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
  return cases;
}

export const pick = (below, choices) => choices[below(choices.length)];

/** Few distinct times, so that intervals often touch, nest and are instants. */
export function randomInterval(below, lifetime = 12) {
  const start = below(lifetime) - 3;
  const end = start + below(1 + (lifetime >> 1));
  return [below(40) === 0 ? -Infinity : start / 2, below(40) === 0 ? Infinity : end / 2];
}

export function randomGraph(below, { most = 16, weighted = false } = {}) {
  const [vertices, lifetime, intervals] = [2 + below(8), 4 + below(30), 1 + below(3)];
  const heaviest = pick(below, [2, 5, 100]);
  return Array.from({ length: below(most + 1) }, () => {
    const u = below(vertices);
    return {
      u,
      v: (u + 1 + below(vertices - 1)) % vertices,
      intervals: Array.from({ length: 1 + below(intervals) }, () => randomInterval(below, lifetime)),
      ...(weighted && { weight: 1 + below(heaviest) }),
    };
  });
}

export function randomForest(below, { most = 16, weighted = false } = {}) {
  const reach = pick(below, [1, 3, Infinity]);
  return Array.from({ length: below(most + 1) }, (_, i) => ({
    u: i + 1,
    v: below(2) ? Math.max(0, i - below(Math.min(reach, i + 1))) : below(Math.min(reach, i + 1)),
    intervals: [randomInterval(below)],
    ...(weighted && { weight: 1 + below(9) }),
  })).filter(() => below(10) > 0);
}

/** For each of these vertices, or for most: one that is left out has the default. */
export function randomCapacities(below, vertices, choices = [0, 1, 2, 2, 2, 3, 3, 5, Infinity]) {
  return Object.fromEntries([...new Set(vertices)].filter(() => below(6) > 0).map((x) => [x, pick(below, choices)]));
}

/** Requests at whole times. Each takes one of the `lists` of providers, the very array, as callers do. */
export function randomRequests(below, { count, lists, lifetime, longest = 10, intervals = 1, weighted = false }) {
  const span = () => {
    const start = below(lifetime);
    return [start, start + 1 + below(longest)];
  };
  return Array.from({ length: count }, (_, id) => ({
    id,
    intervals: Array.from({ length: 1 + below(intervals) }, span),
    providers: pick(below, lists),
    ...(weighted && { weight: 1 + below(100) }),
  }));
}

export function randomPairs(below, nodes, percent) {
  const pairs = [];
  for (let a = 0; a < nodes; a++) for (let b = 0; b < a; b++) if (below(100) < percent) pairs.push([a, b]);
  return pairs;
}

/** A star whose overlap graph is the given one. */
export function starOf(weights, pairs) {
  return weights.map((weight, node) => ({
    u: 'hub',
    v: node,
    weight,
    intervals: [[-1 - node, -1 - node], ...pairs.flatMap((pair, time) => (pair.includes(node) ? [[time, time]] : []))],
  }));
}
