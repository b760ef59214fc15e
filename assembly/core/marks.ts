import { Vec, zeros } from './vec';

/** A set of nodes that is emptied in constant time. */
@unmanaged
export class Marks {
  private stamps: Vec<i32>;
  private now: i32 = 1;

  constructor(private size: i32) {
    this.stamps = zeros<i32>(size);
  }

  @inline
  clear(): void {
    if (++this.now < i32.MAX_VALUE) return;
    this.stamps.clear(this.size);
    this.now = 1;
  }

  @inline
  add(node: i32): void {
    this.stamps[node] = this.now;
  }

  @inline
  has(node: i32): bool {
    return this.stamps[node] == this.now;
  }
}
