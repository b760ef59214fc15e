// What to call a list of providers in a sentence.

import { grouped } from '../model/errors';
import type { DrawnReading } from './plan-lanes';
import { listed } from './phrases';

/** Up to this many are called by their names, unless they are all of a kind. */
const MOST_NAMED = 3;

export interface ListName {
  /** "the 6 Doubles", "Ann and Bob" or "Hall". */
  readonly the: string;
  /** To begin a sentence: "All 6 Doubles are", "Ann and Bob are" or "Hall is". */
  readonly allAre: string;
}

export function listNamer(providers: DrawnReading['providers']): (names: readonly string[]) => ListName {
  const kindOf = new Map(providers.map(({ name, kind }) => [name, kind]));
  const sizes = new Map<string | undefined, number>();
  for (const { kind } of providers) sizes.set(kind, (sizes.get(kind) ?? 0) + 1);
  return (names) => {
    if (names.length === 1) return { the: names[0], allAre: `${names[0]} is` };
    const kind = names.every((name) => kindOf.get(name) === kindOf.get(names[0])) ? kindOf.get(names[0]) : undefined;
    const isAll = names.length === (kind ? sizes.get(kind) : providers.length) && names.every((n) => kindOf.has(n));
    if (names.length <= MOST_NAMED && !(kind && isAll)) return { the: listed(names), allAre: `${listed(names)} are` };
    const noun = `${kind ? pluralOf(kind) : 'providers'}${isAll ? '' : ' that suit it'}`;
    const count = grouped(names.length);
    return { the: `the ${count} ${noun}`, allAre: `${names.length === 2 ? 'Both' : `All ${count}`} ${noun} are` };
  };
}

/** A code such as "A" or "DBL 2" has no plural, and a word in s may be one already. */
function pluralOf(kind: string): string {
  if (!/[a-z]{2}$/.test(kind) || /(s|x|z|ch|sh)$/.test(kind)) return `providers of the kind ${kind}`;
  return `${kind.replace(/(?<=[^aeiou])y$/, 'ie')}s`;
}
