// The cells of one worksheet. Its rows are held to the end, since merged ranges are listed after them.

import { LimitError, grouped, show } from '../../../model/errors';
import type { Marks } from '../../table/front';
import { Tally } from '../../tally';
import { GENERAL, type NumberFormat, formatNumber } from './number-formats';
import { type Attributes, type Visitor, damaged, unescaped } from './parts';
import { type Places, type Rows, idleLines, settleHiddenDates } from './shown';

const MOST_CELLS = 2 ** 25;

export interface SheetContent {
  readonly rows: Rows;
  readonly marks: ReadonlyMap<number, Marks>;
}

interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly isFrom1904: boolean;
  /** The workbook asks to be calculated when it is opened, as those do that a program wrote. */
  readonly awaitsCalculation: boolean;
  /** The decimal mark that the reader of the rows expects. */
  readonly mark: string;
}

/** Columns count from 0, and lines from 1. */
function placeOf(reference: string): { column: number; line: number } {
  const match = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference.toUpperCase());
  if (!match) throw damaged(`${show(reference)} is no cell's address`);
  const column = [...match[1]].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, line: Number(match[2]) };
}

function note(places: Places, line: number, column: number): void {
  if (!places.get(line)?.push(column)) places.set(line, [column]);
}

export class SheetReader implements Visitor {
  private readonly rows: Rows = new Map();
  private readonly marks = new Map<number, Marks>();
  private readonly formulas: Places = new Map();
  private readonly datedClocks: Places = new Map();
  /** Whether any formula has a value other than 0, which programs store for one that they have not calculated. */
  private hasResults = false;
  private readonly merges: string[] = [];
  private readonly hidden: number[] = [];
  private readonly valueless: string[] = [];
  private size = 0;
  private line = 0;
  private column = -1;
  private cell: Attributes = {};
  private value: string | undefined;
  private hasFormula = false;

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.column = attributes.r ? placeOf(attributes.r).column : this.column + 1;
      this.cell = attributes;
      this.value = undefined;
      this.hasFormula = false;
    } else if (name === 'row') {
      this.line = attributes.r ? placeOf(`A${attributes.r}`).line : this.line + 1;
      this.column = -1;
      if (attributes.hidden === '1' || attributes.hidden === 'true') this.hidden.push(this.line);
    } else if (name === 'f') this.hasFormula = true;
    else if (name === 'mergeCell' && attributes.ref?.includes(':')) this.merges.push(attributes.ref);
  }

  close(name: string, text: string, parent: string | undefined): void {
    if (name === 'v') this.value = text;
    else if (name === 't' && parent !== 'rPh') this.value = (this.value ?? '') + text;
    else if (name === 'c') this.put(this.line, this.column, this.cellText().trim());
  }

  finish(notes: string[]): SheetContent {
    const { rows, marks, formulas, valueless } = this;
    const tally = new Tally();
    for (const line of idleLines(rows, formulas)) {
      rows.delete(line);
      tally.add('Rows that hold only formulas with nothing to work on are passed over', line);
    }
    if (this.shared.awaitsCalculation && !this.hasResults) this.clearFormulas();
    for (const range of this.merges) this.merge(range);
    for (const line of this.hidden) if (rows.has(line)) tally.add('Hidden rows are read like the others', line);
    const onDates = settleHiddenDates(rows, this.datedClocks);
    notes.push(...tally.notes, ...(onDates ? [onDates] : []));
    if (valueless.length > 0) {
      notes.push(
        `Cells with an error, or a formula that was never calculated, are read as empty: ` +
          `${grouped(valueless.length)}, first ${valueless[0]}. Mend them in a spreadsheet, and save it.`,
      );
    }
    let width = 0;
    for (const cells of rows.values()) width = Math.max(width, cells.length);
    this.count(rows.size * width - this.size);
    for (const cells of rows.values()) while (cells.length < width) cells.push('');
    return { rows, marks };
  }

  private marksOf(line: number): Marks {
    if (!this.marks.has(line)) this.marks.set(line, { merged: [], uncalculated: [], isSpread: false });
    return this.marks.get(line)!;
  }

  private clearFormulas(): void {
    for (const [line, columns] of this.formulas) {
      const cells = this.rows.get(line) ?? [];
      for (const column of columns.filter((at) => cells[at])) {
        cells[column] = '';
        this.marksOf(line).uncalculated.push(column);
        this.valueless.push(`on line ${line}`);
      }
    }
  }

  private cellText(): string {
    const { value, shared } = this;
    const { t: type = 'n', s: style = '0', r: address = `on line ${this.line}` } = this.cell;
    if (this.hasFormula) note(this.formulas, this.line, this.column);
    this.hasResults ||= this.hasFormula && Boolean(value) && value !== '0';
    if (type === 'e' || (this.hasFormula && (type === 'n' ? !value : value === undefined))) {
      this.valueless.push(value ? `${address} (${value})` : address);
      if (type !== 'e') this.marksOf(this.line).uncalculated.push(this.column);
      return '';
    }
    if (!value) return '';
    if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    if (type !== 'n' && type !== 's') return unescaped(value);
    const number = Number(value);
    if (type === 's' ? shared.strings[number] === undefined : !Number.isFinite(number))
      throw damaged(`the cell ${address} holds ${show(value)}, which stands for no value`);
    if (type === 's') return shared.strings[number];
    // Long ids would lose digits in a double.
    if (/^\d{16,}$/.test(value)) return value;
    const format = shared.formats[Number(style)] ?? GENERAL;
    const text = formatNumber(number, format, shared.isFrom1904);
    if (format === 'clock' && text.includes(' ')) note(this.datedClocks, this.line, this.column);
    return text.replace(/\.(?=\d+(e|$))/, shared.mark);
  }

  /** A value holds for each row of its range. It is not spread sideways, where it would turn a title into a header. */
  private merge(range: string): void {
    const [from, to] = range.split(':').map(placeOf);
    const text = this.rows.get(from.line)?.[from.column];
    if (!text) return;
    const last = Math.min(to.line, this.line);
    if (to.column > from.column + 1) this.marksOf(from.line).isSpread = true;
    for (let line = from.line + 1; line <= last; line++) {
      if (!this.rows.has(line)) continue;
      this.put(line, from.column, text);
      this.marksOf(line).merged.push(from.column);
    }
  }

  private put(line: number, column: number, text: string): void {
    if (text === '') return;
    if (!this.rows.has(line)) this.rows.set(line, []);
    const cells = this.rows.get(line)!;
    this.count(Math.max(0, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  private count(cells: number): void {
    if ((this.size += cells) <= MOST_CELLS) return;
    throw new LimitError(`The sheet spans more than ${grouped(MOST_CELLS)} cells. Save it as CSV, and read that.`);
  }
}
