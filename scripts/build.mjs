// Builds everything, in order. It prints nothing but faults.

import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'tsup';

rmSync('dist', { recursive: true, force: true });
await import('./build-wasm.mjs');
await import('./describe-kernels.mjs');
await import('./build-thread.mjs');
await build({ silent: true });
// Rollup leaves import() in CommonJS, which Jest and other hosts of their own modules cannot run.
for (const name of readdirSync('dist').filter((file) => file.endsWith('.cjs'))) {
  const code = readFileSync(`dist/${name}`, 'utf8');
  writeFileSync(`dist/${name}`, code.replace(/\bawait import\((?='\.\/[\w-]+\.cjs'\))/g, 'await require('));
}
await import('./build-playground.mjs');
