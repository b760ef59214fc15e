// Temporal knapsack: the number of items, the capacity, then "profit size start end" for each.

import type { AnyBooking, Problem } from './problem';

export function knapsack([text]: string[]): Problem<AnyBooking> {
  const [count, capacity, ...rest] = text.trim().split(/\s+/).map(Number);
  const requests = Array.from({ length: count }, (_, id): AnyBooking => {
    const [weight, units, start, end] = rest.slice(4 * id, 4 * id + 4);
    return { id, weight, intervals: [[start, end]], needs: [{ providers: ['store'], units }] };
  });
  return { requests, options: { capacities: { store: capacity } } };
}
