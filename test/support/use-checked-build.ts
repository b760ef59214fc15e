import { readFileSync } from 'node:fs';
import { init } from '../../src';

await init(new WebAssembly.Module(readFileSync('build/checked.wasm')));
