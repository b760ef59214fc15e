// Algorithm 1 with weights, in O(n log n): weighted interval scheduling takes the place of the greedy schedule.
//
// An edge's gain is its weight less what its child's schedule loses by making room for it. Every amount is a pair
// of doubles, whole units and a remainder, held in one vector. Each half adds up without rounding, so every
// comparison is exact, also for weights that are not whole numbers.

import { sortByTime } from '../core/sort';
import { Vec, blank } from '../core/vec';
import { Forest, NONE, WHEN_BLOCKED, WHEN_FREE, fitsBeside } from './forest';

@inline
function isPositive(amount: v128): bool {
  return f64x2.extract_lane(amount, 0) + f64x2.extract_lane(amount, 1) > 0;
}

@unmanaged
class Scheduler {
  /** The children on offer, by last moment. */
  children: Vec<i32>;
  /** How many of those end before each one starts. */
  earlier: Vec<i32>;
  /** The heaviest schedule of the first k children. */
  best: Vec<v128>;
  gain: Vec<v128>;

  constructor(public forest: Forest) {
    this.children = blank<i32>(forest.vertices);
    this.earlier = blank<i32>(forest.vertices);
    this.best = blank<v128>(forest.vertices + 1);
    this.gain = blank<v128>(forest.vertices);
  }

  findEarlier(count: i32): void {
    const forest = this.forest;
    const children = this.children;
    for (let k = 0; k < count; k++) {
      const first = forest.at(children[k]).first;
      // Gallop backwards first: in a long run the answer is usually near.
      let high = k;
      let low = k - 1;
      for (let stride = 2; low >= 0 && forest[children[low]] >= first; stride <<= 1) {
        high = low;
        low -= stride;
      }
      for (low = max(low + 1, 0); low < high;) {
        const middle = (low + high) >> 1;
        if (forest[children[middle]] < first) low = middle + 1;
        else high = middle;
      }
      this.earlier[k] = low;
    }
  }

  /** Marks the heaviest schedule of one kind, and returns its gain. */
  @inline
  schedule(position: i32, count: i32, kind: i32): v128 {
    const forest = this.forest;
    const children = this.children;
    const best = this.best;
    best[0] = f64x2.splat(0);
    for (let k = 0; k < count; k++) {
      const taking = f64x2.add(best[this.earlier[k]], this.gain[children[k]]);
      const allowed = kind == WHEN_FREE || fitsBeside(forest.at(children[k]), forest.at(position));
      best[k + 1] = allowed && isPositive(f64x2.sub(taking, best[k])) ? taking : best[k];
    }
    for (let k = count - 1; k >= 0; k--) {
      if (!isPositive(f64x2.sub(best[k + 1], best[k]))) continue;
      forest.at(children[k]).above |= kind;
      k = this.earlier[k];
    }
    return best[count];
  }
}

export function scheduleWeightedForest(forest: Forest, whole: Vec<f64>, remainder: Vec<f64> | null): void {
  const scheduler = new Scheduler(forest);
  const gain = scheduler.gain;
  for (let i = 0; i < forest.vertices; i++) {
    const edge = forest.at(i).edge;
    if (edge != NONE) gain[i] = f64x2(whole[edge], remainder ? remainder[edge] : 0);
  }
  for (let i = 0; i < forest.vertices; i++) {
    const parent = forest.at(i);
    const count = forest.listOffered(parent, scheduler.children);
    sortByTime(scheduler.children, count, forest);
    scheduler.findEarlier(count);
    const free = scheduler.schedule(i, count, WHEN_FREE);
    if (parent.edge == NONE) continue;
    gain[i] = f64x2.add(gain[i], f64x2.sub(scheduler.schedule(i, count, WHEN_BLOCKED), free));
    if (isPositive(gain[i])) forest.offer(i, parent);
  }
}
