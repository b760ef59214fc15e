// The solver's optional methods. None is needed for a valid answer, and each stays only while the benchmark that turns
// it off shows a loss.

export const METHODS = [
  // On any packing.
  'eviction', // Nearly everyone fits, and has several places to go.

  // On the overlap graph.

  // With capacities.

  // On requests.
  'exchanges', // First fit leaves some of what was chosen on a pool without a provider.
  'splitting', // Seating has lost requests in a pool whose members differ.
  'barring', // It has lost some in a pool that is too large to split.
  'sampled starts', // It has lost some among starts that were offered in blocks.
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
