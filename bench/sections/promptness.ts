import { TemporalGraph, solveAsync } from '../../src';
import { generate } from '../families';
import { type Settings, checked, figure, heading, row } from '../measure';

const CASES = [
  [100_000, 300],
  [100_000, 2000],
  [1_000_000, 5000],
];

export async function promptness({ seed }: Settings): Promise<void> {
  heading('Keeping a time limit, and letting timers run after the first pass');
  for (const [edges, timeLimitMs] of CASES) {
    const graph = TemporalGraph.fromEdges(generate('booking', edges, seed));
    globalThis.gc?.();
    const ticks: number[] = [];
    const timer = setInterval(() => ticks.push(performance.now()), 1);
    const startedAt = performance.now();
    const result = await solveAsync(graph, { timeLimitMs });
    const ms = ticks[ticks.push(performance.now()) - 1] - startedAt;
    clearInterval(timer);
    const stall = Math.max(...ticks.slice(1).map((tick, i) => tick - ticks[i]));
    const name = `booking ${figure(edges)}, ${figure(timeLimitMs)} ms limit`;
    row(
      name,
      `${figure(checked(graph, result).size)} in ${figure(ms)} ms`,
      '10% + 50 ms over',
      ms <= 1.1 * timeLimitMs + 50,
    );
    row(`${name}, longest stall`, `${figure(stall)} ms`, '50 ms', stall < 50);
  }
}
