// Judges an answer of `assign`. It shares no code with the library.

import type { AssignResult, Vertex } from '../../src';
import type { AnyBooking, Placement, Problem, Rules, Span } from './problem';
import { alternativesOf, needsOf, startsOf, weightOf } from './shapes';

/** What one pick takes of its provider. */
interface Use {
  readonly provider: Vertex;
  readonly intervals: Span[];
  readonly units: number;
}

/** Throws unless the request asked for this. */
function usesOf({ request, alternative = 0, provider, providers = [], start }: Placement): Use[] {
  const chosen = alternativesOf(request)[alternative];
  const held = 'needs' in chosen ? providers : [provider, ...(chosen.also ?? [])];
  const picks = needsOf(chosen, start).flatMap((need) => Array.from({ length: need.count }, () => need));
  if (
    held[0] !== provider ||
    held.length !== picks.length ||
    picks.some((pick, i) => !pick.providers.includes(held[i]))
  ) {
    throw new Error(`${request.id} cannot use ${held.join(', ')}.`);
  }
  if ('windows' in chosen && !startsOf(chosen).includes(start!)) {
    throw new Error(`${request.id} cannot start at ${start}.`);
  }
  return picks.map(({ intervals, units }, i) => ({ provider: held[i], intervals, units }));
}

/** Each interval is made longer by `extra`, and those that then meet become one. */
function joined(intervals: Span[], extra: number): Span[] {
  const stretches: Span[] = [];
  for (const [start, end] of [...intervals].sort((a, b) => a[0] - b[0])) {
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end + extra);
    else stretches.push([start, end + extra]);
  }
  return stretches;
}

function checkOpen(provider: Vertex, uses: Use[], { openingHours, closed }: Rules): void {
  for (const [start, end] of uses.flatMap(({ intervals }) => intervals)) {
    const isInHours = openingHours?.[provider]?.some(([from, to]) => from <= start && end <= to) ?? true;
    if (!isInHours || closed?.[provider]?.some(([from, to]) => start < to && from < end)) {
      throw new Error(`${provider} is not open from ${start} to ${end}.`);
    }
  }
}

function checkLoad(provider: Vertex, uses: Use[], { capacities, turnaround = 0 }: Rules): void {
  const extra = typeof turnaround === 'number' ? turnaround : (turnaround[provider] ?? 0);
  const changes: [time: number, load: number][] = [];
  for (const { intervals, units } of uses) {
    for (const [start, end] of joined(intervals, extra)) changes.push([start, units], [end, -units]);
  }
  let load = 0;
  for (const [time, change] of changes.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    load += change;
    if (load > (capacities?.[provider] ?? 1)) throw new Error(`${provider} is overbooked at ${time}.`);
  }
}

function checkBudget(provider: Vertex, uses: Use[], { budgets }: Rules): void {
  if (!budgets?.[provider]) return;
  const { time = Infinity, count = Infinity, periods = [[-Infinity, Infinity]] } = budgets[provider];
  const work = uses.flatMap(({ intervals }) => joined(intervals, 0));
  for (const [from, to] of periods) {
    const begun = work.filter(([start]) => from <= start && start < to);
    if (begun.length > count || begun.reduce((sum, [start, end]) => sum + end - start, 0) > time) {
      throw new Error(`${provider} is over its budget from ${from} to ${to}.`);
    }
  }
}

function checkPins(placements: Placement[], { pinned = [] }: Rules): void {
  const placeOf = ({ provider, alternative, providers, start }: Placement): string =>
    JSON.stringify([provider, alternative, providers, start]);
  const served = new Map(placements.map((placement) => [placement.request, placement]));
  for (const pin of pinned) {
    const placement = served.get(pin.request);
    if (!placement || placeOf(placement) !== placeOf(pin)) throw new Error(`${pin.request.id} has left its pin.`);
  }
}

export function checkPlacements(placements: Placement[], rules: Rules): void {
  const usesAt = new Map<Vertex, Use[]>();
  for (const use of placements.flatMap(usesOf)) {
    (usesAt.get(use.provider) ?? usesAt.set(use.provider, []).get(use.provider)!).push(use);
  }
  for (const [provider, uses] of usesAt) {
    for (const check of [checkOpen, checkLoad, checkBudget]) check(provider, uses, rules);
  }
  checkPins(placements, rules);
}

/** No figure is reported for an answer that is not valid, or that misreports itself. */
export function checkedPlan(
  { requests, options }: Problem<AnyBooking>,
  result: AssignResult<AnyBooking>,
): AssignResult<AnyBooking> {
  const waiting = new Set(requests);
  let weight = 0;
  for (const { request, alternative = 0 } of result.assignments) {
    if (!waiting.delete(request)) throw new Error(`${request.id} is served twice, or was never asked for.`);
    weight += weightOf(request, alternativesOf(request)[alternative]);
  }
  checkPlacements(result.assignments, options);
  if (!result.unassigned.every(({ request }) => waiting.delete(request)) || waiting.size > 0) {
    throw new Error('A request is in both lists, or in neither.');
  }
  const { upperBound, optimal } = result;
  if (weight !== result.weight || upperBound < weight || (optimal && upperBound !== weight)) {
    throw new Error(`A weight of ${weight} is reported as ${result.weight}, bound ${upperBound}, optimal ${optimal}.`);
  }
  return result;
}
