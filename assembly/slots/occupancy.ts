import { Packing } from '../core/packing';
import { Vec, zeros } from '../core/vec';

/** The slots that a matching covers: a bit for each, and a bit for each 64 of those, to cross long ranges fast. */
@unmanaged
export class Occupancy {
  private slots: Vec<u64>;
  private words: Vec<u64>;

  constructor(private packing: Packing) {
    this.slots = zeros<u64>((packing.slots >> 6) + 1);
    this.words = zeros<u64>((packing.slots >> 12) + 1);
  }

  @inline
  fits(item: i32): bool {
    const packing = this.packing;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      if (this.meets(packing.from[range], packing.to[range] - 1)) return false;
    }
    return true;
  }

  take(item: i32): void {
    const packing = this.packing;
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      for (let slot = packing.from[range], to = packing.to[range]; slot < to; slot++) {
        this.slots[slot >> 6] |= u64(1) << u64(slot);
        this.words[slot >> 12] |= u64(1) << u64(slot >> 6);
      }
    }
  }

  @inline
  private meets(first: i32, last: i32): bool {
    if ((last >> 6) - (first >> 6) < 2) return anyBit(this.slots, first, last);
    return (
      anyBit(this.words, (first >> 6) + 1, (last >> 6) - 1) ||
      anyBit(this.slots, first, first | 63) ||
      anyBit(this.slots, last & ~63, last)
    );
  }
}

@inline
function anyBit(bits: Vec<u64>, first: i32, last: i32): bool {
  let mask = ~u64(0) << u64(first);
  let word = first >> 6;
  for (; word < last >> 6 && (bits[word] & mask) == 0; word++) mask = ~u64(0);
  if (word == last >> 6) mask &= ~u64(0) >> u64(~last);
  return (bits[word] & mask) != 0;
}
