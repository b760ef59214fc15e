// Checks requests and opening hours. Their intervals and weights go through the same checks as those of edges.

import { firstWhere } from '../check/timeline';
import { intervalOffset } from '../graph/data';
import { InputError, show } from '../graph/errors';
import { dataFromEdges, isVertex } from '../graph/from-edges';
import type { Edge, Ends, GraphData, Vertex } from '../graph/types';
import type { AssignRequest, OpeningHours } from './types';

const NAME_RULE = 'a finite number or a string that is not empty';

function readIntervals(owners: Omit<Edge, 'u' | 'v'>[], ends: Ends, nameOf: (index: number) => string): GraphData {
  try {
    return dataFromEdges(
      owners.map(({ intervals, weight }) => ({ u: 0, v: 1, intervals, weight })),
      ends,
    );
  } catch (error) {
    if (!(error instanceof InputError) || error.edge === undefined) throw error;
    throw new InputError(nameOf(error.edge) + error.message.slice(error.message.indexOf(':')));
  }
}

/** Returns the requests' intervals and weights, as edge i for request i. */
export function readRequests(requests: readonly AssignRequest[], ends: Ends): GraphData {
  if (!Array.isArray(requests as unknown)) {
    throw new InputError(`The requests are ${show(requests)}. Pass an array of { id, intervals, providers }.`);
  }
  const nameOf = (index: number): string => `Request ${index} (${show(requests[index].id)})`;
  const firstWith = new Map<Vertex, number>();
  for (const [index, request] of requests.entries()) {
    if (!isVertex(request?.id))
      throw new InputError(`Request ${index}: its id is ${show(request?.id)}. Give ${NAME_RULE}.`);
    const { id, providers } = request;
    if (firstWith.has(id)) {
      throw new InputError(`${nameOf(index)}: request ${firstWith.get(id)} has that id too. Give each its own.`);
    }
    firstWith.set(id, index);
    if (!Array.isArray(providers) || providers.findIndex((provider) => !isVertex(provider)) >= 0) {
      throw new InputError(`${nameOf(index)}: its providers are ${show(providers)}. Give a list, each ${NAME_RULE}.`);
    }
  }
  return readIntervals([...requests], ends, nameOf);
}

/** Returns a test of whether a provider is open from one moment to another, both included. */
export function readHours(hours: OpeningHours, ends: Ends): (provider: Vertex, first: number, last: number) => boolean {
  const keyOf = hours instanceof Map ? (provider: Vertex): Vertex => provider : String;
  const entries: [Vertex, Edge['intervals']][] = hours instanceof Map ? [...hours] : Object.entries(hours);
  const named = new Set(entries.map(([provider]) => provider));
  const open = entries.filter(([, intervals]) => !Array.isArray(intervals) || intervals.length > 0);
  const nameOf = (index: number): string => `The opening hours of ${show(open[index][0])}`;
  const data = readIntervals(
    open.map(([, intervals]) => ({ intervals })),
    ends,
    nameOf,
  );
  const indexOf = new Map(open.map(([provider], index) => [provider, index]));
  return (provider, first, last) => {
    const index = indexOf.get(keyOf(provider));
    if (index === undefined) return !named.has(keyOf(provider));
    const to = intervalOffset(data, index + 1);
    const at = firstWhere(intervalOffset(data, index), to, (interval) => data.last[interval] >= last);
    return at < to && data.first[at] <= first;
  };
}
