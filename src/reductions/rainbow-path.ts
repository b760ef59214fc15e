import { InputError, show } from '../model/errors';
import { isVertex } from '../model/faults';
import { type Reduction, checkList, reduction } from './reduction';

/**
 * Maximum rainbow matching of a path as a star with two intervals per edge (Theorem 5.1). `colours[i]` is the colour
 * of the path's edge from vertex i to i + 1. Decodes to the positions of the chosen path edges, ascending.
 */
export function fromRainbowPath(colours: readonly (string | number)[]): Reduction<number[]> {
  checkList(colours, 'The colours', "['red', 'blue', 'red']");
  const momentOf = new Map<string | number, number>();
  const edges = Array.from(colours, (colour, i) => {
    if (!isVertex(colour)) throw new InputError(`Colour ${i} is ${show(colour)}. Give a number or a name.`);
    const moment = momentOf.get(colour) ?? colours.length + 1 + momentOf.size;
    momentOf.set(colour, moment);
    return {
      u: i,
      v: colours.length,
      intervals: [
        [i, i + 2],
        [moment, moment + 1],
      ],
    };
  });
  return reduction(edges, (positions) => positions);
}
