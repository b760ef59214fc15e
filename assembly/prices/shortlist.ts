// Where the overlap graph is too large to build, the prices say which items to build it on.

import { mark, rewind } from '../core/arena';
import { Random } from '../core/random';
import { sortByTime } from '../core/sort';
import { Vec, blank } from '../core/vec';
import { Incumbent } from '../slots/incumbent';
import { Prices } from './prices';

/** Small beside an excess or a share, so that these two only break ties. */
const CROWDING = 0.2;
const CHANCE = 0.01;

/** Lists the items whose excess is at most `mostExcess`, the most promising first, and returns how many. */
export function shortlist(prices: Prices, incumbent: Incumbent, mostExcess: f64, seed: f64, list: Vec<i32>): i32 {
  const scratch = mark();
  const packing = prices.packing;
  const random = new Random(seed);
  const rank = blank<f64>(packing.items);
  let count = 0;
  let mostCrowded: f64 = 1;
  for (let item = 0; item < packing.items; item++) {
    if (prices.excess[item] > mostExcess) continue;
    list[count++] = item;
    rank[item] = 0;
    for (let range = packing.offset[item]; range < packing.offset[item + 1]; range++) {
      rank[item] += packing.around(range);
    }
    mostCrowded = max(mostCrowded, rank[item]);
  }
  for (let i = 0; i < count; i++) {
    const item = list[i];
    const taken = prices.share[item] + f64(incumbent.chosen[packing.itemIn(incumbent.packing, item)]);
    const tie = (CROWDING * rank[item]) / mostCrowded + CHANCE * random.fraction();
    rank[item] = prices.excess[item] / packing.weight[item] - taken + tie;
  }
  sortByTime(list, count, rank);
  rewind(scratch);
  return count;
}
