import { Vec, blank, filled } from './vec';

const ABSENT = -1;

/** A binary heap of numbers below `size`, the least key first. A member's key can be lowered. */
@unmanaged
export class Heap {
  length: i32 = 0;
  private members: Vec<i32>;
  private keys: Vec<i64>;
  private placeOf: Vec<i32>;

  constructor(size: i32) {
    this.members = blank<i32>(size);
    this.keys = blank<i64>(size);
    this.placeOf = filled<i32>(size, ABSENT);
  }

  /** Adds a member, or gives it a lower key. */
  push(member: i32, key: i64): void {
    let at = this.placeOf[member] == ABSENT ? this.length++ : this.placeOf[member];
    for (; at > 0 && this.keys[(at - 1) >> 1] > key; at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    this.put(at, member, key);
  }

  pop(): i32 {
    const least = this.members[0];
    const last = --this.length;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      child += i32(child + 1 < last && this.keys[child + 1] < this.keys[child]);
      if (this.keys[child] >= this.keys[last]) break;
      this.move(child, at);
      at = child;
    }
    this.move(last, at);
    this.placeOf[least] = ABSENT;
    return least;
  }

  clear(): void {
    while (this.length > 0) this.placeOf[this.members[--this.length]] = ABSENT;
  }

  @inline
  private move(from: i32, to: i32): void {
    this.put(to, this.members[from], this.keys[from]);
  }

  @inline
  private put(at: i32, member: i32, key: i64): void {
    this.members[at] = member;
    this.keys[at] = key;
    this.placeOf[member] = at;
  }
}
