import { LimitError } from '../../model/errors';
import { MOST_BYTES, MOST_UNPACKING, UNPACKING_ALLOWANCE } from '../limits';

/** Packed bytes are unpacked this many at a time, which makes at most 16 MiB between two checks. */
export const PACKED_STEP = 2 ** 14;

export function checkByteCount(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new LimitError(`The file holds more than ${MOST_BYTES / 2 ** 30} GiB. Split it by time or into parts.`);
}

export function checkUnpacking(packed: number, unpacked: number): void {
  if (unpacked > UNPACKING_ALLOWANCE + MOST_UNPACKING * packed) {
    throw new LimitError(`The file unpacks to over ${MOST_UNPACKING} times its size. If it is sound, unpack it first.`);
  }
  checkByteCount(unpacked);
}
