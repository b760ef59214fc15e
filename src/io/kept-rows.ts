import type { Dialect } from './table/front';

/** The fate of a row that `where` left out. */
export const LEFT_OUT = -1;

/** A row's edge or request, LEFT_OUT, or why it was skipped. */
export type Fate = number | string;

/** The file's own rows. */
export class KeptRows {
  readonly delimiter: string;
  readonly hasBom: boolean;
  readonly cells: string[][] = [];
  readonly fates: Fate[] = [];

  constructor(
    readonly header: readonly string[],
    { delimiter, hasBom }: Dialect,
  ) {
    this.delimiter = delimiter;
    this.hasBom = hasBom;
  }

  add(cells: string[], fate: Fate): void {
    this.cells.push(cells);
    this.fates.push(fate);
  }

  /** Rows are added under their own numbers, since what they belong to is known only at the end. */
  renumber(numberOfRow: Int32Array): void {
    this.fates.forEach((fate, row, fates) => {
      if (typeof fate === 'number' && fate !== LEFT_OUT) fates[row] = numberOfRow[fate];
    });
  }
}
