import type { Below } from '../families';

const MODULUS = 2 ** 31 - 1;

/** Lehmer's generator. The targets for the hotel's rooms and for the offices hold for its draws. */
export function drawing(seed: number): Below {
  let state = (1_000_003 * seed) % MODULUS;
  return (n) => (state = (state * 48_271) % MODULUS) % n;
}
