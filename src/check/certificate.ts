// Recomputes an upper bound from prices. For any prices from 0 on moments at vertices, no matching outweighs
//
//   the sum of the prices, each times its vertex's capacity
//   + the sum over edges of max(0, weight − the prices at its two ends while it is active),
//
// since a matching pays each price that often at most. The prices are first rounded to a grid on which they add up exactly.

import { capacityOf, intervalOffset, vertexName } from '../model/graph/data';
import { Sum } from '../model/doubles';
import type { JsonTime } from '../model/graph/json';
import { Numbering } from '../model/numbering';
import type { GraphData, Vertex } from '../model/types';
import { MARGIN, type Placed, TOLERANCE, Tariff, falseBound, readPrices } from './prices';

export interface Price<T = number> {
  readonly vertex: Vertex;
  readonly time: T;
  readonly price: number;
}

/** In the stored form, an infinite time is a string. */
export interface Certificate<T = number> {
  readonly version: 1;
  /** What the prices prove, before it is rounded down to a weight that a matching can have. */
  readonly bound: number;
  readonly prices: readonly Price<T>[];
}

/** The solver rounds each weight to this share of the total. */
const WEIGHT_ROUNDING = 2 ** -46;

/** The bound, or a sentence that says why the certificate proves none. O((prices + intervals) log prices). */
export function certifiedBound(data: GraphData, certificate: Certificate<JsonTime>): number | string {
  const numbering = new Numbering(data.vertices);
  for (let vertex = 0; vertex < data.vertices; vertex++) numbering.numberOf(vertexName(data, vertex));
  const prices = readPrices(certificate, { field: 'vertex', numbering, capacityOf: (x) => capacityOf(data, x) });
  if (typeof prices === 'string') return prices;
  const { raw, drift } = sumBound(data, prices);
  const weights = data.weight?.reduce((sum, weight) => sum + weight, 0) ?? 0;
  if (!(Math.abs(raw - certificate.bound) <= TOLERANCE * raw + WEIGHT_ROUNDING * weights * data.u.length + drift)) {
    return falseBound(certificate.bound, raw);
  }
  const isWhole = data.weight?.every(Number.isInteger) ?? true;
  return isWhole ? Math.floor(raw * (1 + MARGIN)) : raw * (1 + MARGIN);
}

/** `drift` is how far capacities have magnified the rounding of the prices. */
function sumBound(data: GraphData, prices: Placed[]): { raw: number; drift: number } {
  const isFree = ({ owner }: Placed): boolean => capacityOf(data, owner) === 0;
  const charged = prices.filter((price) => !isFree(price));
  const paid = new Tariff(charged, data.vertices);
  // Prices at capacity 0 may be of any size, and would coarsen the grid of the others. So they are kept apart, as
  // shares of the heaviest weight. Their rounding is harmless: no matching has an edge that pays one.
  const heaviest = data.weight?.reduce((most, weight) => Math.max(most, weight), 0) ?? 1;
  const shares = prices.filter(isFree).map((free) => ({ ...free, price: Math.min(1, free.price / heaviest) }));
  const paidFree = shares.length > 0 ? new Tariff(shares, data.vertices) : undefined;

  const bound = new Sum();
  let drift = 0;
  for (const { owner, price } of charged) {
    bound.add(capacityOf(data, owner) * paid.rounded(price));
    drift += (capacityOf(data, owner) - 1) * Math.abs(paid.rounded(price) - price);
  }
  for (let edge = 0; edge < data.u.length; edge++) {
    const weight = data.weight ? data.weight[edge] : 1;
    bound.add(
      Math.max(0, weight - paidBy(data, edge, paid) - (paidFree ? heaviest * paidBy(data, edge, paidFree) : 0)),
    );
  }
  return { raw: bound.value, drift };
}

/** The prices at an edge's two ends while it is active. */
function paidBy(data: GraphData, edge: number, tariff: Tariff): number {
  let paid = 0;
  for (let interval = intervalOffset(data, edge); interval < intervalOffset(data, edge + 1); interval++) {
    const [first, last] = [data.first[interval], data.last[interval]];
    paid += tariff.during(data.u[edge], first, last) + tariff.during(data.v[edge], first, last);
  }
  return paid;
}
