// Asking where a file can be read in more than one way.

import { InputError } from '../model/errors';
import type { ReadOptions } from './options';
import type { Preview } from './reading';
import type { RequestReadOptions } from './requests/options';

/** One way to read the file, and the options to add for it. */
export interface Choice {
  readonly meaning: string;
  readonly options: ReadOptions & RequestReadOptions;
}

/** It carries the choices as data beside its message, so that a form can offer them. */
export class Question extends InputError {
  preview: Preview | undefined;

  constructor(
    readonly problem: string,
    readonly choices: readonly Choice[],
    place: { line?: number } = {},
  ) {
    super(withChoices(problem, choices), place);
  }
}

export function withChoices(problem: string, choices: readonly Choice[]): string {
  const offers = choices.map(({ meaning, options }) => `${asFlags(options)} for ${meaning}`);
  return offers.length === 0 ? problem : `${problem} Give ${offers.join(', or ')}.`;
}

function asFlags(options: Choice['options']): string {
  const quoted = (text: string): string =>
    /^[\p{L}\d_+./-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
  const flags = Object.entries(options).flatMap(([name, values]: [string, unknown]) => {
    const flag = `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
    return [values].flat().map((value) => (value === true ? flag : `${flag} ${quoted(String(value))}`));
  });
  return flags.join(' ');
}
