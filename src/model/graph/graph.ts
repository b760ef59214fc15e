import { CAPACITIES, type Capacities, readCapacities } from './capacities';
import { plainEdge, usedVertices } from './data';
import { InputError, show } from '../errors';
import { dataFromArrays } from './from-arrays';
import { checkEdgeList, dataFromEdges } from './from-edges';
import { ENDS, checkOptions } from '../options';
import type { Edge, Ends, GraphArrays, GraphData, GraphOptions, PlainEdge, Vertex } from '../types';

/** Registered, so that the ESM and CommonJS builds accept each other's graphs. */
const DATA = Symbol.for('timed-matching/graph-data/1');

/** A validated, immutable temporal graph. Build one to solve, verify and explain without validating each time. */
export class TemporalGraph<E extends Edge = Edge> {
  /** @internal */
  readonly [DATA]: GraphData;
  /** The keys of `capacities` that name no vertex of this graph. A misspelt name shows here. */
  readonly unusedCapacities: readonly Vertex[];
  private readonly source: readonly E[] | null;
  private usedCount: number | undefined;

  private constructor(data: GraphData, source: readonly E[] | null, capacities: Capacities | undefined) {
    const read = capacities && readCapacities(data, capacities);
    this[DATA] = read ? { ...data, capacity: read.capacity } : data;
    this.unusedCapacities = read?.unused ?? [];
    this.source = source;
  }

  /** O(intervals), plus a sort of each edge's intervals where they come unsorted. */
  static fromEdges<E extends Edge>(edges: readonly E[], options: GraphOptions = {}): TemporalGraph<E> {
    checkEdgeList(edges);
    return new TemporalGraph(dataFromEdges(edges, readEnds(options)), edges.slice(), options.capacities);
  }

  /** The fast way in. The arrays are copied. */
  static fromArrays(arrays: GraphArrays, options: GraphOptions = {}): TemporalGraph<PlainEdge> {
    return TemporalGraph.fromData(dataFromArrays(arrays, readEnds(options)), options.capacities);
  }

  /** @internal */
  static fromData(data: GraphData, capacities?: Capacities): TemporalGraph<PlainEdge> {
    return new TemporalGraph<PlainEdge>(data, null, capacities);
  }

  get ends(): Ends {
    return this[DATA].ends;
  }

  /** The vertices that have an edge. */
  get vertexCount(): number {
    return (this.usedCount ??= usedVertices(this[DATA]).reduce((count, flag) => count + flag, 0));
  }

  get edgeCount(): number {
    return this[DATA].u.length;
  }

  /** Counted after each edge's intervals are joined. */
  get intervalCount(): number {
    return this[DATA].first.length;
  }

  /** The caller's own object where the graph was built from objects, and otherwise a new one. */
  edge(index: number): E {
    checkEdgeIndex(this[DATA], index);
    return this.source ? this.source[index] : (plainEdge(this[DATA], index) as Edge as E);
  }
}

/** What every function accepts as a graph. */
export type GraphInput<E extends Edge = Edge> = TemporalGraph<E> | readonly E[];

export function toGraph<E extends Edge>(input: GraphInput<E>): TemporalGraph<E> {
  const isGraph = typeof input === 'object' && input !== null && DATA in input;
  return isGraph ? (input as TemporalGraph<E>) : TemporalGraph.fromEdges(input as readonly E[]);
}

export function dataOf(graph: TemporalGraph): GraphData {
  return graph[DATA];
}

export function checkEdgeIndex(data: GraphData, index: number): void {
  if (Number.isInteger(index) && index >= 0 && index < data.u.length) return;
  throw new InputError(`There is no edge ${show(index)}. Give a whole number from 0 and below ${data.u.length}.`);
}

const RULES = { ends: ENDS, capacities: CAPACITIES };

function readEnds(options: GraphOptions): Ends {
  checkOptions(options, RULES);
  return options.ends ?? 'exclusive';
}
