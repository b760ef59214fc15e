import { Vec, blank, zeros } from '../core/vec';

/** Nodes waiting for a rule, first in, first out, each at most once. */
@unmanaged
export class Queue {
  length: i32 = 0;
  private head: i32 = 0;
  private nodes: Vec<i32>;
  private waiting: Vec<u8>;

  constructor(private capacity: i32) {
    this.nodes = blank<i32>(capacity);
    this.waiting = zeros<u8>(capacity);
  }

  @inline
  add(node: i32): void {
    if (this.waiting[node]) return;
    this.waiting[node] = 1;
    const at = this.head + this.length++;
    this.nodes[at < this.capacity ? at : at - this.capacity] = node;
  }

  @inline
  next(): i32 {
    const node = this.nodes[this.head];
    this.head = this.head + 1 < this.capacity ? this.head + 1 : 0;
    this.length--;
    this.waiting[node] = 0;
    return node;
  }
}
