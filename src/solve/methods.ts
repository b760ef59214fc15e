// The solver's optional methods. None is needed for a valid answer, and each stays only while the benchmark that turns
// it off shows a loss.

export const METHODS = [
  // On any packing.
  'eviction', // Nearly everyone fits, and has several places to go.

  // On the overlap graph.
  'lagrangian', // Ranges are short. It prices in a third of the iterations, and can pull.
  'early pull', // The overlap graph would take seconds or most of the budget, or does not fit.
  'trimming', // The overlap graph does not fit.
  'swept prices', // It still does not, and a few hubs decide.
  'simplicial', // The exact rules, on any overlap graph.
  'funnel',
  'unconfined',
  'first proofs', // The rules leave small components.
  'cover', // Items meet hundreds of times.
  'cliques', // The LP solution overfills a clique that is no slot.
  'pull', // A large remainder, which the rules have hardly changed.
  'cores', // The prices rule out many nodes.
  'guide', // Annealing has prices to follow.
  'conflict weighting', // A core is dense, and its weights are equal.
  'cover branching', // A dense component is still open.
  'priced branching', // A sparse one is, or one with a narrow gap.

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
  'trading', // It has lost many in a pool that is too large to split.
  'sampled starts', // It has lost some among starts that were offered in blocks.
] as const;

export type MethodName = (typeof METHODS)[number];

let switchedOff: MethodName | undefined;

/** For the benchmark: the methods that have applied since it last emptied this set. */
export const applied = new Set<MethodName>();

/** Ask last, once it is known that the method applies. */
export function isOn(method: MethodName): boolean {
  applied.add(method);
  return method !== switchedOff;
}

/** For the benchmark alone. */
export function switchOff(method: MethodName | undefined): void {
  switchedOff = method;
}
