// Hands the components that are small enough to branch and reduce, the smallest first.

import { burn, fuelLeft, hasFuel } from '../core/fuel';
import { sortByTime } from '../core/sort';
import { Vec, blank } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Brancher } from './branch';

/** Keeps the matrix in the second cache level, and one expansion within a slice. */
const MOST_NODES = 768;

/** Clique covers beat prices as a bound where this share of all pairs are neighbours. */
const DENSE = 0.06;

export function suitsProver(remainder: Remainder, component: i32): bool {
  const nodes = remainder.size(component);
  const arcs =
    remainder.graph.offset[remainder.start[component + 1]] - remainder.graph.offset[remainder.start[component]];
  return nodes <= MOST_NODES && f64(arcs) >= DENSE * nodes * nodes;
}

@unmanaged
export class Prover {
  private queue: Vec<i32>;
  private count: i32 = 0;
  private at: i32 = 0;
  private brancher: Brancher;
  /** What is left of the current component's patience, or 0 before it begins. */
  private patienceLeft: f64 = 0;
  private floor: f64 = 0;

  constructor(private remainder: Remainder) {
    const size = blank<f64>(remainder.components);
    const queue = (this.queue = blank<i32>(remainder.components));
    let count = 0;
    for (let component = 0; component < remainder.components; component++) {
      size[component] = remainder.size(component);
      if (size[component] <= MOST_NODES) queue[count++] = component;
    }
    sortByTime(queue, count, size);
    this.count = count;
    this.brancher = new Brancher(remainder, count > 0 ? i32(size[queue[count - 1]]) : 0);
  }

  /** Goes once through the open components, giving each `patience` steps at most. Returns true at the end. */
  advance(patience: f64): bool {
    const remainder = this.remainder;
    for (; this.at < this.count; this.at++, this.patienceLeft = 0) {
      const component = this.queue[this.at];
      if (!remainder.isOpen(component)) continue;
      if (!hasFuel()) return false;
      // A better set from the search prunes more than the work so far has.
      if (this.patienceLeft == 0 || remainder.weightOf[component] > this.floor) {
        this.brancher.begin(component);
        this.floor = remainder.weightOf[component];
        this.patienceLeft = patience;
      }
      const withheld = i32(max(f64(fuelLeft()) - this.patienceLeft, 0));
      burn(withheld);
      const granted = fuelLeft();
      const isClosed = this.brancher.advance();
      this.patienceLeft -= granted - fuelLeft();
      burn(-withheld);
      if (isClosed) continue;
      if (this.patienceLeft > 0) return false;
    }
    this.at = 0;
    return true;
  }
}
