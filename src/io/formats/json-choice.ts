// Which list of a JSON document holds the rows.

import { InputError, OptionError, grouped, show } from '../../model/errors';
import { namesProvider } from '../graph/names';
import { type Choice, Question } from '../question';
import type { Sink } from '../table/front';
import { suits } from '../table/names';
import { profileOf } from '../table/profile';
import { RecordTable } from '../table/records';
import { ColumnsError } from '../table/table';
import { phraseOf } from './json-fields';
import { type RecordList, timesIn } from './json-lists';

const JUDGED_ROWS = 500;
const MOST_OFFERED = 8;

export const nameOf = ({ path }: RecordList): string => path.join('.') || '.';
const isWithin = (inner: RecordList, outer: RecordList): boolean =>
  inner !== outer && outer.path.every((key, at) => inner.path[at] === key);
const timesOf = ({ own }: RecordList): string[] => [...new Set(own.flatMap(timesIn))].sort();
const hasPlace = ({ rows }: RecordList): boolean => Object.keys(rows[0].fields).some(namesProvider);

function hasIntervals(list: RecordList): boolean {
  const isWhole = (key: string): boolean =>
    suits('timeset', phraseOf(key)) || profileOf([String(list.own[0][key])]).kind === 'range';
  const times = timesOf(list);
  return times.length > 1 || times.some(isWhole);
}

function columnsFault(list: RecordList, sink: Sink<unknown>): ColumnsError | undefined {
  const table = new RecordTable({ ...sink, notes: [] });
  try {
    for (const { fields, line } of list.rows.slice(0, JUDGED_ROWS)) table.add(fields, line);
    table.plan();
  } catch (error) {
    if (error instanceof ColumnsError) return error;
    if (!(error instanceof InputError)) throw error;
  }
  return undefined;
}

/** Those that could be the rows. Days give way to the talks within them, and bookings do not to their payments. */
export function likelyLists(lists: RecordList[], sink: Sink<unknown>): RecordList[] {
  const { start, time } = sink.options;
  const isList = sink.front.countHeadings !== undefined;
  const timed = lists.filter((list) => isList || (start ?? time) !== undefined || timesOf(list).length > 0);
  const readable = timed.filter((list) => !columnsFault(list, sink));
  if (isList) {
    const outermost = readable.filter((list) => !readable.some((outer) => isWithin(list, outer)));
    const named = outermost.filter(({ path }) => namesProvider(path.at(-1) ?? ''));
    return named.length > 0 ? named : outermost;
  }
  const lasting = readable.some(hasIntervals) ? readable.filter(hasIntervals) : readable;
  return lasting.filter((list) => hasPlace(list) || !lasting.some((inner) => isWithin(inner, list) && hasPlace(inner)));
}

export function chooseList(lists: RecordList[], sink: Sink<unknown>): RecordList {
  const { sheet } = sink.options;
  if (lists.length === 0)
    throw new InputError('The JSON holds no records. Write [{ "u": …, "v": …, "start": …, "end": … }, …].');
  if (sheet !== undefined) {
    const named = [
      (name: string) => name === sheet,
      (name: string) => `.${name}`.toLowerCase().endsWith(`.${String(sheet).toLowerCase()}`),
    ]
      .map((test) => lists.filter((list) => test(nameOf(list))))
      .find((found) => found.length > 0);
    if (named?.length === 1) return named[0];
    const names = lists.slice(0, MOST_OFFERED).map((list) => show(nameOf(list)));
    throw new OptionError(`--sheet is ${show(sheet)}, which names no single list. Give one of: ${names.join(', ')}.`);
  }
  const likely = lists.length === 1 ? lists : likelyLists(lists, sink);
  if (likely.length > 1) throw askAmong(likely);
  // Where none can be read, the fault of the likeliest says why.
  const promise = (list: RecordList): number => Math.min(2, timesOf(list).length) + 1 - 1 / list.rows.length;
  return likely[0] ?? lists.reduce((best, list) => (promise(list) > promise(best) ? list : best));
}

export function askAmong(lists: RecordList[]): Question {
  const choices: Choice[] = lists
    .slice(0, MOST_OFFERED)
    .map((list) => ({ meaning: `the records of ${show(nameOf(list))}`, options: { sheet: nameOf(list) } }));
  const [first] = lists;
  if (lists.length === 1)
    return new Question('The JSON has a list that is too long to be searched for its rows.', choices);
  if (lists.every((list) => list.path.length === first.path.length && timesOf(list).join() === timesOf(first).join())) {
    const sheet = first.path.map((key, at) => (lists.every(({ path }) => path[at] === key) ? key : '*')).join('.');
    choices.push({ meaning: 'all of them as one table', options: { sheet } });
  }
  return new Question(`The JSON has ${grouped(lists.length)} lists that could each be the rows.`, choices);
}
