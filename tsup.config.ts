import type { Plugin } from 'esbuild';
import { copyFile, readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';

const LIBRARY = {
  index: 'src/index.ts',
  io: 'src/io.ts',
  reductions: 'src/reductions/index.ts',
  worker: 'src/worker/browser.ts',
  'worker-node': 'src/worker/node.ts',
};

/** The entries, and the formats that are loaded on demand. */
const ROOTS = /src.((io|reductions|io.formats.\w+).index|io.source.g?zip|worker.pool)\.ts$/;

/** Makes every entry reach all of the main one, which then is one chunk. Each further file costs a millisecond. */
const oneSharedChunk: Plugin = {
  name: 'one-shared-chunk',
  setup(bundler) {
    bundler.initialOptions.ignoreAnnotations = true;
    bundler.onLoad({ filter: ROOTS }, async ({ path }) => ({
      contents: `import ${JSON.stringify(resolve(LIBRARY.index))};\n${await readFile(path, 'utf8')}`,
      loader: 'ts',
    }));
  },
};

export default defineConfig([
  {
    // The entries share chunks, so that they share the error classes and the compiled kernels.
    entry: LIBRARY,
    format: ['esm', 'cjs'],
    splitting: true,
    esbuildPlugins: [oneSharedChunk as never],
    // With this, Rollup makes the CommonJS chunks. The default converter breaks `yield` after `??`.
    treeshake: true,
    minify: true,
    dts: true,
    removeNodeProtocol: false,
    onSuccess: () => copyFile('build/release.wasm', 'dist/kernels.wasm'),
  },
  { entry: { cli: 'src/cli/main.ts' }, format: 'esm', removeNodeProtocol: false },
  {
    entry: { 'timed-matching': 'src/global.ts' },
    format: 'iife',
    globalName: 'TimedMatching',
    platform: 'browser',
    minify: true,
  },
]);
