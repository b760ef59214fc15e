// Why a request is not served, in words. It looks at a few providers only, where `blockedBy` lists them all.

import type { Plan } from '../plan/types';
import { firstWhere } from '../model/graph/data';
import { addDecimals, justBefore } from '../model/doubles';
import { grouped } from '../model/errors';
import { type ReadAlternative, type ReadRequest, type RequestReading, alternativesOf } from '../io/requests/reading';

import { formatSpan } from './times';

const MOST_SHOWN = 3;
const LONGEST_LABEL = 60;

interface Hold {
  readonly request: ReadRequest;
  readonly start: number;
  readonly end: number;
  /** The last moment at which this hold, or one that starts before it, takes the provider. */
  reach: number;
}

export class PlanReasons {
  /** For each provider, in order of their starts. */
  private readonly holds = new Map<string, Hold[]>();

  constructor(
    private readonly reading: RequestReading,
    plan: Pick<Plan<ReadRequest>, 'assignments'>,
  ) {
    for (const { request, provider, alternative = 0 } of plan.assignments) {
      const { intervals, also = [] } = alternativesOf(request)[alternative];
      for (const name of [provider, ...also]) {
        if (!this.holds.has(name)) this.holds.set(name, []);
        for (const [start, end] of intervals)
          this.holds.get(name)!.push({ request, start, end, reach: this.lastHeld(start, end) });
      }
    }
    for (const holds of this.holds.values()) {
      holds.sort((a, b) => a.start - b.start);
      for (let at = 1; at < holds.length; at++) holds[at].reach = Math.max(holds[at].reach, holds[at - 1].reach);
    }
  }

  /** For a request that is not served. */
  of(request: ReadRequest, most = MOST_SHOWN): string {
    const ways = alternativesOf(request);
    if (ways.length === 1) return this.ofAlternative(ways[0], most);
    const shown = ways.slice(0, MOST_SHOWN).map((way, at) => `Alternative ${at + 1}: ${this.ofAlternative(way, 1)}`);
    return shown.join(' ') + (ways.length > MOST_SHOWN ? ` And ${grouped(ways.length - MOST_SHOWN)} more.` : '');
  }

  ofAlternative(way: ReadAlternative, most = MOST_SHOWN): string {
    const { providers, also = [] } = way;
    if (providers.length === 0) return this.reading.unmet?.get(providers) ?? 'It lists no provider.';
    for (const name of also) {
      const obstacle = this.obstacleAt(name, way);
      if (obstacle) return obstacle;
    }
    const shown = providers.slice(0, most).map((name) => this.obstacleAt(name, way) ?? this.unhindered(name, way));
    const more = providers.length - most;
    if (more > 0)
      shown.push(more === 1 ? 'The other one is not free either.' : `Nor are the other ${grouped(more)} free.`);
    return shown.join(' ');
  }

  private unhindered(name: string, { also }: ReadAlternative): string {
    return also?.includes(name) ? `${name} cannot be both its provider and a further need.` : `${name} is free.`;
  }

  private obstacleAt(name: string, { intervals }: ReadAlternative): string | undefined {
    const { times, options } = this.reading;
    const hours = options.openingHours && Object.hasOwn(options.openingHours, name) && options.openingHours[name];
    for (const [start, end] of hours ? intervals : []) {
      const spans = hours || [];
      const span = spans[firstWhere(0, spans.length, (at) => Number(spans[at][1]) >= end)];
      if (!span || Number(span[0]) > start) return `${name} is not open ${formatSpan(start, end, times)}.`;
    }
    const holds = this.holds.get(name) ?? [];
    for (const [start, end] of intervals) {
      const hold = holds[firstWhere(0, holds.length, (at) => holds[at].reach >= start)];
      if (!hold || hold.start > this.lastHeld(start, end)) continue;
      const isApart = options.turnaround && (hold.end <= start || end <= hold.start);
      const label = hold.request.label.slice(0, LONGEST_LABEL);
      return `${name} is taken by ${label} ${formatSpan(hold.start, hold.end, times)}${isApart ? ', too close for the turnaround' : ''}.`;
    }
    return undefined;
  }

  private lastHeld(start: number, end: number): number {
    const { ends, turnaround = 0 } = this.reading.options;
    const freed = addDecimals(end, turnaround);
    return ends === 'inclusive' || freed === start || freed === Infinity ? freed : justBefore(freed);
  }
}
