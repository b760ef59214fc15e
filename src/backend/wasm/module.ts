// Compiling and instantiating the module. This is the only file that knows the loader.

import { instantiateSync } from '@assemblyscript/loader';
import { WASM_TEXT } from '../../../build/inline';
import { HostError, OptionError, show } from '../../model/errors';
import type { Exports } from './exports';

let compiled: WebAssembly.Module | undefined;

/** scripts/build-wasm.mjs describes the text. */
function inlineBytes(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(WASM_TEXT.length);
  let length = 0;
  for (let at = 0; at < WASM_TEXT.length; at++) {
    const code = WASM_TEXT.charCodeAt(at);
    if (code < 40) bytes[length] = code === 33 ? 86 : 172;
    else bytes[length++] += code - 40;
  }
  return bytes.subarray(0, length);
}

function refusal(cause: unknown): HostError {
  const message = cause instanceof Error ? cause.message : show(cause);
  if (/out of memory|allocat/i.test(message)) {
    return new HostError(
      `This host has no memory for the WebAssembly kernels (${message}). Run fewer solves at once, raise any limit ` +
        `on virtual memory (ulimit -v), or solve with backend: 'ts'.`,
    );
  }
  return new HostError(
    `This host will not run the WebAssembly kernels (${message}). ` +
      `Under a content security policy, add 'wasm-unsafe-eval' to script-src. Where only compiling from bytes is ` +
      `forbidden, pass the compiled timed-matching/kernels.wasm to init(). Or solve with backend: 'ts'.`,
  );
}

export function compiledModule(): WebAssembly.Module {
  try {
    return (compiled ??= new WebAssembly.Module(inlineBytes()));
  } catch (cause) {
    throw refusal(cause);
  }
}

/** Compiles without blocking, or adopts the caller's module. */
export async function prepareModule(module?: WebAssembly.Module): Promise<void> {
  if (module === undefined) {
    try {
      compiled ??= await WebAssembly.compile(inlineBytes());
    } catch (cause) {
      throw refusal(cause);
    }
  } else if (isOurs(module)) compiled = module;
  else throw new OptionError(`init() got ${show(module)}. Pass timed-matching/kernels.wasm as a WebAssembly.Module.`);
}

function isOurs(module: unknown): boolean {
  if (!(module instanceof WebAssembly.Module)) return false;
  return WebAssembly.Module.exports(module).some(({ name }) => name === 'scheduleForest');
}

export function instantiate(): Exports {
  const module = compiledModule();
  try {
    // The loader turns an abort into an Error with its message. Its wrappers around the exports only cost time.
    return instantiateSync(module, {}).instance.exports as unknown as Exports;
  } catch (cause) {
    throw refusal(cause);
  }
}
