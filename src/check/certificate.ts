// Recomputes an upper bound from prices. For any prices from 0 on moments at vertices, no matching outweighs
//
//   the sum of the prices + the sum over edges of max(0, weight − the prices at its two ends while it is active),
//
// since a matching pays each price once at most. The prices are first rounded to a grid on which they add up exactly.

import { intervalOffset, vertexName } from '../graph/data';
import { Sum } from '../graph/doubles';
import { show } from '../graph/errors';
import { type JsonTime, checkVersion, timeFromJson } from '../graph/json';
import { Numbering } from '../graph/numbering';
import type { GraphData, Vertex } from '../graph/types';
import { firstWhere } from './timeline';

export const CERTIFICATE_VERSION = 1;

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

/** The solver's sum and this one differ only by rounding: of the sum, and of each weight to a share of the total. */
const TOLERANCE = 1e-9;
const WEIGHT_ROUNDING = 2 ** -46;
/** Covers the rounding of the last sum, where weights are not whole. */
const MARGIN = 1 + 2 ** -48;

/** The bound, or a sentence that says why the certificate proves none. O((prices + intervals) log prices). */
export function certifiedBound(data: GraphData, certificate: Certificate<JsonTime>): number | string {
  if (!Array.isArray(certificate?.prices))
    return `The certificate's prices are ${show(certificate?.prices)}, and no list.`;
  checkVersion('certificate', certificate.version);
  const prices = readPrices(data, certificate.prices);
  if (typeof prices === 'string') return prices;
  const total = prices.reduce((sum, { price }) => sum + price, 0);
  if (!(total < Number.MAX_VALUE / 4)) return "The certificate's prices add up to more than a double holds.";
  const raw = sumBound(data, prices, total);
  const weights = data.weight?.reduce((sum, weight) => sum + weight, 0) ?? 0;
  if (!(Math.abs(raw - certificate.bound) <= TOLERANCE * raw + WEIGHT_ROUNDING * weights * data.u.length)) {
    return `The certificate claims the bound ${show(certificate.bound)}, but its prices give ${raw}.`;
  }
  const isWhole = data.weight?.every(Number.isInteger) ?? true;
  return isWhole ? Math.floor(raw * MARGIN) : raw * MARGIN;
}

interface Placed {
  readonly vertex: number;
  readonly time: number;
  readonly price: number;
}

/** By vertex, then by time. */
function readPrices(data: GraphData, prices: readonly Price<JsonTime>[]): Placed[] | string {
  const numbering = new Numbering(data.vertices);
  for (let vertex = 0; vertex < data.vertices; vertex++) numbering.numberOf(vertexName(data, vertex));
  const placed: Placed[] = [];
  for (const [i, entry] of prices.entries()) {
    const time = timeFromJson<number>(entry?.time);
    const fault = (what: string, value: unknown, rule: string): string =>
      `Price ${i} of the certificate has the ${what} ${show(value)}, which is ${rule}.`;
    if (!numbering.has(entry?.vertex)) return fault('vertex', entry?.vertex, 'not in the graph');
    if (typeof time !== 'number' || Number.isNaN(time)) return fault('time', time, 'no number');
    if (!Number.isFinite(entry.price) || entry.price < 0) return fault('price', entry.price, 'no finite number from 0');
    placed.push({ vertex: numbering.numberOf(entry.vertex), time, price: entry.price });
  }
  return placed.sort((a, b) => a.vertex - b.vertex || a.time - b.time || 0);
}

function sumBound(data: GraphData, prices: Placed[], total: number): number {
  let grid = Number.MIN_VALUE;
  while (total / grid > 2 ** 51) grid *= 2;
  const paidBefore = new Float64Array(prices.length + 1);
  const firstAt = new Uint32Array(data.vertices + 1);
  prices.forEach(({ vertex, price }, i) => {
    paidBefore[i + 1] = paidBefore[i] + Math.round(price / grid) * grid;
    firstAt[vertex + 1]++;
  });
  for (let vertex = 0; vertex < data.vertices; vertex++) firstAt[vertex + 1] += firstAt[vertex];
  const paidDuring = (vertex: number, interval: number): number => {
    const from = firstWhere(firstAt[vertex], firstAt[vertex + 1], (i) => prices[i].time >= data.first[interval]);
    const to = firstWhere(from, firstAt[vertex + 1], (i) => prices[i].time > data.last[interval]);
    return paidBefore[to] - paidBefore[from];
  };
  const bound = new Sum();
  bound.add(paidBefore[prices.length]);
  for (let edge = 0; edge < data.u.length; edge++) {
    let paid = 0;
    for (let interval = intervalOffset(data, edge); interval < intervalOffset(data, edge + 1); interval++) {
      paid += paidDuring(data.u[edge], interval) + paidDuring(data.v[edge], interval);
    }
    bound.add(Math.max(0, (data.weight ? data.weight[edge] : 1) - paid));
  }
  return bound.value;
}
