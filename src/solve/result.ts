import type { Certificate } from '../check/certificate';
import { type TemporalGraph, dataOf } from '../model/graph/graph';
import { type JsonEdge, type JsonTime, edgeToJson, timeToJson } from '../model/graph/json';
import type { Edge } from '../model/types';
import type { Method, Outcome, StoppedBy } from './outcome';

/** The stored form of a result. `verify` accepts it as it is. */
export interface ResultJson extends Omit<Outcome, 'indices' | 'certificate'> {
  readonly format: 'timed-matching/result';
  readonly version: 1;
  readonly size: number;
  readonly graph: { readonly vertices: number; readonly edges: number; readonly intervals: number };
  readonly indices: number[];
  readonly edges: JsonEdge[];
  readonly certificate?: Certificate<JsonTime>;
}

/** A valid, maximal matching, and what is proven about it. */
export interface Result<E extends Edge = Edge> extends Outcome {
  readonly size: number;
  /** The caller's own edge objects. The list is built when it is first read. */
  readonly edges: E[];
  toJSON(): ResultJson;
}

export class Matching<E extends Edge> implements Result<E> {
  readonly indices: Uint32Array;
  readonly size: number;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly method: Method;
  readonly guarantee: number | undefined;
  readonly stoppedBy: StoppedBy;
  declare readonly certificate?: Certificate;
  readonly #graph: TemporalGraph<E>;
  #edges: E[] | undefined;

  constructor(graph: TemporalGraph<E>, outcome: Outcome) {
    this.#graph = graph;
    this.indices = outcome.indices;
    this.size = outcome.indices.length;
    this.weight = outcome.weight;
    this.upperBound = outcome.upperBound;
    this.optimal = outcome.optimal;
    this.method = outcome.method;
    this.guarantee = outcome.guarantee;
    this.stoppedBy = outcome.stoppedBy;
    if (outcome.certificate) this.certificate = outcome.certificate;
  }

  get edges(): E[] {
    return (this.#edges ??= Array.from(this.indices, (index) => this.#graph.edge(index)));
  }

  toJSON(): ResultJson {
    const indices = Array.from(this.indices);
    const edges = indices.map((index) => edgeToJson(dataOf(this.#graph), index));
    return { ...resultHead(this.#graph, this), indices, edges };
  }
}

/** The stored form without its two long lists, which a writer may stream. */
export function resultHead(graph: TemporalGraph, result: Result): Omit<ResultJson, 'indices' | 'edges'> {
  const { size, weight, upperBound, optimal, method, guarantee, stoppedBy, certificate } = result;
  const prices = certificate?.prices.map((price) => ({ ...price, time: timeToJson(price.time) })) ?? [];
  return {
    format: 'timed-matching/result',
    version: 1,
    ...{ size, weight, upperBound, optimal, method, guarantee, stoppedBy },
    graph: { vertices: graph.vertexCount, edges: graph.edgeCount, intervals: graph.intervalCount },
    ...(certificate && { certificate: { ...certificate, prices } }),
  };
}
