import type { TemporalGraph } from '../graph/graph';
import type { PlainEdge } from '../graph/types';
import type { KeptRows } from './kept-rows';

/** Dates are epoch milliseconds. Clock times are milliseconds from midnight, and from Monday where they name a day. */
export type TimeKind = 'number' | 'date' | 'clock' | 'weekday';

export interface SkippedRow {
  readonly line: number;
  readonly reason: string;
}

export interface Reading {
  readonly graph: TemporalGraph<PlainEdge>;
  /** The rows that `skipInvalid` left out. */
  readonly skipped: SkippedRow[];
  /** How the file was read, as sentences. */
  readonly notes: string[];
  /** What the graph's times stand for. */
  readonly times: TimeKind;
  /** @internal */
  readonly rows?: KeptRows | undefined;
  /** @internal */
  readonly columns?: readonly string[];
}

/** A fault of one row, which `skipInvalid` may pass over. It is no Error, since a stack trace would only cost time. */
export class RowFault {
  constructor(readonly reason: string) {}
}
