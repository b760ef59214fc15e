// The answers that need no solver: a provider is free as it is, or all that could serve are full at some moment.

import { type Hold, type Ledger, type Stretch, byFirst, loadsOf, stretchesOf } from '../../check/ledger';
import { type Model, NONE, type Place, findClosed, meets } from '../../model/requests/model';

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
    let [turnaround, wanted] = [NONE, [] as Stretch[]];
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

/**
 * Whether each alternative has a need whose providers are, at some moment, too full of those who cannot leave them.
 * `nearby` has at least all that those providers hold then.
 */
export function isOverfull(
  model: Model,
  nearby: Hold[],
  request: number,
  isFixed: (holder: number) => boolean,
): boolean {
  const { firstAlternative, firstNeed, lists, list, providers } = model;
  const lacksRoom = (need: number): boolean => {
    const members = lists[list[need]];
    const { turnaround } = providers[members[0]] ?? {};
    let room = -model.units[need] * model.count[need];
    for (const member of members)
      room += providers[member].turnaround === turnaround ? providers[member].capacity : NaN;
    const isWithin = new Map<number, boolean>();
    const isConfined = ({ request: holder, need: own, provider }: Hold): boolean => {
      if (firstAlternative[holder + 1] - firstAlternative[holder] === 1) {
        if (list[own] === list[need]) return true;
        if (!isWithin.has(list[own]))
          isWithin.set(
            list[own],
            lists[list[own]].every((each) => members.includes(each)),
          );
        if (isWithin.get(list[own])) return true;
      }
      return isFixed(holder) && members.includes(provider);
    };
    const confined = nearby.filter(isConfined);
    const isFull = (stretch: Stretch): boolean => {
      // The load only rises at starts, and real starts are few.
      const isFullAt = (time: number): boolean => {
        let load = 0;
        for (const { first, last, units } of confined) if (first <= time && time <= last) load += units;
        return load > room;
      };
      const starts = new Set([stretch.first]);
      for (const { first } of confined) if (first > stretch.first && first <= stretch.last) starts.add(first);
      if (starts.size <= FEW_STARTS) return [...starts].some(isFullAt);
      const holds = confined.filter(({ first, last }) => first <= stretch.last && last >= stretch.first);
      return loadsOf(holds.sort(byFirst), stretch).some(({ load }) => load > room);
    };
    return room < 0 || stretchesOf(model, need, turnaround).some(isFull);
  };
  for (let own = firstAlternative[request]; own < firstAlternative[request + 1]; own++) {
    let need = firstNeed[own];
    while (need < firstNeed[own + 1] && !lacksRoom(need)) need++;
    if (need === firstNeed[own + 1]) return false;
  }
  return true;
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
