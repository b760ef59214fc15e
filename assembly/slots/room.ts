import { Vec, filled, zeros } from '../core/vec';

const BLOCK_BITS = 6;
const BLOCK = 1 << BLOCK_BITS;
const STALE = i32.MIN_VALUE;

/** How many more units each slot can take. A long range is changed and tested a block of slots at a time. */
@unmanaged
export class Room {
  /** A slot's room is its `own` plus its block's `shared`. */
  private shared: Vec<i32>;
  /** The least `own` in each block. */
  private least: Vec<i32>;

  /** Takes over the capacities. */
  constructor(
    private own: Vec<i32>,
    slots: i32,
  ) {
    this.shared = zeros<i32>((slots >> BLOCK_BITS) + 1);
    this.least = filled<i32>((slots >> BLOCK_BITS) + 1, STALE);
  }

  @inline
  at(slot: i32): i32 {
    return this.own[slot] + this.shared[slot >> BLOCK_BITS];
  }

  isFree(from: i32, to: i32, units: i32): bool {
    while (from < to) {
      const block = from >> BLOCK_BITS;
      const end = min(to, (block + 1) << BLOCK_BITS);
      if (end - from < BLOCK) {
        if (this.leastOwn(from, end) + this.shared[block] < units) return false;
      } else {
        if (this.least[block] == STALE) this.least[block] = this.leastOwn(from, end);
        if (this.least[block] + this.shared[block] < units) return false;
      }
      from = end;
    }
    return true;
  }

  add(from: i32, to: i32, change: i32): void {
    while (from < to) {
      const block = from >> BLOCK_BITS;
      const end = min(to, (block + 1) << BLOCK_BITS);
      if (end - from == BLOCK) this.shared[block] += change;
      else {
        for (let slot = from; slot < end; slot++) this.own[slot] += change;
        this.least[block] = STALE;
      }
      from = end;
    }
  }

  @inline
  private leastOwn(from: i32, to: i32): i32 {
    let least = i32.MAX_VALUE;
    for (let slot = from; slot < to; slot++) least = min(least, this.own[slot]);
    return least;
  }
}
