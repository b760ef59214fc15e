// A typed array with a buffer of its own costs about a microsecond, which is most of a small solve. So small arrays
// are cut from a shared slab, as Node's buffers are. No part of a slab is used twice, and none reaches the caller.

const SLAB_BYTES = 2 ** 16;
const MOST_SHARED_BYTES = 2 ** 13;

let slab = new ArrayBuffer(0);
let used = SLAB_BYTES;

/** Returns where in `slab` the bytes begin, and may replace `slab`. */
function claim(bytes: number): number {
  if (used + bytes > SLAB_BYTES || used === SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const start = used;
  used += (bytes + 7) & ~7;
  return start;
}

export function newBytes(length: number): Uint8Array {
  if (length > MOST_SHARED_BYTES) return new Uint8Array(length);
  const start = claim(length);
  return new Uint8Array(slab, start, length);
}

export function newInts(length: number): Int32Array {
  if (4 * length > MOST_SHARED_BYTES) return new Int32Array(length);
  const start = claim(4 * length);
  return new Int32Array(slab, start, length);
}

export function newDoubles(length: number): Float64Array {
  if (8 * length > MOST_SHARED_BYTES) return new Float64Array(length);
  const start = claim(8 * length);
  return new Float64Array(slab, start, length);
}

export function copyOf<T extends Int32Array | Float64Array>(
  values: ArrayLike<number>,
  allocate: (length: number) => T,
): T {
  const copy = allocate(values.length);
  copy.set(values);
  return copy;
}
