// Compiles both builds of the kernels, and writes the release build as a module that bundlers need no help with.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

for (const target of process.argv.length > 2 ? process.argv.slice(2) : ['release', 'checked']) {
  const { error } = await asc.main(['--target', target], { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
const bytes = readFileSync('build/release.wasm');
// A character for each byte's remainder by 86, after a mark for its quotient. Unlike base64 this keeps repeats alike,
// so it compresses a quarter smaller. src/backend/wasm/module.ts reads it.
const text = Array.from(bytes, (byte) => ['', '!', '#'][Math.floor(byte / 86)] + String.fromCharCode(40 + (byte % 86)));
writeFileSync('build/inline.ts', `export const WASM_TEXT: string = ${JSON.stringify(text.join(''))};\n`);
