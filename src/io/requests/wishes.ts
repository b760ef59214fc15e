// The providers that the rows themselves imply, where no option gives any.

import { folded, isPlural, namesIn } from '../values/lists';
import { ampleProviders } from './count';
import type { Draft } from './drafts';
import type { Layout } from './layout';
import { KIND, SKILL } from './names';
import type { ReadOptions } from '../options';
import { type AnyRequestReadOptions, storedPlanIn } from './options';
import { ProvidersQuestion } from './reading';
import { Stock, meansAny } from './stock';

/** One provider for each name that is wanted. */
export function wishedStock({ table, wants }: Layout, drafts: readonly Draft[], { resource }: ReadOptions): Stock {
  const isAddress = resource !== undefined && table.words[wants?.[0] ?? -1] === 'location';
  const sureMarks = isAddress ? /;/ : wants && isPlural(table.words[wants.at(-1)!]) ? /./s : undefined;
  const wishes = drafts.map(({ wish }) => wish);
  const words = namesIn(wishes, { sureMarks, needsAll: isAddress }).filter((word) => !meansAny(word));
  const names = [...new Map(words.reverse().map((word) => [folded(word), word])).values()];
  names.sort(new Intl.Collator('en', { numeric: true }).compare);
  return new Stock(names.map((name) => ({ name })));
}

/** Asks for the providers where the wishes are none, or are kinds. `namingColumns` may name them after all. */
export function checkWished(
  { table, wants }: Layout,
  { providers }: Stock,
  isChosen: boolean,
  namingColumns: () => string[],
): void {
  const names = providers.map(({ name }) => name);
  const ask = (problem: string): ProvidersQuestion =>
    new ProvidersQuestion(problem, names, table.preview(), namingColumns());
  if (!wants || names.length === 0) throw ask('The file does not say how many providers there are.');
  if (!KIND.test(table.words[wants.at(-1)!])) return;
  const question = ask(`${table.show(wants)} holds kinds, and the file does not say how many there are of each.`);
  if (!isChosen) throw question;
  table.warnings.push(`One of each is assumed: ${question.message}`);
}

/** For `fewest`: enough of each kind that is wished for. Undefined where the wishes are lists of who may serve. */
export function ampleStock(
  { table, wants }: Layout,
  drafts: readonly Draft[],
  wished: Stock,
  options: AnyRequestReadOptions,
  times: { readonly turnaround: number; readonly holdsEnd: boolean },
): Stock | undefined {
  const heading = wants ? table.words[wants.at(-1)!] : '';
  const areKinds = KIND.test(heading) || SKILL.test(heading);
  if (!areKinds && drafts.some(({ wish }) => wished.wordsIn(wish).length > 1)) return undefined;
  const promised = [
    ...drafts.flatMap(({ pinned, confirmed }) => `${pinned};${confirmed}`.split(';')),
    ...(storedPlanIn(options) ?? []).flatMap(({ provider, providers = [provider] }) => providers).map(String),
  ];
  return new Stock(ampleProviders(wished.providers.length > 0 ? wished : undefined, drafts, { ...times, promised }));
}
