// From the command line to the library's options.

import { parseArgs } from 'node:util';
import { OptionError, show } from '../model/errors';
import { READ_RULES, type ReadOptions, checkReadOptions } from '../io/options';
import { type AnyRequestReadOptions, GRAPH_OPTIONS, checkRequestOptions } from '../io/requests/options';
import { parseDuration } from '../io/values/durations';
import { SOLVE_RULES, type SolveOptions, checkSolveOptions } from '../solve/options';

const TEXT = { type: 'string' } as const;
const SWITCH = { type: 'boolean' } as const;

const READING = {
  ...{ u: TEXT, v: TEXT, start: TEXT, end: TEXT, time: TEXT, duration: TEXT, weight: TEXT, group: TEXT },
  ...{ bipartite: SWITCH, ends: TEXT, 'skip-invalid': SWITCH, 'date-order': TEXT, delimiter: TEXT, decimal: TEXT },
  ...{ resource: TEXT, days: TEXT, zone: TEXT, 'duration-unit': TEXT, capacity: TEXT, sheet: TEXT, until: TEXT },
  'open-ended': SWITCH,
  where: { ...TEXT, multiple: true } as const,
};
const PLANNING = {
  ...{ count: TEXT, providers: TEXT, wants: TEXT, size: TEXT, id: TEXT, alternative: TEXT, also: TEXT },
  ...{ pinned: TEXT, confirmed: TEXT, turnaround: TEXT, 'providers-sheet': TEXT },
  ...{ quantity: TEXT, shared: SWITCH, together: TEXT, step: TEXT, closed: TEXT, per: TEXT, now: TEXT, fewest: SWITCH },
};
const SOLVING = {
  ...{ method: TEXT, backend: TEXT, 'time-limit': TEXT, effort: TEXT, seed: TEXT, certificate: SWITCH },
  ...{ output: { ...TEXT, short: 'o' }, plot: TEXT },
};
const FLAGS = { ...READING, ...PLANNING, ...SOLVING, json: SWITCH, help: { ...SWITCH, short: 'h' }, version: SWITCH };

type Values = { where?: string[] } & {
  [Name in Exclude<keyof typeof FLAGS, 'where'>]?: (typeof FLAGS)[Name]['type'] extends 'string' ? string : boolean;
};

export interface Invocation {
  readonly command: 'assign' | 'solve' | 'verify';
  readonly files: string[];
  readonly reading: ReadOptions;
  /** The flags that only requests have. The files among them are paths. */
  readonly planning: AnyRequestReadOptions & {
    readonly [Name in 'providers' | 'closed' | 'confirmed']?: string | undefined;
  };
  readonly solving: SolveOptions;
  readonly json: boolean;
  readonly output: string | undefined;
  readonly plot: string | undefined;
}

export function parseCommandLine(args: string[]): Invocation | 'help' | 'version' {
  const { values, positionals } = split(args);
  const [command, ...files] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'assign' && command !== 'solve' && command !== 'verify') {
    const fault = command === undefined ? 'No command is given' : `There is no command ${show(command)}`;
    throw new OptionError(`${fault}. Write: timed-matching solve FILE, or timed-matching assign FILE`);
  }
  if (files.length !== (command === 'verify' ? 2 : 1)) {
    const usage = command !== 'verify' ? 'one FILE, or - for standard input' : 'a FILE and a RESULT.json';
    throw new OptionError(
      `${command} takes ${usage}, but got ${files.length > 0 ? files.map(show).join(', ') : 'none'}.`,
    );
  }
  const idle = command === 'verify' && Object.keys(SOLVING).find((name) => name in values);
  if (idle) throw new OptionError(`--${idle} has no meaning for verify. Leave it out.`);
  if (command !== 'verify') refuseOthers(command, values);
  const { json = false, output, plot } = values;
  return { command, files, json, output, plot, ...readOptions(values) };
}

/** Refuses the flags of the other command. `verify` knows which that is once it has read the result. */
export function refuseOthers(command: 'assign' | 'solve', given: object): void {
  const others: readonly string[] = command === 'solve' ? Object.keys(PLANNING) : GRAPH_OPTIONS;
  const [flag] = Object.entries(given).find(([name, value]) => value !== undefined && others.includes(name)) ?? [];
  if (flag === undefined) return;
  if (command === 'solve')
    throw new OptionError(`--${flag} is a flag of assign, not of solve. Use assign, or leave it out.`);
  const instead = ({ resource: 'wants', v: 'wants', group: 'id', capacity: 'count' } as Record<string, string>)[flag];
  throw new OptionError(
    `--${flag} is a flag of solve, not of assign. ${instead ? `Give --${instead}` : 'Leave it out'}.`,
  );
}

function split(args: string[]): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message);
    throw new OptionError(unknown ? `There is no flag ${unknown[1]}.` : message);
  }
}

function readOptions(values: Values): Pick<Invocation, 'reading' | 'planning' | 'solving'> {
  const camelCase = (flag: string): string => flag.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
  const [reading, planning] = [READING, PLANNING].map((flags) =>
    Object.fromEntries(Object.keys(flags).map((flag) => [camelCase(flag), values[flag as keyof Values]])),
  );
  const solving = {
    method: values.method,
    backend: values.backend,
    certificate: values.certificate,
    effort: toNumber(values.effort),
    seed: toNumber(values.seed),
    timeLimitMs: toMilliseconds(values['time-limit']),
  } as SolveOptions;
  checkReadOptions(reading, READ_RULES, values.step !== undefined);
  checkRequestOptions(planning);
  checkSolveOptions(solving, SOLVE_RULES);
  return { reading, planning, solving };
}

/** What is no number stays text, for the option's own check to refuse. */
function toNumber(text: string | undefined): number | string | undefined {
  return text === undefined || text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

function toMilliseconds(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const milliseconds = /^\d*\.?\d+$/.test(text) ? 1000 * Number(text) : parseDuration(text);
  if (milliseconds !== undefined) return milliseconds;
  throw new OptionError(`--time-limit is ${show(text)}. Write it as 500ms, 10s or 2m.`);
}

/** The library says "Option dateOrder" or "backend: 'ts'" where the user types --date-order or --backend ts. */
export function inFlagWords(message: string): string {
  const flag = (_: string, name: string): string =>
    `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return message
    .replace(/^Option (\w+)/, flag)
    .replace(/\bbackend: '(\w+)'/, '--backend $1')
    .replace(/`now`/g, '--now')
    .replace(/\bfewestProviders\b/, '--fewest')
    .replace(/^The 'ts' back end/, '--backend ts')
    .replace(/\b(certificate|method) (or|and) backend\b/, '--$1 $2 --backend');
}
