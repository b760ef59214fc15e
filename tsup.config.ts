import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';

const LIBRARY = {
  index: 'src/index.ts',
  io: 'src/io/index.ts',
  reductions: 'src/reductions/index.ts',
  worker: 'src/worker/browser.ts',
  'worker-node': 'src/worker/node.ts',
};

export default defineConfig([
  {
    // The entries share chunks, so that they share the error classes and the compiled kernels.
    entry: LIBRARY,
    format: ['esm', 'cjs'],
    splitting: true,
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
