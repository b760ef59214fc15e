// Measurements that need a process of their own.

import { TemporalGraph, solve } from '../src';
import { readBookingCases, readProblem } from './bookings/cases';
import { checkedPlan } from './bookings/check';
import { toPooledModel } from './bookings/model';
import { type Problem, plan } from './bookings/problem';
import { type ForestName, forestArrays, generate, seeded } from './families';
import { solveModel } from './highs';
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

export interface PeerRun {
  readonly weight: number | null;
  readonly optimal: boolean;
  readonly ms: number;
}

/** The peak may have been reached while the input was made, so this can only overstate. */
function peakAbove(work: () => void): number {
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  work();
  return 1024 * process.resourceUsage().maxRSS - before;
}

function bookingBytes([folder, position, seed]: string[]): number {
  const wanted = readBookingCases(folder)[Number(position)];
  const problem = readProblem(folder, wanted);
  let result!: ReturnType<typeof plan>;
  const bytes = peakAbove(() => (result = plan(problem, { seed: Number(seed), timeLimitMs: wanted.timeLimitMs })));
  checkedPlan(problem, result);
  return bytes;
}

function bookingPeer([folder, position, seconds]: string[]): PeerRun {
  const model = toPooledModel(readProblem(folder, readBookingCases(folder)[Number(position)]) as Problem);
  const [{ weight, optimal }, firstMs] = timed(() => solveModel(model, Number(seconds)));
  // A short first run is mostly warming up, which the library's own times leave out too.
  const ms = optimal && firstMs < 5000 ? medianMs(3, () => solveModel(model)) : firstMs;
  return { weight: Number.isFinite(weight) ? weight : null, optimal, ms };
}

export function runProbe(args: string[]): Probed | PeerRun | number {
  if (args[0] === 'booking-bytes') return bookingBytes(args.slice(1));
  return args[0] === 'booking-peer' ? bookingPeer(args.slice(1)) : family(args);
}

function family([name, size, seed]: string[]): Probed {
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
