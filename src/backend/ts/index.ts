import { LimitError } from '../../model/errors';
import type { Backend, Kernels } from '../kernels';
import { Forest } from './forest';
import { greedyIndependentSet } from './greedy';
import { halfIntegralOptimum } from './nemhauser-trotter';
import { type Graph, buildOverlaps } from './overlaps';
import { type Packing, stabbingBound } from './packing';
import { scheduleIntervals } from './schedule';
import { sortIntervals } from './sort';
import { findSlots } from './sweep';
import { scheduleForest } from './tree';
import { scheduleWeightedForest } from './weighted-tree';

const kernels: Kernels<Packing, Graph, Uint8Array> = {
  sortIntervals: (last) => new Uint32Array(sortIntervals(last).buffer),
  scheduleIntervals,
  matchForest(data, order, weights) {
    const forest = new Forest(data, order);
    if (weights) scheduleWeightedForest(forest, weights);
    else scheduleForest(forest);
    return forest.collect();
  },
  findSlots,
  countOverlaps: (packing) => packing.countOverlaps(),
  stabbingBound,
  buildOverlaps,
  halfIntegralOptimum,
  greedy: greedyIndependentSet,
};

export const tsBackend: Backend = (work) => {
  try {
    return work(kernels);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new LimitError(`The graph does not fit in memory (${error.message}). Split it by time or into parts.`);
  }
};
