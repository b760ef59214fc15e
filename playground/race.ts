// The benchmark section.

import { generate } from '../bench/families';
import { type Method, TemporalGraph } from '../src';
import { type Pool, createPool } from '../src/worker/browser';
import { breathe, byId, element, say, sayError } from './dom';

const EDGES = 100_000;
const RUNS = 7;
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
  const heading = element('h3', `${title}: WASM is ${(ts / wasm).toFixed(2)} times as fast`);
  return Object.assign(element('div', heading, bar('WASM', wasm), bar('TypeScript', ts)), { className: 'race' });
}

export async function runRaces(): Promise<void> {
  const [button, chart] = [byId<HTMLButtonElement>('race'), byId('race-chart')];
  const pool = createPool({ threads: 1 });
  const label = button.textContent;
  Object.assign(button, { disabled: true, textContent: 'Running…' });
  say('race-error', '');
  chart.replaceChildren();
  try {
    for (const [title, family, method] of RACES) {
      await breathe();
      chart.append(chartOf(title, await measure(pool, TemporalGraph.fromEdges(generate(family, EDGES)), method)));
    }
  } catch (error) {
    sayError('race-error', error);
  }
  await pool.close();
  Object.assign(button, { disabled: false, textContent: label });
}
