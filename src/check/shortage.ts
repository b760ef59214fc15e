// Why a list of providers as a whole cannot meet a need. `findObstacles` tells of each provider on its own.

import { justAfter } from '../model/doubles';
import { firstWhere } from '../model/graph/data';
import { type Model, NONE, findClosed } from '../model/requests/model';
import { type Ledger, type Stretch, byFirst, loadsOf, spellNeed, stretchesOf } from './ledger';

/** A need, with the picks of all in its alternative that are like it. */
export interface Demand {
  readonly need: number;
  count: number;
}

export function demandsOf(model: Model, alternative: number): Demand[] {
  const [first, end] = [model.firstNeed[alternative], model.firstNeed[alternative + 1]];
  const demands = new Map<string, Demand>();
  for (let need = first; need < end; need++) {
    const key = end - first > 1 ? spellNeed(model, need) : '';
    if (!demands.has(key)) demands.set(key, { need, count: 0 });
    demands.get(key)!.count += model.count[need];
  }
  return [...demands.values()];
}

/** Throughout it, the providers together have room for only this many picks. */
export interface Shortage extends Stretch {
  readonly free: number;
}

/** The times of a need at which too few are open and free, in order. With no ledger, only closures count. */
export function findShortages(model: Model, { need, count }: Demand, ledger?: Ledger): Shortage[] {
  const units = model.units[need];
  let shortages = stretchesOf(model, need, 0).map((stretch) => ({ ...stretch, free: 0 }));
  for (const provider of model.lists[model.list[need]]) {
    const isEndless = model.providers[provider].capacity === Infinity;
    const capacity = isEndless ? units * count : model.providers[provider].capacity;
    const left: Shortage[] = [];
    for (const shortage of shortages) {
      const holds = ledger && !isEndless ? ledger.meeting(provider, shortage.first, shortage.last) : [];
      for (const { first, last, end, load } of loadsOf(
        withClosures(model, provider, shortage, holds, capacity),
        shortage,
      )) {
        const free = shortage.free + Math.floor(Math.max(0, capacity - load) / units);
        const before = left.at(-1);
        if (before?.free === free && justAfter(before.last) === first) [before.last, before.end] = [last, end];
        else if (free < count) left.push({ first, last, end, free });
      }
    }
    if ((shortages = left).length === 0) break;
  }
  return shortages;
}

type Load = Stretch & { readonly units: number };

function withClosures(model: Model, provider: number, within: Stretch, holds: Load[], units: number): Load[] {
  const { first, last } = model.providers[provider].closed;
  const count = holds.length;
  for (let at = firstWhere(0, last.length, (i) => last[i] >= within.first); first[at] <= within.last; at++) {
    holds.push({ first: first[at], last: last[at], end: last[at], units });
  }
  return holds.length > count ? holds.sort(byFirst) : holds;
}

/** With 'turnaround', the provider is free for the intervals themselves, but not for long enough after them. */
export type Hindrance = 'small' | 'closed' | 'budget' | 'taken' | 'turnaround';

export interface Supply {
  /** How many of the picks could be made. */
  picks: number;
  /** The first provider that could take one. */
  free: number | undefined;
  /** The providers that take fewer than their capacity would. It is complete only where picks are lacking. */
  readonly hindered: Map<Hindrance, number[]>;
}

/** What the providers could give for the whole of a need's time. */
export function findSupply(model: Model, { need, count }: Demand, ledger: Ledger): Supply {
  const supply: Supply = { picks: 0, free: undefined, hindered: new Map() };
  const [units, stretches] = [model.units[need], stretchesOf(model, need, 0)];
  const hindranceAt = (provider: number, picks: number): Hindrance => {
    if (findClosed(model, need, provider) !== NONE) return 'closed';
    if (model.providers[provider].capacity < units) return 'small';
    if (ledger.findOverspent(need, provider, picks).length > 0) return 'budget';
    return stretches.every((stretch) => ledger.hasRoom(provider, stretch, picks * units)) ? 'turnaround' : 'taken';
  };
  for (const provider of model.lists[model.list[need]]) {
    const picks = ledger.countPicks(need, provider, count);
    if (picks > 0) supply.free ??= provider;
    if ((supply.picks += picks) >= count) break;
    if (picks > 0 && (picks + 1) * units > model.providers[provider].capacity) continue;
    const hindrance = hindranceAt(provider, picks + 1);
    if (!supply.hindered.get(hindrance)?.push(provider)) supply.hindered.set(hindrance, [provider]);
  }
  return supply;
}
