// What a plan holds of each provider and has spent of each budget. Checks, reasons and the schedule all read it.

import { addDecimals, justAfter, justBefore } from '../model/doubles';
import { grouped, show } from '../model/errors';
import { firstWhere } from '../model/graph/data';
import { type Model, type Place, type Places, capsAt, endOf, lastHeld, lengthOf } from '../model/requests/model';
import { NONE, findClosed, needsOf, placeOf, requestCount } from '../model/requests/model';

/** Lengths that are no decimals add up with rounding, so a budget may seem overspent by this share. */
export const ROUNDING = 2e-12;

/** From a first to a last moment, and the end as the caller would write it. */
export interface Stretch {
  first: number;
  last: number;
  end: number;
}

/** Some units of a provider that one pick takes, with the turnaround. */
export interface Hold extends Stretch {
  readonly request: number;
  readonly need: number;
  readonly provider: number;
  readonly units: number;
}

interface Account {
  /** In order of their first moments. Searching the two columns of times is several times faster. */
  readonly holds: Hold[];
  readonly firsts: number[];
  readonly lasts: number[];
  /** No hold lasts longer. */
  longest: number;
  /** By cap. */
  spent: number[];
}

/** A need's intervals with a turnaround after each, joined where they then meet. */
export function stretchesOf(model: Model, need: number, turnaround: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let at = model.from[need]; at < model.to[need]; at++) {
    const [first, last] = [model.first[at], lastHeld(model, at, turnaround)];
    const end = turnaround > 0 ? addDecimals(endOf(model, at), turnaround) : endOf(model, at);
    const before = stretches.at(-1);
    if (before && first <= (before.last < Infinity ? justAfter(before.last) : Infinity)) {
      Object.assign(before, { last, end });
    } else stretches.push({ first, last, end });
  }
  return stretches;
}

/** The same for needs that differ only in their count. */
export function spellNeed(model: Model, need: number): string {
  const { list, units, from, to, first, halfOpen } = model;
  let spelt = `${list[need]} ${units[need]}`;
  for (let at = from[need]; at < to[need]; at++) spelt += ` ${first[at]} ${endOf(model, at)} ${halfOpen[at]}`;
  return spelt;
}

export class Ledger {
  private readonly accounts: Account[] = [];

  constructor(private readonly model: Model) {}

  /** The places need not fit together, but only `findClash` may then be asked. */
  static of(model: Model, places: Places): Ledger {
    const ledger = new Ledger(model);
    const all: Hold[] = [];
    for (let request = 0; request < requestCount(model); request++) {
      const place = placeOf(model, places, request);
      if (place) ledger.enter(request, place, 1, (_, hold) => all.push(hold));
    }
    for (const hold of all.sort(byFirst)) file(ledger.accounts[hold.provider], hold);
    return ledger;
  }

  add(request: number, place: Place): void {
    this.enter(request, place, 1, file);
  }

  remove(request: number, place: Place): void {
    this.enter(request, place, -1, ({ holds, firsts, lasts }, { first, last, need }) => {
      let at = firstAfter(firsts, first) - 1;
      while (holds[at].need !== need || lasts[at] !== last) at--;
      for (const column of [holds, firsts, lasts]) column.splice(at, 1);
    });
  }

  private accountOf(provider: number): Account {
    return (this.accounts[provider] ??= { holds: [], firsts: [], lasts: [], longest: 0, spent: [] });
  }

  private enter(request: number, place: Place, sign: number, book: (account: Account, hold: Hold) => void): void {
    const { model } = this;
    needsOf(model, place.alternative).forEach((need, pick) => {
      const provider = place.providers[pick];
      const account = this.accountOf(provider);
      const { turnaround, caps } = model.providers[provider];
      for (const { first, last, end } of stretchesOf(model, need, turnaround)) {
        book(account, { first, last, end, request, need, provider, units: model.units[need] });
      }
      if (caps.length === 0) return;
      for (const [cap, cost] of this.costsOf(need, provider)) {
        account.spent[cap] = addDecimals(account.spent[cap] ?? 0, sign * cost);
      }
    });
  }

  /** A ledger of some holds and of what their providers have spent now. It is only put together when it is asked for. */
  excerpt(model: Model, holds: Hold[], providers: readonly number[]): () => Ledger {
    const spent: [number, number[]][] = [];
    for (const provider of providers) {
      if (this.accounts[provider]?.spent.length) spent.push([provider, this.accounts[provider].spent.slice()]);
    }
    return () => {
      const copy = new Ledger(model);
      for (const hold of holds) file(copy.accountOf(hold.provider), hold);
      for (const [provider, own] of spent) copy.accountOf(provider).spent = own;
      return copy;
    };
  }

  /** Appends the holds that share a moment with a stretch, in order. */
  meeting(provider: number, first: number, last: number, found: Hold[] = []): Hold[] {
    const account = this.accounts[provider];
    if (!account) return found;
    const { holds, firsts, lasts, longest } = account;
    const to = firstAfter(firsts, last);
    let from = to;
    if (this.model.providers[provider].capacity === 1) while (from > 0 && lasts[from - 1] >= first) from--;
    else from = longest < Infinity ? firstWhere(0, to, (i) => firsts[i] >= first - longest) : 0;
    for (; from < to; from++) if (lasts[from] >= first) found.push(holds[from]);
    return found;
  }

  /** The longest parts of a stretch throughout which that many more units do not fit. */
  fullParts(provider: number, within: Stretch, units: number): Stretch[] {
    const room = this.model.providers[provider].capacity - units;
    const parts: Stretch[] = [];
    for (const { first, last, end, load } of loadsOf(this.meeting(provider, within.first, within.last), within)) {
      if (load <= room) continue;
      const before = parts.at(-1);
      if (before && justAfter(before.last) === first) Object.assign(before, { last, end });
      else parts.push({ first, last, end });
    }
    return parts;
  }

  hasRoom(provider: number, within: Stretch, units: number): boolean {
    const { capacity } = this.model.providers[provider];
    if (capacity === Infinity || capacity < units) return capacity === Infinity;
    if (capacity > 1) return this.fullParts(provider, within, units).length === 0;
    const account = this.accounts[provider];
    const after = account ? firstAfter(account.firsts, within.last) : 0;
    return after === 0 || account.lasts[after - 1] < within.first;
  }

  /** The caps that this many more picks of a need would overspend. */
  findOverspent(need: number, provider: number, picks = 1): number[] {
    const { caps } = this.model.providers[provider];
    if (caps.length === 0) return [];
    const spent = this.accounts[provider]?.spent ?? [];
    const isOver = ([cap, cost]: [number, number]): boolean =>
      (spent[cap] ?? 0) + picks * cost > caps[cap].limit * (1 + ROUNDING / 2);
    return [...this.costsOf(need, provider)].filter(isOver).map(([cap]) => cap);
  }

  /** How many more picks of a need a provider is open for, and has room and budget for, up to `most`. */
  countPicks(need: number, provider: number, most: number): number {
    const { model } = this;
    if (findClosed(model, need, provider) !== NONE) return 0;
    const stretches = stretchesOf(model, need, model.providers[provider].turnaround);
    const fits = (picks: number): boolean =>
      stretches.every((stretch) => this.hasRoom(provider, stretch, picks * model.units[need])) &&
      this.findOverspent(need, provider, picks).length === 0;
    return firstWhere(0, most, (picks) => !fits(picks + 1));
  }

  /** What one pick of a need spends of each cap. */
  costsOf(need: number, provider: number): Iterable<[cap: number, cost: number]> {
    const { model } = this;
    const own = model.providers[provider];
    if (own.caps.length === 0) return [];
    const costs = new Map<number, number>();
    for (let at = model.from[need]; at < model.to[need]; at++) {
      for (const cap of capsAt(own, model.first[at])) {
        costs.set(cap, addDecimals(costs.get(cap) ?? 0, own.caps[cap].measure === 'time' ? lengthOf(model, at) : 1));
      }
    }
    return costs;
  }

  /** Where a provider is overfilled or overspent, what to say after "Requests", without a full stop. */
  findClash(nameOf: (request: number) => string): string | undefined {
    let clash: string | undefined;
    this.accounts.forEach((_, provider) => (clash ??= this.findCrowd(provider, nameOf) ?? this.findDebt(provider)));
    return clash;
  }

  private findCrowd(provider: number, nameOf: (request: number) => string): string | undefined {
    const { name, capacity, turnaround } = this.model.providers[provider];
    const { holds } = this.accounts[provider];
    const time = loadsOf(holds, ALL_TIME).find(({ load }) => load > capacity)?.first;
    if (time === undefined) return undefined;
    const active = holds.filter(({ first, last }) => first <= time && time <= last);
    const [a, b] = [active[0], active[capacity] ?? active.at(-1)].map(({ request }) => nameOf(request));
    const place = `${show(name)} at time ${time}${turnaround > 0 ? ', counting its turnaround' : ''}`;
    if (capacity === 1) return `${a} and ${b} both hold ${place}`;
    const who = active.length > 2 ? `${a}, ${b} and others` : `${a} and ${b}`;
    return `${who} hold ${place}, beyond its capacity of ${grouped(capacity)}`;
  }

  private findDebt(provider: number): string | undefined {
    const { name, caps } = this.model.providers[provider];
    const { spent } = this.accounts[provider];
    const cap = caps.findIndex(({ limit }, at) => spent[at] > limit * (1 + ROUNDING));
    if (cap < 0) return undefined;
    const { measure, limit, first } = caps[cap];
    const period = first > -Infinity ? ` in the period from time ${first}` : '';
    return `at ${show(name)} have a ${measure} of ${spent[cap]}${period}, beyond its budget of ${limit}`;
  }
}

const ALL_TIME: Stretch = { first: -Infinity, last: Infinity, end: Infinity };

export const byFirst = (a: Stretch, b: Stretch): number => a.first - b.first || 0;

function file(account: Account, hold: Hold): void {
  const { holds, firsts, lasts } = account;
  const { first, last } = hold;
  const at = firstAfter(firsts, first);
  let to = holds.length;
  for (; to > at; to--) {
    holds[to] = holds[to - 1];
    firsts[to] = firsts[to - 1];
    lasts[to] = lasts[to - 1];
  }
  holds[to] = hold;
  firsts[to] = first;
  lasts[to] = last;
  if (first < last) account.longest = Math.max(account.longest, 2 * (last - first));
}

/** A booking searches every room, and `firstWhere` with its callback would take a good part of that time. */
function firstAfter(firsts: number[], time: number): number {
  let from = 0;
  let to = firsts.length;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (firsts[middle] <= time) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** A stretch cut into parts of even load. The holds all meet it, and are in order of their first moments. */
export function loadsOf(
  holds: readonly (Stretch & { units: number })[],
  within: Stretch,
): (Stretch & { load: number })[] {
  const ending = holds.filter(({ last }) => last < within.last).sort((a, b) => a.last - b.last || 0);
  const parts: (Stretch & { load: number })[] = [];
  for (let first = within.first, load = 0, begun = 0, ended = 0; ;) {
    for (; holds[begun]?.first <= first; begun++) load += holds[begun].units;
    for (; ending[ended]?.last < first; ended++) load -= ending[ended].units;
    let { last, end } = ending[ended] ?? within;
    if (holds[begun]?.first <= last) [last, end] = [justBefore(holds[begun].first), holds[begun].first];
    parts.push({ first, last, end, load });
    if (last >= within.last) return parts;
    first = justAfter(last);
  }
}
