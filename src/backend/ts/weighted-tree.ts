// The twin of assembly/paper/weighted-tree.ts. Amount i is whole units at 2i and the remainder at 2i + 1.

import type { SplitWeights } from '../kernels';
import { type Forest, NONE, WHEN_BLOCKED, WHEN_FREE } from './forest';

class Scheduler {
  readonly children: Int32Array;
  readonly gain: Float64Array;
  readonly best: Float64Array;
  private readonly earlier: Int32Array;

  constructor(private readonly forest: Forest) {
    this.children = new Int32Array(forest.vertices);
    this.earlier = new Int32Array(forest.vertices);
    this.best = new Float64Array(2 * forest.vertices + 2);
    this.gain = new Float64Array(2 * forest.vertices);
  }

  findEarlier(count: number): void {
    const { forest, children, earlier } = this;
    for (let k = 0; k < count; k++) {
      const first = forest.first(children[k]);
      let high = k;
      let low = k - 1;
      for (let stride = 2; low >= 0 && forest.last(children[low]) >= first; stride <<= 1) {
        high = low;
        low -= stride;
      }
      for (low = Math.max(low + 1, 0); low < high;) {
        const middle = (low + high) >> 1;
        if (forest.last(children[middle]) < first) low = middle + 1;
        else high = middle;
      }
      earlier[k] = low;
    }
  }

  /** Marks the heaviest schedule of one kind, and leaves its gain as amount `count` of `best`. */
  schedule(parent: number, count: number, kind: number): void {
    const { forest, children, earlier, best, gain } = this;
    for (let k = 0; k < count; k++) {
      const whole = best[2 * earlier[k]] + gain[2 * children[k]];
      const remainder = best[2 * earlier[k] + 1] + gain[2 * children[k] + 1];
      const allowed = kind === WHEN_FREE || forest.fitsBeside(children[k], parent);
      const takes = allowed && whole - best[2 * k] + (remainder - best[2 * k + 1]) > 0;
      best[2 * k + 2] = takes ? whole : best[2 * k];
      best[2 * k + 3] = takes ? remainder : best[2 * k + 1];
    }
    for (let k = count - 1; k >= 0; k--) {
      if (best[2 * k + 2] === best[2 * k] && best[2 * k + 3] === best[2 * k + 1]) continue;
      forest.mark(children[k], kind);
      k = earlier[k];
    }
  }
}

export function scheduleWeightedForest(forest: Forest, { whole, remainder }: SplitWeights): void {
  const scheduler = new Scheduler(forest);
  const { gain, best } = scheduler;
  for (let i = 0; i < forest.vertices; i++) {
    const edge = forest.edge(i);
    if (edge === NONE) continue;
    gain[2 * i] = whole[edge];
    if (remainder) gain[2 * i + 1] = remainder[edge];
  }
  for (let parent = 0; parent < forest.vertices; parent++) {
    const count = forest.listOffered(parent, scheduler.children);
    scheduler.findEarlier(count);
    scheduler.schedule(parent, count, WHEN_FREE);
    if (forest.edge(parent) === NONE) continue;
    const freeWhole = best[2 * count];
    const freeRemainder = best[2 * count + 1];
    scheduler.schedule(parent, count, WHEN_BLOCKED);
    gain[2 * parent] += best[2 * count] - freeWhole;
    gain[2 * parent + 1] += best[2 * count + 1] - freeRemainder;
    if (gain[2 * parent] + gain[2 * parent + 1] > 0) forest.offer(parent);
  }
}
