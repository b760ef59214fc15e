// Records with named fields, as the rows of a table.

import { InputError, show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { RowFault } from '../reading';
import { type Plan, type Row, type RowConsumer, SAMPLE_ROWS, type Sink } from './front';

/** Of fields that the first record lacks. Records that each have a key of their own would make a square table. */
const MOST_LATE_FIELDS = 256;

export class RecordTable<Result> {
  /** It grows as new fields turn up. */
  private readonly header: string[] = [];
  private readonly positions = new Map<string, number>();
  private readonly sample: Row[] = [];
  private widest: number | undefined;
  private unread: string | undefined;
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

  /** Throws where the columns cannot be told. */
  plan(): Plan<Result> {
    const rows = this.sample.flatMap(([cells]) => (cells instanceof RowFault ? [] : [cells]));
    const [fault, line] = this.sample[0] ?? [];
    if (rows.length === 0 && fault instanceof RowFault) throw new InputError(`Line ${line}: ${fault.reason}`, { line });
    const sample = { header: this.header, rows, comments: [], isSettled: this.settled !== undefined };
    const { front, options } = this.sink;
    return front.plan(sample, {
      decimal: 'point',
      ...this.settled,
      ...(options.u && options.v ? { resource: undefined } : {}),
      ...options,
    });
  }

  private begin(): RowConsumer<Result> {
    if (this.reader) return this.reader;
    const reader = this.plan().open({ delimiter: ',', encoding: this.sink.encoding });
    for (const [cells, line] of this.sample) reader.read(cells, line);
    return (this.reader = reader);
  }

  finish(): Result {
    if (this.unread !== undefined) {
      this.sink.notes.push(
        `The records have over ${this.widest} different fields. New ones from ${show(this.unread)} on are not read.`,
      );
    }
    return this.begin().finish(this.sink.notes);
  }

  private cellsOf(record: Record<string, unknown>): string[] {
    const cells: string[] = [];
    for (const name in record) {
      let position = this.positions.get(name);
      if (position === undefined && this.header.length === this.widest) {
        this.unread ??= name;
        continue;
      }
      if (position === undefined) this.positions.set(name, (position = this.header.push(name) - 1));
      const value = record[name];
      while (cells.length < position) cells.push('');
      cells[position] = value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
    }
    this.widest ??= this.header.length + MOST_LATE_FIELDS;
    return cells;
  }
}
