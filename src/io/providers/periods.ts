// Which columns of a providers file say when a provider is open, and which say when it is closed.
// A heading has a side and a subject: "Closed from" is the start of "closed". Columns of one subject make a period.

import { DAY_NAME } from '../table/leftover-days';
import { CLERICAL, suits, testsFor } from '../table/names';
import { holdsTimes } from '../table/profile';
import type { Parts, Table } from '../table/table';
import { WEEKDAYS } from '../values/dates';
import { parseWeekdays } from '../values/weekdays';
import { readHours } from './written-hours';

export const CLOSURE =
  /\b(closed|closures?|un ?avail\w*|not (avail\w*|working|open)|blocked|blackout|out of (order|service|office|use)|ooo|oos|maintenance|repairs?|renovations?|downtime|holidays?|vacations?|leave|absen\w+|away|off|sick|busy|break|lunch|pause|geschlossen|gesperrt|urlaub|fermé)\b/u;
const OPENING =
  /^(open\w*|avail\w*|work\w*|shifts?|duty|contract|valid|season|office|business|bookable|employ\w*|active|operat\w*|term|am|pm|morning|afternoon|evening|earliest|latest|\d)$/;
const FILLER =
  /^(t|ts|dt|time|times|date|dates|datetime|timestamp|at|on|of|utc|year|month|days?|weekdays?|hours?|daily|weekly|datum|zeit|tag|wochentag)$/;
/** What a column of days may be called, beside "date" or "day". A "contract date" is no day of work. */
const WORKDAY = /^(open\w*|avail\w*|work\w*|shifts?|duty)$/;
/** Fewer columns named like weekdays, and ticked, may be about anything. */
const LEAST_TICKED_DAYS = 4;
const REOPENING = /\b(re ?open\w*|back|again|resumes?)\b/;
const ZONE = /^(time ?zone|tz|tzid|utc offset)( name| id)?$/;

export interface Period {
  readonly isClosure: boolean;
  /** Its headings say no more than "from" and "to", so a row's status may make a closure of it. */
  readonly isPlain: boolean;
  /** Weekdays that its headings name. */
  readonly weekdays: string;
  readonly starts: number[];
  readonly ends: number[];
  /** In place of those, a column with whole stretches in each cell. */
  readonly whole?: number;
  /** Columns that give the day or the zone of its clock times. */
  readonly shared: Parts;
}

export const columnsOf = ({ starts, ends, whole }: Period): Parts =>
  whole === undefined ? [...starts, ...ends] : [whole];

interface Heading {
  readonly column: number;
  readonly side: 'starts' | 'ends' | undefined;
  readonly subject: string[];
}

const isWeekdays = (word: string): boolean =>
  /^(weekends?|weekdays)$/.test(word) || (word.length >= 2 && WEEKDAYS.some((day) => `${day}s`.startsWith(word)));
const isOpening = (word: string): boolean => OPENING.test(word) || isWeekdays(word);

function headingOf(table: Table, column: number): Heading {
  // Beside "open", a clock time under "closed" is when it closes.
  const isClosing = table.words[column] === 'closed' && table.profile(column).kind === 'clock';
  const name = isClosing ? 'closes' : table.words[column].replace(/\bcheck (in|out)\b/, 'check$1');
  const words = REOPENING.test(name) ? ['until'] : name.replace(new RegExp(CLOSURE, 'gu'), 'closed').split(' ');
  // "Last day" is an end, and "last cleaned" is none.
  const isBare = words.filter((word) => !FILLER.test(word)).length === 1;
  const isSide = (word: string): boolean =>
    (suits('start', word) || suits('end', word)) && (isBare || !/^(first|last)$/.test(word));
  const sided = words.findLast(isSide);
  const { kind } = table.profile(column);
  const isStart = sided ? suits('start', sided) : words.some((word) => /^(opens?|opening)$/.test(word));
  const isEnd = sided ? !isStart : words.some((word) => /^(closes?|closing)$/.test(word));
  const subject = words
    .filter((word) => word !== sided && (!FILLER.test(word) || (word === 'weekdays' && kind !== 'weekday')))
    .map((word) => (/^(opens?|opening|closes?|closing)$/.test(word) ? 'open' : word));
  const isWhole =
    kind === 'range' || kind === 'weekday' || kind === 'list' || (kind === 'name' && holdsHours(table, column));
  return { column, subject, side: isWhole ? undefined : isStart ? 'starts' : isEnd ? 'ends' : undefined };
}

function holdsHours(table: Table, column: number): boolean {
  return table
    .cells(column)
    .some((cell) => /\d\D+\d|\p{L}{3}/u.test(cell) && readHours(cell)?.some(([from]) => from !== '0:00'));
}

/** Columns that say on which days a row holds: a date, some weekdays, or a tick for each weekday. */
function daysIn(table: Table, headings: Heading[]): Heading[] {
  const named = headings.filter(({ side, subject }) => !side && subject.length === 1 && isWeekdays(subject[0]));
  const ticks = named.length < LEAST_TICKED_DAYS ? [] : named.filter(({ column }) => !holdsHours(table, column));
  const listed = headings.filter(({ column, side, subject }) => {
    const { kind, values } = table.profile(column);
    const isWeekday =
      kind === 'weekday' && (DAY_NAME.test(table.words[column]) || values.some((cell) => cell.length > 1));
    // Whatever is called a day must be read or asked about, since the hours would otherwise hold on all days.
    if (/^(year|month|day|date|weekday|datum|tag)$/.test(table.words[column])) return kind !== 'empty';
    return !side && (kind === 'date' || isWeekday) && subject.every((word) => WORKDAY.test(word));
  });
  return [...listed, ...ticks];
}

/** Gives its role to every column that it uses. */
export function findPeriods(table: Table, hasStatus: boolean, isClosures: boolean): Period[] {
  const headings = table.unused(/./).map((column) => headingOf(table, column));
  const kindOf = (column: number): string => table.profile(column).kind;
  const dayHeadings = daysIn(table, headings);
  const days = dayHeadings.map(({ column }) => column);
  const periods = [...pairsIn(table, headings, isClosures), ...wholesIn(table, headings, days)];
  const takesDay = (period: Period): boolean => {
    const { whole, weekdays, isClosure } = period;
    const hasDay = (column: number): boolean =>
      whole === undefined
        ? !['clock', 'number'].includes(kindOf(column))
        : table.cells(column).some((cell) => /\p{L}{3}|\d{4}\D\d/u.test(cell) && /\d/.test(cell));
    return (
      !weekdays && !columnsOf(period).some(hasDay) && !(isClosure && whole !== undefined && kindOf(whole) !== 'range')
    );
  };
  const zones = table.unused(ZONE);
  const found: Period[] = periods.map((period) => ({
    ...period,
    shared: [...(takesDay(period) ? days : []), ...(period.whole === undefined ? zones : [])],
  }));
  if (!periods.some((period) => takesDay(period) && !period.isClosure)) {
    // Days without hours are whole days. A bare "Date" may tell of anything.
    const isMeant = ({ column, subject }: Heading): boolean =>
      subject.length > 0 ||
      (!periods.some(takesDay) &&
        (kindOf(column) === 'weekday' || (kindOf(column) === 'date' && (hasStatus || isClosures))));
    found.push(...dayHeadings.filter(isMeant).map((heading) => periodOf(heading, { whole: heading.column })));
  }
  table.assign(
    'periods',
    found.flatMap((period) => [...columnsOf(period), ...period.shared]),
  );
  return isClosures ? found.map((period) => ({ ...period, isClosure: true })) : found;
}

function periodOf({ subject }: Heading, columns: Partial<Period>): Period {
  const named = subject.filter(isWeekdays);
  const weekdays = named.length === 2 && parseWeekdays(named.join('-')) ? named.join('-') : named.join();
  const isClosure = subject.includes('closed');
  return { isClosure, isPlain: subject.length === 0, weekdays, starts: [], ends: [], shared: [], ...columns };
}

function pairsIn(table: Table, headings: Heading[], isClosures: boolean): Period[] {
  const groups: { heading: Heading; period: Period }[] = [];
  for (const heading of headings) {
    const { column, side, subject } = heading;
    const profile = table.profile(column);
    const isKnown = subject.every(isOpening) || subject.includes('closed');
    const isTimes =
      holdsTimes(profile) || subject.includes('open') || (isKnown && ['number', 'empty'].includes(profile.kind));
    const isHouseRule = profile.kind === 'clock' && /\bcheck ?(in|out)\b/.test(table.words[column]);
    if (!side || !isTimes || isHouseRule || (!isKnown && CLERICAL.test(table.words[column]))) continue;
    // "Until" ends whatever began in the column before it. A second "From" of the same kind begins another period.
    const follows =
      side === 'ends' && subject.every((word) => word === 'open') && groups.at(-1)?.period.ends.length === 0;
    const isFree = ({ period }: (typeof groups)[number]): boolean =>
      !period[side].some((other) => table.words[other] === table.words[column]);
    const same = groups.find((group) => group.heading.subject.join() === subject.join() && isFree(group));
    const group = follows
      ? groups.at(-1)!
      : (same ?? groups[groups.push({ heading, period: periodOf(heading, {}) }) - 1]);
    group.period[side].push(column);
  }
  const hasReason = !isClosures && table.unused(/^(reason|cause|grund)$/).length > 0;
  return groups.flatMap(({ heading, period }) => {
    const columns = columnsOf(period);
    const isKnown = period.isClosure || (heading.subject.every(isOpening) && !(period.isPlain && hasReason));
    if (isKnown) return [period];
    if (period.starts.length === 0 || period.ends.length === 0) return [];
    if (isClosures || (columns.every((column) => table.profile(column).kind === 'clock') && !hasReason))
      return [period];
    throw table.fault(
      `${table.show(columns, ' and ')} may say when a provider is open, or when it is closed. ` +
        'Call them "opens" and "closes", or "closed from" and "closed until".',
    );
  });
}

function wholesIn(table: Table, headings: Heading[], days: Parts): Period[] {
  return headings.flatMap((heading) => {
    const { column, side, subject } = heading;
    const isList = testsFor('timeset')[0](table.words[column]);
    const isDate = table.profile(column).kind === 'date';
    const isMeant = subject.includes('closed')
      ? !/\b(last|next)\b/.test(table.words[column])
      : !isDate && subject.every(isOpening);
    if (side || days.includes(column) || !(isList || (isMeant && holdsHours(table, column)))) return [];
    return [periodOf(heading, { whole: column })];
  });
}
