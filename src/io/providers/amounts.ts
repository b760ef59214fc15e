// The columns that give a provider one number or one length.

import { OptionError } from '../../model/errors';
import { QUANTITY, SEATS, TURNAROUND } from '../requests/names';
import { PERIODS, type Per } from '../requests/options';
import { unitInName } from '../table/names';
import type { Table } from '../table/table';

const PERIOD = /\b(?:(?:per|a|each|pro) )?(day|daily|week|weekly|wk|month|monthly)\b/;
const EARLIEST_CLEANING_HOUR = 6;
const MOST = '(max|maximum|most|limit|cap)';
const most = (what: string): RegExp => new RegExp(`^${MOST} (no |number )?(of )?${what}$|^${what} ${MOST}$`);
const WORK = '(total |work |working |contract |contracted )?(hours|hrs|h|minutes|mins?|stunden)';

/** What each is called, and its headings without their period. Rows of one provider must agree in each. */
export const AMOUNTS = {
  size: { words: 'size', heading: SEATS },
  leastSize: {
    words: 'least size',
    heading:
      /^(min|minimum|least)( (size|capacity|cap|seats|covers|guests|people|persons|pax|occupancy|(party|group)( size)?))$/,
  },
  quantity: {
    words: 'quantity',
    heading: new RegExp(
      `${QUANTITY.source}|^(in )?stock$|^(units|number) (available|in stock)$|^on hand$|^(available|owned|inventory)$`,
    ),
  },
  mostHours: { words: 'most hours', heading: new RegExp(`${most(WORK).source}|^contract(ed)? hours$`) },
  mostBookings: {
    words: 'most bookings',
    heading: most(
      '(booking|shift|job|visit|appointment|session|lesson|classe|task|request|assignment|patient|trip|dutie|use)s',
    ),
  },
  turnaround: { words: 'turnaround', heading: TURNAROUND },
} as const;
export type Amount = keyof typeof AMOUNTS;

export interface Amounts {
  readonly columns: Partial<Record<Amount, number>>;
  /** Of the budgets. Without one, they hold for all time. */
  readonly per: Per | undefined;
}

const isBudget = (amount: Amount): boolean => amount === 'mostHours' || amount === 'mostBookings';

/** Gives its role to every column that it uses. A budget of another period than `given` is left unused. */
export function findAmounts(table: Table, given: Per | undefined): Amounts {
  const periodOf = (column: number): Per | undefined => {
    const word = PERIOD.exec(table.words[column])?.[1];
    return PERIODS.find((period) => period[0] === word?.[0]);
  };
  const isOf = (amount: Amount, column: number): boolean => {
    const [name, { heading }] = [table.words[column], AMOUNTS[amount]];
    if (amount === 'size') return heading.test(name);
    if (!holdsAmounts(table, column)) return false;
    if (!isBudget(amount)) return heading.test(name);
    const bare = name.replace(PERIOD, '').trim().replace(/ +/g, ' ');
    const period = periodOf(column);
    return (
      (heading.test(bare) || (period !== undefined && heading.test(`max ${bare}`))) &&
      (period ?? given) === (given ?? period)
    );
  };
  const found = (Object.keys(AMOUNTS) as Amount[]).map(
    (amount) => [amount, table.unused().filter((column) => isOf(amount, column))] as const,
  );
  const budgets = found.flatMap(([amount, columns]) => (isBudget(amount) ? columns : []));
  const periods = new Set(budgets.map((column) => periodOf(column) ?? given));
  if (periods.size > 1)
    throw table.fault(
      `${table.show(budgets, ' and ')} differ in their periods, and a plan keeps one. Choose it with --per.`,
    );
  if (given && budgets.length === 0) {
    throw new OptionError(
      `--per is ${given}, but no column gives a limit for each ${given}. Add one such as "max hours" or "max bookings", or leave --per out.`,
    );
  }
  const columns: Amounts['columns'] = {};
  for (const [amount, own] of found) {
    if (own.length > 1)
      throw table.fault(`${table.show(own, ' and ')} may each be the ${AMOUNTS[amount].words}. Keep one of them.`);
    if (own.length > 0) [columns[amount]] = table.assign(amount, own);
  }
  return { columns, per: [...periods][0] };
}

/** "Weekly hours" may as well be opening times, "cleaning" a tick or a time of day, and "available" a status. */
function holdsAmounts(table: Table, column: number): boolean {
  const [name, { kind }] = [table.words[column], table.profile(column)];
  const cells = table.cells(column).filter((cell) => /\d/.test(cell));
  if (name === 'available') return kind === 'number' && cells.some((cell) => Number(cell) > 1);
  if (/^(cleaning|change)/.test(name) && kind === 'clock')
    return cells.every((cell) => parseInt(cell) < EARLIEST_CLEANING_HOUR);
  return !['date', 'moment', 'range', 'weekday'].includes(kind) && cells.some((cell) => !/\d ?(-|–|to) ?\d/.test(cell));
}

/** Milliseconds in the unit of a length's heading. The "min" of "min rest" is no unit, and nor is a period. */
export function unitOf(table: Table, column: number): number | undefined {
  return unitInName(table.words[column].replace(PERIOD, '').replace(/^min /, '').replace('stunden', 'h'));
}
