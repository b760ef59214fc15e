// Dates and clock times by explicit patterns. Date.parse would depend on the engine and the machine's zone.

import type { TimeKind } from '../reading';
import { parseUsualMoment } from './usual-dates';

export type DateOrder = 'dmy' | 'mdy';

export interface Moment {
  readonly kind: TimeKind;
  readonly time: number;
  /** A date with no time of day. */
  readonly bare: boolean;
  readonly zoned: boolean;
  /** Day and month were both numbers before the year, so the reading rests on their order. */
  readonly ordered: boolean;
  /** It had digits below a microsecond, which epoch milliseconds cannot hold. */
  readonly rounded: boolean;
}

export const DAY = 86_400_000;
export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const LONGEST_MOMENT = 80;

const CLOCK =
  /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?)?(?:\[[\w/+-]+\])?$/i;
const BASIC_ISO = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?/;
const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d\d?|[a-z]+)[-/. ] ?(\d\d?)\.?(?!\d)/i;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]{3,})[-/., ]*(\d{4}|\d\d)(?![\d:])/i;
const NAME_THEN_DAY = /^([a-z]{3,})[-/. ]+(\d\d?)(?:st|nd|rd|th)?[-/, ]+(\d{4}|\d\d)(?![\d:])/i;

/** Returns undefined where the text is no real date or clock time. One without a zone is taken as UTC. */
export function parseMoment(text: string, order: DateOrder): Moment | undefined {
  if (text.length > LONGEST_MOMENT) return undefined;
  const usual = parseUsualMoment(text, order);
  if (usual) return usual;
  const word = text.charCodeAt(0) > 57 ? /^([a-z]+)[., ]*/i.exec(text) : null;
  const weekday = word ? indexOfName(WEEKDAYS, word[1]) : -1;
  if (word && weekday >= 0) text = text.slice(word[0].length);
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
  const joint = /^(?:T|,?\s+(?:at\s+)?)/i.exec(rest);
  return joint ? withClock('date', midnight, rest.slice(joint[0].length), ordered) : undefined;
}

function indexOfName(names: string[], word: string): number {
  const start = word.toLowerCase();
  return start.length < 3 ? -1 : names.findIndex((name) => name.startsWith(start));
}

function midnightOf(yearText: string, monthText: string, day: number): number | undefined {
  // Two-digit years follow POSIX: 69 to 99 are 19xx.
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 69 ? 2000 : 1900);
  const month = monthText.charCodeAt(0) > 57 ? indexOfName(MONTHS, monthText) : Number(monthText) - 1;
  if (month < 0 || month > 11 || day < 1 || year < 100) return undefined;
  const midnight = Date.UTC(year, month, day);
  return day <= 28 || midnight < Date.UTC(year, month + 1, 1) ? midnight : undefined;
}

function withClock(kind: TimeKind, midnight: number, text: string, ordered: boolean): Moment | undefined {
  const match = CLOCK.exec(text);
  if (!match || (match[2] === undefined && match[5] === undefined)) return undefined;
  const [, hourText, minute = '0', second = '0', fraction = '', half, zone] = match;
  let hour = Number(hourText);
  if (half) {
    if (hour > 12) return undefined;
    hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  }
  const sinceMidnight = ((hour * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  // Timetables write 25:30 for half past one on the next day; a dated time stops at 24:00.
  if (Number(minute) > 59 || Number(second) > 59 || (kind === 'date' && sinceMidnight > DAY)) return undefined;
  const offset = zone ? zoneOffset(zone) : 0;
  if (Number.isNaN(offset)) return undefined;
  const time = midnight + sinceMidnight - offset + (fraction ? Number(`0.${fraction}e3`) : 0);
  return { kind, time, bare: false, zoned: zone !== undefined, ordered, rounded: /[1-9]/.test(fraction.slice(6)) };
}

function zoneOffset(zone: string): number {
  const match = /([+-])(\d\d?)(?::?(\d\d))?$/.exec(zone);
  if (!match) return 0;
  const [hours, minutes] = [Number(match[2]), Number(match[3] ?? 0)];
  return hours > 23 || minutes > 59 ? NaN : (match[1] === '-' ? -1 : 1) * (hours * 60 + minutes) * 60_000;
}
