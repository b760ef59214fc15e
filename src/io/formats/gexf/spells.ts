// The times of a GEXF element, as the intervals of a timeset.

import { parseTimeset } from '../../values/timeset';

export type Attributes = Record<string, string | undefined>;

/** An end that is left out is infinite. Ends are closed unless written as `startopen` or `endopen`. */
export function spellsOf({ start, end, startopen, endopen, timestamp, timestamps, intervals }: Attributes): string[] {
  if (intervals) return [intervals.replace(/^<|>$/g, '')];
  const instants = timestamps?.replace(/[<>[\]]/g, '').split(',') ?? (timestamp === undefined ? [] : [timestamp]);
  if (instants.length > 0 || (start ?? end ?? startopen ?? endopen) === undefined)
    return instants.map((time) => `[${time}, ${time}]`);
  const bound = (closed: string | undefined, open: string | undefined): [string | undefined, boolean] =>
    open === undefined || open === 'false' ? [closed, false] : [open === 'true' ? closed : open, true];
  const [[from, openStart], [to, openEnd]] = [bound(start, startopen), bound(end, endopen)];
  return [`${openStart ? '(' : '['}${from || '-Infinity'}, ${to || 'Infinity'}${openEnd ? ')' : ']'}`];
}

/** A timeset that cannot be read is passed on whole, to be refused as a time. */
export function startsOf(timeset: string): string[] {
  try {
    return parseTimeset(timeset, false).map(({ start }) => start);
  } catch {
    return [timeset];
  }
}
