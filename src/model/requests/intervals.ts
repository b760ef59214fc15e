import { InputError } from '../errors';
import { dataFromEdges } from '../graph/from-edges';
import type { Edge, Ends, GraphData } from '../types';

/** Checks intervals and weights as those of edges are checked. Edge i of the result is owner i. */
export function readIntervals(
  owners: readonly Pick<Edge, 'intervals' | 'weight'>[],
  ends: Ends,
  nameOf: (index: number) => string,
): GraphData {
  try {
    return dataFromEdges(
      owners.map(({ intervals, weight }) => ({ u: 0, v: 1, intervals, weight })),
      ends,
    );
  } catch (error) {
    if (!(error instanceof InputError) || error.edge === undefined) throw error;
    throw new InputError(nameOf(error.edge) + error.message.slice(error.message.indexOf(':')));
  }
}
