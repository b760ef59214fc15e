// A JSON record as the cells of one row. What is nested in it becomes columns such as "room.name".

import { suits, wordsOf } from '../table/names';

export type Fields = Record<string, unknown>;

/** The key under which an object carries the line that it begins on. */
export const LINE = '\0';

/** Envelopes that say nothing of what they hold. */
const WRAPPER = /^(fields|attributes|properties|node|data|_source)$/;
const TIME_PART =
  /^(\$?date(time)?|time(stamp)?|utc|local|iso|tz(id)?|(time)?zone(type)?|offset|year|month|day|hours?|minutes?|(nano)?seconds?|nanos)$/;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const entriesOf = (fields: Fields): [string, unknown][] =>
  Object.entries(fields).filter(([key]) => key !== LINE);
export const phraseOf = (key: string): string => wordsOf(key).join(' ');

export function flattened(record: Fields): Fields {
  for (const key in record)
    if (key === LINE || (typeof record[key] === 'object' && record[key] !== null))
      return flatten(record, '', Object.create(null) as Fields);
  return record;
}

function flatten(record: Fields, prefix: string, flat: Fields): Fields {
  for (const [key, value] of entriesOf(record)) {
    const name = prefix + key;
    const time = isObject(value) ? timeIn(value) : undefined;
    if (time !== undefined || !isObject(value))
      flat[name] = time ?? (Array.isArray(value) ? listed(key, value) : value);
    else {
      const isOpen = WRAPPER.test(key) && !entriesOf(value).some(([inner]) => inner in record);
      flatten(value, isOpen ? prefix : `${name}.`, flat);
    }
  }
  return flat;
}

/** The text of { date, time, tz }, { dateTime, timeZone }, { year, month, day } or { seconds }. */
function timeIn(object: Fields): string | undefined {
  const entries = entriesOf(object).map(([key, value]): [string, unknown] => [
    key.toLowerCase().replaceAll('_', ''),
    value,
  ]);
  if (!entries.every(([key, value]) => TIME_PART.test(key) && (value === null || typeof value !== 'object')))
    return undefined;
  const parts = Object.fromEntries(entries) as Record<string, string | number | null | undefined>;
  const { year, month, day, hours, minutes, seconds, hour = hours, minute = minutes, second = seconds } = parts;
  const twoDigits = (part: unknown): string => String(part ?? 0).padStart(2, '0');
  const date =
    parts.datetime ??
    parts.iso ??
    parts.$date ??
    parts.date ??
    parts.local ??
    (year && `${year}-${twoDigits(month)}-${twoDigits(day)}`);
  const clock =
    parts.time ?? ((hour ?? minute) === undefined ? undefined : [hour, minute, second].map(twoDigits).join(':'));
  if (parts.utc && typeof parts.utc === 'string') return parts.utc.replace(/(?<=:\d\d)$/, 'Z');
  // Firestore and protocol buffers count seconds from 1970. A few of them are a length.
  if (!date && !clock && Number(seconds) > 1e8 && Number(seconds) < 1e11)
    return new Date(1000 * Number(seconds)).toISOString();
  const text =
    [date, String(date).includes(':') ? '' : clock].filter(Boolean).join(' ') || String(parts.timestamp ?? '');
  const zone = parts.offset ?? parts.timezone ?? parts.tz ?? parts.tzid ?? parts.zone;
  const lacksZone = date && /[T ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i.test(text);
  return zone && lacksZone ? `${text} ${zone}` : text || undefined;
}

/** Objects in a list are stretches of time, or things with a name. */
function listed(key: string, list: unknown[]): string {
  if (!list.some(isObject)) return list.length === 0 && !suits('timeset', phraseOf(key)) ? '' : withoutLines(list);
  const rows = list.map((item) => (isObject(item) ? flattened(item) : {}));
  const field = (row: Fields, test: (name: string) => boolean): unknown =>
    entriesOf(row).find(([name]) => test(phraseOf(name)))?.[1];
  const spans = rows.map((row) => [
    field(row, (name) => /^(week)?day$|^date$/.test(name)) ?? '',
    field(row, (name) => suits('start', name) || /^opens?$/.test(name)),
    field(row, (name) => suits('end', name) || /^closes?$/.test(name)),
  ]);
  if (spans.every((span) => !span.includes(undefined))) {
    const texts = spans.map(([day, from, to]) => `${String(day)} ${String(from)} to ${String(to)}`.trim());
    return suits('timeset', phraseOf(key)) ? JSON.stringify(spans.map((span) => span.slice(1))) : texts.join('; ');
  }
  const names = rows.map((row) => row.name ?? row.id);
  return withoutLines(names.includes(undefined) ? list : names);
}

function withoutLines(value: unknown): string {
  return JSON.stringify(value, (key, inner: unknown) => (key === LINE ? undefined : inner));
}
