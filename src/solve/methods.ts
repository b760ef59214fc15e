// The solver's optional methods. None is needed for a valid answer, and each stays only while the benchmark that turns
// it off shows a loss.

export const METHODS = [
  // On any packing.
  'eviction', // Nearly everyone fits, and has several places to go.

  // On the overlap graph.

  // With capacities.
  'simpler units', // A line's units have a common factor, or only their number counts.
  'trimming on slots', // An item of one range can stand in for others.
  'prices before flow', // Weights differ, and a capacity is large.
  'dive by lines', // Items lie on one provider's line each.
  'dive by shares', // Always.
  'sweeps of lines', // Items lie on one provider's line each.
  'beam', // Some items take several units.
  'annealing on slots', // The slots' holders fit in memory.
  'branching on slots', // The piece is small, or its gap narrow.

  // On requests.
  'exchanges', // First fit leaves some of what was chosen on a pool without a provider.
  'splitting', // Seating has lost requests in a pool whose members differ.
  'barring', // It has lost a few in a pool that is too large to split.
  'trading', // It has lost many there.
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
