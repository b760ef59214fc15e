export function sequence(length: number): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = i;
  return values;
}

/** Turns counts into the offsets at which each group begins, and returns their total. */
export function countsToOffsets(counts: Int32Array, length: number): number {
  let total = 0;
  for (let i = 0; i < length; i++) {
    const count = counts[i];
    counts[i] = total;
    total += count;
  }
  return total;
}

/** The positions of the flags that are 1. */
export function listFlagged(flags: Uint8Array): Uint32Array {
  const positions = new Uint32Array(flags.length + 1);
  let count = 0;
  for (let i = 0; i < flags.length; i++) {
    positions[count] = i;
    count += flags[i];
  }
  return positions.slice(0, count);
}
