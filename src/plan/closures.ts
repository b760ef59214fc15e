// A room that closes for a while is no longer interchangeable with its like, and a hotel is then no flow any more.
// So a few closures are given as requests of no weight that are pinned there, and the room stays in its pool.

import { justAfter, justBefore } from '../model/doubles';
import type { Hours } from '../model/requests/providers';
import type { RequestData } from '../model/requests/read';
import type { Problem } from './problem';
import { PINNED } from './promises';

/** Each pin makes handing out harder. With many, pools of providers with like hours do better. */
const MOST_CLOSURES = 24;

export interface Closure {
  readonly provider: number;
  readonly first: number;
  readonly last: number;
  /** An alternative that lists the provider. */
  readonly like: number;
}

export function findClosures({ providers, lists, choices, also, times }: RequestData): Closure[] {
  const { hours, capacity, turnaround } = providers;
  if (times.offsets || hours.every((own) => !own)) return [];
  const like = new Map<number, number>();
  const isBarred = new Set([...new Set(also)].flatMap((list) => lists[list]));
  for (const [list, alternative] of new Map(choices.map((each, index) => [each, index]))) {
    const hasOpen = lists[list].some((provider) => !hours[provider]);
    for (const provider of lists[list]) {
      if (!hours[provider]?.first.length) continue;
      // A turnaround may run on into a closure, which it may not into a request.
      if (!hasOpen || capacity[provider] !== 1 || turnaround[provider] > 0) isBarred.add(provider);
      if (also[alternative] === 0) like.set(provider, alternative);
    }
  }
  const closures = [...like].flatMap(([provider, alternative]) =>
    isBarred.has(provider) ? [] : gapsIn(hours[provider]!).map((gap) => ({ ...gap, provider, like: alternative })),
  );
  return closures.length <= MOST_CLOSURES ? closures : [];
}

function gapsIn({ first, last }: Hours): Pick<Closure, 'first' | 'last'>[] {
  const gaps = first[0] > -Infinity ? [{ first: -Infinity, last: justBefore(first[0]) }] : [];
  last.forEach((end, i) => {
    if (end < Infinity)
      gaps.push({ first: justAfter(end), last: i + 1 < first.length ? justBefore(first[i + 1]) : Infinity });
  });
  return gaps;
}

/** The closures come after the real requests. */
export function withClosures(problem: Problem, closures: Closure[]): Problem {
  if (closures.length === 0) return problem;
  const { times, homes, choices } = problem;
  const longer = <T extends Int32Array | Float64Array | Uint8Array>(
    values: T,
    next: (closure: Closure, i: number) => number,
  ): T => {
    const all = new (values.constructor as new (length: number) => T)(values.length + closures.length);
    all.set(values);
    all.set(closures.map(next), values.length);
    return all;
  };
  return {
    ...problem,
    firstAlternative: longer(problem.firstAlternative, (_, i) => choices.length + i + 1),
    times: {
      ...times,
      first: longer(times.first, ({ first }) => first),
      last: longer(times.last, ({ last }) => last),
      halfOpen: longer(times.halfOpen, () => 0),
    },
    choices: longer(choices, ({ like }) => choices[like]),
    also: longer(problem.also, () => 0),
    promise: longer(problem.promise, () => PINNED),
    homes: {
      alternative: longer(homes.alternative, (_, i) => choices.length + i),
      provider: longer(homes.provider, ({ provider }) => provider),
    },
  };
}
