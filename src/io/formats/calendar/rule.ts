// A recurrence rule (RFC 5545, 3.3.10), checked and taken apart.

import { show } from '../../../model/errors';
import { RowFault } from '../../reading';
import { type WrittenTime, parseTime } from './values';

const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const RANGES = {
  BYSECOND: [0, 60],
  BYMINUTE: [0, 59],
  BYHOUR: [0, 23],
  BYMONTHDAY: [-31, 31],
  BYYEARDAY: [-366, 366],
  BYWEEKNO: [-53, 53],
  BYMONTH: [1, 12],
  BYSETPOS: [-366, 366],
};

export interface Rule {
  frequency: (typeof FREQUENCIES)[number];
  interval: number;
  count?: number;
  until?: WrittenTime;
  /** Weekdays count from Sunday. */
  weekStart: number;
  /** `nth` is 0 for every such day, and negative from the end. */
  weekdays?: { weekday: number; nth: number }[];
  by: Partial<Record<keyof typeof RANGES, number[]>>;
}

export function parseRule(text: string): Rule {
  const fault = (part: string): RowFault =>
    new RowFault(`its RRULE has ${part}. Mend it, or list the dates in an RDATE.`);
  const parts = text.toUpperCase().split(';').filter(Boolean);
  const frequency = FREQUENCIES.find((name) => parts.includes(`FREQ=${name}`));
  if (!frequency) throw fault('no known FREQ');
  const rule: Rule = { frequency, interval: 1, weekStart: 1, by: {} };
  for (const part of parts) {
    const [name, value = ''] = part.split('=');
    const items = value.split(',').map((item) => item.trim());
    const unread = (): RowFault => fault(`${show(part)}, which cannot be read`);
    if (name === 'UNTIL') rule.until = parseTime(value, 'UNTIL');
    else if (name === 'COUNT' && /^[1-9]\d{0,8}$/.test(value)) rule.count = Number(value);
    else if (name === 'INTERVAL' && /^[1-9]\d{0,8}$/.test(value)) rule.interval = Number(value);
    else if (name === 'WKST' && WEEKDAYS.includes(value)) rule.weekStart = WEEKDAYS.indexOf(value);
    else if (name === 'BYDAY') {
      const mayCount = frequency === 'MONTHLY' || frequency === 'YEARLY';
      rule.weekdays = [...new Set(items)].map((item) => {
        const [weekday, nth] = [WEEKDAYS.indexOf(item.slice(-2)), Number(item.slice(0, -2))];
        if (weekday < 0 || !Number.isInteger(nth) || Math.abs(nth) > (mayCount ? 53 : 0)) throw unread();
        return { weekday, nth };
      });
    } else if (name in RANGES) {
      const [least, most] = RANGES[name as keyof typeof RANGES];
      const numbers = [...new Set(items.map((item) => (/^[+-]?\d+$/.test(item) ? Number(item) : NaN)))];
      if (!numbers.every((n) => n >= least && n <= most && (n !== 0 || least === 0))) throw unread();
      rule.by[name as keyof typeof RANGES] = numbers.sort((a, b) => a - b);
    } else if (part !== `FREQ=${frequency}` && part !== 'RSCALE=GREGORIAN' && !name.startsWith('X-')) throw unread();
  }
  return rule;
}
