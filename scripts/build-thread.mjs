// Bundles what a pool's threads run into one string. They are sent the compiled kernels, so the bytes are left out.

import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** @type {import('esbuild').Plugin} */
const withoutKernels = {
  name: 'without-kernels',
  setup: (bundler) =>
    bundler.onLoad({ filter: /build[\\/]inline\.ts$/ }, () => ({ contents: "export const WASM_TEXT = ''" })),
};

const { outputFiles } = await build({
  entryPoints: ['src/worker/thread.ts'],
  bundle: true,
  minify: true,
  target: 'es2022',
  format: 'iife',
  globalName: 'thread',
  write: false,
  plugins: [withoutKernels],
});
writeFileSync(
  'build/thread-source.ts',
  `export const THREAD_SOURCE: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
