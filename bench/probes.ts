// Measurements that need a process of their own.

import { TemporalGraph, solve } from '../src';
import { type ForestName, forestArrays, generate, seeded } from './families';
import { checked, medianMs, timed } from './measure';

export interface Probed {
  readonly ms: number;
  /** The peak of resident memory during the first solve, less what was resident before it. */
  readonly bytes: number;
  /** The first solve of a process also pays for fresh memory, as every solve of ten million edges does. */
  readonly firstMs: number;
  readonly weight?: number;
  readonly upperBound?: number;
}

/** The peak may have been reached while the input was made, so this can only overstate. */
function peakAbove(work: () => void): number {
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  work();
  return 1024 * process.resourceUsage().maxRSS - before;
}

export function runProbe([name, size, seed]: string[]): Probed {
  if (name === 'hubs') {
    const edges = generate(name, Number(size), Number(seed));
    let outcome!: [ReturnType<typeof solve>, number];
    const bytes = peakAbove(() => (outcome = timed(() => solve(edges, { timeLimitMs: 10_000 }))));
    const { weight, upperBound } = checked(edges, outcome[0]);
    return { ms: outcome[1], firstMs: outcome[1], bytes, weight, upperBound };
  }
  const arrays = forestArrays(name as ForestName, Number(size), seeded(Number(seed)));
  const work = (): unknown => solve(TemporalGraph.fromArrays(arrays));
  let firstMs = 0;
  const bytes = peakAbove(() => (firstMs = timed(work)[1]));
  return { bytes, firstMs, ms: medianMs(Number(size) > 1e6 ? 3 : 7, work) };
}
