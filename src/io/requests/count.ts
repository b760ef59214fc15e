// Providers that differ only in their kind: as many as the option `count` says, or as many as could be needed.

import { addDecimals } from '../../model/doubles';
import { InputError, OptionError, grouped, show } from '../../model/errors';
import { folded } from '../values/lists';
import type { Draft } from './drafts';
import type { RequestReadOptions } from './options';
import type { Provider } from './reading';
import type { Stock } from './stock';

/** Far above any real stock, so that a slip of the finger does not fill the memory. */
const MOST_PROVIDERS = 100_000;

type Count = [kind: string | undefined, count: number];

export function countedProviders(option: NonNullable<RequestReadOptions['count']>): Provider[] {
  const counts = typeof option === 'object' ? Object.entries(option) : parseCounts(String(option));
  const seen = new Set<string | undefined>();
  for (const [kind, count] of counts) {
    if (!Number.isInteger(count) || count < 0 || kind === '')
      throw new OptionError(`--count has ${show(count)} of ${show(kind)}. Give each kind a whole number from 0.`);
    if (seen.has(kind?.toLowerCase())) throw new OptionError(`--count names ${show(kind)} twice. Give it once.`);
    seen.add(kind?.toLowerCase());
  }
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  if (total === 0 || total > MOST_PROVIDERS)
    throw new OptionError(`--count makes ${grouped(total)} providers. Give from 1 to ${grouped(MOST_PROVIDERS)}.`);
  return counts.flatMap(([kind, count]) => numbered(kind, count, '--count'));
}

/** `source` is what asks for them. */
export function numbered(kind: string | undefined, count: number, source: string): Provider[] {
  if (count > MOST_PROVIDERS)
    throw new InputError(
      `${source} makes ${grouped(count)} providers, and the limit is ${grouped(MOST_PROVIDERS)}. Ask for fewer.`,
    );
  return Array.from({ length: count }, (_, at) => (kind ? { name: `${kind} ${at + 1}`, kind } : { name: `${at + 1}` }));
}

interface Demand {
  readonly turnaround: number;
  readonly holdsEnd: boolean;
  /** The providers that pins and confirmations name. */
  readonly promised: readonly string[];
}

/**
 * Enough of each kind to serve everyone: the most that could want it at once, each from its first start to its last end.
 * `kinds` has one provider named after each.
 */
export function ampleProviders(
  kinds: Stock | undefined,
  drafts: readonly Draft[],
  { turnaround, holdsEnd, promised }: Demand,
): Provider[] {
  const changes = new Map<string | undefined, [time: number, rank: number, change: number][]>();
  for (const { intervals, wish, quantity } of drafts) {
    const first = intervals.reduce((least, [start]) => Math.min(least, start), Infinity);
    const end = intervals.reduce((most, span) => Math.max(most, span[1]), -Infinity);
    const last = addDecimals(end, turnaround);
    const isHeld = holdsEnd || intervals.some(([start]) => start === last);
    for (const kind of kinds?.fitting(wish, undefined) ?? [undefined]) {
      if (!changes.has(kind)) changes.set(kind, []);
      changes.get(kind)!.push([first, 0, quantity], [last, isHeld ? 1 : -1, -quantity]);
    }
  }
  const highest = new Map<string, number>();
  for (const name of promised) {
    const [, kind, number] = /^(.*?) ?(\d{1,5})$/.exec(folded(name).trim()) ?? [];
    if (number) highest.set(kind, Math.max(highest.get(kind) ?? 0, Number(number)));
  }
  return (kinds?.providers.map(({ name }) => name) ?? [undefined]).flatMap((kind) => {
    let [inUse, most] = [0, 0];
    for (const [, , change] of changes.get(kind)?.sort((a, b) => a[0] - b[0] || a[1] - b[1]) ?? [])
      most = Math.max(most, (inUse += change));
    // Those that are promised may be so cut up that they help nobody else.
    return numbered(kind, most + (highest.get(folded(kind ?? '')) ?? 0), '--fewest');
  });
}

function parseCounts(text: string): Count[] {
  if (/^\s*\d+\s*$/.test(text)) return [[undefined, Number(text)]];
  const counts: Count[] = [];
  // A kind may hold commas, so an entry ends only at a comma after its number.
  const rest = text.replace(/([^=]+)=\s*(\d+)\s*(?:,|$)/gy, (_, kind: string, count: string) => {
    counts.push([kind.trim(), Number(count)]);
    return '';
  });
  if (rest === '') return counts;
  throw new OptionError(`--count is ${show(text)}. Give a whole number, or a list such as Single=1,Double=2.`);
}
