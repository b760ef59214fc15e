// What a pool and its threads say to each other. A batch's graphs travel in one buffer, which comes back with its matchings.

import type { Problem, Solution } from '../plan/solve-problem';
import type { Certificate } from '../check/certificate';
import type { Ends, GraphData, Vertex } from '../model/types';
import type { Progress, SolveOptions } from '../solve/options';
import type { Method, Outcome, StoppedBy } from '../solve/outcome';

export type PlainOptions = Omit<SolveOptions, 'onProgress'>;

export interface Task {
  readonly batch: number;
  readonly reports: boolean;
  readonly aborted: boolean;
}

export type ToThread =
  | (Task & { readonly kind: 'assign'; readonly problem: Problem; readonly options: PlainOptions })
  | { readonly kind: 'module'; readonly module: WebAssembly.Module }
  | { readonly kind: 'abort'; readonly batch: number }
  | (Task & {
      readonly kind: 'solve';
      readonly graphs: ArrayBuffer;
      /** One for each graph. An object that repeats is sent once. */
      readonly options: PlainOptions[];
      /** Only where an error or a certificate would show them. */
      readonly names: (readonly Vertex[] | null)[];
    });

export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly edge: number | undefined;
}

/** Outcomes travel as numbers, this many each, since copying an object between threads costs a microsecond. */
export const FIGURES = 7;
const METHODS: Method[] = ['auto', 'tree', 'greedy', 'approx'];
const STOPS: StoppedBy[] = ['done', 'effort', 'time', 'abort'];

export function packOutcome(outcome: Outcome, figures: Float64Array, job: number): void {
  const { indices, weight, upperBound, optimal, method, guarantee = NaN, stoppedBy } = outcome;
  const [how, why] = [METHODS.indexOf(method), STOPS.indexOf(stoppedBy)];
  figures.set([indices.length, weight, upperBound, +optimal, how, guarantee, why], FIGURES * job);
}

/** Its indices begin at `from` among the batch's matchings. */
export function unpackOutcome(figures: Float64Array, job: number, matchings: Uint32Array, from: number): Outcome {
  const at = FIGURES * job;
  return {
    indices: matchings.slice(from, from + figures[at]),
    weight: figures[at + 1],
    upperBound: figures[at + 2],
    optimal: figures[at + 3] === 1,
    method: METHODS[figures[at + 4]],
    guarantee: Number.isNaN(figures[at + 5]) ? undefined : figures[at + 5],
    stoppedBy: STOPS[figures[at + 6]],
  };
}

export type FromThread =
  | { readonly kind: 'assigned'; readonly batch: number; readonly answer: Solution | Failure }
  | { readonly kind: 'progress'; readonly batch: number; readonly progress: Progress }
  | {
      readonly kind: 'done';
      readonly batch: number;
      readonly figures: Float64Array;
      /** By job, for those that have one. */
      readonly extras: Map<number, Certificate | Failure>;
      /** The buffer that brought the graphs. It now begins with their matchings, one after the other. */
      readonly indices: ArrayBuffer;
    };

/** Each graph begins with these seven numbers. */
const HEADER = 7;
const ENDS: Ends[] = ['exclusive', 'inclusive'];

/** In doubles. */
function lengthOf({ u, first, offsets, weight, capacity }: GraphData): number {
  const ints = 2 * u.length + (offsets?.length ?? 0);
  return HEADER + 2 * first.length + (weight?.length ?? 0) + (capacity?.length ?? 0) + Math.ceil(ints / 2);
}

/** Copies, so that the buffer can be moved to a thread while the caller keeps its graphs. */
export function packGraphs(graphs: GraphData[], spare: ArrayBuffer | undefined): ArrayBuffer {
  const bytes = 8 * graphs.reduce((length, graph) => length + lengthOf(graph), 0);
  // A little room to spare lets the buffer serve the next batch too.
  const doubles = new Float64Array(spare && spare.byteLength >= bytes ? spare : new ArrayBuffer(bytes + 2 ** 16));
  const ints = new Int32Array(doubles.buffer);
  let start = 0;
  for (const graph of graphs) {
    const { vertices, u, v, offsets, first, last, weight, capacity, ends } = graph;
    const weights = weight?.length ?? 0;
    const capacities = capacity?.length ?? 0;
    doubles[start] = vertices;
    doubles[start + 1] = u.length;
    doubles[start + 2] = first.length;
    doubles[start + 3] = offsets?.length ?? 0;
    doubles[start + 4] = weights;
    doubles[start + 5] = capacities;
    doubles[start + 6] = ENDS.indexOf(ends);
    let at = start + HEADER;
    doubles.set(first, at);
    doubles.set(last, (at += first.length));
    at += last.length;
    if (weight) doubles.set(weight, at);
    if (capacity) doubles.set(capacity, at + weights);
    at = 2 * (at + weights + capacities);
    ints.set(u, at);
    ints.set(v, at + u.length);
    if (offsets) ints.set(offsets, at + 2 * u.length);
    start += lengthOf(graph);
  }
  return doubles.buffer;
}

/** No solver reads `halfOpen`, so it does not travel. */
export function unpackGraphs(buffer: ArrayBuffer, names: (readonly Vertex[] | null)[]): GraphData[] {
  const halfOpen = new Uint8Array(0);
  let byte = 0;
  const doubles = (length: number): Float64Array => new Float64Array(buffer, (byte += 8 * length) - 8 * length, length);
  const ints = (length: number): Int32Array => new Int32Array(buffer, (byte += 4 * length) - 4 * length, length);
  return names.map((own) => {
    byte += byte % 8;
    const header = doubles(HEADER);
    const [edges, intervals, offsetCount, weights] = [header[1], header[2], header[3], header[4]];
    const [first, last, weight] = [doubles(intervals), doubles(intervals), weights > 0 ? doubles(weights) : null];
    const capacity = header[5] > 0 ? doubles(header[5]) : null;
    const [u, v, offsets] = [ints(edges), ints(edges), offsetCount > 0 ? ints(offsetCount) : null];
    const [ends, vertices] = [ENDS[header[6]], header[0] | 0];
    return { ends, vertices, names: own, u, v, offsets, first, last, halfOpen, weight, capacity };
  });
}
