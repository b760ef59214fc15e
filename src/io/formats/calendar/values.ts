// Dates and lengths as iCalendar writes them.

import { show } from '../../../model/errors';
import { RowFault } from '../../reading';
import { DAY } from '../../values/dates';

export interface WrittenTime {
  /** What a clock on the wall shows, counted like epoch milliseconds. */
  readonly wall: number;
  readonly isDate: boolean;
  readonly isUtc: boolean;
}

/** Days follow the wall clock, so one may have 23 hours. The exact part, in milliseconds, does not. */
export interface Length {
  readonly days: number;
  readonly exact: number;
}

export const LAST_TIME = Date.UTC(9999, 11, 31) + DAY - 1;

export function parseTime(text: string, name: string): WrittenTime {
  const match = /^(\d{4})(\d\d)(\d\d)(?:T([01]\d|2[0-3])([0-5]\d)([0-5]\d|60)(Z)?)?$/i.exec(text);
  if (match) {
    const [year, month, day, hour, minute, second] = match.slice(1, 7).map((digits) => Number(digits ?? 0));
    const midnight = Date.UTC(year, month - 1, day);
    const wall = midnight + ((hour * 60 + minute) * 60 + second) * 1000;
    if (year >= 100 && new Date(midnight).getUTCMonth() === month - 1)
      return { wall, isDate: !match[4], isUtc: !!match[7] };
  }
  throw new RowFault(`its ${name} is ${text ? show(text) : 'missing'}. Write it as 20260315 or 20260315T093000.`);
}

export function parseLength(text: string): Length {
  const match = /^\+?P(?=.*\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i.exec(text);
  const [weeks, days, hours, minutes, seconds] = match?.slice(1).map((digits) => Number(digits ?? 0)) ?? [];
  const length = { days: 7 * weeks + days, exact: ((hours * 60 + minutes) * 60 + seconds) * 1000 };
  if (length.days * DAY + length.exact < LAST_TIME) return length;
  throw new RowFault(`its DURATION is ${show(text)}. Write it as PT1H30M or P2D.`);
}
