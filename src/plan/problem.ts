// The question as the solver sees it: flat arrays alone, which can be sent to a thread.

import { show } from '../model/errors';
import { EMPTY_LIST } from '../model/requests/lists';
import { type Hours, findClosed } from '../model/requests/providers';
import { NONE, type Places, type RequestData } from '../model/requests/read';
import type { StoppedBy } from '../solve/outcome';
import { type Closure, withClosures } from './closures';
import { PINNED, type Promises } from './promises';

/** See assembly/requests/bookings.ts. Alternatives beyond the edges of `times` stand for closures. */
export interface Problem extends Pick<RequestData, 'firstAlternative' | 'times'>, Pick<Promises, 'promise' | 'homes'> {
  /** Only the providers that are open for the alternative. */
  readonly choices: Int32Array;
  readonly also: Int32Array;
  readonly listStart: Int32Array;
  readonly listed: Int32Array;
  readonly capacity: Float64Array;
  readonly turnaround: Float64Array;
}

export interface Solution {
  readonly places: Places;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
}

export function problemOf(data: RequestData, { promise, homes }: Promises, closures: Closure[]): Problem {
  const { firstAlternative, times, providers } = data;
  const isPinnedShut = new Set(closures.map(({ provider }) => provider));
  const hours = providers.hours.map((own, provider) => (isPinnedShut.has(provider) ? undefined : own));
  const usable = new UsableLists({ ...data, providers: { ...providers, hours } });
  const choices = new Int32Array(data.choices.length).map((_, alternative) => usable.choicesOf(alternative));
  const also = choices.map((list, alternative) => (list === EMPTY_LIST ? list : usable.alsoOf(alternative)));
  const listStart = new Int32Array(usable.lists.length + 1);
  usable.lists.forEach((list, i) => (listStart[i + 1] = listStart[i] + list.length));
  const listed = new Int32Array(listStart[usable.lists.length]);
  usable.lists.forEach((list, i) => listed.set(list, listStart[i]));
  const { capacity, turnaround } = providers;
  const problem = { firstAlternative, times, choices, also, listStart, listed, capacity, turnaround, promise, homes };
  return withClosures(problem, closures);
}

function differentHours(list: readonly number[], hours: readonly (Hours | undefined)[]): Hours[] {
  const different: Hours[] = [];
  for (const provider of list) if (hours[provider]) different.push(hours[provider]);
  return different.length > 1 ? [...new Set(different)] : different;
}

/** The lists that are left once closed providers are taken out. Alternatives that lose the same ones share a list. */
class UsableLists {
  readonly lists: (readonly number[])[] = [[]];
  private readonly numbers = new Map<string | number, number>([[EMPTY_LIST, EMPTY_LIST]]);
  /** By list, the different hours of its providers. */
  private readonly hoursIn: Hours[][] = [];
  private readonly noted = new Set<number>();

  constructor(private readonly data: RequestData) {}

  choicesOf(alternative: number): number {
    const { data } = this;
    const [choices, also] = [data.choices[alternative], data.also[alternative]];
    if (this.closedIn(also, alternative).length > 0) return EMPTY_LIST;
    const closed = this.closedIn(choices, alternative);
    if (closed.length === 0 && also === EMPTY_LIST) return this.add(choices, () => data.lists[choices]);
    return this.add(`${choices} ${also} ${closed.join()}`, () => {
      const shut = new Set<Hours | undefined>(closed.map((i) => this.hoursIn[choices][i]));
      return data.lists[choices].filter(
        (provider) => !shut.has(data.providers.hours[provider]) && !this.isAlso(provider, also),
      );
    });
  }

  alsoOf(alternative: number): number {
    const also = this.data.also[alternative];
    return this.add(also, () => this.data.lists[also]);
  }

  private add(key: string | number, make: () => readonly number[]): number {
    let list = this.numbers.get(key);
    if (list === undefined) {
      const members = make();
      this.numbers.set(key, (list = members.length === 0 ? EMPTY_LIST : this.lists.push(members) - 1));
    }
    return list;
  }

  /** The positions among a list's different hours of those that do not cover the alternative. */
  private closedIn(list: number, alternative: number): number[] {
    const { lists, providers, times } = this.data;
    const hours = (this.hoursIn[list] ??= differentHours(lists[list], providers.hours));
    const closed: number[] = [];
    for (let i = 0; i < hours.length; i++) if (findClosed(hours[i], times, alternative) >= 0) closed.push(i);
    return closed;
  }

  private isAlso(provider: number, also: number): boolean {
    const { lists, providers, notes } = this.data;
    if (!lists[also].includes(provider)) return false;
    if (!this.noted.has(provider)) {
      const name = show(providers.numbering.names[provider]);
      notes.push(
        `An alternative has ${name} among its providers and in its \`also\`, so its provider must be another.`,
      );
    }
    this.noted.add(provider);
    return true;
  }
}

export function listOf({ listStart, listed }: Problem, list: number): Int32Array {
  return listed.subarray(listStart[list], listStart[list + 1]);
}

/** The heaviest alternative that each request could have if it were alone, for those that have one. */
export function everyoneAtBest(problem: Problem, weights = problem.times.weight): number[] {
  const { promise, homes, firstAlternative, choices } = problem;
  const alternatives: number[] = [];
  for (let request = 0; request < promise.length; request++) {
    let best = promise[request] === PINNED ? homes.alternative[request] : NONE;
    for (
      let own = firstAlternative[request];
      promise[request] !== PINNED && own < firstAlternative[request + 1];
      own++
    ) {
      if (choices[own] !== EMPTY_LIST && (best === NONE || (weights && weights[own] > weights[best]))) best = own;
    }
    if (best !== NONE) alternatives.push(best);
  }
  return alternatives;
}
