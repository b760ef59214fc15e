import { readGraph } from '../../src/io';
import { seeded } from '../families';
import { type Settings, figure, heading, median, row, yardstickMs } from '../measure';

type Spelling = (u: number, v: number, start: number, end: number) => string;

const iso = (minutes: number): string => new Date(1.7e12 + minutes * 60_000).toISOString();
export const SPELLINGS: Record<string, Spelling> = {
  numbers: (u, v, start, end) => `${u},${v},${start},${end}\n`,
  'names and ISO dates': (u, v, start, end) => `guest ${u},room ${v % 1000},${iso(start)},${iso(end)}\n`,
};

/** Random pairs with ten rows at each vertex. */
export function csv(rows: number, seed: number, spell: Spelling): Blob {
  const below = seeded(seed);
  const vertices = rows / 5;
  const line = (): string => {
    const [u, start] = [below(vertices), below(100_000)];
    return spell(u, (u + 1 + below(vertices - 1)) % vertices, start, start + 1 + below(150));
  };
  const chunks = Array.from({ length: rows / 10_000 }, () =>
    Buffer.from(Array.from({ length: 10_000 }, line).join('')),
  );
  return new Blob(['u,v,start,end\n', ...chunks]);
}

async function readingMs(file: Blob, runs: number): Promise<number> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const times: number[] = [];
  while (times.length < runs) {
    globalThis.gc?.();
    const startedAt = performance.now();
    await readGraph(bytes);
    times.push(performance.now() - startedAt);
  }
  return median(times);
}

export async function reading({ seed }: Settings): Promise<void> {
  heading('Reading a CSV, from bytes to graph');
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    const ms = await readingMs(csv(1e6, seed, spell), 5);
    const sorts = ms / yardstickMs();
    row(`1,000,000 rows of ${name}`, `${figure(sorts)} S, ${figure(ms)} ms`, '8 S', sorts <= 8);
    if (name !== 'numbers') continue;
    const growth = (await readingMs(csv(1e7, seed, spell), 1)) / ms;
    row(`10,000,000 rows of ${name}`, `${figure(growth)} times as long`, 'about 10 times', growth <= 13);
  }
}
