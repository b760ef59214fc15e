// What the certificates of graphs and of plans share: reading prices, and adding them up exactly.

import { show } from '../model/errors';
import { firstWhere } from '../model/graph/data';
import { checkVersion, timeFromJson } from '../model/graph/json';
import type { Numbering } from '../model/numbering';
import type { Vertex } from '../model/types';

export const CERTIFICATE_VERSION = 1;

/** A claimed bound may have been added up another way. */
export const TOLERANCE = 1e-9;
/** Covers the rounding of a careful sum and of its terms, as a share of all that was added. */
export const MARGIN = 2 ** -48;

/** A price at a vertex or a provider. */
export interface Placed {
  readonly owner: number;
  readonly time: number;
  readonly price: number;
}

/** Those who may have prices. */
export interface Owners {
  /** The field of a price that names one. */
  readonly field: 'vertex' | 'provider';
  readonly numbering: Numbering;
  capacityOf(owner: number): number;
}

type Entry = Record<Owners['field'], Vertex> & { time: unknown; price: number };

/** Those above 0, by owner and then by time. Or a sentence that says why they prove nothing. */
export function readPrices(certificate: { version: unknown; prices: unknown }, owners: Owners): Placed[] | string {
  const { field, numbering } = owners;
  const prices = certificate?.prices as Entry[];
  if (!Array.isArray(prices)) return `The certificate's prices are ${show(prices)}, and no list.`;
  checkVersion('certificate', certificate.version);
  const placed: Placed[] = [];
  let total = 0;
  for (const [i, entry] of prices.entries()) {
    const [name, time, price] = [entry?.[field], timeFromJson(entry?.time), entry?.price];
    const fault = (what: string, value: unknown, rule: string): string =>
      `Price ${i} of the certificate has the ${what} ${show(value)}, which is ${rule}.`;
    if (!numbering.has(name)) return fault(field, name, field === 'vertex' ? 'not in the graph' : 'in no request');
    if (typeof time !== 'number' || Number.isNaN(time)) return fault('time', time, 'no number');
    if (!Number.isFinite(price) || price < 0) return fault('price', price, 'no finite number from 0');
    if (price === 0) continue;
    const owner = numbering.numberOf(name);
    const capacity = owners.capacityOf(owner);
    if (capacity === Infinity) return fault('price', price, `no proof at ${show(name)}, whose capacity is Infinity`);
    total += price * capacity;
    placed.push({ owner, time, price });
  }
  return total < Number.MAX_VALUE / 4 ? placed.sort((a, b) => a.owner - b.owner || a.time - b.time || 0) : TOO_HIGH;
}

export const TOO_HIGH = "The certificate's prices add up to more than a double holds.";

export function falseBound(claimed: unknown, bound: number): string {
  return `The certificate claims the bound ${show(claimed)}, but its prices give ${bound}.`;
}

/** Running totals of prices, on a grid so coarse that every sum of them is exact. */
export class Tariff {
  private readonly grid: number;
  private readonly paidBefore: Float64Array;
  /** Owner x has the prices firstAt[x] .. firstAt[x + 1]. */
  private readonly firstAt: Uint32Array;

  constructor(
    private readonly prices: Placed[],
    owners: number,
  ) {
    const total = prices.reduce((sum, { price }) => sum + price, 0);
    this.grid = Number.MIN_VALUE;
    while (total / this.grid > 2 ** 51) this.grid *= 2;
    const paidBefore = (this.paidBefore = new Float64Array(prices.length + 1));
    const firstAt = (this.firstAt = new Uint32Array(owners + 1));
    prices.forEach(({ owner, price }, i) => {
      paidBefore[i + 1] = paidBefore[i] + this.rounded(price);
      firstAt[owner + 1]++;
    });
    for (let owner = 0; owner < owners; owner++) firstAt[owner + 1] += firstAt[owner];
  }

  rounded(price: number): number {
    return Math.round(price / this.grid) * this.grid;
  }

  during(owner: number, first: number, last: number): number {
    const { prices, firstAt, paidBefore } = this;
    const from = firstWhere(firstAt[owner], firstAt[owner + 1], (i) => prices[i].time >= first);
    const to = firstWhere(from, firstAt[owner + 1], (i) => prices[i].time > last);
    return paidBefore[to] - paidBefore[from];
  }
}
