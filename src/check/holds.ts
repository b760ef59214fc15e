// What a plan holds of each provider, as a graph, so that the checks for matchings serve for plans too.

import { plainEdge } from '../model/graph/data';
import { grouped, show } from '../model/errors';
import { dataFromEdges } from '../model/graph/from-edges';
import type { Edge, GraphData } from '../model/types';
import { NONE, type Places, type RequestData, idOf } from '../model/requests/read';
import { findConflict } from './conflict';
import { Timeline } from './timeline';

export interface Holds {
  /** An edge for each provider that a request holds. Its vertex `v` has the provider's number and capacity. */
  readonly graph: GraphData;
  readonly indices: Uint32Array;
  readonly requestOf: number[];
}

/** An alternative at a provider, with the turnaround after each interval. */
export function holdOf({ times, providers }: RequestData, alternative: number, provider: number): Edge {
  const { intervals } = plainEdge(times, alternative);
  for (const interval of intervals) interval[1] += providers.turnaround[provider];
  return { u: NONE, v: provider, intervals };
}

export function holdsOf(data: RequestData, places: Places): Holds {
  const edges: Edge[] = [];
  const requestOf: number[] = [];
  places.alternative.forEach((alternative, request) => {
    if (alternative === NONE) return;
    for (const provider of [places.provider[request], ...data.lists[data.also[alternative]]]) {
      edges.push(holdOf(data, alternative, provider));
      requestOf.push(request);
    }
  });
  // The other end of each edge is a vertex of its own.
  const providers = data.providers.capacity.length;
  const capacity = new Float64Array(providers + edges.length).fill(1);
  capacity.set(data.providers.capacity);
  const indices = new Uint32Array(edges.length).map((_, edge) => edge);
  const ends = { u: new Int32Array(indices).map((edge) => providers + edge), v: Int32Array.from(edges, ({ v }) => +v) };
  const graph = { ...dataFromEdges(edges, data.times.ends), ...ends, vertices: capacity.length, names: null, capacity };
  return { graph, indices, requestOf };
}

/** Where the places overfill a provider, a sentence without its full stop that names two requests and the moment. */
export function findClash(data: RequestData, places: Places): string | undefined {
  const { graph, indices, requestOf } = holdsOf(data, places);
  const conflict = findConflict(graph, new Timeline(graph, indices))?.conflict;
  if (!conflict) return undefined;
  const { numbering, capacity, turnaround } = data.providers;
  const provider = +conflict.vertex;
  const [a, b] = conflict.edges.map((edge) => show(idOf(data, requestOf[edge])));
  const place = `${show(numbering.names[provider])} at time ${conflict.time}`;
  const counting = turnaround[provider] > 0 ? ', counting its turnaround' : '';
  if (capacity[provider] === 1) return `${a} and ${b} both hold ${place}${counting}`;
  return `${a}, ${b} and others hold ${place}${counting}, beyond its capacity of ${grouped(capacity[provider])}`;
}
