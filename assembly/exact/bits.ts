// Sets of a component's nodes, as `words` 64-bit words each.

import { Vec } from '../core/vec';

export type Bits = Vec<u64>;

export const NONE = -1;

@inline
export function has(set: Bits, node: i32): bool {
  return ((set[node >> 6] >> u64(node)) & 1) != 0;
}

@inline
export function add(set: Bits, node: i32): void {
  set[node >> 6] |= u64(1) << u64(node);
}

@inline
export function drop(set: Bits, node: i32): void {
  set[node >> 6] &= ~(u64(1) << u64(node));
}

/** The lowest member of the set's word number `word`, given what is left of that word. */
@inline
export function lowest(word: i32, rest: u64): i32 {
  return (word << 6) + i32(ctz(rest));
}

@inline
export function first(set: Bits, words: i32): i32 {
  let word = 0;
  while (word < words && set[word] == 0) word++;
  return word < words ? lowest(word, set[word]) : NONE;
}

@inline
export function assign(set: Bits, other: Bits, words: i32): void {
  for (let word = 0; word < words; word++) set[word] = other[word];
}

@inline
export function empty(set: Bits, words: i32): void {
  for (let word = 0; word < words; word++) set[word] = 0;
}

@inline
export function unite(set: Bits, other: Bits, words: i32): void {
  for (let word = 0; word < words; word++) set[word] |= other[word];
}

@inline
export function subtract(set: Bits, other: Bits, words: i32): void {
  for (let word = 0; word < words; word++) set[word] &= ~other[word];
}

/** Writes the intersection to `set`, and returns whether it has a member. */
@inline
export function intersect(set: Bits, a: Bits, b: Bits, words: i32): bool {
  let any: u64 = 0;
  for (let word = 0; word < words; word++) any |= set[word] = a[word] & b[word];
  return any != 0;
}

@inline
export function countShared(a: Bits, b: Bits, words: i32): i32 {
  let count = 0;
  for (let word = 0; word < words; word++) count += i32(popcnt(a[word] & b[word]));
  return count;
}
