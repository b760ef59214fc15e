import { afterEach, expect, it, vi } from 'vitest';
import { generate } from '../../bench/families';
import { TemporalGraph, solve, solveAsync, verify } from '../../src';
import { expectValidAndMaximal } from '../support/oracle';

const edges = generate('booking', 4000);
const hard = TemporalGraph.fromEdges(edges);

/** A clock that gains a fixed step each time it is read, so that no test depends on the machine's speed. */
function fakeClock(step) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += step));
  return () => now;
}
afterEach(() => vi.restoreAllMocks());

it.each([0, 5, 40, 150, 600])('stops at a limit of %i ms with a valid, maximal answer', (timeLimitMs) => {
  const now = fakeClock(0.25);
  const result = solve(hard, { timeLimitMs, certificate: timeLimitMs === 150 });
  expect(now()).toBeLessThan(timeLimitMs + 5);
  expect(result).toMatchObject({ stoppedBy: 'time', optimal: false });
  expect(verify(hard, result).valid).toBe(true);
  expectValidAndMaximal(edges, result);
});

it('does no worse than the default effort with a limit that outlasts it', () => {
  const seed = 2;
  const now = fakeClock(0.25);
  const usual = solve(hard, { seed, timeLimitMs: 1e12, effort: 1 });
  const longer = solve(hard, { seed, timeLimitMs: 1.5 * now() });
  expect(longer.stoppedBy).toBe('time');
  expect(longer.weight).toBeGreaterThanOrEqual(usual.weight);
  expect(longer.upperBound).toBeLessThanOrEqual(usual.upperBound);
});

it('returns a proven answer without waiting for the limit', () => {
  expect(solve(generate('sparse', 300), { timeLimitMs: Infinity })).toMatchObject({ optimal: true, stoppedBy: 'done' });
});

it.each([(weight) => weight, (weight) => weight / 10, Math.sqrt])(
  'reports progress that never goes back: %s',
  (scale) => {
    fakeClock(20);
    const weighted = generate('booking-weighted', 3000).map((edge) => ({ ...edge, weight: scale(edge.weight) }));
    const reports = [];
    const result = solve(weighted, {
      effort: 0.2,
      certificate: true,
      onProgress: (progress) => reports.push(progress),
    });
    expect(new Set(reports.map(({ weight }) => weight)).size).toBeGreaterThan(2);
    expect(reports.at(-1)).toMatchObject({ weight: result.weight, upperBound: result.upperBound });
    const setbacks = reports
      .slice(1)
      .filter((next, i) => next.weight < reports[i].weight || next.upperBound > reports[i].upperBound);
    expect(setbacks).toEqual([]);
  },
);

it.each([1, 2, 5, 20, 80, 300])('keeps all that it has reported when aborted at report %i', async (at) => {
  fakeClock(100);
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => reports.push(progress) === at && controller.abort();
  const result = await solveAsync(hard, { effort: Infinity, signal: controller.signal, onProgress });
  expect([result.stoppedBy, reports.length]).toEqual(['abort', at + 1]);
  expect(result.weight).toBeGreaterThanOrEqual(reports[at - 1].weight);
  expectValidAndMaximal(edges, result);
});

it('lets timers run, and answers to a signal that is aborted already', async () => {
  const result = await solveAsync(hard, { effort: Infinity, signal: AbortSignal.timeout(30) });
  expect(result.stoppedBy).toBe('abort');
  expectValidAndMaximal(edges, await solveAsync(hard, { signal: AbortSignal.abort() }));
});

it('gives the same edges when solves interleave, with synchronous ones between them', async () => {
  const options = [1, 2, 3].map((seed) => ({ seed, effort: 0.1 }));
  const running = Promise.all(options.map((each) => solveAsync(hard, each)));
  const alone = options.map((each) => solve(hard, each).indices);
  expect((await running).map(({ indices }) => indices)).toEqual(alone);
});

it('rejects, and does not throw, on bad input', async () => {
  await expect(solveAsync([{ u: 1 }])).rejects.toThrow(/Edge 0/);
});
