import { TemporalGraph, solve } from '../../src';
import { createPool } from '../../src/worker/node';
import { generate } from '../families';
import { solveModel, toModel } from '../highs';
import { type Settings, checked, figure, heading, median, row, sampledMs, timed } from '../measure';

const INSTANCES = 200;

export function small({ seed }: Settings): void {
  heading('Many instances of 100 edges, from edge objects to proven result');
  for (const [family, target] of [
    ['tree', 300],
    ['sparse', 50],
  ] as const) {
    const instances = Array.from({ length: INSTANCES }, (_, i) => generate(family, 100, seed + i));
    const models = instances.map((edges) => toModel(TemporalGraph.fromEdges(edges)));
    const [optima, peerMs] = timed(() => models.map((model) => solveModel(model).weight));
    const results = instances.map((edges) => checked(edges, solve(edges)));
    const isRight = results.every(({ weight, optimal }, i) => optimal && weight === optima[i]);
    const ms = sampledMs(() => instances.forEach((edges) => solve(edges)));
    const measured = `${figure((1000 * ms) / INSTANCES)} µs each, HiGHS ${figure(peerMs / INSTANCES)} ms: ${figure(peerMs / ms)} times`;
    row(family, measured, `${target} times`, isRight && peerMs / ms >= target);
  }
}

export async function pool({ seed }: Settings): Promise<void> {
  heading('A pool of two threads against solve in one, on prepared graphs');
  const threads = createPool({ threads: 2 });
  const cases = [
    ['sparse', 100, 20_000],
    ['sparse', 300, 1000],
    ['tree', 10_000, 2000],
    ['tree', 100, 100_000],
  ] as const;
  for (const [family, edges, count] of cases) {
    const distinct = Array.from({ length: 100 }, (_, i) => TemporalGraph.fromEdges(generate(family, edges, seed + i)));
    const graphs = Array.from({ length: count }, (_, i) => distinct[i % distinct.length]);
    const ratios: number[] = [];
    for (let run = 0; run < 5; run++) {
      const [expected, alone] = timed(() => graphs.reduce((sum, graph) => sum + solve(graph).size, 0));
      const startedAt = performance.now();
      let total = 0;
      for await (const entry of threads.solveMany(graphs))
        total += entry.status === 'fulfilled' ? entry.value.size : NaN;
      if (total !== expected) throw new Error(`The pool chose ${total} edges, and solve ${expected}.`);
      ratios.push(alone / (performance.now() - startedAt));
    }
    const target = family === 'tree' ? 1 : 1.7;
    row(`${family} ${figure(edges)}`, `${figure(median(ratios))} times`, `${target} times`, median(ratios) >= target);
  }
  await threads.close();
}
