// Several intervals in one cell.

import { show } from '../../model/errors';
import { RowFault } from '../reading';

interface WrittenInterval {
  readonly start: string;
  readonly end: string;
  readonly openStart: boolean;
  readonly openEnd: boolean;
}

const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, '$2');

/**
 * Gephi's timeset, `<[1, 5]; [7, 9)>`, in which a square bracket is a closed end. With `instants`, a bracket lists
 * moments: `<[1, 5, 7]>`. Also reads a JSON list of pairs, `[[1, 5], [7, 9]]`.
 */
export function parseTimeset(cell: string, instants: boolean): WrittenInterval[] {
  const intervals: WrittenInterval[] = [];
  const body = cell
    .replace(/^<(.*)>$/s, '$1')
    .replace(/^\[\s*(\[.*\])\s*\]$/s, '$1')
    .trim();
  if (/^(|empty|\[\s*\])$/.test(body)) throw new RowFault('it has no interval. Give it one, or remove it.');
  const rest = body.replace(/([[(])([^[\]()]*)([\])])[;,\s]*/gy, (all, open: string, list: string, close: string) => {
    const times = list.split(',').map(unquoted);
    if (instants)
      for (const time of times) intervals.push({ start: time, end: time, openStart: false, openEnd: false });
    else if (times.length !== 2) return all;
    else intervals.push({ start: times[0], end: times[1], openStart: open === '(', openEnd: close === ')' });
    return '';
  });
  if (rest === '') return intervals;
  throw new RowFault(`its intervals are ${show(cell)}. Write them as <[start, end]; [start, end]>.`);
}

/** Only a list of moments has a bracket with other than two entries. */
export function listsInstants(cell: string): boolean {
  const list = /^<?\[([^[\]()]+)\]>?$/.exec(cell);
  return list !== null && list[1].split(',').length !== 2;
}
