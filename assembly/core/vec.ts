// A typed view of raw memory. A Vec is only the address of its first element, so indexing is one load.
// The checked build keeps the length just before that address and tests every access against it.

import { allocate, isUntouched } from './arena';

const HEADER: usize = ASC_NO_ASSERT ? 0 : 16;

@final
@unmanaged
export class Vec<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(this.addressOf(index, 1));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(this.addressOf(index, 1), value);
  }

  /** The 16 bytes that begin at an element. */
  @inline
  lanes(index: i32): v128 {
    return v128.load(this.addressOf(index, 16 / sizeof<T>()));
  }

  @inline
  setLanes(index: i32, value: v128): void {
    v128.store(this.addressOf(index, 16 / sizeof<T>()), value);
  }

  clear(count: i32): void {
    memory.fill(this.addressOf(0, count), 0, usize(count) << alignof<T>());
  }

  copyFrom(source: Vec<T>, count: i32): void {
    memory.copy(this.addressOf(0, count), source.addressOf(0, count), usize(count) << alignof<T>());
  }

  @inline
  addressOf(index: i32, count: i32): usize {
    if (!ASC_NO_ASSERT) assert(index >= 0 && index + count <= load<i32>(changetype<usize>(this) - 4), 'out of bounds');
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }
}

/** Holds whatever was there before; the checked build makes that garbage, so that a read before a write shows. */
export function blank<T>(length: i32): Vec<T> {
  const bytes = u64(u32(length)) << alignof<T>();
  const address = allocate(bytes + HEADER) + HEADER;
  if (!ASC_NO_ASSERT) {
    store<i32>(address - 4, length);
    memory.fill(address, 0xa5, usize(bytes));
  }
  return changetype<Vec<T>>(address);
}

export function zeros<T>(length: i32): Vec<T> {
  // Fresh pages are slow to touch, and a kernel that pauses can spread that out.
  const isClear = ASC_NO_ASSERT && isUntouched();
  const vec = blank<T>(length);
  if (!isClear) vec.clear(length);
  return vec;
}

export function filled<T>(length: i32, value: T): Vec<T> {
  const vec = blank<T>(length);
  for (let i = 0; i < length; i++) vec[i] = value;
  return vec;
}

export function copyOf<T>(source: Vec<T>, length: i32): Vec<T> {
  const vec = blank<T>(length);
  vec.copyFrom(source, length);
  return vec;
}

/** 0, 1, 2, … */
export function sequence(length: i32): Vec<i32> {
  const vec = blank<i32>(length);
  for (let i = 0; i < length; i++) vec[i] = i;
  return vec;
}

/** Turns counts into the offsets at which each group begins, and returns their total. */
export function countsToOffsets(counts: Vec<i32>, length: i32): i32 {
  let total = 0;
  for (let i = 0; i < length; i++) {
    const count = counts[i];
    counts[i] = total;
    total += count;
  }
  return total;
}

/** Writes the positions of the flags that are 1, and returns how many. `positions` needs one spare element. */
export function listFlagged(flags: Vec<u8>, length: i32, positions: Vec<i32>): i32 {
  let count = 0;
  for (let i = 0; i < length; i++) {
    positions[count] = i;
    count += flags[i];
  }
  return count;
}

/** The bytes of one record. Two fill a cache line. */
const RECORD = 32;

/** One field of an array of records, indexed like a Vec. Fields that are read together then cost one cache miss. */
@final
@unmanaged
export class Field<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * RECORD);
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * RECORD, value);
  }
}

/** Returns the address of the first record. Its fields lie at offsets below 32. */
export function blankRecords(length: i32): usize {
  return (allocate(u64(length + 1) * RECORD) + RECORD - 1) & ~(RECORD - 1);
}
