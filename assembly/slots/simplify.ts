// Counts each line in the largest unit that allows the same matchings. That tightens the bound from prices, and often
// leaves single units: where all items take the same, or where no two fit together.

import { mark, rewind } from '../core/arena';
import { Packing } from '../core/packing';
import { filled, zeros } from '../core/vec';
import { Lines } from './lines';

/** Changes a packing that was cut from another, and in which each item fits by itself. Its prices no longer carry over. */
export function simplifyUnits(packing: Packing): void {
  const units = packing.units;
  const capacity = packing.capacity;
  if (!units || !capacity) return;
  const scratch = mark();
  const lines = new Lines(packing);
  const divisor = zeros<i32>(lines.count);
  const least = filled<i32>(lines.count, i32.MAX_VALUE);
  const most = filled<i32>(lines.count, 1);
  for (let range = 0; range < packing.ranges; range++) {
    const line = lines.lineOf[packing.from[range]];
    divisor[line] = commonDivisor(units[range], divisor[line]);
    least[line] = min(least[line], units[range]);
    most[line] = max(most[line], units[range]);
  }
  for (let line = 0; line < lines.count; line++) {
    // Where as many of the largest fit as of the smallest, only their number counts.
    let slot = lines.start[line];
    while (slot < lines.start[line + 1] && capacity[slot] / least[line] == capacity[slot] / most[line]) slot++;
    if (slot == lines.start[line + 1] || divisor[line] == 0) divisor[line] = most[line];
    for (slot = lines.start[line]; slot < lines.start[line + 1]; slot++) capacity[slot] /= divisor[line];
  }
  for (let range = 0; range < packing.ranges; range++) {
    units[range] = max(1, units[range] / divisor[lines.lineOf[packing.from[range]]]);
  }
  packing.setCapacities(capacity);
  rewind(scratch);
}

function commonDivisor(a: i32, b: i32): i32 {
  return b == 0 ? a : commonDivisor(b, a % b);
}
