// Rows of text cells, among which the header is found past titles and comments.

import { InputError, grouped } from '../../model/errors';
import type { ReadOptions } from '../options';
import { Tally } from '../tally';
import { splitRange } from '../values/clocks';
import { isTimeLike } from '../values/notation';
import { splitRows } from './dialect';
import { type Line, type Marks, type Plan, type RowConsumer, SAMPLE_ROWS, type Sink } from './front';
import { shapeOf } from './hashed-rows';
import { type Header, MOST_TITLE_ROWS, lastResort, possibleHeaders } from './headers';
import { Sections } from './sections';
import type { Delimiter, RowSink } from './splitter';
import { ColumnsError } from './table';

export interface GridKind {
  /** Begins a note, as in 'Sheet "May" of a workbook'. */
  readonly name: string;
  readonly delimiter?: Delimiter;
  /** Numbers have a decimal point, whatever the options say. Such a format writes its dates as ISO 8601. */
  readonly isCanonical?: boolean;
  readonly marks?: ReadonlyMap<number, Marks>;
}

interface Comment extends Line {
  readonly text: string;
}

interface Found<Result> {
  readonly header: Header;
  readonly plan: Plan<Result>;
  readonly sections: Sections;
  readonly body: Line[];
}

/** Takes trimmed cells, and no row that is wholly empty. */
export class Grid<Result> implements RowSink {
  private readonly options: ReadOptions;
  private readonly delimiter: Delimiter;
  private readonly tally = new Tally();
  /** The rows and comments of the sample wait here. */
  private readonly rows: Line[] = [];
  private readonly comments: Comment[] = [];
  private commentCount = 0;
  private hasRowShape: (cells: readonly string[]) => boolean = () => false;
  private body: { reader: RowConsumer<Result>; sections: Sections; width: number } | undefined;

  constructor(
    private readonly sink: Sink<Result>,
    private readonly kind: GridKind,
  ) {
    this.options = kind.isCanonical ? { ...sink.options, decimal: 'point' } : sink.options;
    this.delimiter = kind.delimiter ?? ',';
  }

  finish(): Result {
    const { reader, sections } = this.body ?? this.begin();
    const { notes } = this.sink;
    if (this.commentCount > 0) notes.push(`Comment lines, which begin with # or %: ${grouped(this.commentCount)}.`);
    for (const { cells, line } of sections.unfinished) reader.read(cells, line);
    notes.push(...this.tally.notes, ...sections.tally.notes);
    return reader.finish(notes);
  }

  row(cells: string[], line: number): void {
    const { body } = this;
    if (body) {
      if (body.sections.keeps(cells, line)) body.reader.read(body.sections.withHeading(cells), line);
    } else if (this.rows.push({ cells, line }) === SAMPLE_ROWS) this.begin();
  }

  comment(text: string, line: number): void {
    const [cells = ['']] = splitRows(`_${text}`, this.delimiter);
    cells[0] = cells[0].slice(1);
    if (this.body) {
      if (this.isRow({ cells, line }, this.body.width)) this.row(cells, line);
    } else if (this.comments.push({ cells, line, text }) > SAMPLE_ROWS) {
      if (shapeOf(this.rows.map((row) => row.cells))(cells)) this.begin();
      else this.commentCount += this.comments.splice(-1).length;
    }
  }

  /** Counts the line as what it is. */
  private isRow({ cells, line }: Line, width: number): boolean {
    const isRow = this.hasRowShape(cells);
    if (isRow) this.tally.add('Lines that begin with # and have the shape of the rows are read as rows', line);
    else this.commentCount++;
    if (!isRow && width > 1 && cells.length === width && this.delimiter !== ' ' && cells.some(isTimeLike))
      this.tally.add('Comments that look like a row, and would be one with their first cell in quotes', line);
    return isRow;
  }

  private begin(): NonNullable<Grid<Result>['body']> {
    const { rows, comments } = this;
    const width = rows.at(-1)?.cells.length ?? 0;
    this.hasRowShape = shapeOf(rows.map(({ cells }) => cells));
    const hashed = new Set(comments.filter((comment) => this.isRow(comment, width)));
    rows.push(...hashed);
    rows.sort((a, b) => a.line - b.line);
    if (rows.length === 0) throw new InputError('The file has no rows. Give a table with a row for each entry.');
    const { header, plan, sections, body } = this.findHeader(comments.filter(({ line }) => line < rows[0].line));
    if (header.cells && header.from === 0) this.commentCount--;
    const titles = rows.slice(0, header.from).filter(({ line }) => !header.lines.includes(line));
    const place =
      header.lines.length > 1 ? `in two rows, on lines ${header.lines.join(' and ')}` : `on line ${header.lines[0]}`;
    this.sink.notes.push(
      `${this.kind.name}${header.cells ? `, with its header ${place}` : ''}.` +
        (titles.length > 0 ? ` Passed over as titles: line ${titles.map(({ line }) => line).join(', ')}.` : ''),
    );
    const reader = plan.open({ delimiter: this.delimiter, encoding: this.sink.encoding });
    for (const { cells, line } of body) reader.read(cells, line);
    return (this.body = { reader, sections, width });
  }

  private findHeader(leading: Comment[]): Found<Result> {
    const { rows, options } = this;
    const { front } = this.sink;
    const { marks } = this.kind;
    const attempt = (header: Header): Found<Result> => {
      const sections = new Sections(rows, header, { marks, hasTimes: !front.countHeadings });
      const body = rows
        .slice(header.from)
        .flatMap(({ cells, line }) =>
          sections.keeps(cells, line) ? [{ cells: sections.withHeading(cells), line }] : [],
        );
      const sample = {
        header: sections.columns,
        rows: body.map(({ cells }) => cells),
        comments: leading.map(({ text }) => text),
        titles: rows.slice(0, Math.max(0, header.from - header.lines.length)).map(({ cells }) => cells),
        marks,
      };
      return { header, plan: front.plan(sample, options), sections, body };
    };
    const isPositional = [
      options.u ?? options.resource,
      options.v ?? options.resource,
      options.start ?? options.time,
    ].every((column) => /^\d+(\+\d+)*$/.test(String(column)));
    for (const header of isPositional ? [] : [...possibleHeaders(rows), ...this.commentedHeaders(leading)]) {
      try {
        const found = attempt(header);
        const name = header.cells![found.plan.timeColumn] ?? '';
        if (!isTimeLike(name) && !splitRange(name)) return found;
      } catch (error) {
        if (!(error instanceof ColumnsError)) throw error;
      }
    }
    return attempt((front.countHeadings && possibleHeaders(rows)[0]) || lastResort(rows));
  }

  /** The last comments first, since a header stands next to its data. */
  private commentedHeaders(leading: Comment[]): Header[] {
    const headers = leading.slice(-MOST_TITLE_ROWS).flatMap(({ text, line }) => {
      const names = text.replace(/^[#%]+ *((columns|fields|format): *)?/i, '');
      const splits = [this.delimiter, ',', ' '] as const;
      const least = this.sink.front.countHeadings ? 2 : 3;
      const cells = splits.map((delimiter) => splitRows(names, delimiter)[0] ?? []).find((row) => row.length >= least);
      const fits = cells && Math.abs(cells.length - this.rows[0].cells.length) <= +(cells[0] === '');
      return fits ? [{ cells, lines: [line], from: 0 }] : [];
    });
    return headers.reverse();
  }
}
