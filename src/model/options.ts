import { OptionError, show } from './errors';

/** A test for an option's value, and what to call the values that pass. */
export type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

export function oneOf(...choices: string[]): Rule {
  return [(value) => choices.includes(value as string), `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`];
}

export function wholeFrom(least: number): Rule {
  return [(value) => Number.isInteger(value) && (value as number) >= least, `a whole number from ${least}`];
}

export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const ENDS: Rule = oneOf('exclusive', 'inclusive');

/** Refuses unknown names too, so that a misspelt option is never ignored. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (typeof options !== 'object' || options === null) {
    throw new OptionError(`The options are ${show(options)}. Pass an object, or leave them out.`);
  }
  for (const name of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      throw new OptionError(`Unknown option ${show(name)}. The options here are ${Object.keys(rules).join(', ')}.`);
    }
    const [accepts, expected] = rules[name];
    if (!accepts(value)) throw new OptionError(`Option ${name} is ${show(value)}. It must be ${expected}.`);
  }
}
