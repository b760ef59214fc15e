// Reports part their rows by headings, such as a day or a room, and repeat their header on each page.
// A heading may be all that says when or where the rows below it are, so it becomes a column of theirs.

import { Tally } from '../tally';
import { parseAnyMoment } from '../values/dates';
import { isOneWeekday } from '../values/weekdays';
import type { Line, Marks } from './front';
import { type Header, filledIn } from './headers';
import { isTotalsLabel } from './totals';

/** The name of the column that headings make. */
export const HEADING = 'heading';

const PERIOD =
  /^(?:(?:week|wk|kw|day)\b.*\d.*|(?:january|february|march|april|may|june|july|august|september|october|november|december)(?: \d{4})?|\p{L}+ (?:19|20)\d\d|.*:)$/iu;

const namesPeriod = (text: string): boolean =>
  PERIOD.test(text) || Boolean(parseAnyMoment(text)?.bare) || (text.length > 2 && isOneWeekday(text));

interface Setting {
  readonly marks: ReadonlyMap<number, Marks> | undefined;
  /** Otherwise a lone cell may well be a whole row. */
  readonly hasTimes: boolean;
}

export class Sections {
  readonly columns: string[] | undefined;
  readonly tally = new Tally();
  /** A last heading that has no rows below it, and so may be a row that was cut short. */
  unfinished: Line[] = [];
  /** The header as the file has it, in one row or two. */
  private readonly headerRows: string[][];
  private readonly width: number;
  /** The table opens with a lone cell and has more of them, so each is a heading whatever it says. */
  private readonly isParted: boolean;
  private readonly hasHeadings: boolean;
  private heading = '';

  constructor(
    rows: readonly Line[],
    { cells: header, lines, from }: Header,
    private readonly setting: Setting,
  ) {
    this.headerRows = rows.slice(Math.max(0, from - lines.length), from).map(({ cells }) => cells);
    this.width = header?.length ?? 0;
    const body = rows.slice(from);
    // Where each section has its own header, the first heading stands above the first header.
    const title = body.some(({ cells }) => this.isHeader(cells)) ? rows[from - lines.length - 1] : undefined;
    const opening = [body[0], title].find((row) => row && this.isLone(row.cells));
    const later = body.slice(1, -1).filter(({ cells }) => this.isLone(cells));
    this.isParted = opening !== undefined && later.length > 0;
    this.hasHeadings = body.slice(0, -1).some(({ cells, line }) => this.isHeading(cells, line));
    if (opening) this.heading = textOf(opening.cells);
    this.columns = header && this.hasHeadings ? [...header, HEADING] : header;
  }

  /** Whether the row is one of data. Rows must come in order. */
  keeps(cells: string[], line: number): boolean {
    if (this.isHeader(cells)) this.tally.add('Rows that repeat the header are passed over', line);
    else if (this.hasHeadings && this.isHeading(cells, line)) {
      this.tally.add('Headings between the rows are read as a column "heading" of the rows below them', line);
      this.heading = textOf(cells);
      this.unfinished = this.isParted || this.setting.marks ? [] : [{ cells, line }];
    } else return true;
    return false;
  }

  withHeading(cells: string[]): string[] {
    if (!this.hasHeadings) return cells;
    this.unfinished = [];
    const own = Array.from({ length: this.width }, (_, column) => cells[column] ?? '');
    return [...own, this.heading, ...cells.slice(this.width)];
  }

  private isHeader(cells: readonly string[]): boolean {
    for (const header of this.headerRows)
      if (cells[0] === header[0] && this.width > 1 && header.every((name, at) => name === cells[at])) return true;
    return false;
  }

  private isLone(cells: readonly string[]): boolean {
    return (
      this.width > (this.setting.hasTimes ? 2 : 1) &&
      !(cells[0] && cells[1]) &&
      filledIn(cells) === 1 &&
      !isTotalsLabel(textOf(cells))
    );
  }

  private isHeading(cells: readonly string[], line: number): boolean {
    const { marks, hasTimes } = this.setting;
    if (!this.isLone(cells)) return false;
    return marks?.get(line)?.isSpread === true || (hasTimes && (this.isParted || namesPeriod(textOf(cells))));
  }
}

function textOf(cells: readonly string[]): string {
  return cells.find(Boolean)!.replace(/^(date|day|room):\s*(?=.)|:$/i, '');
}
