import { Vec } from './vec';

/** A 64-bit linear congruential generator with Knuth's MMIX constants. Only its high bits are used. */
@unmanaged
export class Random {
  private state: u64;

  constructor(seed: f64) {
    const spread = u64(i64(seed) + 1) * 0x9e3779b97f4a7c15;
    this.state = spread ^ (spread >> 29);
  }

  @inline
  next(): u32 {
    this.state = this.state * 6364136223846793005 + 1442695040888963407;
    return u32(this.state >> 32);
  }

  @inline
  below(limit: i32): i32 {
    return i32((u64(this.next()) * u64(limit)) >> 32);
  }

  shuffle(list: Vec<i32>, count: i32): void {
    for (let i = count - 1; i > 0; i--) {
      const other = this.below(i + 1);
      const entry = list[other];
      list[other] = list[i];
      list[i] = entry;
    }
  }

  /** Strictly between 0 and 1. */
  @inline
  fraction(): f64 {
    return (f64(this.next()) + 0.5) / 4294967296.0;
  }
}
