// Recomputes an upper bound on plans from prices. For any prices from 0, on moments at providers and on budgets, no
// plan that keeps the pins outweighs
//
//   the sum of the prices, each times its provider's capacity or its budget's limit
//   + the sum over requests of the best surplus: weight − the prices of all that it takes,
//
// since a plan pays each price that often at most. A request may stay unserved, for a surplus of 0, or make any picks
// that fit beside the pins. A pinned request has the surplus of its pin, even below 0.

import { Sum } from '../model/doubles';
import { show } from '../model/errors';
import type { JsonTime } from '../model/graph/json';
import { type Model, type Places, needsOf, placeOf, requestCount } from '../model/requests/model';
import type { RequestData } from '../model/requests/read';
import type { Vertex } from '../model/types';
import { Ledger, ROUNDING, spellNeed, stretchesOf } from './ledger';
import { MARGIN, type Placed, TOLERANCE, TOO_HIGH, Tariff, falseBound, readPrices } from './prices';

/** In the stored form, an infinite time is a string. */
export interface PlanCertificate<T = number> {
  readonly version: 1;
  /** What the prices prove, before it is rounded down to a weight that a plan can have. */
  readonly bound: number;
  /** Each for one unit of a provider at one moment. */
  readonly prices: readonly { readonly provider: Vertex; readonly time: T; readonly price: number }[];
  /** Each for one unit of a budget's time or count. `period` is a position among the budget's periods. */
  readonly budgets: readonly {
    readonly provider: Vertex;
    readonly period: number;
    readonly measure: 'time' | 'count';
    readonly price: number;
  }[];
}

/** From this many providers on, a need's cheapest picks are worth remembering. */
const LONG_LIST = 16;

/** The bound, or a sentence that says why the certificate proves none. */
export function certifiedPlanBound(
  { model, providerNumbers: numbering }: RequestData,
  pins: Places,
  certificate: PlanCertificate<JsonTime>,
): number | string {
  const capacityOf = (provider: number): number => model.providers[provider].capacity;
  const prices = readPrices(certificate, { field: 'provider', numbering, capacityOf });
  if (typeof prices === 'string') return prices;
  const { budgets = [] } = certificate;
  if (!Array.isArray(budgets as unknown)) return `The certificate's budgets are ${show(budgets)}, and no list.`;
  const capPrices = model.providers.map(({ caps }) => caps.map(() => 0));
  for (const [i, entry] of budgets.entries()) {
    const provider = numbering.has(entry?.provider) ? numbering.numberOf(entry.provider) : -1;
    const cap = model.providers[provider]?.caps.findIndex(
      ({ period, measure }) => period === entry.period && measure === entry.measure,
    );
    if (!(cap >= 0 && Number.isFinite(entry.price) && entry.price >= 0)) {
      return `Entry ${i} of the certificate's budgets is no price from 0 on a budget that ${show(entry?.provider)} has.`;
    }
    capPrices[provider][cap] += entry.price;
  }
  const { raw, size, bound } = sumPlanBound(model, pins, prices, capPrices);
  if (!(size < Number.MAX_VALUE / 4)) return TOO_HIGH;
  return Math.abs(raw - certificate.bound) <= TOLERANCE * size ? bound : falseBound(certificate.bound, raw);
}

/** `capPrices` are by provider and cap. `size` is the sum of all that may have been rounded, which `bound` allows for. */
export function sumPlanBound(
  model: Model,
  pins: Places,
  prices: Placed[],
  capPrices: number[][],
): { raw: number; size: number; bound: number } {
  const { providers, firstAlternative, firstNeed, weight } = model;
  // Nothing fits at a capacity of 0, and prices there could be of any size.
  const charged = prices.filter(({ owner }) => providers[owner].capacity > 0);
  const tariff = new Tariff(charged, providers.length);
  const ledger = Ledger.of(model, pins);
  const [gains, paidByPins] = [new Sum(), new Sum()];
  for (const { owner, price } of charged) gains.add(providers[owner].capacity * tariff.rounded(price));
  providers.forEach(({ caps }, provider) =>
    caps.forEach(({ limit, measure }, cap) =>
      gains.add(capPrices[provider][cap] * limit * (measure === 'time' ? 1 + 2 * ROUNDING : 1)),
    ),
  );

  const costOfPick = (need: number, provider: number): number => {
    let paid = 0;
    for (const { first, last } of stretchesOf(model, need, providers[provider].turnaround)) {
      paid += tariff.during(provider, first, last);
    }
    const cost = new Sum();
    cost.add(paid * model.units[need]);
    for (const [cap, spent] of ledger.costsOf(need, provider)) cost.add(capPrices[provider][cap] * spent);
    return cost.value;
  };
  const known = new Map<string, number>();
  /** Infinite where too few picks fit. */
  const leastCost = (need: number): number => {
    const list = model.lists[model.list[need]];
    let left = model.count[need];
    const key = list.length >= LONG_LIST ? `${left} ${spellNeed(model, need)}` : '';
    if (key && known.has(key)) return known.get(key)!;
    const offers = list.map((provider) => ({ provider, cost: costOfPick(need, provider) }));
    const sum = new Sum();
    for (const { provider, cost } of offers.filter((each) => each.cost < Infinity).sort((a, b) => a.cost - b.cost)) {
      const picks = ledger.countPicks(need, provider, left);
      sum.add(picks * cost);
      if ((left -= picks) === 0) break;
    }
    known.set(key, left > 0 ? Infinity : sum.value);
    return known.get(key)!;
  };

  let weights = 0;
  for (let request = 0; request < requestCount(model); request++) {
    const pin = placeOf(model, pins, request);
    if (pin) needsOf(model, pin.alternative).forEach((need, i) => paidByPins.add(costOfPick(need, pin.providers[i])));
    let [best, heaviest] = [pin ? weight[pin.alternative] : 0, 0];
    for (let own = firstAlternative[request]; !pin && own < firstAlternative[request + 1]; own++) {
      if (weight[own] <= best) continue;
      const cost = new Sum();
      for (let need = firstNeed[own]; need < firstNeed[own + 1]; need++) cost.add(leastCost(need));
      // An infinite cost leaves the sum NaN, and so counts for nothing.
      if (cost.value < 2 * weight[own]) heaviest = Math.max(heaviest, weight[own]);
      if (weight[own] - cost.value > best) best = weight[own] - cost.value;
    }
    gains.add(best);
    weights += heaviest;
  }
  const [raw, size] = [gains.value - paidByPins.value, gains.value + paidByPins.value + weights];
  const bound = raw + MARGIN * size;
  return { raw, size, bound: weight.every(Number.isInteger) ? Math.floor(bound) : bound };
}
