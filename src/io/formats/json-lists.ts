// Every list of records in a JSON document, at any depth. A record also has what the objects around it say.

import { namesProvider } from '../graph/names';
import { RowFault } from '../reading';
import { CLERICAL, suits } from '../table/names';
import { holdsTimes, profileOf } from '../table/profile';
import { parseAnyMoment } from '../values/dates';
import { isTimeLike } from '../values/notation';
import { isOneWeekday } from '../values/weekdays';
import { type Fields, LINE, entriesOf, flattened, isObject, phraseOf } from './json-fields';

/** The column of keys that are data, where nothing tells what they are. */
export const KEY = 'key';
const JUDGED_RECORDS = 20;
const GENERIC = /^(name|id|title|label|code|number)$/;

export interface RecordList {
  /** The keys that lead to it, with * for one that is data, such as a room or a day. */
  readonly path: readonly string[];
  readonly rows: { readonly fields: Fields | RowFault; readonly line: number }[];
  /** Its first records, without what they inherit. */
  readonly own: Fields[];
}

interface Context {
  readonly path: readonly string[];
  /** The fields of the records around it. */
  readonly inherited: Fields;
  /** A day or a place, which counts only for a record that lacks one. */
  readonly fallback: Fields;
  readonly line: number;
  readonly isInRecord: boolean;
}

/** A record that could not be parsed. */
export class Broken {
  constructor(
    readonly fault: RowFault,
    readonly line: number,
  ) {}
}

/** `pattern` is a path whose stars mark further keys as data. */
export function listsIn(document: unknown, pattern: readonly string[] = []): RecordList[] {
  const lists = new Map<string, RecordList>();
  /** What records with the same keys take from around them, which is slow to work out. */
  const lacking = new Map<string, string[]>();

  function addRecord(record: Fields, context: Context): void {
    const { path, inherited, fallback } = context;
    const id = path.join('\n');
    if (!lists.has(id)) lists.set(id, { path, rows: [], own: [] });
    const list = lists.get(id)!;
    if (record instanceof Broken) return void list.rows.push({ fields: record.fault, line: record.line });
    const [own, line] = [flattened(record), Number(record[LINE] ?? context.line)];
    const fields = { ...own };
    const values = Object.values(own);
    for (const [name, value] of entriesOf(inherited))
      if (!(name in own) && !(name === KEY && values.includes(value))) fields[name] = value;
    const shape = `${id} ${Object.keys(fields).join()} ${Object.keys(fallback).join()}`;
    if (!lacking.has(shape))
      lacking.set(
        shape,
        Object.keys(fallback).filter((name) => !(name in fields) && lacks(fields, name)),
      );
    for (const name of lacking.get(shape)!) fields[name] = fallback[name];
    list.rows.push({ fields, line });
    if (list.own.length < JUDGED_RECORDS) list.own.push(withoutLists(record));
    if (!entriesOf(record).some(([, value]) => holdsRecords(value))) return;
    visitFields(record, { ...handedDown(withoutLists(record), context), line, isInRecord: true });
  }

  function visit(value: unknown, context: Context): void {
    if (Array.isArray(value)) {
      for (const item of value)
        if (isObject(item)) addRecord(item, context);
        else visit(item, context);
    } else if (!isObject(value)) return;
    else if (!context.isInRecord && isKeyedRecords(value)) {
      for (const [key, record] of entriesOf(value)) addRecord({ ...(record as Fields), [KEY]: key }, context);
    } else {
      const scalars = entriesOf(value).filter(([, field]) => typeof field !== 'object');
      visitFields(value, { ...context, fallback: { ...context.fallback, ...Object.fromEntries(scalars) } }, true);
    }
  }

  function visitFields(object: Fields, context: Context, mayBeMap = false): void {
    const { path, inherited, fallback } = context;
    const isMap = mayBeMap && entriesOf(object).every(([, value]) => typeof value === 'object');
    for (const [key, value] of entriesOf(object)) {
      if (typeof value !== 'object') continue;
      const column = (isMap && columnOf(key, value, path.at(-1) ?? '')) || (pattern[path.length] === '*' && KEY);
      if (!column) visit(value, { ...context, path: [...path, key] });
      else if (column === KEY)
        visit(value, { ...context, path: [...path, '*'], inherited: { ...inherited, [KEY]: key } });
      else visit(value, { ...context, path: [...path, '*'], fallback: { ...fallback, [column]: key } });
    }
  }

  visit(document, { path: [], inherited: {}, fallback: {}, line: 1, isInRecord: false });
  return [...lists.values()];
}

function holdsRecords(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => isObject(item) || holdsRecords(item));
  return isObject(value) && Object.values(value).some(holdsRecords);
}

/** The names of the fields that hold a record's times. */
export function timesIn(fields: Fields): string[] {
  return entriesOf(fields).flatMap(([key, value]) => {
    const [name, text] = [phraseOf(key), String(value)];
    const isNamed =
      (['start', 'end', 'time', 'timeset'] as const).some((role) => suits(role, name)) && isTimeLike(text);
    const isLength = suits('duration', name) && /\d/.test(text);
    return !CLERICAL.test(name) && (isNamed || isLength || holdsTimes(profileOf([text]))) ? [key] : [];
  });
}

function withoutLists(record: Fields): Fields {
  const pruned = (fields: Fields): Fields =>
    Object.fromEntries(
      entriesOf(fields)
        .filter(([key, value]) => !Array.isArray(value) || suits('timeset', phraseOf(key)))
        .map(([key, value]) => [key, isObject(value) ? pruned(value) : value]),
    );
  return flattened(pruned(record));
}

/** A start or an end belongs to its own record. A "name" in the list "rooms" becomes "rooms.name". */
function handedDown(own: Fields, context: Context): Context {
  const [inherited, fallback] = [{ ...context.inherited }, { ...context.fallback }];
  const times = timesIn(own);
  const list = context.path.findLast((key) => key !== '*');
  for (const [key, value] of entriesOf(own)) {
    if (times.includes(key)) fallback[key] = value;
    else inherited[GENERIC.test(key) ? `${list ?? 'parent'}.${key}` : key] = value;
  }
  return { ...context, inherited, fallback };
}

function lacks(fields: Fields, name: string): boolean {
  if (namesProvider(name)) return !Object.keys(fields).some(namesProvider);
  if (!/^(date|day|weekday)$/.test(phraseOf(name))) return false;
  const kinds = timesIn(fields).map((key) => profileOf([String(fields[key])]).kind);
  return (
    kinds.some((kind) => kind === 'clock' || kind === 'range') && !kinds.includes('moment') && !kinds.includes('date')
  );
}

/** Where a key is data, the column that it fills. */
function columnOf(key: string, value: unknown, parent: string): string | undefined {
  if (parseAnyMoment(key)?.bare) return 'date';
  if (key.length > 2 && isOneWeekday(key)) return 'day';
  const isWord = /^(bookings|reservations|events|items|data|results|edges|nodes|value|list)$/.test(key);
  if (namesProvider(parent) && !isWord) return parent;
  const repeatsKey = (record: unknown): boolean =>
    isObject(record) &&
    entriesOf(flattened(record)).some(([name, field]) => namesProvider(name) && String(field) === key);
  return Array.isArray(value) && value.length > 0 && value.every(repeatsKey) ? KEY : undefined;
}

/** As in { "b1": { start, end }, "b2": { start, end } }. */
function isKeyedRecords(object: Fields): boolean {
  const records = entriesOf(object).map(([, value]) => value);
  if (records.length < 2 || !records.every(isObject)) return false;
  const [first, second] = records.slice(0, 2).map((record) => timesIn(withoutLists(record)));
  return first.some((key) => second.includes(key)) && !entriesOf(object).some(([key]) => suits('start', phraseOf(key)));
}
