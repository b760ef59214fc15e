// Times as people write them in one cell: "Mon-Fri 9:00-12:00, 13:00-17:00", "Sunday", or "2027-06-10; 2027-06-12".

import { splitRange } from '../values/clocks';
import { WEEKDAYS, parseAnyMoment } from '../values/dates';
import { parseWeekdays } from '../values/weekdays';

/** The texts of a start and an end. The end may be a clock time on the start's day. */
export type Written = readonly [start: string, end: string];

/** Written in place of hours. */
export const SHUT = /^(closed|off|day off|rest|leave|holiday|sick|unavailable|geschlossen|frei|fermé|no?|false|0|-+)$/i;
const ALL_DAY = /^(24 ?(\/ ?7|h|hrs|hours)|all day|always|any ?time|open|available|x|✓|✔|y(es)?|true|1)?$/i;

const isDate = (text: string): boolean => parseAnyMoment(text)?.bare === true;

function daysIn(text: string): string[] {
  const set = parseWeekdays(text.replace(/:$/, '').replace(/^every ?day$/i, 'daily'));
  return WEEKDAYS.filter((_, day) => set & (1 << day));
}

function hoursIn(text: string): Written | undefined {
  const [, from, to] = /^(\d\d?) ?[-–] ?(\d\d?)$/.exec(text) ?? [];
  // "9-5" may end in the afternoon or on the next morning.
  if (from) return Number(to) > Number(from) || Number(from) > 12 ? [`${from}:00`, `${to}:00`] : undefined;
  return ALL_DAY.test(text) ? ['0:00', '24:00'] : splitRange(text);
}

/** `day` is a date or some weekdays that the heading or another column gives. Undefined where the text cannot be read. */
export function readHours(cell: string, day = ''): Written[] | undefined {
  const found: Written[] = [];
  const given = isDate(day) || day === '' ? [day] : daysIn(day);
  if (given.length === 0) return undefined;
  const isWhole = (text: string): boolean =>
    isDate(text) || parseAnyMoment(splitRange(text)?.[0] ?? '')?.kind === 'date';
  for (const sentence of cell.split(/\s*[;|\n]\s*/).filter(Boolean)) {
    let days = given;
    /** In "Mon, Wed 9-12", Monday waits for its hours. */
    let waiting: string[] = [];
    const add = ([from, to]: Written, on: string[]): void =>
      void found.push(...on.map((each): Written => [`${each} ${from}`.trim(), to]));
    for (const item of isWhole(sentence) ? [sentence] : sentence.split(/\s*(?:[,&]|\band\b)\s*/)) {
      const range = splitRange(item);
      const [, lead, rest] = /^(\D*?)\s*(\d.*|closed|off|)$/is.exec(item)!;
      if (isDate(item)) add(['0:00', '24:00'], [item]);
      else if (range && parseAnyMoment(range[0])!.kind !== 'clock') found.push(range);
      else if (daysIn(lead).length > 0 && rest === '') waiting.push(...daysIn(lead));
      else {
        const named = daysIn(lead);
        if (named.length > 0) [days, waiting] = [[...waiting, ...named], []];
        const text = named.length > 0 ? rest : item;
        const hours = hoursIn(text);
        if (hours) add(hours, days);
        else if (!SHUT.test(text)) return undefined;
      }
    }
    add(['0:00', '24:00'], waiting);
  }
  return found;
}
