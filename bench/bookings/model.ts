// The best model of a booking problem for HiGHS, which is lost among copies of one provider.

import { TemporalGraph, type Vertex } from '../../src';
import { toModel } from '../highs';
import type { Problem } from './problem';

/** Providers that the same requests may use become one with a capacity. That is exact for single intervals only. */
export function toPooledModel({ requests, options }: Problem): string {
  const usersOf = new Map<Vertex, number[]>();
  requests.forEach(({ providers }, request) => {
    for (const provider of providers) (usersOf.get(provider) ?? usersOf.set(provider, []).get(provider)!).push(request);
  });
  const canPool = requests.every(({ intervals }) => intervals.length === 1);
  const pools = new Map<Vertex, { users: number[]; capacity: number }>();
  for (const [provider, users] of usersOf) {
    const key = canPool ? users.join() : provider;
    pools.set(key, { users, capacity: (pools.get(key)?.capacity ?? 0) + (options.capacities?.[provider] ?? 1) });
  }
  const capacities: Record<string, number> = {};
  const edges = [...pools.values()].flatMap(({ users, capacity }, pool) => {
    const v = requests.length + pool;
    capacities[v] = capacity;
    return users.map((u) => ({ u, v, intervals: requests[u].intervals, weight: requests[u].weight }));
  });
  return toModel(TemporalGraph.fromEdges(edges), capacities);
}
