// Compiling and instantiating the module. This is the only file that knows the loader.

import { instantiateSync } from '@assemblyscript/loader';
import { WASM_HEX } from '../../../build/inline';
import { HostError, OptionError, show } from '../../graph/errors';
import type { Exports } from './exports';

let compiled: WebAssembly.Module | undefined;

function inlineBytes(): Uint8Array<ArrayBuffer> {
  const { Buffer: native } = globalThis as { Buffer?: { from(text: string, kind: 'hex'): Uint8Array<ArrayBuffer> } };
  if (native) return native.from(WASM_HEX, 'hex');
  // The codes of 0 to 9 and of a to f lie 39 apart from a straight run.
  const digit = (at: number): number => (WASM_HEX.charCodeAt(at) % 39) - 9;
  return new Uint8Array(WASM_HEX.length / 2).map((_, i) => 16 * digit(2 * i) + digit(2 * i + 1));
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
