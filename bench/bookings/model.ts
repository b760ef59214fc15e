// The best model of a booking problem for HiGHS, which is lost among copies of one provider.

import type { Vertex } from '../../src';
import { type Column, type Hold, toPackingModel } from '../highs';
import type { AnyBooking, Need, Problem } from './problem';
import { alternativesOf, needsOf, startsOf, weightOf } from './shapes';

/** An alternative at one of its starts. */
interface Way {
  readonly request: number;
  readonly weight: number;
  readonly need: Required<Need>;
}

function waysOf(booking: AnyBooking, request: number): Way[] {
  return alternativesOf(booking).flatMap((alternative) =>
    ('windows' in alternative ? startsOf(alternative) : [undefined]).map((start) => {
      const [need, ...others] = needsOf(alternative, start);
      if (others.length > 0) throw new Error('The model has one need for each request.');
      return { request, weight: weightOf(booking, alternative), need };
    }),
  );
}

/** Providers that the same requests may use become one with a capacity. That is exact for single intervals and units. */
export function toPooledModel({ requests, options: { capacities, ...rules } }: Problem<AnyBooking>): string {
  if (Object.keys(rules).length > 0) throw new Error('The model has no rule but capacities.');
  const ways = requests.flatMap(waysOf);
  const usersOf = new Map<Vertex, number[]>();
  ways.forEach(({ need }, way) => {
    for (const provider of need.providers)
      (usersOf.get(provider) ?? usersOf.set(provider, []).get(provider)!).push(way);
  });
  const canPool = ways.every(({ need }) => need.intervals.length === 1 && need.units === 1);
  const poolOf = (provider: Vertex): Vertex => (canPool ? usersOf.get(provider)!.join() : provider);
  const pools = new Map<Vertex, { users: number[]; capacity: number }>();
  for (const [provider, users] of usersOf) {
    const key = poolOf(provider);
    pools.set(key, { users, capacity: (pools.get(key)?.capacity ?? 0) + (capacities?.[provider] ?? 1) });
  }
  const groupLists = new Set(ways.filter(({ need }) => need.count > 1).map(({ need }) => need.providers));
  if ([...groupLists].some((list) => new Set(list.map(poolOf)).size > 1)) {
    throw new Error('The model keeps a group within one pool.');
  }
  const poolCapacities: Record<string, number> = {};
  const columns = [...pools.values()].flatMap(({ users, capacity }, pool) => {
    const vertex = requests.length + pool;
    poolCapacities[vertex] = capacity;
    return users.map((way): Column => {
      const { request, weight, need } = ways[way];
      const once: Hold = { vertex: request, intervals: [[0, 1]], units: 1 };
      return { weight, holds: [once, { vertex, intervals: need.intervals, units: need.units * need.count }] };
    });
  });
  return toPackingModel(columns, poolCapacities);
}
