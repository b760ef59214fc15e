// Recognising columns of times by their names.

import { unitLength } from '../values/durations';

export type TimeRole = 'start' | 'end' | 'time' | 'duration' | 'timeset';

const LONGEST_NAME = 200;
const FILLER = /^(t|ts|time|date|datetime|timestamp|at|when|utc|epoch|unix|unixts|year|weekday|elapsed)$/;

/** For each role: whole names, then words within a name, then words that count only above dates and clock times. */
const NAMES = {
  start: [
    /^(t|dt)?(start(s|ed)?|begins?|onset|checkin|arriv(al|e)|since|first(seen)?)$|^t0$/,
    /\b(start|from)\b/,
    /\b(starts|begin\w*|check ?in|arrival|arr|eta|pick(ed)? ?up|admi(ssion|t|tted)|von|anreise|d[eé]but|arriv[eé]e|inicio|entrada|desde|inizio)\b/,
  ],
  end: [
    /^(t|dt)?(end(s|ed)?|stop|finish|terminus|checkout|depart(ure)?|until|last(seen)?)$/,
    /\b(end|to)\b/,
    /\b(ends|ende|finish|until|till|check ?out|departure|dep|etd|drop(ped)? ?off|return(ed)?|discharged?|bis|abreise|fin|salida|hasta|fine)\b/,
  ],
  duration: [/^(dur(ation)?|length|nights)$/, /\b(duration|dauer|nights|length of stay)\b/],
};

/** Dates that tell of the record, and not of what was booked. */
export const CLERICAL =
  /\b(creat|updat|modif|edit|chang|enter|submit|request|book(ed)? (on|at)|made|order|paid|pay|invoic|birth|dob|born|cancel|confirm|approv|export|print|regist|expir|status)/;

export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, LONGEST_NAME)
    .replace(/([a-z])([A-Z\d])/g, '$1 $2')
    .toLowerCase();
  const split = spaced
    .replace(/([a-z]{3,}?)(timestamp|datetime|time|date)\b/g, '$1 $2')
    .replace(/([a-z]{2,})(\d)/g, '$1 $2');
  return split.match(/[\p{L}\d]+/gu) ?? [];
}

/** Milliseconds in the unit that a name such as "Duration (min)" gives. The last word decides, as in "week nights". */
export function unitInName(name: string): number | undefined {
  return wordsOf(name)
    .map(unitLength)
    .findLast((length) => length !== undefined);
}

/** A name without the words that say only that it is a time. */
function stem(name: string): string {
  const isFiller = (word: string): boolean =>
    FILLER.test(word) || (word !== 'nights' && unitLength(word) !== undefined);
  return name === ''
    ? '?'
    : name
        .split(' ')
        .filter((word) => !isFiller(word))
        .join('');
}

/** A name such as "hours" alone is a length, where "day" is a time. */
export function isAmount(name: string): boolean {
  return stem(name) === '' && name.split(' ').every((word) => !FILLER.test(word) && word !== 'day');
}

/** Tests of a name for a role, the surest first. The third needs values that are times. */
export function testsFor(role: TimeRole): ((name: string) => boolean)[] {
  if (role === 'timeset') return [(name) => /^(time ?set|(time ?)?intervals?|spells)$/.test(name)];
  if (role === 'time') return [(name) => stem(name) === '' && !isAmount(name)];
  return NAMES[role].map((pattern, rank) => (name) => pattern.test(rank === 0 ? stem(name) : name));
}

export function suits(role: TimeRole, name: string): boolean {
  return testsFor(role).some((test) => test(name));
}
