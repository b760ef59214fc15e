// Shares the prices' bound out among the components. Each can be rounded down to a whole weight on its own.

import { mark, rewind } from '../core/arena';
import { filled, zeros } from '../core/vec';
import { Remainder } from '../remainder/remainder';
import { Prices } from './prices';

/** The prices are settled, and their items are the remainder's nodes. */
export function boundComponents(remainder: Remainder, prices: Prices): void {
  const scratch = mark();
  const packing = prices.packing;
  const bound = zeros<f64>(remainder.components);
  const beginner = filled<i32>(packing.slots, -1);
  for (let node = 0; node < packing.items; node++) {
    const component = remainder.componentOf[node];
    if (prices.excess[node] < 0) bound[component] -= prices.excess[node];
    for (let range = packing.offset[node]; range < packing.offset[node + 1]; range++) {
      beginner[packing.from[range]] = component;
    }
  }
  // A slot in which no range begins shares an item with the slot before it.
  for (let slot = 0, component = 0; slot < packing.slots; slot++) {
    if (beginner[slot] >= 0) component = beginner[slot];
    bound[component] += prices.settled[slot];
  }
  for (let component = 0; component < remainder.components; component++) {
    remainder.tighten(component, floor(bound[component]));
  }
  rewind(scratch);
}
