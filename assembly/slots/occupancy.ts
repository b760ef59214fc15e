import { Packing } from '../core/packing';
import { Vec, copyOf, zeros } from '../core/vec';
import { Room } from './room';

/**
 * Which slots are full. Where every capacity is 1 that is a bit for each, and a bit for each 64 of those, to cross
 * long ranges fast.
 */
@unmanaged
export class Occupancy {
  private slots: Vec<u64>;
  private words: Vec<u64>;
  private room: Room | null;

  constructor(slots: i32, capacity: Vec<i32> | null) {
    this.slots = zeros<u64>((slots >> 6) + 1);
    this.words = zeros<u64>((slots >> 12) + 1);
    this.room = capacity ? new Room(copyOf<i32>(capacity, slots), slots) : null;
  }

  fits(packing: Packing, item: i32): bool {
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      if (!this.isFree(packing.from[range], packing.to[range], packing.unitsOf(range))) return false;
    }
    return true;
  }

  take(packing: Packing, item: i32): void {
    this.holdItem(packing, item, true);
  }

  /** Takes an item that fits, or gives back one that was taken. */
  holdItem(packing: Packing, item: i32, isTaken: bool): void {
    for (let range = packing.offset[item], end = packing.offset[item + 1]; range < end; range++) {
      this.hold(packing.from[range], packing.to[range], isTaken, packing.unitsOf(range));
    }
  }

  roomAt(slot: i32): i32 {
    const room = this.room;
    return room ? room.at(slot) : i32(~(this.slots[slot >> 6] >> u64(slot)) & 1);
  }

  @inline
  private isFree(from: i32, to: i32, units: i32): bool {
    const room = this.room;
    if (room) return room.isFree(from, to, units);
    const last = to - 1;
    if ((last >> 6) - (from >> 6) < 2) return !anyBit(this.slots, from, last);
    return !(
      anyBit(this.words, (from >> 6) + 1, (last >> 6) - 1) ||
      anyBit(this.slots, from, from | 63) ||
      anyBit(this.slots, last & ~63, last)
    );
  }

  @inline
  private hold(from: i32, to: i32, isTaken: bool, units: i32): void {
    const room = this.room;
    if (room) return room.add(from, to, isTaken ? -units : units);
    for (; from < to; from = (from | 63) + 1) {
      const word = from >> 6;
      const bit = u64(1) << u64(word);
      this.slots[word] ^= (~u64(0) << u64(from)) & (~u64(0) >> u64(~min(to - 1, from | 63)));
      this.words[word >> 6] = this.slots[word] ? this.words[word >> 6] | bit : this.words[word >> 6] & ~bit;
    }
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
