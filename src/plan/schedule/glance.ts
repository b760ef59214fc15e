// The answers that need no solver: a provider is free as it is, or all that could serve are full at some moment.

import { type Hold, type Ledger, type Stretch, byFirst, loadsOf, stretchesOf } from '../../check/ledger';
import { type Model, NONE, type Place, findClosed, meets } from '../../model/requests/model';
import type { Question } from './rearrange';
import { hullOf, reachOf, spansWithin } from './stretch';

/** Up to this many, adding up the load at each start is quicker than sorting. */
const FEW_STARTS = 32;

/** For a request whose alternatives have one pick each: the heaviest that fits, at the provider that it prefers. */
export function findFree(model: Model, ledger: Ledger, request: number, favourite = NONE): Place | undefined {
  const { firstAlternative, weight } = model;
  let best: Place | undefined;
  for (let alternative = firstAlternative[request]; alternative < firstAlternative[request + 1]; alternative++) {
    const gain = best ? weight[alternative] - weight[best.alternative] || +(alternative === favourite) : 1;
    if (gain <= 0) continue;
    const need = model.firstNeed[alternative];
    let turnaround = NONE;
    let wanted: Stretch[] = [];
    for (const provider of model.lists[model.list[need]]) {
      const own = model.providers[provider];
      if (own.turnaround !== turnaround) wanted = stretchesOf(model, need, (turnaround = own.turnaround));
      let fits = true;
      for (let i = 0; fits && i < wanted.length; i++) fits = ledger.hasRoom(provider, wanted[i], model.units[need]);
      if (!fits || findClosed(model, need, provider) !== NONE || ledger.findOverspent(need, provider).length > 0)
        continue;
      best = { alternative, providers: [provider] };
      break;
    }
  }
  return best;
}

/** What some providers hold during any of a request's alternatives. */
export function findNearby(model: Model, ledger: Ledger, request: number, providers: readonly number[]): Hold[] {
  const [first, last] = hullOf(model, request);
  const nearby: Hold[] = [];
  for (const provider of providers) ledger.meeting(provider, first, reachOf(model.providers[provider], last), nearby);
  return nearby;
}

/**
 * Whether each alternative has a need whose providers are, at some moment, too full of those who cannot leave them.
 * Where the holders could go to a wider list, it asks the same of that.
 */
export function isOverfull({ model, ledger, request, nearby, isFixed }: Question): boolean {
  const { firstAlternative, firstNeed, lists, list } = model;
  const contains = (outer: number, inner: number): boolean =>
    outer === inner ||
    (lists[inner].length <= lists[outer].length && lists[inner].every((each) => lists[outer].includes(each)));
  const lacksRoom = (need: number, within: number, holds: Hold[]): boolean => {
    const isWithin = new Map<number, boolean>();
    let wider = within;
    const confined = holds.filter(({ request: holder, need: own, provider }) => {
      const isOnly = firstAlternative[holder + 1] - firstAlternative[holder] === 1;
      if (isOnly && list[own] === within) return true;
      if (isOnly && !isWithin.has(list[own])) {
        isWithin.set(list[own], contains(within, list[own]));
        if (contains(list[own], wider)) wider = list[own];
      }
      return (isOnly && isWithin.get(list[own]) !== false) || (isFixed(holder) && lists[within].includes(provider));
    });
    if (isFull(model, need, lists[within], confined)) return true;
    return (
      lists[wider].length > lists[within].length &&
      lacksRoom(need, wider, findNearby(model, ledger, request, lists[wider]))
    );
  };
  for (let own = firstAlternative[request]; own < firstAlternative[request + 1]; own++) {
    let need = firstNeed[own];
    while (need < firstNeed[own + 1] && !lacksRoom(need, list[need], nearby)) need++;
    if (need === firstNeed[own + 1]) return false;
  }
  return true;
}

/** Whether the members, taken as one pool, lack room for a need beside these holds. */
function isFull(
  model: Model,
  need: number,
  members: readonly number[],
  held: Pick<Hold, keyof Stretch | 'units'>[],
): boolean {
  const { turnaround } = model.providers[members[0]] ?? {};
  const wanted = stretchesOf(model, need, turnaround ?? 0);
  let room = -model.units[need] * model.count[need];
  for (const member of members) {
    const { capacity, closed, turnaround: own } = model.providers[member];
    if (own !== turnaround || capacity === Infinity) return false;
    room += capacity;
    if (closed.last.length === 0) continue;
    const shut = spansWithin(closed, wanted[0].first, wanted.at(-1)!.last);
    for (let at = 0; at < shut.first.length; at++) {
      // A turnaround may run into the closure.
      const [first, last] = [reachOf(model.providers[member], shut.first[at]), shut.last[at]];
      if (first <= last) held.push({ first, last, end: last, units: capacity });
    }
  }
  return wanted.some((stretch) => {
    // The load only rises at starts, and real starts are few.
    const starts = [stretch.first];
    for (let at = 0; at < held.length && starts.length <= FEW_STARTS; at++) {
      const { first } = held[at];
      if (first > stretch.first && first <= stretch.last && !starts.includes(first)) starts.push(first);
    }
    if (starts.length <= FEW_STARTS) return starts.some((time) => loadAt(held, time) > room);
    const holds = held.filter(({ first, last }) => first <= stretch.last && last >= stretch.first);
    return loadsOf(holds.sort(byFirst), stretch).some(({ load }) => load > room);
  });
}

function loadAt(held: Pick<Hold, keyof Stretch | 'units'>[], time: number): number {
  let load = 0;
  for (let at = 0; at < held.length; at++)
    load += held[at].units * (+(held[at].first <= time) & +(time <= held[at].last));
  return load;
}

export interface Availability {
  readonly start: number;
  readonly end: number;
  /** The capacity that is open and not taken, over all the providers. */
  readonly units: number;
}

export function findAvailable(model: Model, ledger: Ledger, providers: number[], within: Stretch): Availability[] {
  const free = providers.flatMap((provider) => {
    const { capacity, closed } = model.providers[provider];
    const edges = closed.first.map((first, i) => ({ first, last: closed.last[i], end: closed.last[i], units: 0 }));
    const shut = edges.filter(({ first, last }) => first <= within.last && last >= within.first);
    const holds = [...ledger.meeting(provider, within.first, within.last), ...shut].sort(byFirst);
    return loadsOf(holds, within).map((part) => ({
      ...part,
      units: meets(closed, part.first, part.last) ? 0 : capacity - part.load,
    }));
  });
  // An endless capacity could not be taken off a running total again.
  const endless = free.filter(({ units }) => units === Infinity);
  const parts = loadsOf(free.map((part) => ({ ...part, units: part.units % Infinity || 0 })).sort(byFirst), within);
  const stretches: Availability[] = [];
  parts.forEach(({ first, last, load }, i) => {
    const units = endless.some((part) => part.first <= first && first <= part.last) ? Infinity : load;
    const start = stretches.at(-1)?.units === units ? stretches.pop()!.start : (stretches.at(-1)?.end ?? first);
    // Of two neighbouring moments, the one that the caller wrote is the shorter to write.
    const next = parts[i + 1]?.first ?? within.end;
    stretches.push({ start, end: String(last).length < String(next).length && parts[i + 1] ? last : next, units });
  });
  return stretches;
}
