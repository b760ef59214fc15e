import { expect, it } from 'vitest';
import { assign } from '../../src';
import { optimum } from '../support/oracle';
import { forSeeds, randomInterval } from '../support/random';

it('serves the most weight, one provider each, where requests and providers share ids', () => {
  forSeeds(400, (below) => {
    const requests = Array.from({ length: below(8) }, (_, id) => ({
      id,
      weight: 1 + below(3),
      intervals: Array.from({ length: 1 + below(2) }, () => randomInterval(below)),
      providers: Array.from({ length: below(4) }, () => below(3)),
    }));
    const { assignments, unassigned, weight, optimal } = assign(requests);
    const edgeOf = (request, provider) => ({ ...request, u: `r${request.id}`, v: provider });
    const offers = requests.flatMap((request) => request.providers.map((provider) => edgeOf(request, provider)));
    const served = assignments.map(({ request, provider }) => edgeOf(request, provider));
    expect([weight, optimum(served), optimal]).toEqual([optimum(offers), weight, true]);
    expect([...assignments, ...unassigned].map(({ request }) => request.id).sort()).toEqual([...requests.keys()]);
    for (const { request, blockedBy } of unassigned) {
      expect(new Set(blockedBy.map(({ provider }) => provider))).toEqual(new Set(request.providers));
      for (const { provider, servedRequest } of blockedBy)
        expect(assignments).toContainEqual({ provider, request: servedRequest });
    }
  });
});

it.each([(hours) => hours, (hours) => new Map(Object.entries(hours))])('keeps to opening hours', (shape) => {
  const requests = [
    { id: 'across a seam', intervals: [[11, 14]], providers: ['a'] },
    {
      id: 'too late',
      intervals: [
        [9, 10],
        [16, 18],
      ],
      providers: ['a', 'never'],
    },
    { id: 'until closing', intervals: [[16, 17]], providers: ['a'] },
    { id: 'anywhere', intervals: [[0, 24]], providers: ['a', 'always'] },
  ];
  const { assignments, unassigned } = assign(requests, {
    openingHours: shape({
      a: [
        [12, 17],
        [9, 12],
      ],
      never: [],
    }),
  });
  expect(assignments.map(({ provider }) => provider)).toEqual(['a', 'a', 'always']);
  expect(unassigned[0].request).toBe(requests[1]);
  expect(unassigned[0].blockedBy[0]).toEqual({ provider: 'a', reason: 'closed', start: 16, end: 18 });
});

it('names the request or the provider that is at fault', () => {
  const good = { id: 'x', intervals: [[0, 1]], providers: ['a'] };
  expect(() => assign([good, good])).toThrow(/Request 1 \("x"\): request 0 has that id too/);
  expect(() => assign([{ ...good, providers: 'a' }])).toThrow(/its providers are "a"/);
  expect(() => assign([{ ...good, intervals: [[2, 1]] }])).toThrow(/Request 0 \("x"\): it ends at 1/);
  expect(() => assign([good], { openingHours: { a: [9, 17] } })).toThrow(/opening hours of "a": interval 0/);
});
