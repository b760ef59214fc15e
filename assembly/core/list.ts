import { Vec, blank } from './vec';

/** A Vec that grows. It moves to the top of the arena when it does, so rewind nothing below that while it is in use. */
@unmanaged
export class List<T> {
  length: i32 = 0;
  items: Vec<T>;

  constructor(private room: i32) {
    this.items = blank<T>(room);
  }

  @inline
  push(value: T): void {
    if (this.length == this.room) this.grow();
    this.items[this.length++] = value;
  }

  /** Returns the items, with room for this many more. */
  roomFor(more: i32): Vec<T> {
    while (this.length + more > this.room) this.grow();
    return this.items;
  }

  private grow(): void {
    if (this.room > 1 << 28) abort('out of memory');
    const items = blank<T>((this.room = 2 * this.room + 16));
    items.copyFrom(this.items, this.length);
    this.items = items;
  }
}
