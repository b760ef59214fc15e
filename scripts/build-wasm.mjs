// Compiles both builds of the kernels, and writes the release build as a module that bundlers need no help with.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

for (const target of process.argv.length > 2 ? process.argv.slice(2) : ['release', 'checked']) {
  const { error } = await asc.main(['--target', target], { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
// Hexadecimal keeps the bytes aligned, so it compresses an eighth smaller than base64.
const hex = readFileSync('build/release.wasm').toString('hex');
writeFileSync('build/inline.ts', `export const WASM_HEX: string = '${hex}';\n`);
