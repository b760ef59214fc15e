// Measurements that need a process of their own.

import { existsSync, readFileSync } from 'node:fs';
import { Schedule, TemporalGraph, solve } from '../src';
import { type BookingCase, readProblem } from './bookings/cases';
import { checkedPlan } from './bookings/check';
import { toPooledModel } from './bookings/model';
import { plan } from './bookings/problem';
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

export interface BookingRun {
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly ms: number;
}

export interface Churn {
  /** What the process has in use after each tenth of the bookings. */
  readonly bytes: number[];
  readonly taken: number;
  readonly moves: number;
}

export interface PeerRun {
  readonly weight: number | null;
  readonly optimal: boolean;
  readonly ms: number;
}

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` begins at the size of the parent process. */
function peakBytes(): number {
  const own = existsSync(STATUS) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8')) : null;
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

/** The peak may have been reached while the input was made, so this can only overstate. */
function peakAbove(work: () => void): number {
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  work();
  return peakBytes() - before;
}

function booking([folder, json, seed]: string[]): BookingRun & { bytes: number } {
  const wanted = JSON.parse(json) as BookingCase;
  const problem = readProblem(folder, wanted);
  const search = { seed: Number(seed), timeLimitMs: wanted.timeLimitMs };
  let outcome!: [ReturnType<typeof plan>, number];
  const bytes = peakAbove(() => (outcome = timed(() => plan(problem, search))));
  const { weight, upperBound, optimal } = checkedPlan(problem, outcome[0]);
  return { weight, upperBound, optimal, ms: outcome[1], bytes };
}

function bookingPeer([folder, json, seconds]: string[]): PeerRun {
  const model = toPooledModel(readProblem(folder, JSON.parse(json) as BookingCase));
  const [{ weight, optimal }, firstMs] = timed(() => solveModel(model, Number(seconds)));
  // A short first run is mostly warming up, which the library's own times leave out too.
  const ms = optimal && firstMs < 5000 ? medianMs(3, () => solveModel(model)) : firstMs;
  return { weight: Number.isFinite(weight) ? weight : null, optimal, ms };
}

/** Buffers are counted as free only from the collection after the one that finds them dead. */
function liveBytes(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Twenty rooms, about two thirds full, whose days move on. Each stay is cancelled a thousand bookings later. */
function churn([bookings, seed]: string[]): Churn {
  const below = seeded(Number(seed));
  const providers = Array.from({ length: 20 }, (_, room) => room);
  const schedule = Schedule.from([]);
  const booked = new Set<number>();
  const figures = { bytes: [] as number[], taken: 0, moves: 0 };
  for (let id = 1; id <= Number(bookings); id++) {
    const start = Math.floor(id / 4) + below(30);
    const answer = schedule.book({ id, providers, intervals: [[start, start + 1 + below(6)]] });
    if (answer.fits) {
      booked.add(id);
      figures.taken++;
      figures.moves += answer.moved.length;
    }
    if (booked.delete(id - 1000)) schedule.cancel(id - 1000);
    if (id % (Number(bookings) / 10) === 0) figures.bytes.push(liveBytes());
  }
  return figures;
}

const PROBES: Record<string, (args: string[]) => unknown> = { booking, 'booking-peer': bookingPeer, churn };

export function runProbe(args: string[]): unknown {
  return Object.hasOwn(PROBES, args[0]) ? PROBES[args[0]](args.slice(1)) : family(args);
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
