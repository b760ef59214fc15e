// Branch and reduce on one component, with a stack in place of recursion so that it can stop and go on.
//
// A frame asks for the heaviest independent set of its `open` nodes, if that beats its `floor`. It reduces them and
// bounds them. Where they have fallen apart, a child frame solves one part. Otherwise a child tries a pivot in, and
// the frame goes on with the pivot out. A child always has fewer nodes, which limits the depth.

import { burn, hasFuel } from '../core/fuel';
import { Vec, blank } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Bits, NONE, add, assign, countShared, drop, empty, has, subtract, unite } from './bits';
import { Matrix } from './matrix';

@unmanaged
class Frame {
  open: Bits;
  taken: Bits;
  /** The weight of `taken`. */
  gained: f64 = 0;
  /** Once `found`, this is the weight of `best`. */
  floor: f64 = 0;
  found: bool = false;
  best: Bits;
  /** What the child is trying: a pivot, or NONE for a part. */
  pivot: i32 = NONE;

  constructor(words: i32) {
    this.open = blank<u64>(words);
    this.taken = blank<u64>(words);
    this.best = blank<u64>(words);
  }
}

@unmanaged
export class Brancher {
  component: i32 = NONE;
  private matrix: Matrix;
  private frames: Vec<Frame>;
  private depth: i32 = 0;

  constructor(
    private remainder: Remainder,
    capacity: i32,
  ) {
    this.matrix = new Matrix(capacity);
    this.frames = blank<Frame>(capacity + 2);
    for (let i = 0; i < capacity + 2; i++) this.frames[i] = new Frame((capacity + 63) >> 6);
  }

  begin(component: i32): void {
    const matrix = this.matrix;
    this.component = component;
    matrix.load(this.remainder, component);
    const root = this.frames[0];
    empty(root.open, matrix.words);
    for (let node = 0; node < matrix.nodes; node++) add(root.open, node);
    this.depth = -1;
    this.push(this.remainder.weightOf[component]);
    this.remainder.tighten(component, matrix.coverBound(root.open, Infinity));
  }

  /** Returns true once the component is closed. */
  advance(): bool {
    while (this.depth >= 0) {
      if (!hasFuel()) return false;
      if (this.expand(this.frames[this.depth])) continue;
      do this.depth--;
      while (this.depth >= 0 && !this.resume(this.frames[this.depth], this.frames[this.depth + 1]));
    }
    this.close(this.frames[0]);
    return true;
  }

  /** The new frame's `open` has been written. */
  private push(floor: f64): void {
    const frame = this.frames[++this.depth];
    empty(frame.taken, this.matrix.words);
    frame.gained = 0;
    frame.floor = floor;
    frame.found = false;
  }

  /** Pushes a child, or returns false where the frame is finished. */
  private expand(frame: Frame): bool {
    const matrix = this.matrix;
    const words = matrix.words;
    const open = frame.open;
    burn(40);
    frame.gained += matrix.reduce(open, frame.taken);
    const needed = frame.floor - frame.gained;
    if (matrix.coverBound(open, needed) <= needed) return false;
    const count = countShared(open, open, words);
    if (count == 0) {
      this.record(frame, frame.gained);
      return false;
    }
    const child = this.frames[this.depth + 1].open;
    const connected = matrix.findConnected(open, child);
    if (connected < count) {
      if (2 * connected > count) for (let word = 0; word < words; word++) child[word] ^= open[word];
      subtract(open, child, words);
      frame.pivot = NONE;
      this.push(needed - matrix.coverBound(open, Infinity));
    } else {
      // A better set holds a node that the cover left unpaid.
      frame.pivot = matrix.busiest(matrix.unpaid, open);
      assign(child, open, words);
      subtract(child, matrix.around[frame.pivot], words);
      this.push(needed - matrix.weight[frame.pivot]);
    }
    return true;
  }

  /** Takes in a finished child. Returns false where that finishes the frame too. */
  private resume(frame: Frame, child: Frame): bool {
    const words = this.matrix.words;
    if (frame.pivot == NONE) {
      if (!child.found) return false;
      frame.gained += child.floor;
      unite(frame.taken, child.best, words);
      return true;
    }
    if (child.found) {
      this.record(frame, frame.gained + this.matrix.weight[frame.pivot] + child.floor);
      unite(frame.best, child.best, words);
      add(frame.best, frame.pivot);
    }
    drop(frame.open, frame.pivot);
    return true;
  }

  private record(frame: Frame, weight: f64): void {
    frame.found = true;
    frame.floor = weight;
    assign(frame.best, frame.taken, this.matrix.words);
  }

  private close(root: Frame): void {
    const remainder = this.remainder;
    const start = remainder.start[this.component];
    for (let node = 0; root.found && node < this.matrix.nodes; node++) {
      remainder.setChosen(start + this.matrix.place[node], has(root.best, node));
    }
    remainder.tighten(this.component, root.floor);
  }
}
