import { OptionError } from '../model/errors';
import { BOOLEAN, ENDS, type Rule, checkOptions, oneOf } from '../model/options';
import type { Ends } from '../model/types';

/** A header name in any letter case, or a position counted from 1. 'A+B' joins several. */
export type Column = string | number;

/** Each option is the command's flag of the same name. Whatever is left out is recognised from the file. */
export interface ReadOptions {
  readonly u?: Column | undefined;
  readonly v?: Column | undefined;
  /** In place of `u` and `v`, where there is no second party: each row is a request for this resource. */
  readonly resource?: Column | undefined;
  readonly start?: Column | undefined;
  readonly end?: Column | undefined;
  /** One moment for each row: an instant, unless `duration` is given too. */
  readonly time?: Column | undefined;
  /** A length for every row, such as 3600 or '90m', or a column: its name, or its position as '#4'. */
  readonly duration?: string | number | undefined;
  /** The unit of durations that are bare numbers. */
  readonly durationUnit?: 's' | 'm' | 'h' | 'd' | undefined;
  /** Weekdays on which each row repeats, such as MWF or Mon/Wed. */
  readonly days?: Column | undefined;
  /** The zone of times that state none, such as 'Europe/Berlin'. The default is UTC. */
  readonly zone?: string | undefined;
  /** Conditions that a row must meet, such as 'status!=cancelled|no-show' or 'price>=1'. */
  readonly where?: string | readonly string[] | undefined;
  /** How many each vertex of `v` or `resource` serves at once, or some by name: 'Hall=3,Loft=2'. */
  readonly capacity?: number | string | undefined;
  /** A sheet of a workbook, a member of a zip or a list of a JSON document: its name, or its position from 1. */
  readonly sheet?: string | number | undefined;
  /** The date at which a calendar's endless repeats stop. */
  readonly until?: string | undefined;
  readonly weight?: Column | undefined;
  /** Which rows make one edge: those of a 'pair', each 'row' alone, or those of a pair that agree in a column. */
  readonly group?: Column | undefined;
  /** The two columns name different kinds of thing, so user 5 is not room 5. */
  readonly bipartite?: boolean | undefined;
  readonly ends?: Ends | undefined;
  /** A row whose end is blank runs on for ever. */
  readonly openEnded?: boolean | undefined;
  /** Leaves faulty rows out and lists them, where the default is to throw. */
  readonly skipInvalid?: boolean | undefined;
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
  readonly delimiter?: 'comma' | 'semicolon' | 'tab' | 'pipe' | 'space' | undefined;
  readonly decimal?: 'point' | 'comma' | undefined;
  /** Keeps the file's rows, so that `resultToCsv` can give them back. */
  readonly keepRows?: boolean | undefined;
}

export const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
export const COLUMN: Rule = [
  (value) => isText(value) || (Number.isInteger(value) && (value as number) > 0),
  'a header name or a position from 1',
];

export const READ_RULES: Record<keyof ReadOptions, Rule> = {
  u: COLUMN,
  v: COLUMN,
  start: COLUMN,
  end: COLUMN,
  time: COLUMN,
  duration: [
    (value) => (typeof value === 'number' ? value >= 0 : isText(value) && !/^-\.?\d/.test(value as string)),
    'a length from 0, or a column',
  ],
  resource: COLUMN,
  durationUnit: oneOf('s', 'm', 'h', 'd'),
  days: COLUMN,
  zone: [isText, 'the name of a zone, such as Europe/Berlin'],
  where: [(value) => [value].flat().every(isText), 'a condition such as status!=cancelled, or a list of them'],
  capacity: [(value) => typeof value === 'number' || isText(value), 'a number, or a list such as Hall=3,Loft=2'],
  sheet: [COLUMN[0], 'a name or a position from 1'],
  until: [isText, 'a date such as 2026-12-31'],
  weight: COLUMN,
  group: COLUMN,
  bipartite: BOOLEAN,
  ends: ENDS,
  openEnded: BOOLEAN,
  skipInvalid: BOOLEAN,
  dateOrder: oneOf('dmy', 'mdy'),
  delimiter: oneOf('comma', 'semicolon', 'tab', 'pipe', 'space'),
  decimal: oneOf('point', 'comma'),
  keepRows: BOOLEAN,
};

export function checkReadOptions(
  options: ReadOptions,
  rules: Record<string, Rule> = READ_RULES,
  hasWindows = false,
): void {
  checkOptions(options, rules);
  for (const [a, b] of [
    ['time', 'start'],
    ['time', 'end'],
    ['duration', 'end'],
    ['resource', 'u'],
    ['resource', 'v'],
  ] as const) {
    if (options[a] === undefined || options[b] === undefined || (a === 'duration' && hasWindows)) continue;
    const otherwise = a === 'duration' ? ', or give assign --step if start and end are a window' : '';
    throw new OptionError(`--${a} and --${b} cannot both be given. Leave one out${otherwise}.`);
  }
}
