import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { seeded } from '../../bench/families';
import { InputError, OptionError, assign, assignAsync, verifyAssignment } from '../../src';
import { createPool } from '../../src/worker/node';
import * as oracle from '../support/plans';
import { forSeeds, pick, randomRequests } from '../support/random';

const { bestPlan, entryOf, fits, isAt, isValid, momentsOf, placesOf, randomProblem, weightOf } = oracle;
const stay = (id, start, end, providers = ['a'], more = {}) => ({ id, intervals: [[start, end]], providers, ...more });
const at = (request, provider, alternative?) => ({ request, provider, alternative });
const keptBy = ({ assignments }, { confirmed }) => assignments.filter(({ request }) => entryOf(confirmed, request));

function forProblems(count, property, weights?) {
  return forSeeds(count, (below) => {
    const problem = randomProblem(below, weights);
    try {
      property(problem, below);
    } catch (error) {
      error.message += `\n${JSON.stringify(problem, (_, value) => (value === Infinity ? 'Infinity' : value))}`;
      throw error;
    }
  });
}

/** What holds of every answer, however early the search was stopped. */
function expectSound({ requests, options }, plan) {
  const { assignments, unassigned, moved } = plan;
  expect(isValid(assignments, options), 'valid').toBe(true);
  expect([plan.size, plan.weight]).toEqual([assignments.length, weightOf(assignments)]);
  const served = requests.filter((request) => entryOf(assignments, request));
  expect(assignments.map(({ request }) => request)).toEqual(served);
  expect(unassigned.map(({ request, confirmed }) => [request, confirmed])).toEqual(
    requests
      .filter((request) => !served.includes(request))
      .map((request) => [request, entryOf(options.confirmed, request) && true]),
  );
  const free = unassigned.flatMap(({ request }) => placesOf(request)).filter((to) => fits(to, assignments, options));
  expect(free, 'could still be served').toEqual([]);
  const moves = assignments.flatMap((place) => {
    const { request, provider: to, alternative: toAlternative } = place;
    const home = entryOf(options.confirmed, request);
    if (entryOf(options.pinned, request) === undefined && !isAt(place, home)) {
      const others = assignments.filter((other) => other !== place);
      const listed = placesOf(request);
      const open = listed.filter((other) => fits(other, others, options));
      const back = open.filter((other) => isAt(other, home) && weightOf([other]) >= weightOf([place]));
      expect(back, 'could go back').toEqual([]);
      expect(to, `the preference of ${request.id}`).toBe(open.find((o) => o.alternative === toAlternative).provider);
    }
    if (!home || isAt(place, home)) return [];
    return [{ request, from: home.provider, to, fromAlternative: home.alternative, toAlternative }];
  });
  expect(moved).toEqual(moves);
}

describe('with all features drawn together', () => {
  it('proves the optimum, and moves nobody where that reaches it', () => {
    let [moving, staying] = [0, 0];
    const cases = forProblems(800, (problem) => {
      const [plan, best] = [assign(problem.requests, problem.options), bestPlan(problem)];
      expectSound(problem, plan);
      expect([keptBy(plan, problem.options).length, plan.weight]).toEqual([best.kept, best.weight]);
      expect([plan.upperBound, plan.optimal]).toEqual([best.weight, true]);
      if (best.moves === 0) expect(plan.moved, 'needless moves').toEqual([]);
      if (best.kept > 0 && best.moves === 0) staying++;
      if (best.moves > 0) moving++;
    });
    expect(Math.min(moving, staying)).toBeGreaterThan(cases / 8);
  });

  it.each([{ effort: 0 }, { timeLimitMs: 0 }])('keeps its promises and a true bound with %o', (limit) => {
    forProblems(400, (problem) => {
      const [plan, best] = [assign(problem.requests, { ...problem.options, ...limit }), bestPlan(problem)];
      expectSound(problem, plan);
      const kept = keptBy(plan, problem.options).length;
      expect(plan.upperBound).toBeGreaterThanOrEqual(best.weightKeeping(kept));
      const heaviest = (request) =>
        Math.max(0, ...oracle.waysOf(request).map((_, alternative) => weightOf([{ request, alternative }])));
      expect(plan.upperBound).toBeLessThanOrEqual(problem.requests.reduce((sum, each) => sum + heaviest(each), 0));
      if (plan.optimal) expect([kept, plan.weight], 'proof').toEqual([best.kept, best.weight]);
    });
  });

  it('leaves its own plan as it is', () => {
    forProblems(200, ({ requests, options }) => {
      const { assignments } = assign(requests, { ...options, confirmed: undefined });
      expect(assign(requests, { ...options, confirmed: assignments }).assignments).toEqual(assignments);
    });
  });

  it.each([[[0.1, 0.2, 0.3, 1 / 3]], [[1e-9, 1 + 1e-9, 1 - 1e-9, 1e9 + 0.5]]])(
    'proves nothing false of %j',
    (weights) => {
      const exactly = (places) => places.reduce((sum, place) => sum + BigInt(weightOf([place]) * 2 ** 100), 0n);
      const check = (problem) => {
        const [plan, best] = [assign(problem.requests, problem.options), bestPlan(problem, exactly)];
        const kept = keptBy(plan, problem.options).length;
        const most = Number(best.weightKeeping(kept)) / 2 ** 100;
        // Sums of doubles may differ in their last bits.
        expect([isValid(plan.assignments, problem.options), kept]).toEqual([true, best.kept]);
        expect(plan.upperBound).toBeGreaterThanOrEqual(most * (1 - 1e-15));
        if (plan.optimal) expect(plan.weight).toBeGreaterThanOrEqual(most * (1 - 1e-15));
      };
      forProblems(150, check, weights);
    },
  );

  it('names in blockedBy what is closed, and who is there while a provider is full', () => {
    forProblems(500, ({ requests, options }) => {
      const { assignments, unassigned } = assign(requests, options);
      for (const { request, blockedBy } of unassigned) {
        const [expected, found] = [{}, {}];
        const ways = oracle.waysOf(request).flatMap(({ providers, also = [] }, i) => {
          const alternative = request.intervals ? undefined : i;
          return [...providers, ...also].map((provider) => ({ request, provider, alternative }));
        });
        for (const way of ways) {
          const { provider, alternative } = way;
          if (oracle.isClosed(way, provider, options)) expected[[alternative, provider, 'closed'].join()] = true;
          else {
            const full = oracle.takenAt(way, provider, options) & oracle.fullAt(assignments, provider, options);
            for (const other of assignments) {
              const both = full & oracle.takenAt(other, provider, options);
              if (both) expected[[alternative, provider, other.request.id].join()] = both;
            }
          }
        }
        for (const { alternative, provider, reason, servedRequest, start, end } of blockedBy) {
          const key = [alternative, provider, servedRequest?.id ?? reason].join();
          found[key] = reason === 'closed' || found[key] | momentsOf([[start, end]], options.ends);
        }
        // An alternative that has no place at all needs no reasons.
        const hasPlace = ([key]) => placesOf(request).some(({ alternative = '' }) => key.startsWith(`${alternative},`));
        // Times cannot say whether a stretch holds its very ends, so those are left out.
        const inner = (table) =>
          Object.fromEntries(
            Object.entries(table)
              .filter(hasPlace)
              .map(([key, set]) => [key, set === true || set & 0x2aaaaaaa]),
          );
        expect(inner(found), `request ${request.id}`).toEqual(inner(expected));
      }
    });
  });

  it('verifies valid plans, and damaged ones as the oracle does', () => {
    const verdicts = [0, 0];
    const cases = forProblems(500, ({ requests, options }, below) => {
      const plan = assign(requests, options);
      expect(verifyAssignment(requests, plan, options)).toEqual({ valid: true, weight: plan.weight });
      for (const lie of [{ weight: plan.weight + 1 }, { size: plan.size + 1 }, { upperBound: plan.weight - 1 }])
        expect(verifyAssignment(requests, { ...plan, ...lie }, options).valid).toBe(false);
      const places = requests.flatMap(placesOf);
      for (let round = 0; round < 4 && places.length > 0; round++) {
        const added = { ...pick(below, places), ...(below(6) === 0 && { provider: below(4) }) };
        const stays = ({ request }) => (request === added.request ? below(6) === 0 : below(6) > 0);
        const assignments = [...plan.assignments.filter(stays), added];
        const { valid, weight, reason } = verifyAssignment(requests, { assignments }, options);
        expect(valid, reason).toBe(isValid(assignments, options));
        expect(valid ? weight : typeof reason).toBe(valid ? weightOf(assignments) : 'string');
        verdicts[+valid]++;
      }
    });
    expect(Math.min(...verdicts)).toBeGreaterThan(0.6 * cases);
  });
});

describe('a result', () => {
  it('works out blockedBy when it is first read, from the input as it was', () => {
    const requests = [stay('ann', 0, 4, ['a'], { weight: 2 }), stay('bob', new Date(3), new Date(9))];
    const [entry] = assign(requests, { turnaround: 1 }).unassigned;
    expect(Object.getOwnPropertyDescriptor(entry, 'blockedBy')?.value).toBeUndefined();
    requests[0].intervals[0][1] = 1;
    expect(entry.blockedBy).toEqual([{ provider: 'a', reason: 'busy', start: 3, end: 5, servedRequest: requests[0] }]);
    expect(entry.blockedBy).toBe(entry.blockedBy);
    expect(JSON.parse(JSON.stringify(entry)).blockedBy).toHaveLength(1);
  });

  it.each([
    { openingHours: { hal: [[0, 1]] } },
    { capacities: { hal: 2 } },
    { turnaround: new Map([['hal', 1]]) },
    { confirmed: [at('hal', 'a')] },
  ])('notes the name that nothing matches in %o', (options) => {
    expect(assign([stay('ann', 0, 1)], options)).toMatchObject({ size: 1, notes: [expect.stringContaining('hal')] });
  });

  it('notes a provider that is also held', () => {
    const plan = assign([{ id: 'ann', alternatives: [stay(0, 0, 1, ['hall', 'loft'], { also: ['hall'] })] }]);
    expect(plan).toMatchObject({ assignments: [{ provider: 'loft' }], notes: [expect.stringContaining('hall')] });
  });

  it('has moved and notes in its JSON only where there are any', () => {
    const keys = (options) => Object.keys(JSON.parse(JSON.stringify(assign([stay('ann', 0, 1)], options)))).sort();
    const always = ['assignments', 'optimal', 'size', 'stoppedBy', 'unassigned', 'upperBound', 'weight'];
    expect(keys({})).toEqual(always);
    expect(keys({ confirmed: [at('ann', 'b'), at('bob', 'a')] })).toEqual([...always, 'moved', 'notes'].sort());
  });
});

describe('input', () => {
  const flexible = { id: 'cy', alternatives: [stay(0, 20, 21, ['a', 'b']), stay(0, 22, 23, ['a', 'c'])] };
  const plain = [stay('ann', 0, 8), stay('bob', 7, 9), stay('di', 10, 11)];
  const requests = [...plain, flexible];

  it.each([
    [{ pinned: [at('ann', 'a'), at('bob', 'a')] }, InputError, ['ann', 'bob', '7']],
    [{ pinned: [at('bob', 'a'), at('di', 'a')], turnaround: 2 }, InputError, ['bob', 'di', '10']],
    [{ pinned: [at('eve', 'a')] }, InputError, ['eve']],
    [{ pinned: [at('ann', 'loft')] }, InputError, ['ann', 'loft']],
    [{ pinned: [at('ann', 'a')], openingHours: { a: [[1, 9]] } }, InputError, ['ann', '"a"']],
    [{ pinned: [at('ann', 'a')], capacities: { a: 0 } }, InputError, ['ann', '"a"']],
    [{ pinned: [at('cy', 'a')] }, InputError, ['cy', 'alternative']],
    [{ confirmed: [at('cy', 'a')] }, InputError, ['cy', 'alternative']],
    [{ pinned: [at('cy', 'a', 5)] }, InputError, ['cy', '5']],
    [{ pinned: [at('cy', 'b', 0), at('cy', 'c', 1)] }, InputError, ['cy']],
    [{ turnaround: -2 }, OptionError, ['turnaround', '-2']],
    [{ turnaround: NaN }, OptionError, ['turnaround', 'NaN']],
    [{ turnaround: { a: -2 } }, InputError, ['"a"', '-2']],
    [{ pinned: 'ann' }, OptionError, ['pinned']],
  ])('is refused with %j', (options, kind, words) => {
    for (const expected of [kind, ...words]) expect(() => assign(requests, options)).toThrow(expected);
  });

  it.each([{ weight: -1 }, { intervals: [[2, 1]] }, { providers: 'a' }, { also: 'x' }])(
    'is refused where an alternative has %j',
    (fault) => {
      const faulty = [{ id: 'cy', alternatives: [stay(0, 0, 1, ['a'], fault)] }];
      for (const expected of [InputError, 'cy']) expect(() => assign(faulty)).toThrow(expected);
    },
  );

  it('needs no position where one alternative lists the provider', () => {
    expect(assign([flexible], { pinned: [at('cy', 'c')] }).assignments).toEqual([at(flexible, 'c', 1)]);
  });

  it("may have fields of the caller's own called alternatives and pinned", () => {
    const own = stay('ann', 0, 1, ['a'], { alternatives: 'none', pinned: true, also: 7 });
    expect(assign([own]).assignments).toStrictEqual([{ request: own, provider: 'a' }]);
  });

  it.each([{ method: 'greedy' }, { method: 'approx' }, { method: 'tree' }, { backend: 'ts' }])(
    'that %o cannot honour is refused',
    (method) => {
      expect(() => assign([flexible], method)).toThrow(OptionError);
      for (const options of [{ turnaround: 1 }, { pinned: [at('ann', 'a')] }, { confirmed: [at('ann', 'a')] }])
        expect(() => assign(plain, { ...method, ...options })).toThrow(OptionError);
    },
  );
});

describe.each([0, 40])('a hotel with 3,000 stays, %i of them in two parts', (split) => {
  const rooms = Array.from({ length: 30 }, (_, i) => `room ${i}`);
  const below = seeded(1);
  // The last three rooms are empty, so everyone fits when one closes.
  const requests = rooms.slice(0, -3).flatMap((room, r) => {
    let day = 0;
    return Array.from({ length: 111 }, (_, i) => {
      const start = day + below(2);
      day = start + 1 + below(7);
      return { id: 111 * r + i, intervals: [[start, day]], providers: rooms, room };
    });
  });
  for (let i = 0; i < split; i++) requests[70 * i].intervals.push(requests[70 * i + 2].intervals.pop());
  const stays = requests.filter(({ intervals }) => intervals.length > 0);
  const confirmed = stays.map((request) => at(request, request.room));
  const pinned = confirmed.filter(({ provider }, i) => i % 50 === 0 && provider !== rooms[0]);

  it.each([
    ['closes', { capacities: { [rooms[0]]: 0 } }, 0],
    ['closes from a date on', { openingHours: { [rooms[0]]: [[0, 250]] } }, 250],
    ['closes from a date on, among pins', { openingHours: { [rooms[0]]: [[0, 250]] }, pinned }, 250],
  ])('moves few more than its guests when a room %s', (_, change, date) => {
    const options = { ...change, confirmed };
    const plan = assign(stays, options);
    const evicted = stays.filter(({ room, intervals }) => room === rooms[0] && intervals.at(-1)[1] > date);
    expect(verifyAssignment(stays, plan, options).valid).toBe(true);
    expect([plan.size, plan.optimal]).toEqual([stays.length, true]);
    expect(plan.moved.length).toBeGreaterThanOrEqual(evicted.length);
    expect(plan.moved.length).toBeLessThanOrEqual(1.2 * evicted.length);
  });

  it('drops nobody for heavy newcomers, and moves few', () => {
    const shape = { count: 400, lists: [rooms], lifetime: 480, longest: 6 };
    const newcomers = randomRequests(seeded(2), shape).map((each) => ({ ...each, id: `new ${each.id}`, weight: 1000 }));
    const [all, options] = [[...newcomers, ...stays], { confirmed, pinned, effort: 0.1 }];
    const plan = assign(all, options);
    expect(verifyAssignment(all, plan, options).valid).toBe(true);
    expect(plan.unassigned.filter(({ request }) => request.room)).toHaveLength(0);
    expect(plan.size - stays.length).toBeGreaterThan(300);
    expect(plan.moved.length).toBeLessThan(plan.size - stays.length);
  });
});

const pool = createPool({ threads: 1 });
afterAll(() => pool.close());
afterEach(() => vi.restoreAllMocks());

const lists = Array.from({ length: 12 }, (_, i) => [i, (i + 1) % 12, (i + 5) % 12]);
const hard = randomRequests(seeded(1), { count: 1200, lists, lifetime: 300, intervals: 3, weighted: true });
const hardOptions = { turnaround: 1, confirmed: [at(0, hard[0].providers[1])], pinned: [at(1, hard[1].providers[2])] };

describe.each([
  ['assignAsync', assignAsync],
  ['pool.assign', (requests, options) => pool.assign(requests, options)],
])('%s', (_, run) => {
  it("gives what assign gives, with the caller's own objects", async () => {
    for (let seed = 1; seed <= 60; seed++) {
      const { requests, options } = randomProblem(seeded(seed));
      const plan = await run(requests, options);
      expect(JSON.stringify(plan)).toBe(JSON.stringify(assign(requests, options)));
      for (const { request } of [...plan.assignments, ...plan.unassigned]) expect(requests).toContain(request);
    }
  });

  it('reports progress that only improves, and gives the best so far on abort', async () => {
    const [controller, reports] = [new AbortController(), []];
    const onProgress = (report) => reports.push(report) === 3 && controller.abort();
    const plan = await run(hard, { ...hardOptions, timeLimitMs: Infinity, signal: controller.signal, onProgress });
    expect([plan.stoppedBy, verifyAssignment(hard, plan, hardOptions).valid]).toEqual(['abort', true]);
    const [weights, bounds] = ['weight', 'upperBound'].map((key) => reports.map((report) => report[key]));
    expect(weights).toEqual([...weights].sort((a, b) => a - b));
    expect(bounds).toEqual([...bounds].sort((a, b) => b - a));
    expect(reports.at(-1)).toMatchObject({ weight: plan.weight, upperBound: plan.upperBound });
  });

  it.each([
    [{ timeLimitMs: 0 }, 'time'],
    [{ signal: AbortSignal.abort() }, 'abort'],
  ])('keeps pins and promises when it has no time at all (%#)', async (limit, stoppedBy) => {
    const plan = await run(hard, { ...hardOptions, ...limit });
    expect([plan.stoppedBy, verifyAssignment(hard, plan, hardOptions).valid]).toEqual([stoppedBy, true]);
    expect(plan.assignments[0].request).toBe(hard[0]);
  });

  it('rejects bad input', async () => {
    await expect(run(hard, { pinned: [at('eve', 0)] })).rejects.toThrow(InputError);
    await expect(run(hard, { turnaround: -1 })).rejects.toThrow(OptionError);
  });
});

it.each([5, 60])('assignAsync stops at a limit of %i ms', async (timeLimitMs) => {
  let now = 0;
  // The clock gains a fixed step each time it is read, so that the machine's speed does not matter.
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 0.25));
  const plan = await assignAsync(hard, { ...hardOptions, timeLimitMs });
  expect(now).toBeGreaterThan(0.8 * timeLimitMs);
  expect(now).toBeLessThan(timeLimitMs + 5);
  expect([plan.stoppedBy, verifyAssignment(hard, plan, hardOptions).valid]).toEqual(['time', true]);
});
