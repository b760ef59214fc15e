import { execFileSync } from 'node:child_process';
import Benchmark from 'benchmark';
import { type GraphInput, type Result, verify } from '../src';
import { grouped } from '../src/model/errors';
import { seeded } from './families';

export interface Settings {
  /** A folder of real files with a cases.json and an assign.json. */
  readonly data: string | undefined;
  readonly seed: number;
  /** Whether HiGHS runs beside the bookings, where it takes far longer than all the rest. */
  readonly peers: boolean;
}

export const SKIPPED = 'skipped: give --data FOLDER';
export const NO_HOTEL = 'skipped: the folder has no hotel';

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function timed<T>(work: () => T): [result: T, milliseconds: number] {
  const startedAt = performance.now();
  return [work(), performance.now() - startedAt];
}

/** The median of some runs, each after a garbage collection. */
export function medianMs(runs: number, work: () => unknown): number {
  return median(Array.from({ length: runs }, () => (globalThis.gc?.(), timed(work)[1])));
}

/** A short first run is mostly warming up, so the time is then the median of three more. */
export function timedWarm<T>(work: () => T): [result: T, milliseconds: number] {
  const [result, firstMs] = timed(work);
  return [result, firstMs < 1500 ? medianMs(3, work) : firstMs];
}

/** By benchmark.js, for work that is short enough to repeat many times. */
export function sampledMs(work: () => unknown): number {
  globalThis.gc?.();
  return 1000 * median(new Benchmark({ fn: work, maxTime: 1, minSamples: 7 }).run().stats.sample);
}

/** S, the time that this machine takes just now to sort a million random doubles. */
export function yardstickMs(): number {
  const below = seeded(1);
  const numbers = Float64Array.from({ length: 1e6 }, () => below(2 ** 32) / 2 ** 32);
  return medianMs(5, () => numbers.slice().sort());
}

/** No figure is reported for an answer that is not valid. */
export function checked<R extends Result>(graph: GraphInput, result: R): R {
  const { valid, reason } = verify(graph, result);
  if (!valid) throw new Error(reason);
  return result;
}

/** Runs one of the probes of probes.ts in a new process, where memory can be measured and a crash does no harm. */
export function probe<T>(...args: (string | number)[]): T {
  const command = ['--expose-gc', process.argv[1], '--probe', ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' })) as T;
}

export function figure(value: number): string {
  return value >= 100 || Number.isInteger(value) ? grouped(Math.round(value)) : value.toPrecision(3);
}

export function proof(optimal: boolean, bound: number): string {
  return optimal ? 'proven' : `bound ${figure(bound)}`;
}

export function heading(title: string): void {
  console.log(`\n## ${title}\n\n| Row | Measured | Target | Met |\n| --- | --- | --- | --- |`);
}

export function row(name: string, measured: string, target = '', isMet?: boolean): void {
  console.log(`| ${name} | ${measured} | ${target} | ${isMet === undefined ? '' : isMet ? 'yes' : '**no**'} |`);
}
