// From a solution to what the caller gets.

import { Explainer } from '../check/explain';
import { type Holds, holdOf, holdsOf } from '../check/holds';
import { writtenEnd } from '../model/graph/data';
import { dataFromEdges } from '../model/graph/from-edges';
import type { GraphData, Vertex } from '../model/types';
import { findClosed } from '../model/requests/providers';
import { NONE, type Places, type RequestData } from '../model/requests/read';
import type { AnyRequest } from '../model/requests/types';
import type { Solution } from './problem';
import type { Promises } from './promises';
import type { Obstacle, Plan, ProviderOf } from './types';

export function resultOf<R extends AnyRequest>(
  requests: readonly R[],
  data: RequestData,
  { confirmed }: Promises,
  { places, weight, upperBound, optimal, stoppedBy }: Solution,
): Plan<R> {
  const names = data.providers.numbering.names as ProviderOf<R>[];
  const obstacles = new Obstacles(requests, data, places);
  // One getter serves all entries, since one for each would take longer to make than the plan.
  const blockedBy = {
    get(this: { request: R }): Obstacle<R>[] {
      return obstacles.of(this.request);
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'blockedBy', { value, writable: true });
    },
    enumerable: true,
    configurable: true,
  };
  const [assignments, unassigned, moved]: [Plan<R>['assignments'], Plan<R>['unassigned'], Plan<R>['moved']] = [
    [],
    [],
    [],
  ];
  requests.forEach((request, index) => {
    const promised = confirmed.get(index);
    if (places.provider[index] === NONE) {
      const entry = Object.defineProperty({ request }, 'blockedBy', blockedBy) as Plan<R>['unassigned'][number];
      return unassigned.push(promised ? Object.assign(entry, { confirmed: true }) : entry);
    }
    const provider = names[places.provider[index]];
    const alternative = places.alternative[index] - data.firstAlternative[index];
    const isFlexible = data.isFlexible[index] === 1;
    assignments.push(isFlexible ? { request, provider, alternative } : { request, provider });
    const fromAlternative = promised?.alternative;
    if (!promised || (promised.provider === provider && (fromAlternative ?? alternative) === alternative)) return;
    moved.push({
      request,
      from: promised.provider as ProviderOf<R>,
      to: provider,
      ...(isFlexible && { ...(fromAlternative !== undefined && { fromAlternative }), toAlternative: alternative }),
    });
  });
  const { notes } = data;
  const result = {
    assignments,
    unassigned,
    size: assignments.length,
    weight,
    upperBound,
    optimal,
    stoppedBy,
    moved,
    notes,
  };
  return Object.defineProperty(result, 'toJSON', { value: withoutEmptyLists, writable: true, configurable: true });
}

/** The JSON of a plain result has only the fields that it has always had. */
function withoutEmptyLists(this: Plan): object {
  const { moved, notes, ...rest } = this;
  return { ...rest, ...(moved?.length > 0 && { moved }), ...(notes?.length > 0 && { notes }) };
}

/** Says what is in the way of the requests that a plan leaves out. It prepares nothing until it is asked. */
class Obstacles<R> {
  private indexOf: Map<R, number> | undefined;
  private readonly found: Record<number, Obstacle<R>[]> = {};
  private known: { holds: Holds; explainer: Explainer } | undefined;

  constructor(
    private readonly requests: readonly R[],
    private readonly data: RequestData,
    private readonly places: Places,
  ) {}

  of(request: R): Obstacle<R>[] {
    this.indexOf ??= new Map(this.requests.map((each, index) => [each, index]));
    const index = this.indexOf.get(request)!;
    return (this.found[index] ??= this.find(index));
  }

  /** For each alternative, first the providers that are closed, and then those that are busy. */
  private find(request: number): Obstacle<R>[] {
    const { data } = this;
    const obstacles: Obstacle<R>[] = [];
    const first = data.firstAlternative[request];
    for (let alternative = first; alternative < data.firstAlternative[request + 1]; alternative++) {
      const which = data.isFlexible[request] ? { alternative: alternative - first } : {};
      const open: number[] = [];
      for (const provider of new Set([
        ...data.lists[data.choices[alternative]],
        ...data.lists[data.also[alternative]],
      ])) {
        const closed = this.closedAt(alternative, provider);
        for (const obstacle of closed) obstacles.push({ ...obstacle, ...which });
        if (closed.length === 0) open.push(provider);
      }
      const byTurnaround = new Map<number, GraphData>();
      for (const provider of open) {
        const turnaround = data.providers.turnaround[provider];
        if (!byTurnaround.has(turnaround)) {
          byTurnaround.set(turnaround, dataFromEdges([holdOf(data, alternative, provider)], data.times.ends));
        }
        for (const obstacle of this.busyAt(byTurnaround.get(turnaround)!, provider))
          obstacles.push(Object.assign(obstacle, which));
      }
    }
    return obstacles;
  }

  private closedAt(alternative: number, provider: number): Obstacle<R>[] {
    const { times, providers } = this.data;
    const hours = providers.hours[provider];
    const closed: Obstacle<R>[] = [];
    for (let at = findClosed(hours, times, alternative); at >= 0; at = findClosed(hours, times, alternative, at + 1)) {
      closed.push({
        provider: this.nameOf(provider),
        reason: 'closed',
        start: times.first[at],
        end: writtenEnd(times, at),
      });
    }
    return closed;
  }

  private busyAt(wanted: GraphData, provider: number): Obstacle<R>[] {
    if (!this.known) {
      const holds = holdsOf(this.data, this.places);
      this.known = { holds, explainer: new Explainer(holds.graph, holds) };
    }
    const { holds, explainer } = this.known;
    return explainer.blockersAt(provider, wanted).map(({ index, start, end }) => {
      const servedRequest = this.requests[holds.requestOf[index]];
      return { provider: this.nameOf(provider), reason: 'busy', servedRequest, start, end };
    });
  }

  private nameOf(provider: number): Vertex {
    return this.data.providers.numbering.names[provider];
  }
}
