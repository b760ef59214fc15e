import { describe, expect, it } from 'vitest';
import { assign, verifyAssignment } from '../../src';
import { forSeeds, pick } from '../support/random';
import { bestRank, fitTogether, isValid, placesOf } from '../support/shapes';

const named = (count) => Array.from({ length: count }, (_, i) => `r${i}`);

it('gives the optimum of rooms that differ only in closures and pins, with a turnaround', () => {
  forSeeds(150, (below) => {
    const rooms = named(3 + below(2));
    const span = (longest) => ((start) => [start, start + 1 + below(longest)])(below(9));
    const requests = Array.from({ length: 6 }, (_, id) => ({
      id,
      intervals: [span(4)],
      providers: rooms,
      weight: 1 + below(9),
    }));
    const options = {
      turnaround: below(3),
      closed: Object.fromEntries(rooms.map((room) => [room, [span(3)]])),
      pinned: [],
    };
    for (const request of requests.slice(0, 1 + below(2))) {
      const place = pick(below, placesOf(request));
      if (fitTogether([...options.pinned, place], options)) options.pinned.push(place);
    }
    const { weight } = bestRank({ requests, options });
    for (const effort of [0, 1e-4, 1]) {
      const plan = assign(requests, { ...options, effort });
      expect(isValid(plan.assignments, { requests, options })).toBe(true);
      expect(plan.upperBound).toBeGreaterThanOrEqual(weight);
      if (effort === 1) expect([plan.weight, plan.optimal]).toEqual([weight, true]);
    }
  });
});

/** Fills each room, so a plan of known weight exists, and then adds `extra` times as many requests again. */
function planted(below, { rooms: count, days, turnaround = 0, lists, extra = 0, repeats = 0 }) {
  const rooms = named(count);
  const options = { turnaround, closed: {}, pinned: [] };
  const requests = [];
  const add = (intervals, providers) => {
    const weight = intervals.reduce((sum, [start, end]) => sum + end - start, 0);
    requests.push({ id: requests.length, intervals, providers, weight });
  };
  const all = lists(rooms);
  for (const room of rooms) {
    for (let day = below(3), nights = 1 + below(6); day < days; day += nights, nights = 1 + below(6)) {
      if (below(25) === 0) (options.closed[room] ??= []).push([day, day + nights]);
      else if (requests.at(-3)?.room === room && below(100) < repeats) {
        requests.at(-3).intervals.push([day, day + nights]);
        requests.at(-3).weight += nights;
      } else {
        add(
          [[day, day + nights]],
          pick(
            below,
            all.filter((list) => list.includes(room)),
          ),
        );
        requests.at(-1).room = room;
        if (below(40) === 0) options.pinned.push({ request: requests.length - 1, provider: room });
      }
      day += turnaround + (below(8) === 0 ? 1 : 0);
    }
  }
  const known = requests.reduce((sum, { weight }) => sum + weight, 0);
  for (let more = extra * requests.length, day = below(days); more > 0; more--, day = below(days)) {
    add([[day, day + 1 + below(6)]], pick(below, all));
  }
  return { requests, options, known };
}

const alike = (rooms) => [rooms];
const features = (rooms) => [rooms, rooms, rooms, ...[2, 3, 5].map((n) => rooms.filter((_, i) => i % n === 0))];
const sizes = (rooms) => rooms.map((_, i) => rooms.slice(i));

describe.each([
  ['closures and pins', { rooms: 40, days: 200, lists: alike }, 0.995],
  ['a turnaround too', { rooms: 40, days: 200, lists: alike, turnaround: 2 }, 0.99],
  ['features', { rooms: 40, days: 200, lists: features }, 0.99],
  ['features and too many guests', { rooms: 40, days: 200, lists: features, extra: 0.3 }, 0.99],
  ['sizes and repeating requests', { rooms: 40, days: 400, lists: sizes, extra: 0.2, repeats: 30 }, 0.9],
])('a house with %s', (_, form, share) => {
  it('gets a valid plan near a known one, and a bound that is not below that', () => {
    forSeeds(1, (below) => {
      const { requests, options, known } = planted(below, form);
      const plan = assign(requests, { ...options, effort: 0.2 });
      expect(verifyAssignment(requests, plan, options)).toEqual({ valid: true, weight: plan.weight });
      expect(plan.upperBound).toBeGreaterThanOrEqual(known);
      expect(plan.weight).toBeGreaterThanOrEqual(share * known);
    });
  });
});

it('does as well with a fine step as with a coarse one that it divides', () => {
  forSeeds(3, (below) => {
    const visits = Array.from({ length: 30 }, (_, id) => {
      const [from, duration] = [15 * below(30), 30 + 15 * below(5)];
      return { id, windows: [[from, from + duration + 15 * below(8)]], duration, providers: named(3).slice(below(2)) };
    });
    const [coarse, fine] = [15, 1].map((step) =>
      assign(
        visits.map((visit) => ({ ...visit, step })),
        { effort: 0.1 },
      ),
    );
    expect(fine.weight).toBeGreaterThanOrEqual(coarse.weight);
  });
});
