// The meaning of needs, windows, budgets and closures, written plainly for whole times up to 14. It shares no code with
// the library. A place is `{ request, provider, alternative?, providers?, start? }`.

import { momentsOf } from './plans';
import { pick } from './random';

export const waysOf = (request) => (request.intervals || !request.alternatives ? [request] : request.alternatives);
export const wayOf = ({ request, alternative = 0 }) => waysOf(request)[alternative];
export const weightOf = (places) => places.reduce((sum, at) => sum + (wayOf(at).weight ?? at.request.weight ?? 1), 0);
const entryOf = (list, { id }) => list?.find(({ request }) => (request.id ?? request) === id);

function picksOf({ providers, also = [], needs }) {
  if (!providers) return needs.flatMap((need, at) => Array(need.count ?? 1).fill({ units: 1, ...need, at }));
  const lists = [providers.filter((each) => !also.includes(each)), ...also.map((held) => [held])];
  return lists.map((list, at) => ({ providers: list, units: 1, at }));
}

function startsOf({ windows, duration, step }) {
  if (!windows) return [undefined];
  const starts = windows.flatMap(([from, to]) =>
    from + duration > to ? [] : [from, ...startsOf({ windows: [[from + step, to]], duration, step })],
  );
  return [...new Set(starts)].sort((a, b) => a - b);
}

export function usesOf(place) {
  const way = wayOf(place);
  const held = way.providers ? [place.provider, ...(way.also ?? [])] : place.providers;
  const intervals = way.intervals ?? [[place.start, place.start + way.duration]];
  return picksOf(way).map((each, i) => ({ intervals, ...each, holds: held[i] }));
}

/** The picks of one need may come in any order. */
export const spell = (place) =>
  `${place.alternative} ${place.start} ${usesOf(place)
    .map(({ at, holds }) => `${at}:${holds}`)
    .sort()}`;

export function placesOf(request) {
  const all = waysOf(request).flatMap((way, alternative) =>
    startsOf(way).flatMap((start) =>
      picksOf(way)
        .reduce(
          (choices, { providers }) => choices.flatMap((before) => providers.map((each) => [...before, each])),
          [[]],
        )
        .map((providers) => ({
          ...{ request, provider: providers[0] },
          ...(way !== request && { alternative }),
          ...(!way.providers && { providers }),
          ...(way.windows && { start }),
        })),
    ),
  );
  return [...new Map(all.map((place) => [spell(place), place])).values()];
}

/** The start and the length of each run of moments. */
function runsOf(moments) {
  const runs = [];
  for (let bit = 0; bit < 31; bit++) {
    if (!((moments >> bit) & 1)) continue;
    if (bit === 0 || !((moments >> (bit - 1)) & 1)) runs.push({ bit, length: 0 });
    runs.at(-1).length += bit & 1;
  }
  return runs;
}

export function fitTogether(places, options) {
  const { ends, turnaround = 0, capacities, openingHours, closed, budgets } = options;
  const [loads, work] = [{}, {}];
  for (const { holds, intervals, units } of places.flatMap(usesOf)) {
    const moments = momentsOf(intervals, ends);
    if (openingHours?.[holds] && moments & ~momentsOf(openingHours[holds], ends)) return false;
    if (moments & momentsOf(closed?.[holds] ?? [], ends)) return false;
    const taken = momentsOf(intervals, ends, typeof turnaround === 'number' ? turnaround : (turnaround[holds] ?? 0));
    const load = (loads[holds] ??= Array(31).fill(0));
    for (let bit = 0; bit < 31; bit++) {
      if ((taken >> bit) & 1 && (load[bit] += units) > (capacities?.[holds] ?? 1)) return false;
    }
    if (budgets?.[holds]) (work[holds] ??= []).push(...runsOf(moments));
  }
  return Object.entries(work).every(([name, runs]) => {
    const { time = Infinity, count = Infinity, periods = [[0, 15]] } = budgets[name];
    return periods.every((period) => {
      const begun = runs.filter(({ bit }) => (momentsOf([period], ends) >> bit) & 1);
      return begun.length <= count && begun.reduce((sum, { length }) => sum + length, 0) <= time;
    });
  });
}

const beginOf = (place) => Math.min(...usesOf(place).flatMap(({ intervals }) => intervals.map(([start]) => start)));

export function pinOf(request, { pinned, confirmed, now = -1 }) {
  const home = entryOf(confirmed, request);
  return entryOf(pinned, request) ?? (home && beginOf(home) < now ? home : undefined);
}

export function isValid(places, { requests, options }) {
  const isAsked = (place) => placesOf(place.request).some((other) => spell(other) === spell(place));
  const keepsPin = (request) => {
    const [pin, place] = [pinOf(request, options), entryOf(places, request)];
    return !pin || (place && spell(place) === spell(pin));
  };
  const isOnce = new Set(places.map(({ request }) => request)).size === places.length;
  return isOnce && places.every(isAsked) && requests.every(keepsPin) && fitTogether(places, options);
}

/** Visits every valid plan. */
export function forEachPlan({ requests, options }, visit) {
  const choices = requests.map(placesOf);
  const extend = (i, places) => {
    if (i === requests.length) return visit(places);
    const pin = pinOf(requests[i], options);
    for (const place of pin ? [pin] : choices[i]) {
      if (fitTogether([...places, place], options)) extend(i + 1, [...places, place]);
    }
    if (!pin) extend(i + 1, places);
  };
  extend(0, []);
}

export function rankOf(places, { confirmed }) {
  const kept = places.filter(({ request }) => entryOf(confirmed, request));
  const moves = kept.filter((place) => spell(place) !== spell(entryOf(confirmed, place.request))).length;
  return { kept: kept.length, weight: weightOf(places), moves };
}

/** The most confirmed requests, then the most weight, then the fewest moves. */
export function bestRank(problem) {
  let best;
  forEachPlan(problem, (places) => {
    const rank = rankOf(places, problem.options);
    if (!best || (rank.kept - best.kept || rank.weight - best.weight || best.moves - rank.moves) > 0) best = rank;
  });
  return best;
}

/** Every shape and option is drawn apart from the others. The pins, and the requests that have begun, can all hold. */
export function randomShapes(below, mostPlans = 3000) {
  const oneIn = (n) => below(n) === 0;
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const [rooms, areAlike] = [list(2 + below(3), (i) => `r${i}`), !oneIn(3)];
  const span = () => ((start) => [start, start + 1 + below(4)])(below(8));
  const some = () => (areAlike && !oneIn(5) ? rooms : rooms.filter(() => !oneIn(3)));
  const intervals = () => list(oneIn(4) ? 2 : 1, span);
  const window = () => ((start) => [start, start + 3 + below(4)])(below(6));
  const way = (isAlternative) => {
    const when = oneIn(3)
      ? { windows: list(1 + below(2), window), duration: 1 + below(3), step: 1 + below(2) }
      : { intervals: intervals() };
    const need = () => ({
      providers: oneIn(5) ? ['x'] : some(),
      ...(oneIn(3) && { units: 1 + below(3) }),
      ...(oneIn(3) && { count: 1 + below(3) }),
      ...(when.intervals && oneIn(5) && { intervals: intervals() }),
    });
    const also = (isAlternative || when.windows) && oneIn(4) && { also: [pick(below, ['x', 'r0'])] };
    const who = oneIn(2) ? { needs: list(oneIn(3) ? 2 : 1, need) } : { providers: some(), ...also };
    return { ...when, ...who, ...(!oneIn(3) && { weight: 1 + below(9) }) };
  };
  const requests = [];
  for (let id = 0, plans = 1; id < 9; id++) {
    const request = oneIn(5) ? { id, alternatives: list(1 + below(2), () => way(true)) } : { id, ...way(false) };
    const more = plans * (1 + placesOf(request).length);
    if (more <= mostPlans) [plans] = [more, requests.push(request)];
  }
  const table = (make) => {
    const [shared, isShared] = [make(), oneIn(3)];
    return Object.fromEntries(
      [...rooms, 'x'].filter(() => isShared || oneIn(2)).map((name) => [name, isShared ? shared : make()]),
    );
  };
  const budget = () => ({
    ...pick(below, [{ time: below(8) }, { count: below(3) }, { time: 2 + below(6), count: 1 + below(3) }]),
    ...(oneIn(2) && {
      periods: [
        [0, 2 + below(4)],
        [3 + below(3), 12],
      ],
    }),
  });
  const options = { ends: oneIn(4) ? 'inclusive' : 'exclusive' };
  if (oneIn(2)) options.capacities = table(() => pick(below, [0, 1, 2, 2, 3, 4, Infinity]));
  if (oneIn(5)) options.openingHours = table(() => [[below(3), 7 + below(6)]]);
  if (oneIn(3)) options.closed = table(() => list(below(3), span));
  if (oneIn(3)) options.turnaround = oneIn(2) ? below(3) : table(() => below(3));
  if (oneIn(3)) options.budgets = table(budget);
  const promised = requests.reduce((places, request) => {
    const open = placesOf(request).filter((place) => fitTogether([...places, place], options));
    return open.length > 0 && oneIn(2) ? [...places, pick(below, open)] : places;
  }, []);
  if (oneIn(3)) options.pinned = promised.filter(() => oneIn(2));
  if (oneIn(2)) options.confirmed = promised;
  if (oneIn(4)) options.now = below(6);
  return { requests, options };
}
