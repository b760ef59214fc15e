import { InputError, show } from '../model/errors';
import { checkSize } from '../model/faults';
import { type Reduction, checkList, reduction } from './reduction';

/**
 * Maximum independent set as a star (Theorem 6.5): each vertex becomes an edge, and each pair a moment that its two
 * edges share. Decodes to the chosen vertices, ascending.
 */
export function fromIndependentSet(vertexCount: number, pairs: readonly (readonly number[])[]): Reduction<number[]> {
  if (!Number.isInteger(vertexCount) || vertexCount < 0) {
    throw new InputError(`The vertex count is ${show(vertexCount)}. It must be a whole number from 0.`);
  }
  checkList(pairs, 'The pairs', '[[0, 1], [1, 2]]');
  checkSize(vertexCount, 2 * pairs.length);
  const isVertex = (vertex: number): boolean => Number.isInteger(vertex) && vertex >= 0 && vertex < vertexCount;
  const moments = Array.from({ length: vertexCount }, (): number[] => []);
  for (const [moment, pair] of pairs.entries()) {
    if (!Array.isArray(pair) || pair.length !== 2 || !pair.every(isVertex) || pair[0] === pair[1]) {
      throw new InputError(
        `Pair ${moment} is ${show(pair)}. Give two different vertices from 0 to ${vertexCount - 1}.`,
      );
    }
    for (const vertex of pair) moments[vertex].push(moment);
  }
  const edges = moments.map((shared, vertex) => ({
    u: vertex,
    v: vertexCount,
    intervals: (shared.length > 0 ? shared : [pairs.length + vertex]).map((moment) => [moment, moment + 1]),
  }));
  return reduction(edges, (vertices) => vertices);
}
