import { Vec, blank, zeros } from './vec';

/** The numbers below `count`, grouped by key. Those with key k are members[start[k] .. start[k + 1]), ascending. */
@unmanaged
export class Buckets {
  start: Vec<i32>;
  members: Vec<i32>;

  /** Each key is below `keys`. A number with a negative key is left out. */
  constructor(keyOf: Vec<i32>, count: i32, keys: i32) {
    const start = (this.start = zeros<i32>(keys + 2));
    const members = (this.members = blank<i32>(count));
    for (let i = 0; i < count; i++) if (keyOf[i] >= 0) start[keyOf[i] + 2] += 1;
    for (let key = 0; key < keys; key++) start[key + 2] += start[key + 1];
    for (let i = 0; i < count; i++) {
      if (keyOf[i] < 0) continue;
      members[start[keyOf[i] + 1]] = i;
      start[keyOf[i] + 1] += 1;
    }
  }

  @inline
  size(key: i32): i32 {
    return this.start[key + 1] - this.start[key];
  }
}
