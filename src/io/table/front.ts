// What turns a table into a result. Formats, grids and records know a front by this alone.

import type { Column, ReadOptions } from '../options';
import type { RowFault } from '../reading';
import type { Encoding } from '../source/decode';

/** Enough rows to tell ids from times, and few enough to cost nothing. */
export const SAMPLE_ROWS = 2000;

/** A row's cells, or a fault that kept it from having any. */
export type Row = readonly [cells: string[] | RowFault, line: number];

export interface Line {
  readonly cells: string[];
  readonly line: number;
}

/** The top of a table, from which its columns are told. */
export interface Sample {
  readonly header: readonly string[] | undefined;
  readonly rows: readonly string[][];
  readonly comments: readonly string[];
  /** The format has named the columns itself, so their values are not held against their roles. */
  readonly isSettled?: boolean;
  /** The rows above the header. */
  readonly titles?: readonly (readonly string[])[];
  /** By line, for the rows of a sheet that are more than their text. */
  readonly marks?: ReadonlyMap<number, Marks> | undefined;
}

export interface Marks {
  /** The columns whose value is that of a merged cell above. */
  readonly merged: number[];
  /** The columns that are empty because their formula was never calculated. */
  readonly uncalculated: number[];
  /** One of its cells is merged across several columns. */
  isSpread: boolean;
}

/** How the file was written, so that it can be written back alike. */
export interface Dialect {
  readonly delimiter: string;
  readonly encoding: Encoding;
}

export interface RowConsumer<Result> {
  read(cells: string[] | RowFault, line: number): void;
  finish(notes: string[]): Result;
}

export interface Plan<Result> {
  /** A column of times, which tells a header from a row of data. */
  readonly timeColumn: number;
  /** Holds the layout against the values, and throws where they disagree. */
  open(dialect: Dialect): RowConsumer<Result>;
}

export interface StoredRecord {
  readonly text: string;
  readonly line: number;
}

export interface Front<Result> {
  /** The column of what is booked, where the options of this front settle it. Empty where they say that there is none. */
  readonly booked?: Column | undefined;
  /** Only for a list of things, whose rows need no times: how many of the cells are headings that it knows. */
  readonly countHeadings?: (cells: readonly string[]) => number;
  /** Throws a ColumnsError where the columns cannot be told. It may be tried on several headers. */
  plan(sample: Sample, options: ReadOptions): Plan<Result>;
  /** Reads a JSON document that is no table. Returns undefined for one that is not the front's own. */
  readStored?(
    outline: unknown,
    records: StoredRecord[],
    capacities: StoredRecord[],
    options: ReadOptions,
  ): Result | undefined;
}

/** All that a format is given. It feeds a `Grid` or a `RecordTable` made from this, and returns what that finishes with. */
export interface Sink<Result> {
  readonly front: Front<Result>;
  readonly options: ReadOptions;
  /** How the file was read, as sentences. */
  readonly notes: string[];
  readonly encoding: Encoding;
}
