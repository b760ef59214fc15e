import type { TimeKind } from '../reading';
import { DAY } from './dates';

const UNITS: [names: RegExp, milliseconds: number][] = [
  [/^(ms|msecs?|millis(econds?)?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?|nights?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
];
const LONGEST_DURATION = 60;

export function unitLength(word: string): number | undefined {
  return UNITS.find(([names]) => names.test(word))?.[1];
}

/** To the microsecond, so that 1.1 hours is a whole number of milliseconds. */
export function inMilliseconds(amount: number, unit: number): number {
  return Math.round(amount * unit * 1000) / 1000;
}

/** Milliseconds from "90m", "1h 30min", "1:30" or "PT1H30M". Months and years have no fixed length, and are refused. */
export function parseDuration(written: string): number | undefined {
  if (written.length > LONGEST_DURATION) return undefined;
  let text = written.toLowerCase().replace(/(\d),(\d\d?)(?!\d)/g, '$1.$2');
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text);
  if (clock) text = `${clock[1]}h${clock[2]}m${clock[3] ?? 0}s`;
  else if (/^p[^m]*(t.*)?$/.test(text)) text = text.slice(1).replace('t', '');
  let total = 0;
  const rest = text.replace(/\s*(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)/gy, (_, amount: string, unit: string) => {
    total += inMilliseconds(Number(amount), unitLength(unit) ?? NaN);
    return '';
  });
  return text !== '' && rest === '' && !Number.isNaN(total) ? total : undefined;
}

/** A length that is read before the kind of the times is known. Where it has no meaning beside a kind, it is undefined. */
export interface Length {
  /** Beside times that are plain numbers. */
  readonly plain: number | undefined;
  readonly milliseconds: number | undefined;
}

/** `number` is the text as a number, if it is one, and `unit` is that of its heading. */
export function lengthOf(text: string, number: number | undefined, unit?: number): Length {
  const plain = number !== undefined && number >= 0 && number < Infinity ? number : undefined;
  return {
    plain,
    milliseconds: plain === undefined ? parseDuration(text) : plain && unit && inMilliseconds(plain, unit),
  };
}

export function lengthBeside(times: TimeKind, { plain, milliseconds }: Length): number | undefined {
  return times === 'number' ? plain : milliseconds;
}
