// The WASM boundary. Each solve borrows an instance of its own, so solves that interleave share no memory.

import { LimitError, TimedMatchingError } from '../../model/errors';
import type { Bytes, Doubles, Exports, Ints } from './exports';
import { instantiate, prepareModule } from './module';

/** Memory never shrinks, so an instance that has used more than this is left to the garbage collector. */
const MOST_IDLE_BYTES = 128 * 2 ** 20;
const MOST_IDLE_INSTANCES = 2;

let idle: Workspace[] = [];

export class Workspace {
  readonly wasm: Exports = instantiate();
  private readonly floor = this.wasm.mark();
  private intView = new Uint32Array(0);
  private doubleView = new Float64Array(0);

  static borrow(): Workspace {
    return idle.pop() ?? new Workspace();
  }

  /** Frees everything at once. Kernels keep no state outside their allocations, so this is safe after a trap too. */
  release(): void {
    this.wasm.rewind(this.floor);
    if (this.wasm.peakBytes() <= MOST_IDLE_BYTES && idle.length < MOST_IDLE_INSTANCES) idle.push(this);
  }

  // Growing the memory empties every view of it, so views are never held across a call.
  private get ints(): Uint32Array {
    return this.intView.length ? this.intView : (this.intView = new Uint32Array(this.wasm.memory.buffer));
  }

  private get doubles(): Float64Array {
    return this.doubleView.length ? this.doubleView : (this.doubleView = new Float64Array(this.wasm.memory.buffer));
  }

  reserveInts(length: number): Ints {
    return this.wasm.reserve(length, 4);
  }

  reserveDoubles(length: number): Doubles {
    return this.wasm.reserve(length, 8);
  }

  // Addresses above 2 GiB arrive negative; the unsigned shifts put that right.
  putInts(values: ArrayLike<number>, at: Ints = this.reserveInts(values.length)): Ints {
    this.ints.set(values, at >>> 2);
    return at;
  }

  putDoubles(values: ArrayLike<number>, at: Doubles = this.reserveDoubles(values.length)): Doubles {
    this.doubles.set(values, at >>> 3);
    return at;
  }

  putBytes(values: Uint8Array): Bytes {
    const at = this.wasm.reserve(values.length, 1);
    new Uint8Array(this.ints.buffer).set(values, at >>> 0);
    return at;
  }

  /** Not a copy, so it holds only until the next call of a kernel. */
  viewInts(at: Ints, length: number): Int32Array {
    return new Int32Array(this.ints.buffer, at >>> 0, length);
  }

  takeInts(at: Ints, length: number): Uint32Array {
    return this.ints.slice(at >>> 2, (at >>> 2) + length);
  }

  takeDoubles(at: Doubles, length: number): Float64Array {
    return this.doubles.slice(at >>> 3, (at >>> 3) + length);
  }

  /** The positions of the flags that are set. */
  takeFlagged(flags: Bytes, length: number): Uint32Array {
    const positions = this.reserveInts(length + 1);
    return this.takeInts(positions, this.wasm.listFlagged(flags, length, positions));
  }
}

/** Runs work that may pause in a workspace of its own. */
export function* inWorkspace<T>(work: (space: Workspace) => Generator<void, T, void>): Generator<void, T, void> {
  const space = Workspace.borrow();
  try {
    return yield* work(space);
  } catch (error) {
    throw translated(error);
  } finally {
    space.release();
  }
}

/** A kernel's abort or trap as one of the library's errors. Anything else is the caller's own, and stays as it is. */
export function translated(error: unknown): unknown {
  const isAbort = error instanceof Error && error.message.startsWith('abort: ');
  if (isAbort && error.message.includes('out of memory')) {
    return new LimitError(
      'The problem needs more memory than WebAssembly can have here (4 GiB at most). Split it by time or into parts.',
    );
  }
  if (!isAbort && !(error instanceof WebAssembly.RuntimeError)) return error;
  return new TimedMatchingError(`A kernel failed. This is a bug; please report it with the input. ${error.message}`);
}

/**
 * Optional. Compiles the kernels without blocking, for hosts that forbid compiling synchronously. For hosts that
 * forbid compiling from bytes, pass `timed-matching/kernels.wasm` as a `WebAssembly.Module`. That type is not
 * named here, since only the DOM library has it.
 */
export async function init(module?: object): Promise<void> {
  await prepareModule(module);
  idle = [new Workspace()];
}
