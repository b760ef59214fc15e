import { vertexName } from '../model/graph/data';
import { type GraphInput, dataOf, toGraph } from '../model/graph/graph';
import { type JsonCapacity, type JsonEdge, edgeToJson } from '../model/graph/json';
import type { Ends } from '../model/types';
import { GRAPH_FORMAT } from '../io/formats/stored-graph';

export interface GraphJson {
  readonly format: 'timed-matching/graph';
  /** 2 where there are capacities, and otherwise 1. Untyped, since `1 | 2` would break code that stores it as a `1`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly version: any;
  readonly ends: Ends;
  readonly edges: JsonEdge[];
  /** In version 2: each vertex whose capacity is not 1. */
  readonly capacities?: JsonCapacity[];
}

/** The stored form of a graph, for `JSON.stringify`. `readGraph` reads it back with every edge at its index. */
export function graphToJson(graph: GraphInput): GraphJson {
  const data = dataOf(toGraph(graph));
  const edges = Array.from(data.u, (_, index) => edgeToJson(data, index));
  if (!data.capacity) return { format: GRAPH_FORMAT, version: 1, ends: data.ends, edges };
  const capacities: JsonCapacity[] = [];
  data.capacity.forEach((capacity, vertex) => {
    if (capacity === 1) return;
    capacities.push({ vertex: vertexName(data, vertex), capacity: capacity === Infinity ? 'Infinity' : capacity });
  });
  return { format: GRAPH_FORMAT, version: 2, ends: data.ends, edges, capacities };
}
