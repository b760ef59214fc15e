import { type GraphInput, dataOf, toGraph } from '../../graph/graph';
import { type JsonEdge, edgeToJson } from '../../graph/json';
import type { Ends } from '../../graph/types';
import { GRAPH_FORMAT } from '../formats/stored-graph';

export interface GraphJson {
  readonly format: 'timed-matching/graph';
  readonly version: 1;
  readonly ends: Ends;
  readonly edges: JsonEdge[];
}

/** The stored form of a graph, for `JSON.stringify`. `readGraph` reads it back with every edge at its index. */
export function graphToJson(graph: GraphInput): GraphJson {
  const data = dataOf(toGraph(graph));
  const edges = Array.from(data.u, (_, index) => edgeToJson(data, index));
  return { format: GRAPH_FORMAT, version: 1, ends: data.ends, edges };
}
