// The benchmark section.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { generate } from '../../bench/families';
import { InputError, type Method, OptionError, TemporalGraph } from '../../src';
import { type Pool, createPool } from '../../src/worker/browser';
import { breathe } from '../ui/pauses';
import { problemOf } from '../ui/wording';

const EDGES = 100_000;
const RUNS = 7;
/** Browsers round their clocks to a tenth of a millisecond or more. */
const SHORTEST_MS = 0.5;
const RACES: [title: string, family: string, method: Method][] = [
  ['Tree program', 'tree', 'tree'],
  ['Weighted tree program', 'tree-weighted', 'tree'],
  ['Greedy on bookings', 'booking', 'greedy'],
  ['Nemhauser–Trotter and greedy on a sparse graph', 'sparse', 'approx'],
];

/** The median time of each back end. The worker's own clock leaves the copying between threads out. */
async function measure(pool: Pool, graph: TemporalGraph, method: Method): Promise<number[]> {
  const times = { wasm: [] as number[], ts: [] as number[] };
  for (let run = 0; run < RUNS; run++) {
    for (const backend of ['wasm', 'ts'] as const) {
      await pool.solve(graph, { method, backend, onProgress: ({ elapsedMs }) => times[backend].push(elapsedMs) });
    }
  }
  return [times.wasm, times.ts].map((runs) => runs.sort((a, b) => a - b)[RUNS >> 1]);
}

function chartOf(title: string, [wasm, ts]: number[]): JSX.Element {
  const bar = (name: string, ms: number): JSX.Element => (
    <div>
      <span>{name}</span>
      <i style={{ width: `${(100 * ms) / Math.max(wasm, ts)}%` }} />
      <span>{ms.toFixed(1)} ms</span>
    </div>
  );
  const verdict =
    Math.min(wasm, ts) < SHORTEST_MS
      ? 'too quick for this clock to compare'
      : `WASM is ${(ts / wasm).toFixed(2)} times as fast`;
  return (
    <div class="race">
      <h3>
        {title}: {verdict}
      </h3>
      {bar('WASM', wasm)}
      {bar('TypeScript', ts)}
    </div>
  );
}

type Race = [title: string, graph: TemporalGraph, method: Method];

function* standardRaces(): Generator<Race> {
  for (const [title, family, method] of RACES) yield [title, TemporalGraph.fromEdges(generate(family, EDGES)), method];
}

function ownRaces(graph: TemporalGraph): Race[] {
  return [
    ['Greedy on your graph', graph, 'greedy'],
    ['Nemhauser–Trotter and greedy on your graph', graph, 'approx'],
    ['Tree program on your graph', graph, 'tree'],
  ];
}

function failureOf(title: string, error: unknown): JSX.Element {
  // Not every method applies to every graph.
  if (error instanceof InputError || error instanceof OptionError)
    return (
      <p>
        {title}: not run. {error.message.replace(/ Use .*/, '')}
      </p>
    );
  return (
    <p class="error" role="alert">
      {problemOf(error)}
    </p>
  );
}

export function RaceSection({ graph }: { graph: TemporalGraph | undefined }): JSX.Element {
  const [outcomes, setOutcomes] = useState<JSX.Element[]>([]);
  const [isRunning, setRunning] = useState(false);
  const run = async (races: Iterable<Race>): Promise<void> => {
    const pool = createPool({ threads: 1 });
    setRunning(true);
    setOutcomes([]);
    for (const [title, raced, method] of races) {
      const outcome = await measure(pool, raced, method).then(
        (times) => chartOf(title, times),
        (error) => failureOf(title, error),
      );
      setOutcomes((earlier) => [...earlier, outcome]);
      await breathe();
    }
    await pool.close();
    setRunning(false);
  };
  return (
    <section aria-labelledby="race-title">
      <h2 id="race-title">WASM against TypeScript</h2>
      <p>
        The paper's algorithms on both back ends, on 100,000 edges or on the graph above, timed in a worker of this
        browser.
      </p>
      <fieldset class="controls" disabled={isRunning}>
        <button id="race" onClick={() => void run(standardRaces())}>
          Run the benchmark
        </button>
        <button id="race-own" disabled={!graph} onClick={() => void run(ownRaces(graph!))}>
          Race on the graph above
        </button>
      </fieldset>
      <p role="status">{isRunning && 'Running…'}</p>
      <div id="race-chart" aria-live="polite">
        {outcomes}
      </div>
    </section>
  );
}
