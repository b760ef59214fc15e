// The conditions that a row must meet to be read.

import { OptionError, show } from '../../model/errors';
import type { ReadOptions } from '../options';
import { RowFault } from '../reading';
import { Notation } from '../values/notation';
import { splitMoney } from '../values/numbers';
import { MISSING } from './profile';
import { type Parts, type Table, nameIn } from './table';
import { TimeText } from './time-text';

type Test = (cells: readonly string[]) => boolean;

const COMPARE: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export class Where {
  /** The columns that the conditions look at. */
  readonly columns: number[] = [];
  readonly conditions: readonly string[];
  private readonly tests: Test[];

  constructor(
    private readonly table: Table,
    private readonly options: ReadOptions,
  ) {
    this.conditions = [options.where ?? []].flat();
    this.tests = this.conditions.map((condition) => this.parse(condition));
    if (this.tests.length > 0) table.narrow((cells) => this.keeps(cells) === true);
  }

  keeps(cells: readonly string[]): boolean | RowFault {
    let fault: RowFault | undefined;
    for (const test of this.tests) {
      try {
        if (!test(cells)) return false;
      } catch (error) {
        if (!(error instanceof RowFault)) throw error;
        fault ??= error;
      }
    }
    return fault ?? true;
  }

  private parse(condition: string): Test {
    const match = /^(.+?)(!=|<=|>=|==?|<|>)(.*)$/s.exec(condition);
    if (!match)
      throw new OptionError(`--where is ${show(condition)}. Write it as COL=A|B, or with !=, <, <=, > or >=.`);
    const [, name, operator, value] = match;
    const parts = this.table.locate('where', name);
    this.columns.push(...parts);
    if (operator in COMPARE) return this.comparison(parts, operator, value.trim());
    const wanted = new Set(value.split('|').map(fold));
    return (cells) => wanted.has(fold(nameIn(cells, parts))) === (operator !== '!=');
  }

  private comparison(parts: Parts, operator: string, value: string): Test {
    const { table } = this;
    const notation = new Notation(this.options, false);
    const text = new TimeText(table, parts, { isCompact: false, isClock: false });
    const role = `value in ${table.show(parts)}`;
    for (const cell of [...table.cells(parts[0]), value]) notation.learnFrom(cell);
    const read = (written: string, wholeDay: boolean): number => {
      const number = notation.time(isMoney(written) ? splitMoney(written)[0] : written, role, wholeDay);
      if (notation.doubt) throw notation.doubt.convention.question(written);
      return number;
    };
    let bound: number;
    try {
      // Up to a date means to the end of that day.
      bound = read(value, operator === '<=' || operator === '>');
    } catch (error) {
      if (!(error instanceof RowFault)) throw error;
      throw new OptionError(`--where compares with ${show(value)}. Give a number, a date or a clock time.`);
    }
    return (cells) =>
      !parts.some((column) => MISSING.test(cells[column] ?? '')) &&
      COMPARE[operator](read(text.read(cells, role), false), bound);
  }
}

function isMoney(text: string): boolean {
  return /^[\d.,' ]+$/.test(splitMoney(text)[0]);
}

/** Letter case and a number's last zeros make no difference. */
function fold(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .normalize()
    .replace(/^(\d+)\.0+$/, '$1');
}
