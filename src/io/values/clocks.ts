// Clock times in loose spellings, and ranges of times in one cell.

import { parseAnyMoment } from './dates';

const LONGEST_RANGE = 170;
const HALF = /\s*([ap])\.?m?\.?$/i;
/** The clock within a longer time. */
export const CLOCK_PART =
  /(?<![\d:+])\d\d?(?:(?::\d\d(?::\d\d(?:[.,]\d+)?)?|h\d\d|(?<= \d\d?)\.\d\d(?![\d.]))(?:\s*[ap]\.?m\b\.?)?|\s*[ap]\.?m\b\.?)|(?:12 )?(?:noon|midday|midnight)/i;

/** 930, 0930 and 9.30 as 9:30, where the text is known to be a clock time. */
export function withColon(text: string): string {
  if (/^\d{1,4}$/.test(text)) return text.padStart(3, '0').replace(/\d\d$/, ':$&');
  return text.replace(/^(\d\d?)\.(\d\d)(?![\d.])/, '$1:$2');
}

/** A clock time or a range without its "+1", and the days that this adds. */
export function withoutDays(text: string): [text: string, days: number] {
  const suffix = text.includes('+') ? /(?<=[\dm]) ?\(?\+(\d)(?: ?d(?:ays?)?)?\)?$/i.exec(text) : null;
  return suffix ? [text.slice(0, suffix.index), Number(suffix[1])] : [text, 0];
}

/** The start's text with another clock. The start's zone holds unless the clock has its own. */
export function onDayOf(start: string, clock: string): string {
  const old = CLOCK_PART.exec(start);
  if (!old || clock === '') return clock;
  const zone = parseAnyMoment(clock)?.zoned ? '' : start.slice(old.index + old[0].length);
  return start.slice(0, old.index) + clock + zone;
}

/** The two times of "9:00-11:00", "9am to 1pm", "9-11am" or "2026-07-01/2026-07-04". */
export function splitRange(text: string): [string, string] | undefined {
  if (text.length > LONGEST_RANGE) return undefined;
  for (const { 0: mark, index } of text.matchAll(/\s*(?:[–—~/-]|\s(?:to|until|till|bis)\s)\s*/gi)) {
    const pair = asRange(text.slice(0, index), text.slice(index + mark.length));
    if (pair) return pair;
  }
  return undefined;
}

function asRange(from: string, to: string): [string, string] | undefined {
  const isLoose = (text: string): boolean => /^(\d{4}$|\d\d?\.\d\d(?![\d.]))/.test(text);
  if (isLoose(to) && (isLoose(from) || /^\d{3}$/.test(from))) [from, to] = [withColon(from), withColon(to)];
  const end = parseAnyMoment(to);
  if (!end) return undefined;
  const half = HALF.exec(to);
  if (half && end.kind === 'clock' && /(^|\s)(0?[1-9]|1[0-2])(:\d\d)?$/.test(from)) {
    // "9-11am" shares its half of the day, and "11-1pm" does not.
    const same = parseAnyMoment(`${from.split(' ').at(-1)}${half[1]}m`)!.time <= end.time;
    from += (half[1].toLowerCase() === 'a') === same ? 'am' : 'pm';
  }
  const start = parseAnyMoment(from);
  if (!start || (start.kind !== end.kind && (start.bare || end.kind !== 'clock'))) return undefined;
  const clock = CLOCK_PART.exec(to);
  return [end.zoned && !start.zoned && clock ? from + to.slice(clock.index + clock[0].length) : from, to];
}
