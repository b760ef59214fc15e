import type { Capacities } from './graph/capacities';

/** A vertex's name. The number 5 and the string '5' are different vertices. */
export type Vertex = string | number;

/** Any number but NaN, or a Date, which counts as its epoch milliseconds. */
export type Time = number | Date;

/** `[start, end]`. Typed as a plain list so that array literals need no cast; the length is checked. */
export type Interval = readonly Time[];

/** Whether an interval still holds the moment at which it ends. */
export type Ends = 'exclusive' | 'inclusive';

export interface Edge {
  readonly u: Vertex;
  readonly v: Vertex;
  readonly intervals: readonly Interval[];
  /** Finite and positive. The default is 1. */
  readonly weight?: number | undefined;
}

/** An edge as the graph holds it: its intervals are sorted and joined, and its times are numbers. */
export interface PlainEdge extends Edge {
  readonly intervals: [start: number, end: number][];
  readonly weight: number;
}

export interface GraphOptions {
  /** The default is 'exclusive': [0, 5) and [5, 9) do not overlap. */
  readonly ends?: Ends | undefined;
  /** How many chosen edges may be active at a vertex at one moment. The default is 1. */
  readonly capacities?: Capacities | undefined;
}

/** Vertices are numbered from 0. Edge e owns intervals offsets[e] .. offsets[e + 1]; without offsets, one each. */
export interface GraphArrays {
  readonly u: ArrayLike<number>;
  readonly v: ArrayLike<number>;
  readonly start: ArrayLike<number>;
  readonly end: ArrayLike<number>;
  readonly offsets?: ArrayLike<number> | undefined;
  readonly weight?: ArrayLike<number> | undefined;
}

/** A validated graph in flat arrays, which is all that solvers and checkers see. */
export interface GraphData {
  readonly ends: Ends;
  /** Vertices are numbered below this. Some numbers may be unused. */
  readonly vertices: number;
  /** Each vertex's name, or null where its number is its name. */
  readonly names: readonly Vertex[] | null;
  readonly u: Int32Array;
  readonly v: Int32Array;
  /** Edge e owns intervals offsets[e] .. offsets[e + 1], ascending and disjoint. Null where each edge has one. */
  readonly offsets: Int32Array | null;
  /** Each interval's first and last moment, both included. */
  readonly first: Float64Array;
  readonly last: Float64Array;
  /** 1 where the interval was given as ending just after `last`, which matters only for showing it. */
  readonly halfOpen: Uint8Array;
  /** Null where every weight is 1. */
  readonly weight: Float64Array | null;
  /** By vertex: a whole number from 0, or Infinity. An unused number has 1. Null where every vertex has 1. */
  readonly capacity: Float64Array | null;
}
