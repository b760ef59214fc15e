import { LimitError, grouped } from '../model/errors';
import type { Encoding } from './source/decode';
import type { Dialect } from './table/front';

/** The fate of a row that `where` left out. */
export const LEFT_OUT = -1;

/** A row's edge or request, LEFT_OUT, or why it was skipped. */
export type Fate = number | string;

export type KeptRow = readonly [cells: readonly string[], fate: Fate];

/** Few enough that a batch's strings are collected young, and enough that packing them costs little. */
const BATCH_CHARACTERS = 2 ** 15;

/** The file's own rows. They are packed as bytes, which take a fifth of the room of strings and lie outside the heap. */
export class KeptRows implements Iterable<KeptRow> {
  readonly delimiter: string;
  readonly encoding: Encoding;
  private readonly packed: Uint8Array[] = [];
  private batch: KeptRow[] = [];
  private batchCharacters = 0;
  private count = 0;
  private widest = 0;
  private numberOfRow: Int32Array | undefined;

  constructor(
    readonly header: readonly string[],
    { delimiter, encoding }: Dialect,
  ) {
    this.delimiter = delimiter;
    this.encoding = encoding;
  }

  /** The most cells in any row, or in the header. */
  get width(): number {
    return Math.max(this.widest, this.header.length);
  }

  add(cells: readonly string[], fate: Fate): void {
    this.batch.push([cells, fate]);
    this.count++;
    this.widest = Math.max(this.widest, cells.length);
    this.batchCharacters += cells.reduce((sum, cell) => sum + cell.length, cells.length + 1);
    if (this.batchCharacters >= BATCH_CHARACTERS) this.pack();
  }

  /** Rows are added under their own numbers, since what they belong to is known only at the end. */
  renumber(numberOfRow: Int32Array): void {
    this.numberOfRow = numberOfRow;
  }

  *[Symbol.iterator](): Generator<KeptRow> {
    const { packed, numberOfRow } = this;
    const decoder = new TextDecoder();
    for (let at = 0; at <= packed.length; at++) {
      const batch = at < packed.length ? (JSON.parse(decoder.decode(packed[at])) as KeptRow[]) : this.batch;
      for (const [cells, fate] of batch) {
        yield [cells, numberOfRow && typeof fate === 'number' && fate !== LEFT_OUT ? numberOfRow[fate] : fate];
      }
    }
  }

  private pack(): void {
    try {
      this.packed.push(new TextEncoder().encode(JSON.stringify(this.batch)));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new LimitError(
        `There is no memory to keep more than ${grouped(this.count)} rows. Split the file, or write the result as JSON.`,
      );
    }
    this.batch = [];
    this.batchCharacters = 0;
  }
}
