import { TemporalGraph, solve } from '../../src';
import type { Backend, Kernels } from '../../src/backend/kernels';
import { tsBackend } from '../../src/backend/ts';
import { wasmBackend } from '../../src/backend/wasm';
import { dataOf } from '../../src/model/graph/graph';
import type { GraphData } from '../../src/model/types';
import { rootForest } from '../../src/solve/rooting';
import { generate } from '../families';
import { type Settings, figure, geometricMean, heading, median, row, sampledMs, timed } from '../measure';

const EDGES = 100_000;
const RUNS = 41;

/** Prepares a kernel's input, which is not timed, and returns the call that is. */
type Trial = (kernels: Kernels) => () => unknown;

function trials(seed: number): Record<string, Trial> {
  const load = (name: string): GraphData => dataOf(TemporalGraph.fromEdges(generate(name, EDGES, seed)));
  const [star, tree, booking, sparse] = ['star', 'tree-weighted', 'booking', 'sparse'].map(load);
  const order = rootForest(tree)!;
  const on =
    <T>(prepare: (kernels: Kernels) => T, call: (kernels: Kernels, input: T) => unknown): Trial =>
    (kernels) => {
      const input = prepare(kernels);
      return () => call(kernels, input);
    };
  const overlaps = (kernels: Kernels): unknown => kernels.buildOverlaps(kernels.findSlots(sparse, null));
  return {
    'interval sort': (kernels) => () => kernels.sortIntervals(star.last),
    'interval scheduling': (kernels) => () => kernels.scheduleIntervals(star.first, star.last),
    'tree program': (kernels) => () => kernels.matchForest(tree, order, null),
    'weighted tree program': (kernels) => () =>
      kernels.matchForest(tree, order, { whole: tree.weight!, remainder: null }),
    slots: (kernels) => () => kernels.findSlots(booking, null),
    'overlap graph': on(
      (kernels) => kernels.findSlots(booking, null),
      (kernels, slots) => kernels.buildOverlaps(slots),
    ),
    greedy: on(overlaps, (kernels, graph) => kernels.greedy(graph, null)),
    'Nemhauser–Trotter': on(overlaps, (kernels, graph) => kernels.halfIntegralOptimum(graph)),
  };
}

/** The two take turns, so that a change in the machine's pace touches both. */
function race(trial: Trial): [wasm: number, ts: number] {
  const once = (backend: Backend): number => backend((kernels) => timed(trial(kernels))[1]);
  const runs = Array.from({ length: RUNS }, () => [once(wasmBackend), once(tsBackend)]);
  return [median(runs.map(([wasm]) => wasm)), median(runs.map(([, ts]) => ts))];
}

function compare(name: string, wasm: number, ts: number): number {
  row(name, `${figure(ts / wasm)} times: ${figure(wasm)} against ${figure(ts)} ms`, 'not slower', wasm <= ts);
  return ts / wasm;
}

export function kernels({ seed }: Settings): void {
  heading('WASM against TypeScript at 100,000 edges, copying in and out included');
  const mean = geometricMean(Object.entries(trials(seed)).map(([name, trial]) => compare(name, ...race(trial))));
  row('geometric mean of the kernels', `${figure(mean)} times`, '3 times', mean >= 3);
  for (const [family, method] of [
    ['tree', 'tree'],
    ['booking', 'greedy'],
    ['sparse', 'approx'],
  ] as const) {
    const graph = TemporalGraph.fromEdges(generate(family, EDGES, seed));
    const [wasm, ts] = (['wasm', 'ts'] as const).map((backend) => sampledMs(() => solve(graph, { method, backend })));
    compare(`whole solve: ${method} on ${family}`, wasm, ts);
  }
}
