import { Vec, sequence } from './vec';

/** Disjoint sets, each led by its lowest member. */
@unmanaged
export class Unions {
  private above: Vec<i32>;

  constructor(size: i32) {
    this.above = sequence(size);
  }

  leader(member: i32): i32 {
    const above = this.above;
    for (; above[member] != member; member = above[member]) above[member] = above[above[member]];
    return member;
  }

  unite(a: i32, b: i32): void {
    a = this.leader(a);
    b = this.leader(b);
    this.above[max(a, b)] = min(a, b);
  }
}
