import { Explainer } from '../check/explain';
import { intervalOffset, writtenEnd } from '../graph/data';
import { TemporalGraph, dataOf } from '../graph/graph';
import { Numbering } from '../graph/numbering';
import { ENDS, type Rule, checkOptions } from '../graph/options';
import type { Edge, Vertex } from '../graph/types';
import { SOLVE_RULES } from '../solve/options';
import { solve } from '../solve/solve';
import { readHours, readRequests } from './input';
import type { AssignOptions, AssignRequest, AssignResult, Obstacle } from './types';

const RULES: Record<string, Rule> = {
  ...Object.fromEntries(Object.entries(SOLVE_RULES).filter(([name]) => name !== 'certificate')),
  ends: ENDS,
  openingHours: [
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'an object or a Map from each provider to its intervals',
  ],
};

/** One request at one provider. Its vertex `u` is the request's position, and the providers come after those. */
interface Offer extends Edge {
  readonly u: number;
  readonly provider: Vertex;
}

/** Serves as many requests as it can, or as much weight. Each gets one provider for all its intervals, or none. */
export function assign<R extends AssignRequest>(requests: readonly R[], options: AssignOptions = {}): AssignResult<R> {
  const startedAt = performance.now();
  checkOptions(options, RULES);
  const { ends = 'exclusive', openingHours = {}, timeLimitMs, ...solveOptions } = options;
  const wanted = readRequests(requests, ends);
  const isOpen = readHours(openingHours, ends);

  const providers = new Numbering(0);
  const offers: Offer[] = [];
  const obstacles = requests.map(({ intervals, weight, providers: eligible }, u) => {
    const closed: Obstacle<R>[] = [];
    for (const provider of new Set(eligible)) {
      const before = closed.length;
      for (let i = intervalOffset(wanted, u); i < intervalOffset(wanted, u + 1); i++) {
        if (isOpen(provider, wanted.first[i], wanted.last[i])) continue;
        closed.push({ provider, reason: 'closed', start: wanted.first[i], end: writtenEnd(wanted, i) });
      }
      if (closed.length > before) continue;
      offers.push({ u, v: requests.length + providers.numberOf(provider), intervals, weight, provider });
    }
    return closed;
  });

  const graph = TemporalGraph.fromEdges(offers, { ends });
  const timeLeft = timeLimitMs && Math.max(0, timeLimitMs - (performance.now() - startedAt));
  const result = solve(graph, { ...solveOptions, timeLimitMs: timeLeft });
  const served = new Set(result.edges.map(({ u }) => u));
  const explainer = new Explainer(dataOf(graph), result);
  offers.forEach(({ u, provider }, edge) => {
    if (served.has(u)) return;
    for (const { index, start, end } of explainer.blockersOf(edge)) {
      obstacles[u].push({ provider, reason: 'busy', servedRequest: requests[offers[index].u], start, end });
    }
  });
  const { size, weight, upperBound, optimal, stoppedBy } = result;
  return {
    assignments: result.edges.map(({ u, provider }) => ({ request: requests[u], provider })),
    unassigned: requests.flatMap((request, u) => (served.has(u) ? [] : [{ request, blockedBy: obstacles[u] }])),
    ...{ size, weight, upperBound, optimal, stoppedBy },
  };
}
