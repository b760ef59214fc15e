// Compiles both builds of the kernels, and writes the release build as a module that bundlers need no help with.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

for (const target of process.argv.length > 2 ? process.argv.slice(2) : ['release', 'checked']) {
  const { error } = await asc.main(['--target', target], { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
const base64 = readFileSync('build/release.wasm').toString('base64');
writeFileSync('build/inline.ts', `export const WASM_BASE64: string = '${base64}';\n`);
