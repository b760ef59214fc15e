// The meter that lets a long kernel stop and go on. The wrapper grants some steps, calls a kernel's `advance`, and
// reads what is left. A step is about one visit to an arc, so the count is the same on every machine.

@lazy let fuel: i32 = 0;

export function grant(steps: i32): void {
  fuel = steps;
}

/** Below zero where the last piece of work overran. */
export function fuelLeft(): i32 {
  return fuel;
}

@inline
export function burn(steps: i32): void {
  fuel -= steps;
}

@inline
export function hasFuel(): bool {
  return fuel > 0;
}
