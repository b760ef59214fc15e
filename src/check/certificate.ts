// Recomputes an upper bound from prices. For any prices from 0 on moments at vertices, no matching outweighs
//
//   the sum of the prices, each times its vertex's capacity
//   + the sum over edges of max(0, weight − the prices at its two ends while it is active),
//
// since a matching pays each price that often at most. The prices are first rounded to a grid on which they add up exactly.

import { capacityOf, firstWhere, intervalOffset, vertexName } from '../model/graph/data';
import { Sum } from '../model/doubles';
import { show } from '../model/errors';
import { type JsonTime, checkVersion, timeFromJson } from '../model/graph/json';
import { Numbering } from '../model/numbering';
import type { GraphData, Vertex } from '../model/types';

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
/** Covers the rounding of the last sum and of its terms, none of which is negative. */
const MARGIN = 1 + 2 ** -48;

/** The bound, or a sentence that says why the certificate proves none. O((prices + intervals) log prices). */
export function certifiedBound(data: GraphData, certificate: Certificate<JsonTime>): number | string {
  if (!Array.isArray(certificate?.prices))
    return `The certificate's prices are ${show(certificate?.prices)}, and no list.`;
  checkVersion('certificate', certificate.version);
  const prices = readPrices(data, certificate.prices);
  if (typeof prices === 'string') return prices;
  const total = prices.reduce((sum, { vertex, price }) => sum + price * capacityOf(data, vertex), 0);
  if (!(total < Number.MAX_VALUE / 4)) return "The certificate's prices add up to more than a double holds.";
  const { raw, drift } = sumBound(data, prices);
  const weights = data.weight?.reduce((sum, weight) => sum + weight, 0) ?? 0;
  if (!(Math.abs(raw - certificate.bound) <= TOLERANCE * raw + WEIGHT_ROUNDING * weights * data.u.length + drift)) {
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

/** Those above 0, by vertex and then by time. */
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
    if (entry.price === 0) continue;
    const vertex = numbering.numberOf(entry.vertex);
    if (capacityOf(data, vertex) === Infinity) {
      return fault('price', entry.price, `no proof at ${show(entry.vertex)}, whose capacity is Infinity`);
    }
    placed.push({ vertex, time, price: entry.price });
  }
  return placed.sort((a, b) => a.vertex - b.vertex || a.time - b.time || 0);
}

/** `drift` is how far capacities have magnified the rounding of the prices. */
function sumBound(data: GraphData, prices: Placed[]): { raw: number; drift: number } {
  const isFree = ({ vertex }: Placed): boolean => capacityOf(data, vertex) === 0;
  const charged = prices.filter((price) => !isFree(price));
  const paid = new Ledger(data, charged);
  // Prices at capacity 0 may be of any size, and would coarsen the grid of the others. So they are kept apart, as
  // shares of the heaviest weight. Their rounding is harmless: no matching has an edge that pays one.
  const heaviest = data.weight?.reduce((most, weight) => Math.max(most, weight), 0) ?? 1;
  const shares = prices.filter(isFree).map((free) => ({ ...free, price: Math.min(1, free.price / heaviest) }));
  const paidFree = shares.length > 0 ? new Ledger(data, shares) : undefined;

  const bound = new Sum();
  let drift = 0;
  for (const { vertex, price } of charged) {
    bound.add(capacityOf(data, vertex) * paid.rounded(price));
    drift += (capacityOf(data, vertex) - 1) * Math.abs(paid.rounded(price) - price);
  }
  for (let edge = 0; edge < data.u.length; edge++) {
    const weight = data.weight ? data.weight[edge] : 1;
    bound.add(Math.max(0, weight - paid.by(edge) - (paidFree ? heaviest * paidFree.by(edge) : 0)));
  }
  return { raw: bound.value, drift };
}

/** Running totals of prices, on a grid so coarse that every sum of them is exact. */
class Ledger {
  private readonly grid: number;
  private readonly paidBefore: Float64Array;
  /** Vertex x owns prices firstAt[x] .. firstAt[x + 1]. */
  private readonly firstAt: Uint32Array;

  constructor(
    private readonly data: GraphData,
    private readonly prices: Placed[],
  ) {
    const total = prices.reduce((sum, { price }) => sum + price, 0);
    this.grid = Number.MIN_VALUE;
    while (total / this.grid > 2 ** 51) this.grid *= 2;
    const paidBefore = (this.paidBefore = new Float64Array(prices.length + 1));
    const firstAt = (this.firstAt = new Uint32Array(data.vertices + 1));
    prices.forEach(({ vertex, price }, i) => {
      paidBefore[i + 1] = paidBefore[i] + this.rounded(price);
      firstAt[vertex + 1]++;
    });
    for (let vertex = 0; vertex < data.vertices; vertex++) firstAt[vertex + 1] += firstAt[vertex];
  }

  rounded(price: number): number {
    return Math.round(price / this.grid) * this.grid;
  }

  /** The prices at an edge's two ends while it is active. */
  by(edge: number): number {
    const { data } = this;
    let paid = 0;
    for (let interval = intervalOffset(data, edge); interval < intervalOffset(data, edge + 1); interval++) {
      paid += this.during(data.u[edge], interval) + this.during(data.v[edge], interval);
    }
    return paid;
  }

  private during(vertex: number, interval: number): number {
    const { data, prices, firstAt, paidBefore } = this;
    const from = firstWhere(firstAt[vertex], firstAt[vertex + 1], (i) => prices[i].time >= data.first[interval]);
    const to = firstWhere(from, firstAt[vertex + 1], (i) => prices[i].time > data.last[interval]);
    return paidBefore[to] - paidBefore[from];
  }
}
