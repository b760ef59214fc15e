// Stepping to a neighbouring double turns every half-open interval into a closed one with no loss.

/** Rump, Zimmermann, Boldo and Melquiond (2009): x ± STEP·|x| rounds to x's neighbour, away from the extremes. */
const STEP = 2 ** -53 * (1 + 2 ** -52);
const SMALLEST_ORDINARY = 2 ** -960;

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** The largest double below `time`, which must be above -Infinity. */
export function justBefore(time: number): number {
  const size = Math.abs(time);
  if (size > SMALLEST_ORDINARY && size < Infinity) return time - STEP * size;
  if (time === 0) return -Number.MIN_VALUE;
  double[0] = time;
  bits[0] += time > 0 ? -1n : 1n;
  return double[0];
}

/** The smallest double above `time`, which must be below Infinity. */
export function justAfter(time: number): number {
  return 0 - justBefore(-time);
}

/** A running sum that carries its rounding error along (Neumaier), so that order hardly matters. */
export class Sum {
  private total = 0;
  private error = 0;

  add(value: number): void {
    const total = this.total + value;
    this.error += this.total >= value ? this.total - total + value : value - total + this.total;
    this.total = total;
  }

  get value(): number {
    return this.total + this.error;
  }
}

/** The least power of ten that makes a and b whole as they are written and keeps c exact, or 0 where none does. */
export function decimalScale(a: number, b: number, c = 0): number {
  const isWhole = (value: number, scale: number): boolean => Math.round(value * scale) / scale === value;
  for (let scale = 1; (Math.abs(a) + Math.abs(b) + Math.abs(c)) * scale < 2 ** 51 && scale < 1e16; scale *= 10) {
    if (isWhole(a, scale) && isWhole(b, scale)) return scale;
  }
  return 0;
}

/** Adds as on paper, so that 0.1 + 0.2 meets a start of 0.3 and does not overlap it. */
export function addDecimals(a: number, b: number): number {
  const scale = decimalScale(a, b);
  return scale > 1 ? (Math.round(a * scale) + Math.round(b * scale)) / scale : a + b;
}
