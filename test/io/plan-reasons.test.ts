import { expect, it } from 'vitest';
import { assign } from '../../src';
import { PlanReasons } from '../../src/write/plan-reasons';
import { forSeeds } from '../support/random';
import { fitTogether, forEachPlan, placesOf, randomShapes, waysOf } from '../support/shapes';

const named = (kind, count) => Array.from({ length: count }, (_, i) => `${kind} ${i + 1}`);
const [doubles, dorms] = [named('Double', 6), named('Dorm', 2)];
const providers = [
  ...doubles.map((name) => ({ name, kind: 'Double' })),
  ...dorms.map((name) => ({ name, kind: 'Dorm' })),
];
const day = (date) => Date.UTC(2027, 0, date);
const hour = (count) => count * 3_600_000;

/** `held` lists [provider, start, end, units?] for those who are served. */
function reasonFor(request, held, options = {}, times = 'number') {
  const assignments = held.map(([provider, start, end, units = 1], i) => ({
    request: { id: `guest ${i}`, intervals: [[start, end]], needs: [{ providers: [provider], units }] },
    provider,
  }));
  return new PlanReasons({ providers, options, times }, { assignments }).of({ id: 'asked', ...request });
}

const stay = (start, end, list = doubles) => ({ intervals: [[start, end]], providers: list });
const party = (need, start = 0, end = 4) => ({ intervals: [[start, end]], needs: [need] });
const each = (list, start, end) => list.map((name) => [name, start, end]);

it('names the nights on which a kind is full', () => {
  const full = (...nights) => nights.flatMap(([from, to]) => each(doubles, day(from), day(to)));
  const reason = (held, options?) => reasonFor(stay(day(8), day(40)), held, options, 'date');
  expect(reason([...full([10, 12]), ['Double 1', day(12), day(15)]])).toBe(
    'All 6 Doubles are taken on 10 and 11 January.',
  );
  expect(reason(full([1, 9], [10, 12], [12, 14], [31, 33]))).toBe(
    'All 6 Doubles are taken on 8, 10 to 13, 31 January and 1 February.',
  );
  expect(reason(full([9, 10], [11, 12], [13, 14], [15, 16]))).toMatch(/on 9, 11 and 13 January, among other days/);
  expect(reason(full([10, 11]), { ends: 'inclusive' })).toMatch(/on 10 and 11 January\.$/);
  expect(reason(full([10, 12]).slice(1), { closed: { 'Double 1': [[day(11), day(20)]] } })).toBe(
    'All 6 Doubles are taken or closed on 11 January.',
  );
});

const capacities = { 'Dorm 1': 4, 'Dorm 2': 6 };
const visit = { windows: [[0, 6]], duration: 3, step: 1 };

// prettier-ignore
it.each([
  ['Hall is closed from 2 to 3.', stay(0, 4, ['Hall']), [['Hall', 0, 1]], { closed: { Hall: [[2, 3]] } }],
  ['Hall is closed from 3 to 4.', stay(0, 4, ['Hall']), [], { openingHours: { Hall: [[0, 3]] }, ends: 'inclusive' }],
  ['Hall is taken by guest 0 and guest 1 from 1 to 3.', stay(0, 4, ['Hall']), [['Hall', 1, 2], ['Hall', 2, 3]]],
  ['Hall is taken by guest 0 from 0.2 to 0.3, counting the turnaround.', stay(0.2, 1, ['Hall']), [['Hall', 0, 0.2]], { turnaround: 0.1 }],
  ['Hall is free.', stay(0.3, 1, ['Hall']), [['Hall', 0, 0.2]], { turnaround: 0.1 }],
  ['Hall is needed again too soon for the turnaround.', stay(0, 4, ['Hall']), [['Hall', 4, 5]], { turnaround: 1 }],
  ['All 4 places at Dorm 1 are taken from 1 to 2.', stay(0, 4, ['Dorm 1']), [['Dorm 1', 0, 2, 3], ['Dorm 1', 1, 5]], { capacities }],
  ['All 4 Doubles that suit it are taken from 1 to 2.', stay(0, 4, doubles.slice(2)), each(doubles, 1, 2)],
  ['None of the 2 Dorms is free for the whole time: 1 is taken and 1 is closed.', stay(0, 4, dorms), [['Dorm 1', 0, 1]], { closed: { 'Dorm 2': [[3, 4]] } }],
  ['It needs 7 places at one of the 2 Dorms, and the largest has only 6.', party({ providers: dorms, units: 7 }), [], { capacities }],
  ['It needs 4 places at one of the 2 Dorms, and none has that many free from 1 to 2.', party({ providers: dorms, units: 4 }), [['Dorm 1', 0, 2], ['Dorm 2', 1, 3, 3]], { capacities }],
  ['It needs 7 of the 6 Doubles, and there is room for only 6.', party({ providers: doubles, count: 7 }), []],
  ['It needs 4 of the 6 Doubles, and no more than 2 are free from 1 to 2.', party({ providers: doubles, count: 4 }), each(doubles.slice(2), 1, 2)],
  ['It needs 5 of the 6 Doubles, and only 4 can be had for the whole time: 2 are taken.', party({ providers: doubles, count: 5 }), [['Double 1', 0, 1], ['Double 2', 2, 3]]],
  ['It needs 2 of the 2 Dorms, and no more than 1 is free from 0 to 1.', { intervals: [[0, 4]], needs: [{ providers: dorms }, { providers: dorms }] }, [['Dorm 1', 0, 1]]],
  ['It would take Ann beyond a budget of 1 booking from 0 to 7.', stay(3, 4, ['Ann']), [['Ann', 0, 1]], { budgets: { Ann: { count: 1, periods: [[0, 7]] } } }],
  ['Ann and Bob are short of budget.', stay(0, 4, ['Ann', 'Bob']), [], { budgets: { Ann: { time: 3 }, Bob: { count: 0 } } }],
  ['No start from 0 to 3 is free: each of Ann and Bob is taken or closed.', { ...visit, providers: ['Ann', 'Bob'] }, [['Ann', 2, 4]], { closed: { Bob: [[0, 9]] } }],
  ['No start from 0 to 3 is free: Ann is taken, or else Lab is taken.', { ...visit, providers: ['Ann'], also: ['Lab'] }, [['Ann', 0, 2], ['Lab', 4, 5]]],
  ['Ann is free for a start at 2.', { ...visit, providers: ['Ann'] }, [['Ann', 0, 2]]],
  ['Alternative 1: It lists no provider. Alternative 2: Ann cannot be both its provider and a further need.', { alternatives: [stay(0, 1, []), { ...stay(0, 1, ['Ann']), also: ['Ann'] }] }, []],
])('says: %s', (words, request, held, options = {}) => {
  expect(reasonFor(request, held, options)).toBe(words);
});

it('gives a budget of time in hours', () => {
  const options = { budgets: { Ann: { time: hour(7.5) } } };
  expect(reasonFor(stay(hour(13), hour(17), ['Ann']), [['Ann', hour(8), hour(12)]], options, 'clock')).toBe(
    'It would take Ann beyond a budget of 7.5 hours.',
  );
});

/** The same need for each unit of the times that a reason names. */
function probesOf(way, words, { ends }) {
  if (ends === 'inclusive' || way.windows || way.also || way.needs?.length > 1 || words.includes('budget')) return [];
  return [...words.matchAll(/from (\d+) to (\d+)/g)].flatMap(([, from, to]) =>
    Array.from({ length: to - from }, (_, step) => {
      const intervals = [[+from + step, +from + step + 1]];
      return { intervals, needs: [{ ...(way.needs?.[0] ?? way), intervals }] };
    }),
  );
}

it('gives a cause just where a request does not fit, in every shape', () => {
  forSeeds(150, (below) => {
    const { requests, options } = randomShapes(below, 600);
    const plans = [assign(requests, options).assignments];
    let count = 0;
    forEachPlan({ requests, options }, (places) => count++ % 40 === 0 && plans.push(places));
    for (const assignments of plans) {
      const reasons = new PlanReasons({ providers: [], options, times: 'number' }, { assignments });
      for (const request of requests.filter((one) => !assignments.some((place) => place.request === one))) {
        waysOf(request).forEach((way, at) => {
          const words = reasons.ofAlternative(way);
          const own = placesOf(request).filter(({ alternative = 0 }) => alternative === at);
          const fits = own.some((place) => fitTogether([...assignments, place], options));
          expect(words).not.toMatch(/undefined|NaN|\d{9}|e-/);
          for (const probe of probesOf(way, words, options)) {
            const fitsThen = placesOf(probe).some((place) => fitTogether([...assignments, place], options));
            expect(fitsThen, words).toBe(false);
          }
          if (words.includes('could be met alone')) return;
          expect(/^(\w+|All that it needs) is free/.test(words), words).toBe(fits);
        });
      }
    }
  });
});
