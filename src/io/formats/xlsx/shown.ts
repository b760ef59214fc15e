// Where a sheet stores something other than what it shows to a person.

import { CLERICAL, wordsOf } from '../../table/names';
import { parseAnyMoment } from '../../values/dates';

/** The rows that have a value, by line. */
export type Rows = Map<number, string[]>;
/** Some columns of some lines. */
export type Places = Map<number, number[]>;

/** What a formula gives for empty cells. */
const NOTHING = /^(0([.,]0+)?|00:00:00|1904-01-01.*|FALSE|-)?$/;
const TOP_ROWS = 30;

/** The lines on which formulas were filled down past the data. */
export function idleLines(rows: Rows, formulas: Places): number[] {
  const idle: number[] = [];
  /** The columns in which the last row of data has values that were typed beside its formulas. */
  let typed: number[] = [];
  for (const [line, cells] of rows) {
    const computed = formulas.get(line);
    const own = computed ? cells.flatMap((cell, column) => (cell && !computed.includes(column) ? [column] : [])) : [];
    const lacksInput = (): boolean =>
      typed.length > 1 &&
      typed.every((column) => !cells[column]) &&
      cells.every((cell) => NOTHING.test(cell) || !parseAnyMoment(cell));
    if (computed && own.length === 0 && (cells.every((cell) => NOTHING.test(cell)) || lacksInput())) idle.push(line);
    else typed = own;
  }
  return idle;
}

/** A clock cell may hide the day on which it was typed. Where rows show another date, the hidden ones are removed. */
export function settleHiddenDates(rows: Rows, clocks: Places): string | undefined {
  const [first] = clocks.keys();
  if (first === undefined) return undefined;
  const top = [...rows].slice(0, TOP_ROWS).filter(([line, cells]) => line < first && cells.filter(Boolean).length > 2);
  const isClerical = (column: number): boolean =>
    top.some(([, cells]) => CLERICAL.test(wordsOf(cells[column] ?? '').join(' ')));
  const disagrees = ([line, [clock]]: [number, number[]]): boolean => {
    const cells = rows.get(line) ?? [];
    const shown = cells.filter((cell, column) => parseAnyMoment(cell)?.bare && !isClerical(column));
    return shown.length > 0 && !shown.includes(cells[clock].slice(0, 10));
  };
  if (![...clocks].some(disagrees))
    return `Cells that show a clock time hold a date too, which is used: first on line ${first}.`;
  for (const [line, columns] of clocks) {
    const cells = rows.get(line);
    if (cells) for (const column of columns) cells[column] = cells[column].slice(11);
  }
  return `Cells that show a clock time hide another date than their row shows, which is not used: first on line ${first}.`;
}
