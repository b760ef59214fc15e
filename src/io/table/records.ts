// Records with named fields, as the rows of a table.

import type { ReadOptions } from '../options';
import { RowFault } from '../reading';
import { type Row, type RowConsumer, SAMPLE_ROWS, type Sink } from './front';

export class RecordTable<Result> {
  /** It grows as new fields turn up. */
  private readonly header: string[] = [];
  private readonly positions = new Map<string, number>();
  private readonly sample: Row[] = [];
  private reader: RowConsumer<Result> | undefined;

  /** `settled` holds the options that the format knows for itself, such as its vertices. The user's own win. */
  constructor(
    private readonly sink: Sink<Result>,
    private readonly settled?: ReadOptions,
  ) {}

  add(record: Record<string, unknown> | RowFault, line: number): void {
    const cells = record instanceof RowFault ? record : this.cellsOf(record);
    if (this.reader) this.reader.read(cells, line);
    else if (this.sample.push([cells, line]) === SAMPLE_ROWS) this.begin();
  }

  /** Settles the columns, or throws where they cannot be told. */
  begin(): RowConsumer<Result> {
    if (this.reader) return this.reader;
    const rows = this.sample.flatMap(([cells]) => (cells instanceof RowFault ? [] : [cells]));
    const sample = { header: this.header, rows, comments: [], isSettled: this.settled !== undefined };
    const { front, options, hasBom } = this.sink;
    const reader = front
      .plan(sample, { decimal: 'point', ...this.settled, ...options })
      .open({ delimiter: ',', hasBom });
    for (const [cells, line] of this.sample) reader.read(cells, line);
    return (this.reader = reader);
  }

  finish(): Result {
    return this.begin().finish(this.sink.notes);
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
