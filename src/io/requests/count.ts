// The count option: providers that differ only in their kind.

import { OptionError, grouped, show } from '../../model/errors';
import type { RequestReadOptions } from './options';
import type { Provider } from './reading';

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
  return counts.flatMap(([kind, count]) =>
    Array.from({ length: count }, (_, at) => (kind ? { name: `${kind} ${at + 1}`, kind } : { name: `${at + 1}` })),
  );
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
