// Solvers count in whole units whose total stays below 2^50, so that no sum or comparison is ever rounded.

import type { SplitWeights } from '../backend/kernels';

const MOST_UNITS = 2 ** 50;
const MOST_DECIMALS = 15;
/** Covers the rounding of turning units back into weight, and of reading a decimal as a double. */
const MARGIN = 1 + 2 ** -49;

export interface Units {
  /** Each edge's weight in units, rounded up where `exact` is false. Null where every edge is one unit. */
  readonly whole: Float64Array | null;
  readonly exact: boolean;
  /** A weight as a number of units, before any rounding. */
  of(weight: number): number;
  /** The weight of some units, to the nearest double. */
  toWeight(units: number): number;
}

const ONE_EACH: Units = { whole: null, exact: true, of: (weight) => weight, toWeight: (units) => units };

/** `repeats` leaves room for a solver that counts each weight up to that many times. */
export function toUnits(weights: Float64Array | null, repeats = 1): Units {
  if (!weights) return ONE_EACH;
  const [some] = weights;
  if (weights.every((weight) => weight === some)) {
    return { whole: null, exact: true, of: (weight) => weight / some, toWeight: (units) => units * some };
  }
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  return decimalUnits(weights, total * repeats) ?? binaryUnits(weights, total, repeats);
}

/** A weight that no matching of this many units exceeds. */
export function boundInWeight(units: Units, bound: number): number {
  const weight = units.toWeight(bound);
  return staysWhole(units, weight) ? weight : weight * MARGIN + Number.MIN_VALUE;
}

/** A weight that every matching of this many units reaches, in a graph of that many edges. */
export function weightAtLeast(units: Units, reached: number, edges: number): number {
  const weight = units.toWeight(units.exact ? reached : Math.max(0, reached - edges));
  return staysWhole(units, weight) ? weight : weight / MARGIN;
}

/**
 * An optimum of weights that were rounded up may be none of the true weights. It is one if it stays an optimum when
 * its own weights are rounded down instead, since every other choice then has all the benefit of the doubt. Returns
 * those units, or null where one of them would be 0.
 */
export function roundedAgainst(units: Units, weights: Float64Array, chosen: Iterable<number>): Float64Array | null {
  const against = units.whole!.slice();
  for (const index of chosen) against[index] = Math.floor(units.of(weights[index]));
  return against.includes(0) ? null : against;
}

function staysWhole(units: Units, weight: number): boolean {
  return units.exact && Number.isSafeInteger(weight) && Number.isInteger(units.toWeight(1));
}

/** Takes 19.99 to mean 1999 hundredths, as it was written, and not the nearest double. */
function decimalUnits(weights: Float64Array, total: number): Units | null {
  let scale = 1;
  for (let i = 0, decimals = 0; i < weights.length; i++) {
    for (; Math.round(weights[i] * scale) / scale !== weights[i]; scale *= 10) {
      if (++decimals > MOST_DECIMALS) return null;
    }
  }
  if (total * scale > MOST_UNITS) return null;
  const whole = weights.map((weight) => Math.round(weight * scale));
  const divisor = divideOut(whole);
  return {
    whole,
    exact: true,
    of: (weight) => (weight * scale) / divisor,
    toWeight: (units) => (units * divisor) / scale,
  };
}

/** The coarser the unit, the more a bound gains from being rounded down. */
function divideOut(whole: Float64Array): number {
  let divisor = 0;
  for (let i = 0; i < whole.length && divisor !== 1; i++) {
    for (let other = whole[i]; other > 0;) [divisor, other] = [other, divisor % other];
  }
  if (divisor > 1) for (let i = 0; i < whole.length; i++) whole[i] /= divisor;
  return divisor;
}

/** The unit is a power of two, so that dividing by it loses nothing. */
function binaryUnits(weights: Float64Array, total: number, repeats: number): Units {
  let unit = Number.MIN_VALUE;
  while (total / unit > MOST_UNITS / 2 / repeats) unit *= 2;
  const whole = weights.map((weight) => Math.max(1, Math.ceil(weight / unit)));
  const exact = weights.every((weight, i) => whole[i] * unit === weight);
  const step = exact ? unit * divideOut(whole) : unit;
  return { whole, exact, of: (weight) => weight / step, toWeight: (units) => units * step };
}

/** Keeps what rounding up to whole units added, on a finer grid. That is exact unless weights differ enormously. */
export function splitWeights(weights: Float64Array, units: Units): (SplitWeights & { exact: boolean }) | null {
  const { whole } = units;
  if (!whole) return null;
  if (units.exact) return { whole, remainder: null, exact: true };
  const fineness = MOST_UNITS / 2 ** (32 - Math.clz32(weights.length));
  let exact = true;
  const remainder = weights.map((weight, i) => {
    const fine = Math.max(1, Math.ceil(units.of(weight) * fineness)) / fineness;
    exact &&= units.toWeight(fine) === weight && fine === units.of(weight);
    return fine - whole[i];
  });
  return { whole, remainder, exact };
}
