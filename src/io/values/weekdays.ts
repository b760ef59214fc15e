// Sets of weekdays, as bits from Monday.

import { WEEKDAYS } from './dates';
import { folded, foreignWeekday } from './languages';

const LETTERS = new Map(Object.entries({ m: 0, t: 1, w: 2, r: 3, h: 3, f: 4, s: 5, u: 6 }));
const GERMAN = new Map(Object.entries({ di: 1, mi: 2, do: 3, so: 6 }));
const SETS = new Map(Object.entries({ daily: 127, weekdays: 31, weekend: 96, weekends: 96 }));
const LONGEST_SET = 80;
/** The longest names first. */
const TOKEN = /mon?|tue?|wed?|thu?|fri?|sat?|sun?|./g;

function dayNamed(word: string): number | undefined {
  const day = word.length < 2 ? -1 : WEEKDAYS.findIndex((name) => `${name}s`.startsWith(word));
  if (day >= 0 || word === 'weds') return day >= 0 ? day : 2;
  return GERMAN.get(word) ?? foreignWeekday(word);
}

function daysOfWord(word: string, splitsTh: boolean): (number | undefined)[] {
  const named = splitsTh && word === 'th' ? undefined : dayNamed(word);
  if (named !== undefined) return [named];
  const tokens = (splitsTh ? word.replace('th', 'tr') : word).match(TOKEN) ?? [];
  return tokens.map((token) => LETTERS.get(token) ?? dayNamed(token));
}

/** MWF, TuTh, Mon/Wed or Mon-Fri. Returns 0 for anything else. */
export function parseWeekdays(text: string, splitsTh = false): number {
  if (text.length > LONGEST_SET) return 0;
  const plain = folded(text)
    .replace(/[."'[\]]/g, '')
    .replace(/ ?(?:[–-]| to ) ?/g, '-');
  let set = SETS.get(plain);
  if (set !== undefined) return set;
  set = 0;
  for (const item of plain.split(/(?:[\s,;/|&+]|\band\b)+/).filter(Boolean)) {
    const words = item.split('-').map((word) => daysOfWord(word, splitsTh));
    const days = words.flat();
    if (days.includes(undefined) || new Set(days).size < days.length) return 0;
    const isSpan = words.length === 2 && words.every((word) => word.length === 1);
    if (isSpan) for (let day = days[0]!; day !== days[1]; day = (day + 1) % 7) set |= 1 << day;
    for (const day of days) set |= 1 << day!;
  }
  return set;
}

export function isOneWeekday(text: string): boolean {
  return Number.isInteger(Math.log2(parseWeekdays(text)));
}

/** Whether TH is Tuesday and Thursday: so it is in a column where H stands for Thursday without a T before it. */
export function splitsTh(cells: readonly string[]): boolean {
  return cells.some((cell) => /^[MTWHFSU ]+$/i.test(cell) && /(?<!T)H/i.test(cell));
}
