// What every front does with rows: it filters them, holds back those in doubt, skips faulty ones, and keeps them.

import { InputError, grouped, show } from '../../model/errors';
import { badWeight, isWeight } from '../../model/faults';
import { type Fate, KeptRows, LEFT_OUT } from '../kept-rows';
import { Question } from '../question';
import { RowFault, type SkippedRow } from '../reading';
import { Tally } from '../tally';
import type { Doubt } from '../values/convention';
import { Notation } from '../values/notation';
import { splitMoney } from '../values/numbers';
import type { Dialect, Row, RowConsumer } from './front';
import { RowTimes, type TimeOptions } from './row-times';
import { HEADING } from './sections';
import { type Parts, type Table, nameIn } from './table';
import type { TimeLayout } from './time-layout';
import { isTotals } from './totals';
import type { Where } from './where';

export interface TableLayout {
  readonly table: Table;
  readonly times: TimeLayout;
  readonly where: Where;
  readonly weight?: Parts | undefined;
}

export function neverCalculated(table: Table, column: number): string {
  return `its formula in ${table.show([column])} was never calculated. Open the file in a spreadsheet, and save it.`;
}

const TIME_ROLES = /^(start|end|time|timeset|duration|days)$/;

export abstract class RowReader<Result> implements RowConsumer<Result> {
  protected readonly table: Table;
  protected readonly notation: Notation;
  protected readonly times: RowTimes;
  protected readonly skipped: SkippedRow[] = [];
  protected readonly kept: KeptRows | undefined;
  protected readonly tally = new Tally();
  private readonly where: Where | undefined;
  /** Rows wait here, in order, from the first that is in doubt until a later one settles it. */
  private waiting: { doubt: Doubt; rows: Row[] } | undefined;
  /** Rows of totals wait here, since they are such only at the foot. */
  private readonly totals: [cells: string[], line: number][] = [];
  private readonly timeColumn: number;
  private currency: string | undefined;
  private leftOut = 0;
  private taken = 0;

  constructor(
    { table, times, where }: TableLayout,
    protected readonly options: TimeOptions,
    dialect: Dialect,
  ) {
    this.table = table;
    this.timeColumn = (times.start ?? times.time ?? times.timeset)![0];
    this.where = where.conditions.length > 0 ? where : undefined;
    this.notation = new Notation(options, dialect.delimiter === ';');
    this.times = new RowTimes(table, times, this.notation, options);
    if (options.keepRows) this.kept = new KeptRows(table.columns, dialect);
  }

  /** Checks a row and reads its times, without taking it. A fault may be returned or thrown. */
  protected abstract parse(cells: string[]): RowFault | undefined;
  /** Takes the row parsed last, and returns its number, or why it is not needed. */
  protected abstract collect(cells: string[], line: number): Fate;
  /** Whether the row would keep others from a provider, so that a plan without it could overbook. */
  protected abstract books(cells: readonly string[]): boolean;
  protected abstract build(notes: string[]): Result;

  read(cells: string[] | RowFault, line: number): void {
    const { totals } = this;
    if (!(cells instanceof RowFault) && isTotals(cells, this.timeColumn)) return void totals.push([cells, line]);
    if (totals.length > 0) this.settleTotals();
    if (cells instanceof RowFault || !this.continuesMerge(cells, line)) return this.settle(cells, line);
    this.tally.add('Rows that only continue the merged row above are passed over', line);
    this.kept?.add(cells, LEFT_OUT);
  }

  /** Above other rows, only a part of a report is summed up. Anything else is a row without a time. */
  private settleTotals(): void {
    for (const [cells, line] of this.totals.splice(0)) {
      if (this.table.columns.at(-1) === HEADING || /^sub/i.test(cells.find(Boolean)!)) {
        this.tally.add('Left out as subtotals', line);
        this.kept?.add(cells, LEFT_OUT);
      } else this.settle(cells, line);
    }
  }

  /** All that the row says of who, what and when is merged with the row above. Shared times alone do not make one row. */
  private continuesMerge(cells: readonly string[], line: number): boolean {
    const merged = this.table.sample.marks?.get(line)?.merged;
    if (!merged?.length) return false;
    const roles = Object.entries(this.table.roles);
    const isShared = ([role, parts]: [string, Parts]): boolean => !TIME_ROLES.test(role) && merged.includes(parts[0]);
    const isOwn = (column: number): boolean => cells[column] !== '' && !merged.includes(column);
    return roles.some(isShared) && !roles.some(([, parts]) => parts.some(isOwn));
  }

  private settle(cells: string[] | RowFault, line: number): void {
    const { notation } = this;
    notation.line = line;
    const verdict = cells instanceof RowFault ? cells : this.judge(cells, line);
    if (notation.doubt || this.waiting) return this.wait([cells, line]);
    let fate: Fate = LEFT_OUT;
    if (verdict === true) fate = this.collect(cells as string[], line);
    else if (verdict === false) this.leftOut++;
    else fate = this.skip(verdict, cells, line);
    if (verdict === true) this.taken++;
    this.kept?.add(cells instanceof RowFault ? [] : cells, fate);
  }

  finish(notes: string[]): Result {
    const { waiting, skipped, where, leftOut } = this;
    if (waiting) throw this.withPreview(waiting.doubt.convention.question(waiting.doubt.text, waiting.doubt.line));
    if (this.taken === 0 && skipped.length > 0) {
      const [{ line, reason }] = skipped;
      throw new InputError(`No row is valid. Line ${line}: ${reason}`, { line });
    }
    if (where && this.taken === 0 && leftOut > 0) {
      throw new InputError(
        `No row meets --where ${where.conditions.join(' and ')}. Check the values and their spelling.`,
      );
    }
    if (where) notes.push(`Rows that --where leaves out: ${grouped(leftOut)}.`);
    if (this.totals.length > 0) notes.push(`Left out as totals: from line ${this.totals[0][1]} on.`);
    for (const [cells] of this.totals) this.kept?.add(cells, LEFT_OUT);
    notes.push(...this.tally.notes);
    this.times.finish();
    return this.build(notes);
  }

  /** The sum of the cells. Throws a RowFault. */
  protected weightIn(cells: readonly string[], parts: Parts, mayBeZero = false): number {
    let weight = 0;
    for (const column of parts) {
      const part = this.notation.number(cells[column] ?? '') ?? this.moneyIn(cells[column] ?? '');
      if (part === undefined) throw new RowFault(badWeight(cells[column] ?? ''));
      weight += part;
    }
    if (!isWeight(weight) && !(mayBeZero && weight === 0)) throw new RowFault(badWeight(nameIn(cells, parts)));
    return weight;
  }

  private moneyIn(cell: string): number | undefined {
    const [amount, currency] = splitMoney(cell);
    const value = currency ? this.notation.number(amount) : undefined;
    if (value === undefined || (this.currency ??= currency) === currency) return value;
    throw new RowFault(
      `its weight is ${show(cell)}, but an earlier one is in ${this.currency}. Write all in one currency.`,
    );
  }

  /** Whether the row is to be taken, or its fault. */
  private judge(cells: string[], line: number): boolean | RowFault {
    const { columns, hasHeader } = this.table;
    const width = columns.length;
    if (hasHeader && cells.length > width && cells.slice(width).some((cell) => cell !== '')) {
      return new RowFault(
        `it has ${cells.length} cells, and the header has ${width}. Quote cells that hold the delimiter.`,
      );
    }
    const marks = this.table.sample.marks?.get(line);
    const uncalculated = marks?.uncalculated.find(
      (at) => !this.table.unused().includes(at) || this.where?.columns.includes(at),
    );
    if (uncalculated !== undefined) return new RowFault(neverCalculated(this.table, uncalculated));
    try {
      const verdict = this.where?.keeps(cells) ?? true;
      if (verdict === false) this.times.learnFrom(cells);
      return verdict === true ? (this.parse(cells) ?? true) : verdict;
    } catch (error) {
      if (error instanceof RowFault) return error;
      throw error instanceof Question ? this.withPreview(error) : error;
    }
  }

  private withPreview(question: Question): Question {
    question.preview ??= this.table.preview();
    return question;
  }

  private wait(row: Row): void {
    const waiting = (this.waiting ??= { doubt: this.notation.doubt!, rows: [] });
    this.notation.doubt = undefined;
    waiting.rows.push(row);
    if (waiting.doubt.convention.choice === undefined) return;
    this.waiting = undefined;
    for (const [cells, line] of waiting.rows) this.settle(cells, line);
  }

  private skip({ reason }: RowFault, cells: string[] | RowFault, line: number): string {
    if (!this.options.skipInvalid) {
      const isBooking =
        cells instanceof RowFault ? this.books([]) : /\d/.test(cells[this.timeColumn] ?? '') && this.books(cells);
      const advice = isBooking || reason.includes('formula') ? '' : ' --skip-invalid leaves such rows out.';
      throw new InputError(`Line ${line}: ${reason}${advice}`, { line });
    }
    this.skipped.push({ line, reason });
    return reason;
  }
}
