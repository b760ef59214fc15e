// The grid that first cuts windows into blocks of starts.

import { type Model, SLIDES, lengthOf } from '../model/requests/model';
import { BLOCKS } from './tuning';

/** The mean part of a cell that is left over after a duration. Starts on the grid cannot use that time. */
function waste(durations: number[], width: number): number {
  const stride = Math.ceil(durations.length / BLOCKS.sample);
  let [sum, count] = [0, 0];
  for (let i = 0; i < durations.length; i += stride, count++) {
    const cells = durations[i] / width;
    sum += Math.ceil(cells - 1e-9) - cells;
  }
  return sum / count;
}

/** A multiple of the shortest step in any window, or 0 where no start slides. */
export function firstWidth(model: Model): number {
  const { form, first, from, firstNeed } = model;
  const durations: number[] = [];
  let step = Infinity;
  for (let alternative = 0; alternative < form.length; alternative++) {
    if (!(form[alternative] & SLIDES) || form[alternative - 1] & SLIDES) continue;
    const interval = from[firstNeed[alternative]];
    step = Math.min(step, first[interval] - first[interval - 1]);
    durations.push(lengthOf(model, interval));
  }
  if (durations.length === 0) return 0;
  const cell = durations.reduce((sum, duration) => sum + duration) / durations.length / BLOCKS.perDuration / step;
  const aim = Math.max(cell, Math.min(2 * cell, BLOCKS.fewStarts), 1);
  let [best, least] = [Math.round(aim), Infinity];
  const stride = Math.ceil(aim / BLOCKS.sample);
  for (let starts = Math.ceil(aim / BLOCKS.leeway); starts <= aim * BLOCKS.leeway; starts += stride) {
    // Later rounds halve the cells. Of equally good widths, the one nearest to the aim is taken.
    const wastes = [1, 2, 4].map((parts) => waste(durations, (starts * step) / parts));
    const cost = wastes.reduce((sum, part) => sum + part) + Math.abs(starts / aim - 1) / BLOCKS.sample;
    if (cost < least) [best, least] = [starts, cost];
  }
  return best * step;
}
