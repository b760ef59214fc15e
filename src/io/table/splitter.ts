// Splits text into rows of cells, as RFC 4180 has it, with comments and runs of spaces besides.
// General CSV libraries take longer over this step alone than the whole of reading may (docs/architecture.md).

import { InputError } from '../../model/errors';
import { LONGEST_RECORD, tooLong } from '../limits';

/** A space stands for any run of spaces and tabs. */
export type Delimiter = ',' | ';' | '\t' | '|' | ' ';

export interface RowSink {
  /** The cells are trimmed. Rows with only empty cells are not passed on. */
  row(cells: string[], line: number): void;
  comment(text: string, line: number): void;
}

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const NO_BREAK_SPACE = 160;
/** Past so many characters, the engine's search finds a cell's end sooner than a loop does. */
const SHORT_CELL = 6;
/** The row goes on in text that has not come yet. */
const UNFINISHED = -1;

export class RowSplitter {
  private readonly separator: number;
  private rest = '';
  /** A long row is tried again only when its text has doubled, which keeps the whole linear. */
  private retryAt = 0;
  private line = 1;
  /** Of the last row. An array made at its final size is a third of one that grows. */
  private width = 0;
  /** Where the last searches ended, so that no text is searched twice. */
  private nextNewline = -1;
  private nextSeparator = -1;

  constructor(
    private readonly delimiter: Delimiter,
    private readonly sink: RowSink,
  ) {
    this.separator = delimiter.charCodeAt(0);
  }

  push(chunk: string): void {
    if (this.rest.length + chunk.length < this.retryAt) return void (this.rest += chunk);
    this.split(chunk);
    if (this.rest.length > LONGEST_RECORD)
      throw tooLong('the row', this.line, 'Look for a quote that is never closed.');
    this.retryAt = Math.min(2 * this.rest.length, LONGEST_RECORD + 1);
  }

  end(): void {
    this.split('\n');
    if (this.rest === '') return;
    const { line } = this;
    throw new InputError(`Line ${line}: a quote opens and is never closed. Close it, or remove it.`, { line });
  }

  private split(chunk: string): void {
    // Joining makes a flat string, whose characters are read faster than those of a sum or a slice.
    const text = [this.rest, chunk].join('');
    // Every row before this ends in a newline, so the loops below need not look for the text's end.
    const end = text.lastIndexOf('\n') + 1;
    let at = 0;
    this.nextNewline = this.nextSeparator = -1;
    while (at < end) {
      const next = this.readRow(text, at, end);
      if (next === UNFINISHED) break;
      at = next;
    }
    this.rest = text.slice(at);
  }

  private isPadding(code: number): boolean {
    return code === SPACE || code === NO_BREAK_SPACE || (code === TAB && this.separator !== TAB);
  }

  private readRow(text: string, at: number, limit: number): number {
    const { separator } = this;
    const alternative = separator === SPACE ? TAB : separator;
    const cells = new Array<string>(this.width);
    let count = 0;
    let lines = 1;
    let filled = 0;
    for (; ; at++) {
      let code = text.charCodeAt(at);
      while (this.isPadding(code)) code = text.charCodeAt(++at);
      if (code === NEWLINE && separator === SPACE) break;
      if ((code === HASH || code === PERCENT) && count === 0) return this.readComment(text, at);
      let quoted = '';
      if (code === QUOTE) {
        const close = closingQuote(text, at);
        if (close === UNFINISHED || close >= limit) return UNFINISHED;
        quoted = text.slice(at + 1, close).replaceAll('""', '"');
        if (quoted.includes('\n')) lines += this.checkSpansLines(quoted, text.charCodeAt(close + 1));
        code = text.charCodeAt((at = close + 1));
      }
      const start = at;
      while (code !== separator && code !== NEWLINE && code !== alternative) {
        at = at - start === SHORT_CELL && separator !== SPACE ? this.endOfCell(text, at) : at + 1;
        code = text.charCodeAt(at);
      }
      let end = at;
      while (end > start && this.isPadding(text.charCodeAt(end - 1))) end--;
      const cell = quoted === '' ? text.slice(start, end) : (quoted + text.slice(start, end)).trim();
      cells[count++] = cell;
      filled += cell.length;
      if (code === NEWLINE) break;
    }
    if (count !== this.width) cells.length = this.width = count;
    if (filled > 0) this.sink.row(cells, this.line);
    this.line += lines;
    return at + 1;
  }

  private endOfCell(text: string, at: number): number {
    if (this.nextNewline < at) this.nextNewline = text.indexOf('\n', at);
    if (this.nextSeparator < at) {
      const found = text.indexOf(this.delimiter, at);
      this.nextSeparator = found < 0 ? text.length : found;
    }
    return Math.min(this.nextNewline, this.nextSeparator);
  }

  /** A stray quote would otherwise swallow every row up to the next one. Returns the line breaks in the cell. */
  private checkSpansLines(quoted: string, following: number): number {
    const { line, separator } = this;
    if (following === separator || following === NEWLINE || this.isPadding(following)) {
      return quoted.split('\n').length - 1;
    }
    throw new InputError(`Line ${line}: a quote opens and is not closed on that line. Close it, or remove it.`, {
      line,
    });
  }

  private readComment(text: string, at: number): number {
    const end = text.indexOf('\n', at);
    this.sink.comment(text.slice(at, end), this.line++);
    return end + 1;
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at < 0 ? UNFINISHED : at;
}
