// The rooted forest that both tree programs walk: one record for each vertex, children before parents.
// A record fills half a cache line and holds all that a visit needs to know of a vertex.

import { allocate } from '../core/arena';
import { Vec, blank } from '../core/vec';

export const NONE = -1;

/** Marks on the edge to the parent: is it in the parent's schedule when the edge above that is left out, or taken? */
export const WHEN_FREE = 1;
export const WHEN_BLOCKED = 2;
const MARK_BITS = 2;

@unmanaged
export class Branch {
  /** The closed interval of the edge to the parent. */
  first: f64;
  last: f64;
  /** That edge's index in the input, or NONE at a root. */
  edge: i32;
  /** The next sibling on offer. */
  sibling: i32;
  /** The first of the children whose edges are worth taking. */
  offered: i32;
  /** The parent's position, and the marks in the lowest two bits. */
  above: i32;
}

@final
@unmanaged
export class Forest {
  /** Indexing gives a branch's last moment, which is what children are sorted by. */
  [key: number]: f64;

  private branches: usize;
  private position: Vec<i32>;

  constructor(
    public vertices: i32,
    order: Vec<i32>,
  ) {
    this.branches = (allocate(u64(vertices + 1) * offsetof<Branch>()) + 31) & ~31;
    const position = blank<i32>(vertices);
    this.position = position;
    for (let i = 0; i < vertices; i++) {
      position[order[i]] = i;
      const branch = this.at(i);
      branch.edge = NONE;
      branch.offered = NONE;
      branch.above = 0;
    }
  }

  @inline
  at(position: i32): Branch {
    assert(position >= 0 && position < this.vertices, 'out of bounds');
    return changetype<Branch>(this.branches + usize(position) * offsetof<Branch>());
  }

  @inline
  @operator('[]')
  lastAt(position: i32): f64 {
    return this.at(position).last;
  }

  /** Hangs a batch of edges, numbered from `base`, on whichever of their ends is the child. */
  hang(base: i32, count: i32, u: Vec<i32>, v: Vec<i32>, first: Vec<f64>, last: Vec<f64>): void {
    const position = this.position;
    // A loop of its own lets many of these cache misses overlap.
    for (let i = 0; i < count; i++) {
      u[i] = position[u[i]];
      v[i] = position[v[i]];
    }
    for (let i = 0; i < count; i++) {
      const child = this.at(min(u[i], v[i]));
      child.first = first[i];
      child.last = last[i];
      child.edge = base + i;
      child.above = max(u[i], v[i]) << MARK_BITS;
    }
  }

  /** Puts a child's edge on its parent's list of edges worth taking. */
  @inline
  offer(position: i32, child: Branch): void {
    const parent = this.at(child.above >> MARK_BITS);
    child.sibling = parent.offered;
    parent.offered = position;
  }

  @inline
  listOffered(parent: Branch, children: Vec<i32>): i32 {
    let count = 0;
    for (let child = parent.offered; child != NONE; child = this.at(child).sibling) children[count++] = child;
    return count;
  }

  /** The pass going down: each edge follows the schedule that fits the fate of the edge above it. */
  collect(chosen: Vec<u8>): void {
    const schedule = blank<u8>(this.vertices);
    for (let i = this.vertices - 1; i >= 0; i--) {
      const branch = this.at(i);
      const isTaken = i32((branch.above & schedule[branch.above >> MARK_BITS] & (WHEN_FREE | WHEN_BLOCKED)) != 0);
      schedule[i] = u8(select(WHEN_BLOCKED, WHEN_FREE, isTaken));
      if (branch.edge != NONE) chosen[branch.edge] = u8(isTaken);
    }
  }
}

/** Whether a child's edge can be taken together with the edge above its parent. */
@inline
export function fitsBeside(child: Branch, parent: Branch): bool {
  return bool(i32(child.last < parent.first) | i32(child.first > parent.last));
}
