// Algorithm 1 of Mandal and Gupta: a maximum matching of a forest with one interval per edge, in O(n log n).
//
// Going up, each vertex schedules the edges its children offer twice: freely, and around its own parent edge.
// That edge is worth offering exactly when the second schedule is as large as the first. Only the marks of the two
// schedules are kept; `Forest.collect` turns them into edges going down.

import { sortByTime } from '../core/sort';
import { blank } from '../core/vec';
import { Forest, NONE, WHEN_BLOCKED, WHEN_FREE, fitsBeside } from './forest';
import { IDLE, startsAfter } from './schedule';

export function scheduleForest(forest: Forest): void {
  const children = blank<i32>(forest.vertices);
  for (let i = 0; i < forest.vertices; i++) {
    const parent = forest.at(i);
    const count = forest.listOffered(parent, children);
    sortByTime(children, count, forest);
    let freeUntil = IDLE;
    let blockedUntil = IDLE;
    let loss = 0;
    for (let k = 0; k < count; k++) {
      const child = forest.at(children[k]);
      const free = i32(startsAfter(child.first, freeUntil));
      const blocked = i32(startsAfter(child.first, blockedUntil)) & i32(fitsBeside(child, parent));
      freeUntil = select(child.last, freeUntil, free);
      blockedUntil = select(child.last, blockedUntil, blocked);
      child.above |= free * WHEN_FREE + blocked * WHEN_BLOCKED;
      loss += free - blocked;
    }
    if (loss == 0 && parent.edge != NONE) forest.offer(i, parent);
  }
}
