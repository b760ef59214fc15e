// The solver's optional methods. None is needed for a valid answer, and each stays only while the benchmark that turns
// it off shows a loss.

export const METHODS = [
  // On any packing.
  'eviction', // Nearly everyone fits, and has several places to go.

  // On the overlap graph.

  // With capacities.

  // On requests.
] as const;

export type MethodName = (typeof METHODS)[number];

let switchedOff: MethodName | undefined;

export function isOn(method: MethodName): boolean {
  return method !== switchedOff;
}

/** For the benchmark alone. */
export function switchOff(method: MethodName | undefined): void {
  switchedOff = method;
}
