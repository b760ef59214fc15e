// The twin of assembly/paper/tree.ts.

import { type Forest, NONE, WHEN_BLOCKED, WHEN_FREE } from './forest';
import { IDLE, startsAfter } from './schedule';

export function scheduleForest(forest: Forest): void {
  const children = new Int32Array(forest.vertices);
  for (let parent = 0; parent < forest.vertices; parent++) {
    const count = forest.listOffered(parent, children);
    let freeUntil = IDLE;
    let blockedUntil = IDLE;
    let loss = 0;
    for (let k = 0; k < count; k++) {
      const child = children[k];
      if (startsAfter(forest.first(child), freeUntil)) {
        freeUntil = forest.last(child);
        forest.mark(child, WHEN_FREE);
        loss++;
      }
      if (startsAfter(forest.first(child), blockedUntil) && forest.fitsBeside(child, parent)) {
        blockedUntil = forest.last(child);
        forest.mark(child, WHEN_BLOCKED);
        loss--;
      }
    }
    if (loss === 0 && forest.edge(parent) !== NONE) forest.offer(parent);
  }
}
