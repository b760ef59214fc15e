import { Vec, blank } from '../../core/vec';

/**
 * How much of one provider is taken over time, as steps: each has a load from its key up to the next one's. Keys are
 * ranks of times. The arrays have a gap at the place of the last change, since work goes mostly in order of time.
 */
@unmanaged
export class Profile {
  /** The step that made the last `fits` fail. */
  fullFrom: i64 = 0;
  fullUntil: i64 = 0;
  fullLoad: f64 = 0;
  private keys: Vec<i64> = blank<i64>(8);
  private loads: Vec<f64> = blank<f64>(8);
  private length: i32 = 2;
  private gap: i32 = 2;
  private gapSize: i32 = 6;

  constructor() {
    this.keys[0] = i64.MIN_VALUE;
    this.keys[1] = i64.MAX_VALUE;
    this.loads[0] = this.loads[1] = 0;
  }

  /** Whether the load is nowhere above `most` from one key to before another. */
  fits(from: i64, until: i64, most: f64): bool {
    for (let step = this.find(from); this.keys[this.at(step)] < until; step++) {
      if (this.loads[this.at(step)] <= most) continue;
      this.fullFrom = this.keys[this.at(step)];
      this.fullUntil = this.keys[this.at(step + 1)];
      this.fullLoad = this.loads[this.at(step)];
      return false;
    }
    return true;
  }

  add(from: i64, until: i64, units: f64): void {
    const first = this.cut(from);
    for (let step = this.cut(until) - 1; step >= first; step--) this.loads[this.at(step)] += units;
  }

  @inline
  private at(step: i32): i32 {
    return step < this.gap ? step : step + this.gapSize;
  }

  /** The step that holds a key. */
  private find(key: i64): i32 {
    let low = 0;
    let high = this.length - 2;
    if (this.keys[this.at(high)] <= key) return high;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      const isAbove = this.keys[this.at(middle)] > key;
      high = select(middle, high, isAbove);
      low = select(low, middle, isAbove);
    }
    return low;
  }

  /** Returns the step that begins at a key, and makes one if need be. */
  private cut(key: i64): i32 {
    const step = this.find(key);
    if (this.keys[this.at(step)] == key) return step;
    if (this.gapSize == 0) this.grow();
    const keys = this.keys;
    const loads = this.loads;
    const size = this.gapSize;
    let gap = this.gap;
    for (; gap > step + 1; gap--) {
      keys[gap - 1 + size] = keys[gap - 1];
      loads[gap - 1 + size] = loads[gap - 1];
    }
    for (; gap < step + 1; gap++) {
      keys[gap] = keys[gap + size];
      loads[gap] = loads[gap + size];
    }
    keys[gap] = key;
    loads[gap] = loads[step];
    this.gap = gap + 1;
    this.gapSize--;
    this.length++;
    return gap;
  }

  private grow(): void {
    const keys = blank<i64>(3 * this.length);
    const loads = blank<f64>(3 * this.length);
    keys.copyFrom(this.keys, this.length);
    loads.copyFrom(this.loads, this.length);
    this.keys = keys;
    this.loads = loads;
    this.gap = this.length;
    this.gapSize = 2 * this.length;
  }
}
