// The benchmark section.

import { generate } from '../../bench/families';
import { InputError, type Method, OptionError, TemporalGraph } from '../../src';
import { type Pool, createPool } from '../../src/worker/browser';
import { breathe } from '../ui/pauses';
import { byId, element, say, sayError } from './dom';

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

function chartOf(title: string, [wasm, ts]: number[]): HTMLElement {
  const bar = (name: string, ms: number): HTMLElement => {
    const fill = element('i');
    fill.style.width = `${(100 * ms) / Math.max(wasm, ts)}%`;
    return element('div', element('span', name), fill, element('span', `${ms.toFixed(1)} ms`));
  };
  const verdict =
    Math.min(wasm, ts) < SHORTEST_MS
      ? 'too quick for this clock to compare'
      : `WASM is ${(ts / wasm).toFixed(2)} times as fast`;
  const heading = element('h3', `${title}: ${verdict}`);
  return Object.assign(element('div', heading, bar('WASM', wasm), bar('TypeScript', ts)), { className: 'race' });
}

type Race = [title: string, graph: TemporalGraph, method: Method];

export function* standardRaces(): Generator<Race> {
  for (const [title, family, method] of RACES) yield [title, TemporalGraph.fromEdges(generate(family, EDGES)), method];
}

export function ownRaces(graph: TemporalGraph): Race[] {
  return [
    ['Greedy on your graph', graph, 'greedy'],
    ['Nemhauser–Trotter and greedy on your graph', graph, 'approx'],
    ['Tree program on your graph', graph, 'tree'],
  ];
}

export async function runRaces(races: Iterable<Race>): Promise<void> {
  const [buttons, chart] = [byId<HTMLFieldSetElement>('race-buttons'), byId('race-chart')];
  const pool = createPool({ threads: 1 });
  buttons.disabled = true;
  say('race-error', '');
  say('race-status', 'Running…');
  chart.replaceChildren();
  for (const [title, graph, method] of races) {
    try {
      chart.append(chartOf(title, await measure(pool, graph, method)));
    } catch (error) {
      // Not every method applies to every graph.
      if (error instanceof InputError || error instanceof OptionError)
        chart.append(element('p', `${title}: not run. ${error.message.replace(/ Use .*/, '')}`));
      else sayError('race-error', error);
    }
    await breathe();
  }
  await pool.close();
  say('race-status', '');
  buttons.disabled = false;
}
