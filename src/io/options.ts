import { OptionError } from '../graph/errors';
import { BOOLEAN, ENDS, type Rule, checkOptions, oneOf } from '../graph/options';
import type { Ends } from '../graph/types';

/** A header name in any letter case, or a position counted from 1. */
export type Column = string | number;

/** Each option is the command's flag of the same name. Whatever is left out is recognised from the file. */
export interface ReadOptions {
  readonly u?: Column | undefined;
  readonly v?: Column | undefined;
  readonly start?: Column | undefined;
  readonly end?: Column | undefined;
  /** One moment for each row: an instant, unless `duration` is given too. */
  readonly time?: Column | undefined;
  /** A length for every row, such as 3600 or '90m', or a column: its name, or its position as '#4'. */
  readonly duration?: string | number | undefined;
  readonly weight?: Column | undefined;
  /** Which rows make one edge: those of a 'pair', each 'row' alone, or those of a pair that agree in a column. */
  readonly group?: Column | undefined;
  /** The two columns name different kinds of thing, so user 5 is not room 5. */
  readonly bipartite?: boolean | undefined;
  readonly ends?: Ends | undefined;
  /** Leaves faulty rows out and lists them, where the default is to throw. */
  readonly skipInvalid?: boolean | undefined;
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
  readonly delimiter?: 'comma' | 'semicolon' | 'tab' | 'pipe' | 'space' | undefined;
  readonly decimal?: 'point' | 'comma' | undefined;
  /** Keeps the file's rows, so that `resultToCsv` can give them back. */
  readonly keepRows?: boolean | undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const COLUMN: Rule = [
  (value) => isText(value) || (Number.isInteger(value) && (value as number) > 0),
  'a header name or a position from 1',
];

const RULES: Record<keyof ReadOptions, Rule> = {
  u: COLUMN,
  v: COLUMN,
  start: COLUMN,
  end: COLUMN,
  time: COLUMN,
  duration: [
    (value) => (typeof value === 'number' ? value >= 0 : isText(value) && !/^-\.?\d/.test(value as string)),
    'a length from 0, or a column',
  ],
  weight: COLUMN,
  group: COLUMN,
  bipartite: BOOLEAN,
  ends: ENDS,
  skipInvalid: BOOLEAN,
  dateOrder: oneOf('dmy', 'mdy'),
  delimiter: oneOf('comma', 'semicolon', 'tab', 'pipe', 'space'),
  decimal: oneOf('point', 'comma'),
  keepRows: BOOLEAN,
};

export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, RULES);
  for (const [a, b] of [
    ['time', 'start'],
    ['time', 'end'],
    ['duration', 'end'],
  ] as const) {
    if (options[a] === undefined || options[b] === undefined) continue;
    throw new OptionError(`--${a} and --${b} cannot both be given. Leave one out.`);
  }
}
