import type { TemporalGraph } from '../model/graph/graph';
import type { PlainEdge } from '../model/types';
import type { KeptRows } from './kept-rows';

/** Dates are epoch milliseconds. Clock times are milliseconds from midnight, and from Monday where they name a day. */
export type TimeKind = 'number' | 'date' | 'clock' | 'weekday';

/** What a column holds. A 'date' has no time of day, and a 'moment' is a date or a weekday with one. */
export type CellKind = 'empty' | 'number' | 'clock' | 'date' | 'moment' | 'range' | 'weekday' | 'list' | 'name';

export interface SkippedRow {
  readonly line: number;
  readonly reason: string;
}

/** The top of a table and how it was understood, for a form that lets the user change that. */
export interface Preview {
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly rows: readonly (readonly string[])[];
  /** The columns of each role that is known so far, under the name of its option. */
  readonly roles: Readonly<Record<string, readonly number[]>>;
  kindOf(column: number): CellKind;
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
  /** @internal */
  readonly preview?: Preview;
}

/** A fault of one row, which `skipInvalid` may pass over. It is no Error, since a stack trace would only cost time. */
export class RowFault {
  constructor(readonly reason: string) {}
}
