// Columns that say whether a provider can be used at all.

import { show } from '../../model/errors';
import { MISSING, UNSET } from '../table/profile';
import type { Table } from '../table/table';
import { CLOSURE } from './periods';

const STATUS = /\b(status|state|condition|zustand)\b/;
const IS_USABLE =
  /^(is )?(active|available|availability|bookable|enabled|open|in (service|use)|usable|aktiv|verfügbar)$/;
const TICK = /^(y(es)?|true|t|x|✓|✔|1|ja|oui)$/i;
const OUT =
  /\b(in ?active|not (active|ready|in (service|use))|disabled|retired|broken|faulty|defe[ck]t\w*|down|offline|sold|archived|decommissioned|suspended|terminated|resigned|left|außer betrieb)\b/;
const IN =
  /^(ok|good|new|fair|active|available|open|free|vacant|occupied|booked|clean|dirty|inspected|ready|working|operational|online|enabled|in (service|use)|on duty|full time|part time|aktiv|frei)\b/;

const plain = (cell: string): string => cell.toLowerCase().replace(/[_\s-]+/g, ' ');
const saysOut = (cell: string): boolean =>
  !IN.test(plain(cell)) && (CLOSURE.test(plain(cell)) || OUT.test(plain(cell)));

export interface Status {
  readonly column: number;
  /** Undefined where the cell cannot be understood. */
  readonly isOut: (cell: string) => boolean | undefined;
}

/** Gives its role to every column that it uses. */
export function findStatuses(table: Table): Status[] {
  const found = table.unused().flatMap((column): Status[] => {
    const [name, cells] = [table.words[column], table.cells(column)];
    const isNo = (cell: string): boolean => cell !== '' && UNSET.test(cell);
    const isFlag = cells.some(Boolean) && cells.every((cell) => TICK.test(cell) || UNSET.test(cell));
    if (isFlag && (IS_USABLE.test(name) || STATUS.test(name))) {
      // Where some are ticked and none says no, a blank is a box that is not ticked.
      const isBlankOut = !cells.some(isNo);
      return [{ column, isOut: (cell) => (cell === '' ? isBlankOut : isNo(cell)) }];
    }
    // "Disabled" and "Lunch" may tell of access and of meals.
    if (isFlag && saysOut(name) && !/disabled|lunch|break|left|down/.test(name))
      return [{ column, isOut: (cell) => TICK.test(cell) }];
    // A "state" may be a part of an address, and "available" may head hours.
    const isVague = name === 'state' || (IS_USABLE.test(name) && !cells.some((cell) => /\d/.test(cell)));
    if (!(isVague ? cells.some(saysOut) : STATUS.test(name))) return [];
    return [
      { column, isOut: (cell) => saysOut(cell) || (MISSING.test(cell) || IN.test(plain(cell)) ? false : undefined) },
    ];
  });
  table.assign('status', found.length > 0 ? found.map(({ column }) => column) : undefined);
  return found;
}

/** A remark such as "out of order" in a column that is no status. */
export function warnOfRemarks(table: Table): void {
  for (const column of table.unused()) {
    const remark = table
      .cells(column)
      .find((cell) => /\b(out of|closed|broken|unavailable|not available|repair|on leave)/i.test(cell));
    if (remark)
      table.warnings.push(`${show(remark)} in ${table.show([column])} is not used. A column "status" would be.`);
  }
}
