import { describe, expect, it } from 'vitest';
import { InputError, OptionError, Schedule, verifyAssignment } from '../../src';
import { forSeeds, pick, randomRequests } from '../support/random';
import { fitTogether, forEachPlan, isValid, pinOf, randomShapes, rankOf, spell, usesOf } from '../support/shapes';

const stay = (id, start, end, providers = ['a', 'b'], more = {}) => ({
  id,
  intervals: [[start, end]],
  providers,
  ...more,
});
const stored = (schedule) => JSON.parse(JSON.stringify(schedule));
const byId = (assignments) => assignments.map(({ request, ...where }) => [request.id, where]);

/** Follows a schedule by its answers alone. */
function applyMoves(told, moved) {
  for (const { request, from, to, toAlternative: alternative, providers, start } of moved) {
    expect(told.get(request).provider).toBe(from);
    told.set(request, { request, provider: to, alternative, providers, start });
  }
}

describe('a tiny schedule of every shape', () => {
  it('answers as brute force does, with the fewest moves', () => {
    forSeeds(300, (below) => {
      const { requests, options: all } = randomShapes(below, 1500);
      const { pinned = [], ...rest } = { ...all, confirmed: undefined, now: undefined };
      const options = { ...rest, closed: { ...rest.closed }, pinned };
      const pins = pinned.map(({ request }) => request);
      const schedule = Schedule.from(pins, options);
      const told = new Map(schedule.assignments.map((entry) => [entry.request, entry]));
      for (const request of requests.filter((each) => !told.has(each))) {
        const [now, maxMoves] = [
          pick(below, [undefined, undefined, below(6)]),
          pick(below, [undefined, undefined, 0, 1]),
        ];
        const question = {
          requests: [...told.keys(), request],
          options: { ...options, confirmed: [...told.values()], now },
        };
        let fewest = Infinity;
        forEachPlan(question, (places) => {
          if (places.length > told.size) fewest = Math.min(fewest, rankOf(places, question.options).moves);
        });
        const before = stored(schedule);
        const checked = schedule.check(request, { now, maxMoves });
        expect(stored(schedule)).toEqual(before);
        const answer = schedule.book(request, { now, maxMoves });
        expect(answer).toEqual(checked);
        expect(answer.fits).toBe(fewest <= (maxMoves ?? 99));
        if (answer.fits) {
          expect(answer.moved.length).toBe(fewest);
          applyMoves(told, answer.moved);
          told.set(request, answer.assignment);
          expect(isValid([...told.values()], question)).toBe(true);
        } else expect(answer.proven).toBe(true);

        if (below(6) === 0) {
          const [provider, start] = [pick(below, ['r0', 'r1']), below(9)];
          const { moved, dropped } = schedule.close(provider, [start, start + 2], { now });
          options.closed[provider] = [...(options.closed[provider] ?? []), [start, start + 2]];
          const confirmed = [...told.values()];
          for (const { request } of moved) expect(pinOf(request, { ...options, confirmed, now })).toBeUndefined();
          for (const gone of dropped) expect(fitTogether([told.get(gone)], options)).toBe(false);
          applyMoves(told, moved);
          for (const gone of dropped) told.delete(gone);
        } else if (below(8) === 0 && told.size > 0) {
          const gone = pick(below, [...told.keys()]);
          schedule.cancel(gone.id);
          told.delete(gone);
        }
        options.pinned = options.pinned.filter((pin) => told.has(pin.request));
        expect(schedule.assignments.map(spell)).toEqual([...told.values()].map(spell));
        expect(fitTogether([...told.values()], options)).toBe(true);
      }
      expect(stored(Schedule.fromJSON(stored(schedule)))).toEqual(stored(schedule));
    });
  });

  it('says what is available as the plain meaning does', () => {
    forSeeds(300, (below) => {
      const { requests, options: given } = randomShapes(below);
      const options = { ...given, ends: 'exclusive', budgets: undefined, pinned: undefined, confirmed: undefined };
      const schedule = Schedule.from(requests, { ...options, effort: 0 });
      const stretches = schedule.available(['r0', 'r1'], [1, 12]);
      expect([stretches[0].start, stretches.at(-1).end]).toEqual([1, 12]);
      for (let time = 1; time < 12; time++) {
        const free = ['r0', 'r1'].map((name) => {
          const probe = { request: stay('probe', time, time + 1, [name]), provider: name };
          if (!fitTogether([probe], { ...options, turnaround: 0 })) return 0;
          const extra = options.turnaround?.[name] ?? (typeof options.turnaround === 'number' ? options.turnaround : 0);
          const isThere = ({ holds, intervals }) =>
            holds === name && intervals.some(([a, b]) => a <= time && time < b + extra);
          const uses = schedule.assignments.flatMap(usesOf).filter(isThere);
          return (options.capacities?.[name] ?? 1) - uses.reduce((sum, { units }) => sum + units, 0);
        });
        expect(stretches.find(({ start, end }) => start <= time && time < end).units).toBe(free[0] + free[1]);
      }
    });
  });
});

it('stays valid through a long run in rooms that differ, and proves nearly every refusal', () => {
  forSeeds(2, (below) => {
    const rooms = Array.from({ length: 14 }, (_, i) => `r${i}`);
    const lists = [rooms, rooms, rooms, rooms.slice(0, 7), rooms.filter((_, i) => i % 2)];
    const options = { turnaround: below(2), closed: {} };
    const booked = new Map();
    let schedule = Schedule.from([], { turnaround: options.turnaround });
    let [refused, unproven, moves] = [0, 0, 0];
    randomRequests(below, { count: 1500, lists, lifetime: 300, longest: 6 }).forEach((plain, i) => {
      const { providers, ...rest } = plain;
      const request = i % 15 === 0 ? { ...rest, needs: [{ providers, count: 2 + below(3) }] } : plain;
      const answer = schedule.book(request);
      if (answer.fits) [moves] = [moves + answer.moved.length, booked.set(request.id, request)];
      else [refused, unproven] = [refused + 1, unproven + !answer.proven];
      if (i % 4 === 0 && booked.delete(i - 100)) schedule.cancel(i - 100);
      if (i % 100 === 0) {
        const [room, start] = [pick(below, rooms), below(300)];
        (options.closed[room] ??= []).push([start, start + 4]);
        for (const { id } of schedule.close(room, [start, start + 4]).dropped) booked.delete(id);
      }
      if (i % 500 < 499) return;
      const { assignments } = schedule;
      expect(verifyAssignment([...booked.values()], { assignments, unassigned: [] }, options).valid).toBe(true);
      schedule = Schedule.fromJSON(stored(schedule));
      expect(byId(schedule.assignments)).toEqual(byId(assignments));
    });
    expect([refused > 100, moves > 100, unproven < refused / 10]).toEqual([true, true, true]);
  });
});

it('keeps its bookings, pins and closures through many that come and go', () => {
  const schedule = Schedule.from([stay('pinned', 0, 9)], { pinned: [{ request: 'pinned', provider: 'a' }] });
  schedule.close('b', [20, 30]);
  const refusal = schedule.book(stay('late', 5, 25));
  for (let i = 0; i < 10_000; i++) {
    expect(schedule.book(stay(i, 40, 41, [`room ${i}`])).fits).toBe(true);
    schedule.cancel(i);
  }
  expect(schedule.check(stay('x', 1, 2, ['a']))).toMatchObject({ fits: false, proven: true });
  expect(schedule.check(stay('x', 21, 22, ['b'])).fits).toBe(false);
  expect(stored(schedule).lists).toEqual([['a', 'b']]);
  schedule.cancel('pinned');
  schedule.close('a', [0, 99]);
  expect(refusal.blockedBy.map(({ provider, reason }) => `${provider} ${reason}`)).toEqual(['b closed', 'a busy']);
});

it('is untouched by what the caller changes afterwards', () => {
  const [rooms, closed] = [['a'], { a: [[50, 60]] }];
  const schedule = Schedule.from([], { closed });
  const first = stay('x', 0, 5, rooms);
  schedule.book(first);
  first.intervals[0][1] = 1;
  rooms.push('b');
  closed.a.pop();
  expect(schedule.book(stay('y', 2, 3, rooms)).assignment.provider).toBe('b');
  const opened = Schedule.fromJSON(stored(schedule));
  expect([opened.check(stay('z', 4, 5, ['a'])).fits, opened.check(stay('z', 55, 56, ['a'])).fits]).toEqual([
    false,
    false,
  ]);
});

it("stores dates, endless times, maps and the caller's own fields", () => {
  const options = { capacities: new Map([[7, Infinity]]), openingHours: { a: [[new Date(5), Infinity]] } };
  const schedule = Schedule.from(
    [stay('x', new Date(9), Infinity, ['a'], { guest: 'Ann' }), stay('y', 0, 1, [7])],
    options,
  );
  const opened = Schedule.fromJSON(stored(schedule));
  expect(opened.assignments[0].request).toEqual(stay('x', 9, Infinity, ['a'], { guest: 'Ann' }));
  expect(opened.available([7, '7', 'a'], [0, 10]).map(({ units }) => units)).toEqual([Infinity]);
  expect(opened.available(['7', 'a'], [0, 10]).map(({ units }) => units)).toEqual([1, 2, 1]);
});

it('tells of the requests that its first plan leaves out', () => {
  const schedule = Schedule.from([stay('x', 0, 2, ['a'], { weight: 2 }), stay('y', 1, 3, ['a'])]);
  expect(schedule.unassigned.map(({ request }) => request.id)).toEqual(['y']);
});

it.each([
  [(schedule) => schedule.book(stay('x', 7, 8)), InputError, /"x" is booked already/],
  [(schedule) => schedule.book(stay('y', 8, 7)), InputError, /Request "y": it ends at 7/],
  [(schedule) => schedule.book({ id: 'y', alternatives: [stay(0, 1, 2), stay(0, 2, 1)] }), InputError, /alternative 1/],
  [(schedule) => schedule.book(stay('y', 7, 8, ['a'], { weight: 1e308 })), InputError, /Scale all weights/],
  [(schedule) => schedule.book(null), InputError, /id is undefined/],
  [(schedule) => schedule.book(stay('y', 7, 8), { maxMoves: -1 }), OptionError, /maxMoves is -1/],
  [(schedule) => schedule.cancel('y'), InputError, /no booking "y"/],
  [(schedule) => schedule.close('a', [3, 1]), InputError, /closure of "a": it ends at 1/],
  [(schedule) => schedule.close('a', [0, 1], { now: 'today' }), OptionError, /now is "today"/],
  [(schedule) => schedule.available('a', [0, 1]), InputError, /providers are "a"/],
  [(schedule) => Schedule.fromJSON({ ...stored(schedule), version: 2 }), InputError, /format version 2/],
  [(schedule) => Schedule.fromJSON({ ...stored(schedule), closures: [['a', 0, 9]] }), InputError, /"a" is not open/],
  [(schedule) => Schedule.fromJSON(JSON.stringify(schedule)), InputError, /JSON\.parse/],
])('is left as it was by a call that throws %#', (call, kind, message) => {
  const schedule = Schedule.from([stay('x', 0, 5)]);
  const before = stored(schedule);
  expect(() => call(schedule)).toThrow(kind);
  expect(() => call(schedule)).toThrow(message);
  expect(stored(schedule)).toEqual(before);
  expect(schedule.book(stay('y', 1, 2, ['a'])).moved).toMatchObject([{ from: 'a', to: 'b' }]);
});

it('refuses a stored schedule that books a room twice', () => {
  const json = stored(Schedule.from([stay('x', 0, 5), stay('y', 0, 5)]));
  json.bookings[1].provider = 'a';
  expect(() => Schedule.fromJSON(json)).toThrow(/"x" and "y" both hold "a"/);
});
