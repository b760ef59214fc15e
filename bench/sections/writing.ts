import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readGraph, resultToCsv } from '../../src/io';
import { type Settings, figure, heading, medianMs, row, yardstickMs } from '../measure';
import { SPELLINGS, csv } from './reading';

const BLOCKERS = 8000;
/** On Linux, `maxRSS` begins at the size of the parent process. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  const own = () => existsSync('/proc/self/status') && /VmHWM:(.*)kB/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  process.on('exit', () => console.log(own() || process.resourceUsage().maxRSS));`)}`;

/** Short bookings fill a hall, and as many long ones each overlap them all. */
async function blockedMs(capacity: number): Promise<number> {
  const edges = Array.from({ length: 2 * BLOCKERS }, (_, i) => {
    const start = Math.floor(i / capacity);
    return { u: `guest ${i}`, v: 'hall', intervals: [i < BLOCKERS ? [start, start + 1] : [0, BLOCKERS]] };
  });
  const stored = { format: 'timed-matching/graph', version: 2, edges, capacities: [{ vertex: 'hall', capacity }] };
  const reading = await readGraph(JSON.stringify(stored), { keepRows: true });
  const indices = Array.from({ length: BLOCKERS }, (_, i) => i);
  return medianMs(3, () => resultToCsv(reading, { indices }));
}

async function commandPeakMb(file: Blob): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'timed-matching-'));
  try {
    const [input, output] = [join(folder, 'in.csv'), join(folder, 'out.csv')];
    writeFileSync(input, new Uint8Array(await file.arrayBuffer()));
    const command = ['--import', REPORT_PEAK, 'dist/cli.js', 'solve', input, '-o', output];
    return (1024 * Number(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }))) / 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function writing({ seed }: Settings): Promise<void> {
  heading('Writing the rows back');
  for (const capacity of [1, 40, BLOCKERS]) {
    const ms = await blockedMs(capacity);
    const sorts = ms / yardstickMs();
    const name = `16,000 rows, half with 8,000 blockers each, capacity ${figure(capacity)}`;
    row(name, `${figure(sorts)} S, ${figure(ms)} ms`, '3 S', sorts <= 3);
  }
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    const peak = await commandPeakMb(csv(1e6, seed, spell));
    row(`\`solve -o\` on 1,000,000 rows of ${name}, whole process`, `${figure(peak)} MB`, '500 MB', peak <= 500);
  }
}
