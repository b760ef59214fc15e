// Rows of text cells, among which the header is found past titles and comments.

import { InputError, grouped } from '../../model/errors';
import type { ReadOptions } from '../options';
import { splitRange } from '../values/clocks';
import { isTimeLike } from '../values/notation';
import { looksLikeData, splitRows } from './dialect';
import { type Plan, type RowConsumer, SAMPLE_ROWS, type Sink } from './front';
import type { Delimiter, RowSink } from './splitter';
import { ColumnsError } from './table';

/** How many rows a header is looked for in. */
const MOST_TITLE_ROWS = 30;

interface Line {
  readonly cells: string[];
  readonly line: number;
}

export interface GridKind {
  /** Begins a note, as in 'Sheet "May" of a workbook'. */
  readonly name: string;
  readonly delimiter?: Delimiter;
  /** Numbers have a decimal point, whatever the options say. Such a format writes its dates as ISO 8601. */
  readonly isCanonical?: boolean;
}

/** Takes trimmed cells, and no row that is wholly empty. */
export class Grid<Result> implements RowSink {
  private readonly options: ReadOptions;
  private readonly delimiter: Delimiter;
  private readonly rows: Line[] = [];
  private readonly leadingComments: { text: string; line: number }[] = [];
  /** Lines that begin with # and are as wide as the row before them. They are rows if most rows are so, as with "#1041". */
  private readonly hashed: Line[] = [];
  private hashesAreRows = false;
  private width = 0;
  private comments = 0;
  /** The line of the first comment that has as many cells as the rows before it. */
  private rowLikeComment: number | undefined;
  private reader: RowConsumer<Result> | undefined;

  constructor(
    private readonly sink: Sink<Result>,
    private readonly kind: GridKind,
  ) {
    this.options = kind.isCanonical ? { ...sink.options, decimal: 'point' } : sink.options;
    this.delimiter = kind.delimiter ?? ',';
  }

  finish(): Result {
    const reader = this.reader ?? this.begin();
    if (this.comments > 0) this.sink.notes.push(`Comment lines, which begin with # or %: ${grouped(this.comments)}.`);
    if (this.rowLikeComment) {
      this.sink.notes.push(
        `The comment on line ${this.rowLikeComment} looks like a row. If it is one, quote its first cell.`,
      );
    }
    return reader.finish(this.sink.notes);
  }

  row(cells: string[], line: number): void {
    if (this.reader) this.reader.read(cells, line);
    else {
      this.width = cells.length;
      if (this.rows.push({ cells, line }) === SAMPLE_ROWS) this.reader = this.begin();
    }
  }

  comment(text: string, line: number): void {
    const [cells = []] = this.width > 1 && /^.\S/.test(text) ? splitRows(`_${text}`, this.delimiter) : [];
    if (cells.length > 0) cells[0] = cells[0].slice(1);
    if (this.hashesAreRows && cells.length > 1) return this.row(cells, line);
    this.comments++;
    if (cells.length > 1 && cells.length === this.width) {
      this.rowLikeComment ??= line;
      if (!this.reader && this.hashed.push({ cells, line }) === SAMPLE_ROWS) this.reader = this.begin();
    }
    if (this.rows.length === 0 && this.leadingComments.length < SAMPLE_ROWS) this.leadingComments.push({ text, line });
  }

  private begin(): RowConsumer<Result> {
    if (this.rows.length === 0) throw new InputError('The file has no rows. Give a table with a row for each entry.');
    this.settleHashes();
    const { plan, from, headerLine } = this.findHeader();
    const titles = this.rows.slice(0, from).filter(({ line }) => line !== headerLine);
    this.sink.notes.push(
      `${this.kind.name}${headerLine ? `, with its header on line ${headerLine}` : ''}.` +
        (titles.length > 0 ? ` Passed over as titles: line ${titles.map(({ line }) => line).join(', ')}.` : ''),
    );
    const reader = plan.open({ delimiter: this.delimiter, encoding: this.sink.encoding });
    for (const { cells, line } of this.rows.slice(from)) reader.read(cells, line);
    return reader;
  }

  private settleHashes(): void {
    const { rows, hashed } = this;
    const references = hashed.filter(({ cells }) => looksLikeData(cells));
    this.hashesAreRows = references.length > 3 * rows.filter(({ cells }) => looksLikeData(cells)).length;
    if (!this.hashesAreRows) return;
    rows.push(...hashed);
    rows.sort((a, b) => a.line - b.line);
    this.comments -= hashed.length;
    this.rowLikeComment = undefined;
  }

  private findHeader(): { plan: Plan<Result>; from: number; headerLine?: number } {
    const { rows, options } = this;
    const comments = this.leadingComments.map(({ text }) => text);
    const attempt = (header: Line | undefined, from: number): ReturnType<Grid<Result>['findHeader']> => {
      const sample = { header: header?.cells, rows: rows.slice(from).map(({ cells }) => cells), comments };
      return { plan: this.sink.front.plan(sample, options), from, headerLine: header?.line };
    };
    const top = rows.slice(0, MOST_TITLE_ROWS);
    const candidates = [
      ...top.map((header, row) => ({ header, from: row + 1 })),
      ...this.commentedHeaders().map((header) => ({ header, from: 0 })),
    ];
    const isPositional = [
      options.u ?? options.resource,
      options.v ?? options.resource,
      options.start ?? options.time,
    ].every((column) => /^\d+(\+\d+)*$/.test(String(column)));
    for (const { header, from } of isPositional ? [] : candidates) {
      try {
        const found = attempt(header, from);
        const name = header.cells[found.plan.timeColumn] ?? '';
        if (isTimeLike(name) || splitRange(name)) continue;
        if (from === 0) this.comments--;
        return found;
      } catch (error) {
        if (!(error instanceof ColumnsError)) throw error;
      }
    }
    // No row names the columns in full. The header, if there is one, is the last wide row before the data.
    const firstData = top.findIndex(({ cells }) => looksLikeData(cells));
    if (firstData < 0) return attempt(rows[0], 1);
    const row = top
      .slice(0, firstData)
      .findLastIndex(({ cells }) => cells.filter(Boolean).length >= Math.max(3, rows[firstData].cells.length - 1));
    if (row >= 0) return attempt(rows[row], row + 1);
    // A title is prose or a lone cell. Anything else before the data is a row with a fault.
    const isTitle = (cells: string[]): boolean =>
      cells.filter(Boolean).length === 1 || !cells.some(isTimeLike) || /[ :]/.test(cells[0]);
    return attempt(
      undefined,
      top.findIndex(({ cells }, at) => at === firstData || !isTitle(cells)),
    );
  }

  /** The last comments first, since a header stands next to its data. */
  private commentedHeaders(): Line[] {
    const headers = this.leadingComments.slice(-MOST_TITLE_ROWS).flatMap(({ text, line }) => {
      const names = text.replace(/^[#%]+ *((columns|fields|format): *)?/i, '');
      const splits = [this.delimiter, ',', ' '] as const;
      const cells = splits.map((delimiter) => splitRows(names, delimiter)[0] ?? []).find((row) => row.length >= 3);
      return cells && Math.abs(cells.length - this.rows[0].cells.length) <= +(cells[0] === '') ? [{ cells, line }] : [];
    });
    return headers.reverse();
  }
}
