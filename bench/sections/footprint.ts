import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { figure, heading, median, row } from '../measure';

/** A triangle, so that the default method runs and not only the tree program. */
const FIRST_SOLVE = `
  const startedAt = performance.now();
  const { solve } = await import('timed-matching');
  solve([0, 1, 2].map((u) => ({ u, v: (u + 1) % 3, intervals: [[0, 1]] })));
  const ms = performance.now() - startedAt;
  console.log(ms);`;

export function footprint(): void {
  heading('The built main entry, WASM and loader included');
  for (const minify of [false, true]) {
    const { outputFiles } = buildSync({
      entryPoints: ['dist/index.js'],
      bundle: true,
      format: 'esm',
      write: false,
      minify,
    });
    const kilobytes = gzipSync(outputFiles[0].contents).length / 1000;
    row(minify ? 'minified and gzipped' : 'gzipped', `${figure(kilobytes)} kB`, '100 kB', kilobytes <= 100);
  }
  const once = (): number => Number(execFileSync(process.execPath, ['--input-type=module', '-e', FIRST_SOLVE]));
  const ms = median(Array.from({ length: 21 }, once));
  row('import and first solve', `${figure(ms)} ms`, '20 ms', ms <= 20);
}
