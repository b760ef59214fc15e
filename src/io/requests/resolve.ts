// From what rows say in words to requests that list their providers.

import { InputError, grouped, show } from '../../model/errors';
import { folded, splitList } from '../values/lists';
import type { Draft, Drafts } from './drafts';
import type { ReadAlternative, ReadPlacement, ReadRequest } from './reading';
import type { Stock } from './stock';

const MOST_SHOWN = 5;

export interface Resolved {
  readonly requests: ReadRequest[];
  readonly pinned: ReadPlacement[];
  readonly confirmed: ReadPlacement[];
  readonly warnings: string[];
}

export interface Wording {
  readonly hasAlternatives: boolean;
  /** A wish that lists several providers needs them all, as the place of a meeting does. */
  readonly needsAll: boolean;
  /** All that requests hold beside their provider. */
  readonly extras: readonly string[];
}

export function resolve(drafts: Drafts, stock: Stock, { hasAlternatives, needsAll, extras }: Wording): Resolved {
  const resolved: Resolved = { requests: [], pinned: [], confirmed: [], warnings: [] };
  const [unmet, misplaced]: string[][] = [[], []];
  const spellings = new Map(extras.toReversed().map((name) => [folded(name), name]));
  const extraNamed = (name: string): string | undefined => stock.nameOf(name) ?? spellings.get(folded(name));
  const held = (wish: string): string[] =>
    needsAll ? stock.wordsIn(wish).flatMap((word) => stock.nameOf(word) ?? []) : [];
  const wayOf = ({ intervals, wish, size, weight, also }: Draft): ReadAlternative => {
    const [first = wish, ...others] = held(wish);
    const needs = [...others, ...splitList(also, (name) => extraNamed(name) !== undefined)];
    return {
      intervals,
      providers: stock.fitting(first, size),
      ...(weight !== undefined && { weight }),
      ...(needs.length > 0 && { also: [...new Set(needs.map((name) => extraNamed(name) ?? name))] }),
    };
  };
  const isFlexible = hasAlternatives || (needsAll && drafts.all().some(({ wish }) => held(wish).length > 1));
  for (const [id, { label, alternatives }] of drafts.requests) {
    const own = [...alternatives.values()];
    const ways = own.map(wayOf);
    resolved.requests.push(isFlexible ? { id, label, alternatives: ways } : { id, label, ...ways[0] });
    if (ways.every(({ providers }) => providers.length === 0))
      unmet.push(`${show(label)} on line ${own[0].line}: ${stock.unmet.get(ways[0].providers)}`);

    for (const role of ['pinned', 'confirmed'] as const) {
      const [draft, second] = own.filter((each) => each[role]);
      if (!draft) continue;
      const { line } = second ?? draft;
      const fault = (why: string): InputError =>
        new InputError(`Line ${line}: ${show(label)} is ${role} ${why}`, { line });
      if (second) throw fault(`in another alternative too, on line ${draft.line}. Keep one of the two.`);
      const [alternative, known] = [own.indexOf(draft), stock.nameOf(draft[role])];
      const provider = known ?? draft[role];
      resolved[role].push({ request: id, provider, ...(isFlexible && { alternative }) });
      if (ways[alternative].providers.includes(provider)) continue;
      const why = `at ${show(provider)}, which ${known ? 'does not meet its wish or its size' : 'is no provider'}`;
      if (role === 'pinned') throw fault(`${why}. Change or remove the pin.`);
      misplaced.push(`${show(label)} on line ${line} ${why}.`);
    }
  }
  const warn = (what: string, found: string[]): void => {
    if (found.length > 0) resolved.warnings.push(`${what}: ${grouped(found.length)}, first ${found[0]}`);
  };
  const unknown = [...stock.unknown];
  if (unknown.length > 0) {
    const more = unknown.length > MOST_SHOWN ? ` and ${grouped(unknown.length - MOST_SHOWN)} more` : '';
    resolved.warnings.push(
      `Wanted, but no provider or kind: ${unknown.slice(0, MOST_SHOWN).map(show).join(', ')}${more}.`,
    );
  }
  warn('Requests that nothing can serve', unmet);
  warn('Confirmed requests that need another place', misplaced);
  return resolved;
}
