// Builds everything, in order. It prints nothing but faults.

import { rmSync } from 'node:fs';
import { build } from 'tsup';

rmSync('dist', { recursive: true, force: true });
await import('./build-wasm.mjs');
await import('./describe-kernels.mjs');
await import('./build-thread.mjs');
await build({ silent: true });
await import('./build-playground.mjs');
