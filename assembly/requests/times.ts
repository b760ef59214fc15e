// Arithmetic on times. src/model/doubles.ts has the same for the checks, which share no code with the solver.

/** The doubles in order as whole numbers, with both zeros as one. The next moment is then one more. */
@inline
export function rankOf(time: f64): i64 {
  const bits = reinterpret<i64>(time);
  return bits < 0 ? i64.MIN_VALUE - bits : bits;
}

export function justBefore(time: f64): f64 {
  return time == 0 ? -f64.MIN_VALUE : reinterpret<f64>(reinterpret<i64>(time) + (time > 0 ? -1 : 1));
}

export function justAfter(time: f64): f64 {
  return time == Infinity ? time : 0 - justBefore(-time);
}

/** Adds as on paper, so that 0.2 + 0.1 is 0.3. */
export function addDecimals(a: f64, b: f64): f64 {
  for (let scale: f64 = 1; (abs(a) + abs(b)) * scale < 2251799813685248 && scale < 1e16; scale *= 10) {
    const x = nearest(a * scale);
    const y = nearest(b * scale);
    if (x / scale == a && y / scale == b) return (x + y) / scale;
  }
  return a + b;
}
