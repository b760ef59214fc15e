// Judges an answer of `assign`. It shares no code with the library.

import type { AssignResult, Vertex } from '../../src';
import type { AnyBooking, Problem } from './problem';

type Change = [time: number, load: number];

/** No figure is reported for an answer that is not valid, or that misreports itself. */
export function checkedPlan(
  { requests, options }: Problem<AnyBooking>,
  result: AssignResult<AnyBooking>,
): AssignResult<AnyBooking> {
  const waiting = new Set(requests);
  const changesAt = new Map<Vertex, Change[]>();
  let weight = 0;
  for (const { request, provider, alternative } of result.assignments) {
    if (!waiting.delete(request)) throw new Error(`${request.id} is served twice, or was never asked for.`);
    const { intervals, providers } = 'alternatives' in request ? request.alternatives[alternative!] : request;
    if (!providers.includes(provider)) throw new Error(`${request.id} cannot use ${provider}.`);
    const changes = changesAt.get(provider) ?? changesAt.set(provider, []).get(provider)!;
    for (const [start, end] of intervals) changes.push([start, 1], [end, -1]);
    weight += 'weight' in request ? (request.weight ?? 1) : 1;
  }
  for (const [provider, changes] of changesAt) {
    let load = 0;
    for (const [time, change] of changes.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      load += change;
      if (load > (options.capacities?.[provider] ?? 1)) throw new Error(`${provider} is overbooked at ${time}.`);
    }
  }
  if (!result.unassigned.every(({ request }) => waiting.delete(request)) || waiting.size > 0) {
    throw new Error('A request is in both lists, or in neither.');
  }
  const { upperBound, optimal } = result;
  if (weight !== result.weight || upperBound < weight || (optimal && upperBound !== weight)) {
    throw new Error(`A weight of ${weight} is reported as ${result.weight}, bound ${upperBound}, optimal ${optimal}.`);
  }
  return result;
}
