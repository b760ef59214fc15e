// Dates and clock times by explicit patterns. Date.parse would depend on the engine and the machine's zone.

import type { TimeKind } from '../reading';
import { beginsWeekday, folded, foreignMonth, foreignWeekday } from './languages';
import type { DateOrder, Moment } from './moment';
import { parseUsualMoment } from './usual-dates';
import { inWrittenZone } from './zones';

export const DAY = 86_400_000;
export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const LONGEST_MOMENT = 100;

const CLOCK = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(?:([ap])(?:\.?m\.?)?(?![a-z]))?\s*([a-z[(+-].*)?$/i;
/** As C's asctime and the date command write it, with the year last. */
const YEAR_AFTER_CLOCK = /^([a-z]{3} +\d\d?) (\d\d?:\d\d.*) (\d{4})$/i;
const BASIC_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?/;
const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d\d?|[a-z]+)[-/. ] ?(\d\d?)\.?(?!\d)/i;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,})[-/., ]*(\d{4}|\d\d)(?![\d:])/i;
const NAME_THEN_DAY = /^([a-z]{3,})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?![\d:])/i;
const FOREIGN_WEEKDAY = /^([a-z]{2,})[., ]+(?:(?:den|der|le|il) )?(?=\d)/;
const FOREIGN_MONTH = /^(\d\d?(?!\d)|\d{4})(?:er|[º°])?[-/. ]*(?:de )?([a-z]{3,})[-/., ]*(?:del? )?(?=\d)/;
const FOREIGN_AT = / (?:um|a|a las?|alle(?: ore)?|ore|om|as) (?=\d)/;

/** Returns undefined where the text is no real date or clock time. One without a zone is taken as UTC. */
export function parseMoment(text: string, order: DateOrder): Moment | undefined {
  if (text.length > LONGEST_MOMENT) return undefined;
  return parseUsualMoment(text, order) ?? parseEnglish(text, order) ?? parseForeign(text, order);
}

function parseForeign(text: string, order: DateOrder): Moment | undefined {
  // Most texts that come here are names, and should not load the languages.
  if (!/\d\D+\d/.test(text) || !/\p{L}/u.test(text)) return undefined;
  const plain = folded(text).replace(FOREIGN_AT, ' ');
  const [lead = '', word = ''] = FOREIGN_WEEKDAY.exec(plain) ?? [];
  if (word && !beginsWeekday(word)) return undefined;
  const rest = plain.slice(lead.length).replace(FOREIGN_MONTH, (whole, number: string, name: string) => {
    const month = foreignMonth(name);
    return month === undefined ? whole : `${number} ${MONTHS[month]} `;
  });
  const moment = parseEnglish(rest, order);
  if (moment?.kind !== 'clock') return moment?.kind === 'date' ? moment : undefined;
  // "Mar 10:00" may be a date that lacks its day.
  const weekday = word.length > 3 ? foreignWeekday(word) : undefined;
  return weekday === undefined ? undefined : withClock('weekday', weekday * DAY, rest, false);
}

function parseEnglish(text: string, order: DateOrder): Moment | undefined {
  const word = text.charCodeAt(0) > 57 ? /^([a-z]+)[., ]*/i.exec(text) : null;
  const weekday = word ? indexOfName(WEEKDAYS, word[1]) : -1;
  if (word && weekday >= 0) text = text.slice(word[0].length);
  text = text.replace(YEAR_AFTER_CLOCK, '$1 $3 $2');
  if (text[8] === 'T')
    text = text.replace(BASIC_ISO, (_, y, m, d, h, min, s = '00') => `${y}-${m}-${d}T${h}:${min}:${s}`);

  let match: RegExpExecArray | null;
  let parts: string[];
  let ordered = false;
  if ((match = YEAR_FIRST.exec(text))) parts = [match[1], match[2], match[3]];
  else if ((match = YEAR_LAST.exec(text))) {
    parts = order === 'dmy' ? [match[4], match[3], match[1]] : [match[4], match[1], match[3]];
    ordered = true;
  } else if ((match = DAY_THEN_NAME.exec(text))) parts = [match[3], match[2], match[1]];
  else if ((match = NAME_THEN_DAY.exec(text))) parts = [match[3], match[1], match[2]];
  else return weekday < 0 ? withClock('clock', 0, text, false) : withClock('weekday', weekday * DAY, text, false);

  const midnight = midnightOf(parts[0], parts[1], Number(parts[2]));
  if (midnight === undefined) return undefined;
  if (match[0].length === text.length)
    return { kind: 'date', time: midnight, bare: true, zoned: false, ordered, rounded: false };
  const rest = text.slice(match[0].length);
  const joint = /^(?:T|,?\s+(?:(?:at|@|-)\s+)?)/i.exec(rest);
  if (!joint) return undefined;
  return withClock('date', midnight, rest.slice(joint[0].length).replace(/^(\d\d?)\.(\d\d)$/, '$1:$2'), ordered);
}

/** Under either order of day and month: enough to tell what kind of time a text is. */
export function parseAnyMoment(text: string): Moment | undefined {
  return parseMoment(text, 'dmy') ?? parseMoment(text, 'mdy');
}

function indexOfName(names: string[], word: string): number {
  const start = word.toLowerCase();
  return start.length < 3 ? -1 : names.findIndex((name) => name.startsWith(start));
}

function midnightOf(yearText: string, monthText: string, day: number): number | undefined {
  // Two-digit years follow POSIX: 69 to 99 are 19xx.
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 69 ? 2000 : 1900);
  const month = monthText.charCodeAt(0) > 57 ? indexOfName(MONTHS, monthText) : Number(monthText) - 1;
  if (month < 0 || month > 11 || day < 1) return undefined;
  // Date.UTC would take the year 14 for 1914.
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  return date.getUTCMonth() === month ? date.getTime() : undefined;
}

function withClock(kind: TimeKind, midnight: number, text: string, ordered: boolean): Moment | undefined {
  const match = CLOCK.exec(respell(text));
  if (!match || (match[2] === undefined && !/^\d+\s*[ap]\.?m/i.test(match[0]))) return undefined;
  const [, hourText, minute = '0', second = '0', fraction = '', half, zone] = match;
  let hour = Number(hourText);
  if (half) {
    if (hour > 12) return undefined;
    hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  }
  const sinceMidnight = ((hour * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  // Timetables write 25:30 for half past one on the next day; a dated time stops at 24:00.
  if (Number(minute) > 59 || Number(second) > 59 || (kind === 'date' && sinceMidnight > DAY)) return undefined;
  const wall = midnight + sinceMidnight;
  const time = (zone ? inWrittenZone(wall, zone) : wall) + (fraction ? Number(`0.${fraction}e3`) : 0);
  if (Number.isNaN(time)) return undefined;
  return { kind, time, bare: false, zoned: zone !== undefined, ordered, rounded: /[1-9]/.test(fraction.slice(6)) };
}

/** Noon, 9h30, 9.30am and 9:30 Uhr. */
function respell(clock: string): string {
  return clock
    .replace(/^(12 )?(noon|midday)\b/i, '12:00')
    .replace(/^(12 )?midnight\b/i, '0:00')
    .replace(/^(\d\d?)(?:h(?=\d\d\b)|\.(?=\d\d ?(?:[ap]\.?m|uhr)))/i, '$1:')
    .replace(/ ?(uhr|hrs|h)$/i, '');
}
