// A line that begins with # is a comment, or a row whose first cell is a reference such as "#1041".

import { isTimeLike } from '../values/notation';
import { looksLikeData } from './dialect';
import { holdsTimes, profileOf } from './profile';

const JUDGED_ROWS = 20;

/** Returns a test of whether such a line has the shape of these rows: as many cells, and times where they have them. */
export function shapeOf(rows: readonly string[][]): (cells: readonly string[]) => boolean {
  const data = rows.slice(-JUDGED_ROWS).filter(looksLikeData);
  const model = data.at(-1) ?? rows.at(-1);
  const profiles = (model ?? []).map((_, column) => profileOf(data.map((cells) => cells[column] ?? '')));
  const times = profiles.flatMap((profile, column) => (holdsTimes(profile) ? [column] : []));
  const numbers = profiles.flatMap(({ kind }, column) => (kind === 'number' && column > 0 ? [column] : []));
  return (cells) => {
    // A space after the mark is how people write a comment.
    if (!/^#( ?\d|[^\s#])/.test(cells[0]) || (model && cells.length !== model.length)) return false;
    if (times.length > 0) return times.some((column) => holdsTimes(profileOf([cells[column]])));
    if (numbers.length > 0) return numbers.every((column) => isTimeLike(cells[column]));
    return looksLikeData(cells) || (model !== undefined && /^# ?\d/.test(cells[0]));
  };
}
