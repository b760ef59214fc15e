// Finds quotas in single moments. A sweep through time keeps the picks of the moment matched to providers. Where no
// path leads a new pick to a provider with room, the picks that the search has met are a crowd: between them they have
// only the providers that it has met, so enough of those must be used (Hall's condition).

import { type Model, NONE, findClosed, lastHeld, needsOf } from '../../model/requests/model';
import type { Budget, Work } from '../../solve/budget';
import type { Quotas } from './quotas';
import type { Trials } from './trials';

/** One interval of one pick. */
interface Stay {
  readonly need: number;
  provider: number;
}

type Change = [time: number, stay: Stay, isEnd: 0 | 1];

/** Adds the crowds that arise without some providers, and takes from that set those that it had to let back in. */
type Sweep = (absent: Set<number>, budget: Budget) => Work;

/** Only served requests that have one alternative take part. */
export function newSweep(model: Model, { best, worth, slack }: Trials, quotas: Quotas): Sweep {
  const { providers, lists, list, units, firstAlternative } = model;
  const turnaround = providers.reduce((least, each) => Math.min(least, each.turnaround), Infinity);
  const changes: Change[] = [];
  /** The units of a crowd that a plan could leave unserved and still rank as high. */
  let spare = 0;
  best.places.alternative.forEach((own, request) => {
    if (own === NONE || firstAlternative[request + 1] - firstAlternative[request] > 1) return;
    let load = 0;
    for (const need of needsOf(model, own)) {
      load += units[need];
      for (let at = model.from[need]; at < model.to[need]; at++) {
        const stay = { need, provider: NONE };
        changes.push([model.first[at], stay, 0]);
        // A turnaround may run into the pick's own next interval, which takes no second provider.
        changes.push([lastHeld(model, at, at + 1 < model.to[need] ? 0 : turnaround), stay, 1]);
      }
    }
    // The small term makes up for rounding in the product.
    if (worth[own] <= slack) spare = Math.max(spare, Math.floor((slack * load) / worth[own] + 1e-6));
  });
  // Where that many may go unserved, no crowd says much.
  if (spare >= providers.length) changes.length = 0;
  changes.sort((a, b) => a[0] - b[0] || a[2] - b[2]);

  return function* (absent, budget) {
    const free = providers.map(({ capacity }, provider) => (absent.has(provider) ? 0 : capacity));
    const held = providers.map(() => new Set<Stay>());
    /** By provider, the stay whose search has last met it, and the stay through which. By list, the same for all of it. */
    const [metBy, via, readBy] = [providers, providers, lists].map(({ length }) => Array<Stay>(length));
    const move = (stay: Stay, to: number): void => {
      if (held[stay.provider]?.delete(stay)) free[stay.provider] += units[stay.need];
      if (held[(stay.provider = to)]?.add(stay)) free[to] -= units[stay.need];
    };
    /** Returns a provider from which `via` leads back to the stay, if there is one. */
    const search = (stay: Stay, met: number[]): number | undefined => {
      let demand = -spare;
      for (let i = 0; i <= met.length; i++) {
        for (const each of held[met[i - 1]] ?? [stay]) {
          const own = list[each.need];
          const isOpen = (provider: number): boolean => findClosed(model, each.need, provider) === NONE;
          demand += units[each.need];
          if (readBy[own] === stay) continue;
          readBy[own] = stay;
          const found = lists[own].find((provider) => free[provider] > 0 && isOpen(provider));
          if (found !== undefined) {
            via[found] = each;
            return found;
          }
          for (const provider of lists[own]) {
            if (metBy[provider] === stay) continue;
            if (isOpen(provider)) {
              metBy[provider] = stay;
              via[provider] = each;
              met.push(provider);
            } else delete readBy[own];
          }
        }
      }
      const sizes = met.map((each) => providers[each].capacity).sort((a, b) => b - a);
      let least = 0;
      while (demand > 0) demand -= sizes[least++];
      quotas.add(met, least);
      // One is let back in, so that the sweep finds the crowd at its largest.
      return met.find((each) => absent.delete(each) && (free[each] = providers[each].capacity));
    };

    for (const [, stay, isEnd] of changes) {
      const met: number[] = [];
      move(stay, NONE);
      for (let to = isEnd ? NONE : (search(stay, met) ?? NONE); to !== NONE;) {
        const from = via[to].provider;
        move(via[to], to);
        to = from;
      }
      budget.spend(500 + 10 * met.length);
      yield;
    }
  };
}
