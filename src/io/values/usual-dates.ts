// A shortcut for the spellings that large exports use, such as 2024-03-15T09:30:00.000Z and 15.03.2024 9:30.
// It is several times faster than the patterns of dates.ts, and leaves to them whatever it is not sure of.

import type { DateOrder, Moment } from './moment';

const [SPACE, PLUS, HYPHEN, POINT, SLASH, ZERO, NINE, COLON, T, Z] = [...' +-./09:TZ'].map((mark) =>
  mark.charCodeAt(0),
);
const END = -1;
const DAYS_IN_MONTH = [0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Reads each character once, since that is most of the cost. */
class Cursor {
  at = -1;
  /** The character at `at`, or END. */
  next = END;

  constructor(private readonly text: string) {
    this.advance();
  }

  advance(): void {
    this.next = ++this.at < this.text.length ? this.text.charCodeAt(this.at) : END;
  }

  /** NaN, which fails every later test, where the run of digits is too short or too long. */
  digits(least: number, most: number): number {
    const from = this.at;
    let value = 0;
    for (; this.next >= ZERO && this.next <= NINE; this.advance()) value = (10 * value + this.next - ZERO) | 0;
    return this.at - from >= least && this.at - from <= most ? value : NaN;
  }

  skip(code: number): boolean {
    if (this.next !== code) return false;
    this.advance();
    return true;
  }
}

/** Negative where either character is no digit. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -10_000 : 10 * tens + ones;
}

/** 2024-03-15T09:30:00, perhaps with .000 and Z, has every digit in a known place. NaN for anything else. */
function readIso(text: string, length: number): number {
  if (length !== 19 && (length !== 23 || text.charCodeAt(19) !== POINT)) return NaN;
  const joint = text.charCodeAt(10);
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN || (joint !== T && joint !== SPACE)) return NaN;
  if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  const hundredths = length === 19 ? 0 : twoDigits(text, 20);
  const last = length === 19 ? 0 : text.charCodeAt(22) - 48;
  if (hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59 || hundredths < 0 || last >>> 0 > 9) return NaN;
  const days = daysSince1970(100 * twoDigits(text, 0) + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
  return days * 86_400_000 + ((hour * 60 + minute) * 60 + second) * 1000 + 10 * hundredths + last;
}

export function parseUsualMoment(text: string, order: DateOrder): Moment | undefined {
  const zoned = text.charCodeAt(text.length - 1) === Z;
  const time = readIso(text, zoned ? text.length - 1 : text.length);
  if (Number.isNaN(time)) return readFreely(text, order);
  return { kind: 'date', time, bare: false, zoned, ordered: false, rounded: false };
}

function readFreely(text: string, order: DateOrder): Moment | undefined {
  const cursor = new Cursor(text);
  const first = cursor.digits(1, 4);
  const ordered = cursor.at <= 2;
  const mark = cursor.next;
  if ((mark !== HYPHEN && mark !== POINT && mark !== SLASH) || cursor.at === 3) return undefined;
  cursor.advance();
  const second = cursor.digits(1, 2);
  if (!cursor.skip(mark)) return undefined;
  const third = ordered ? cursor.digits(4, 4) : cursor.digits(1, 2);
  const isMonthFirst = ordered && order === 'mdy';
  const days = daysSince1970(
    ordered ? third : first,
    isMonthFirst ? first : second,
    isMonthFirst ? second : ordered ? first : third,
  );
  const bare = cursor.next === END;
  const clock = bare ? 0 : cursor.skip(SPACE) || cursor.skip(T) ? readClock(cursor) : NaN;
  const zoned = cursor.next !== END;
  const time = days * 86_400_000 + clock - (zoned ? readZone(cursor) : 0);
  return Number.isNaN(time) || cursor.next !== END
    ? undefined
    : { kind: 'date', time, bare, zoned, ordered, rounded: false };
}

/** Counts years from March, so that a leap day comes last. */
function daysSince1970(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const isReal = year >= 1000 && month <= 12 && day >= 1 && day <= DAYS_IN_MONTH[month];
  if (!isReal || (month === 2 && day === 29 && !isLeap)) return NaN;
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return 365 * years + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 719_469;
}

function readClock(cursor: Cursor): number {
  const hour = cursor.digits(1, 2);
  const minute = cursor.skip(COLON) ? cursor.digits(2, 2) : NaN;
  const hasSeconds = cursor.skip(COLON);
  const second = hasSeconds ? cursor.digits(2, 2) : 0;
  const milliseconds = hasSeconds && cursor.skip(POINT) ? cursor.digits(3, 3) : 0;
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 + milliseconds : NaN;
}

function readZone(cursor: Cursor): number {
  if (cursor.skip(Z)) return 0;
  const sign = cursor.skip(PLUS) ? 1 : cursor.skip(HYPHEN) ? -1 : NaN;
  const hours = cursor.digits(2, 2);
  const minutes = cursor.skip(COLON) ? cursor.digits(2, 2) : 0;
  return hours < 24 && minutes < 60 ? sign * (hours * 60 + minutes) * 60_000 : NaN;
}
