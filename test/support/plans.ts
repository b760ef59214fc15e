// The meaning of `assign`, written plainly, for whole times up to 14. It shares no code with the library.
// A problem is `{ requests, options }`, and a place is `{ request, provider, alternative }`.

import { pick } from './random';

/** A set of moments as bits: bit 2t is the time t, and bit 2t + 1 all that lies between t and t + 1. */
export function momentsOf(intervals, ends, extra = 0) {
  return intervals.reduce((set, [start, end]) => {
    const past = 2 * (end + extra) + +(ends === 'inclusive' || start === end + extra);
    return set | (2 ** past - 2 ** (2 * start));
  }, 0);
}

export const waysOf = (request) => (request.intervals ? [request] : request.alternatives);
export const wayOf = ({ request, alternative = 0 }) => waysOf(request)[alternative];
export const weightOf = (places) => places.reduce((sum, at) => sum + (wayOf(at).weight ?? at.request.weight ?? 1), 0);
export const isAt = (a, b) => a.provider === b?.provider && (a.alternative ?? 0) === (b.alternative ?? 0);
export const entryOf = (list, { id }) => list?.find(({ request }) => (request.id ?? request) === id);
export const heldBy = (place) => [...new Set([place.provider, ...(wayOf(place).also ?? [])])];
export const capacityOf = (provider, { capacities }) => capacities?.[provider] ?? 1;

/** In order of preference within each alternative. */
export function placesOf(request) {
  return waysOf(request).flatMap(({ providers, also = [] }, alternative) =>
    [...new Set(providers)]
      .filter((provider) => !also.includes(provider))
      .map((provider) => ({ request, provider, ...(!request.intervals && { alternative }) })),
  );
}

export function takenAt(place, provider, { ends, turnaround = 0 }) {
  const extra = typeof turnaround === 'number' ? turnaround : (turnaround[provider] ?? 0);
  return heldBy(place).includes(provider) ? momentsOf(wayOf(place).intervals, ends, extra) : 0;
}

export function isClosed(place, provider, options) {
  const hours = options.openingHours?.[provider];
  const outside = hours && momentsOf(wayOf(place).intervals, options.ends) & ~momentsOf(hours, options.ends);
  return capacityOf(provider, options) === 0 || Boolean(outside);
}

/** The moments at which these places leave no room at the provider. */
export function fullAt(places, provider, options) {
  const atLeast = [-1, ...places.map(() => 0)];
  for (const place of places) {
    const taken = takenAt(place, provider, options);
    for (let load = places.length; load > 0; load--) atLeast[load] |= atLeast[load - 1] & taken;
  }
  return atLeast[capacityOf(provider, options)] ?? 0;
}

export function fits(place, others, options) {
  return heldBy(place).every(
    (held) => !isClosed(place, held, options) && !(takenAt(place, held, options) & fullAt(others, held, options)),
  );
}

export function isValid(places, options) {
  const isAllowed = (place, i) =>
    places.findIndex(({ request }) => request === place.request) === i &&
    placesOf(place.request).some((listed) => isAt(listed, place)) &&
    fits(place, places.slice(0, i), options);
  const holds = (pin) => places.some((place) => entryOf([pin], place.request) && isAt(place, pin));
  return places.every(isAllowed) && (options.pinned ?? []).every(holds);
}

/** By trying every plan: the most confirmed requests, then the most weight, then the fewest moves. */
export function bestPlan({ requests, options }, weigh = weightOf) {
  const choices = requests.map(placesOf);
  const weights = new Map();
  let best;
  const visit = (i, places, kept, moves) => {
    if (i === requests.length) {
      const weight = weigh(places);
      if (!(weights.get(kept) >= weight)) weights.set(kept, weight);
      if (!best || (kept - best.kept || Number(weight - best.weight) || best.moves - moves) > 0)
        best = { kept, weight, moves };
      return;
    }
    const [pin, home] = [entryOf(options.pinned, requests[i]), entryOf(options.confirmed, requests[i])];
    for (const place of choices[i]) {
      if ((pin && !isAt(place, pin)) || !fits(place, places, options)) continue;
      visit(i + 1, [...places, place], kept + (home ? 1 : 0), moves + (home && !isAt(place, home) ? 1 : 0));
    }
    if (!pin) visit(i + 1, places, kept, moves);
  };
  visit(0, [], 0, 0);
  return best && { ...best, weightKeeping: (kept) => weights.get(kept) };
}

/** Every feature is drawn apart from the others. Providers have the ids of requests. The pins can all hold. */
export function randomProblem(below, weights = pick(below, [[1], [1, 2, 3], [1, 7, 40, 100]])) {
  const oneIn = (n) => below(n) === 0;
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const [rooms, areAlike, areFlexible, most] = [list(2 + below(2), (i) => i), oneIn(2), oneIn(2), 1 + below(2)];
  const span = () => ((start) => [start, start + below(5)])(below(8));
  const weight = () => (oneIn(3) ? {} : { weight: pick(below, weights) });
  const way = () => ({
    intervals: list(1 + below(most), span),
    providers: areAlike ? (oneIn(3) ? [...rooms].reverse() : rooms) : list(below(4), () => pick(below, rooms)),
    ...weight(),
  });
  const also = () => (oneIn(3) ? { also: list(1 + below(2), () => pick(below, ['x', 'x', 'y', 0])) } : {});
  const requests = list(2 + below(6), (id) =>
    areFlexible && oneIn(2)
      ? { id, ...weight(), alternatives: list(below(4), () => ({ ...way(), ...also() })) }
      : { id, ...way() },
  );
  const table = (make) => {
    const [shared, isShared] = [make(), areAlike && !oneIn(4)];
    const named = [...rooms, 'x'].filter(() => isShared || !oneIn(3));
    return Object.fromEntries(named.map((name) => [name, isShared ? shared : make()]));
  };
  const hours = () => (oneIn(2) ? [[below(3), 6 + below(7)]] : [[0, 3 + below(3)], [4 + below(3), 12], span()]);
  const options = { ends: pick(below, ['exclusive', 'inclusive']) };
  if (oneIn(3)) options.capacities = table(() => pick(below, [0, 1, 1, 2, 2, 3, Infinity]));
  if (oneIn(3)) options.openingHours = table(hours);
  if (oneIn(2)) options.turnaround = oneIn(2) ? below(3) : table(() => below(3));

  const someOf = (share, mustFit) =>
    requests.reduce((places, request) => {
      const open = placesOf(request).filter((place) => !mustFit || fits(place, places, options));
      return open.length > 0 && below(100) < share ? [...places, pick(below, open)] : places;
    }, []);
  const named = (place) => ({ ...place, request: oneIn(2) ? place.request.id : { id: place.request.id } });
  if (oneIn(3)) options.pinned = someOf(30, true).map(named);
  if (!oneIn(3)) {
    const places = someOf(60, !oneIn(3)).map((place) => (oneIn(12) ? { ...place, provider: 'gone' } : place));
    options.confirmed = [...places.map(named), ...(oneIn(5) ? [{ request: 'cancelled', provider: 0 }] : [])];
  }
  return { requests, options };
}
