// Records with named fields, as the rows of a table.

import type { ReadOptions } from '../options';
import { type Reading, RowFault } from '../reading';
import { findLayout } from '../table/layout';
import { type Row, RowReader, SAMPLE_ROWS } from '../table/rows';

export class RecordTable {
  /** It grows as new fields turn up. */
  private readonly header: string[] = [];
  private readonly positions = new Map<string, number>();
  private readonly sample: Row[] = [];
  private reader: RowReader | undefined;

  constructor(private readonly options: ReadOptions) {}

  add(record: Record<string, unknown> | RowFault, line: number): void {
    const cells = record instanceof RowFault ? record : this.cellsOf(record);
    if (this.reader) this.reader.read(cells, line);
    else if (this.sample.push([cells, line]) === SAMPLE_ROWS) this.begin();
  }

  /** Settles the columns, or throws where they cannot be told. */
  begin(): RowReader {
    if (this.reader) return this.reader;
    const rows = this.sample.flatMap(([cells]) => (cells instanceof RowFault ? [] : [cells]));
    const sample = { header: this.header, rows, comments: [] };
    const reader = new RowReader(findLayout(sample, this.options), sample, { decimal: 'point', ...this.options });
    for (const [cells, line] of this.sample) reader.read(cells, line);
    return (this.reader = reader);
  }

  finish(notes: string[]): Reading {
    return this.begin().finish(notes);
  }

  private cellsOf(record: Record<string, unknown>): string[] {
    const cells: string[] = [];
    for (const name in record) {
      if (!this.positions.has(name)) this.positions.set(name, this.header.push(name) - 1);
      const position = this.positions.get(name)!;
      const value = record[name];
      while (cells.length < position) cells.push('');
      cells[position] = value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
    }
    return cells;
  }
}
