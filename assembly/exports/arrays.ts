import { Vec, blank, filled } from '../core/vec';

export { listFlagged } from '../core/vec';

export function reserve(length: i32, bytesEach: i32): usize {
  if (bytesEach == 1) return changetype<usize>(blank<u8>(length));
  return bytesEach == 4 ? changetype<usize>(blank<i32>(length)) : changetype<usize>(blank<f64>(length));
}

export function newFlags(length: i32, value: u8): Vec<u8> {
  const flags = blank<u8>(length);
  memory.fill(changetype<usize>(flags), value, length);
  return flags;
}

export function newOnes(length: i32): Vec<f64> {
  return filled<f64>(length, 1);
}
