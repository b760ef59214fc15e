// The numbers that choose a route or share out the budget where every capacity is 1. None bears on whether an answer
// or a bound is true. A share is of the budget that is left, and a pass is the steps to visit all the data once.

/** Keeps the overlap graph, its copies and the time to build them in proportion to the input. */
export function mostOverlaps(items: number): number {
  return Math.min(4_000_000 + 32 * items, 64_000_000);
}

/** Trimming goes on while a round leaves at most this share of the items. */
export const WORTH_TRIMMING = 0.85;

/** From here on, building the overlap graph and applying its rules takes half a second. */
export const LARGE_ITEMS = 250_000;

/** Up to here a component can often be proven, and a branch takes some tens of milliseconds at most. */
export const SMALL_NODES = 4000;

/** Tuned on booking problems and sparse graphs of a million edges, with limits from 1 to 10 s. Times are in passes. */
export const EARLY = {
  /** Below `LARGE_ITEMS`, the overlap graph comes first given this much time, or the second where the rules may fire. */
  timeForGraph: 250,
  timeForEasyGraph: 40,
  /** So it does at any size where this share of the items is simplicial, since the rules then mostly solve it. */
  easyShare: 0.1,
  /** The first bound, which comes within about 3% of the LP's. */
  firstIterations: 25,
  firstShare: 0.35,
  /** Kept free after a pull, to round and offer its matching. */
  roundingPasses: 7,
  /** With this much time, a short pull comes before the long one. */
  timeForTwo: 100,
  shortPasses: 15,
  /** With less, but at least this much, the first prices are rounded as they are, so that an answer comes early. */
  timeForRounding: 30,
  /** The rules take over from there, given this much time, unless requests have so many choices that they seldom fire. */
  timeForRules: 110,
  manyChoices: 3,
  /** With a gap below this a proof may be near, and only the rules lead there. */
  narrowGap: 0.005,
  /** With more time than this, the long pull gets a third of it, and the rules follow. */
  timeForBoth: 1500,
  /** Before the long pull the prices get this share, unless that is too little to pay for reading their bound. */
  pricesShare: 0.25,
  leastPricePasses: 10,
};

/** Tuned on random graphs with thousands of long intervals at each vertex. */
export const SHORTLISTS = {
  /** The prices of one sweep get a try of their own where their bound is this close. */
  nearlyTight: 1.05,
  sweptShare: 0.25,
  pricesShare: 0.4,
  /** These two grow with each attempt. The room is a share of `mostOverlaps`. */
  pricePasses: 400,
  room: 0.1,
};

/** The rules get more time as they remove more of the nodes. Tuned on sparse graphs and booking problems. */
export const RULES_SHARE = { least: 0.05, perRemoved: 3, most: 0.4 };

/** A first try at each small component, of about a third of a millisecond. Tuned on contact traces. */
export const FIRST_PROOFS = { steps: 300_000, share: 0.25 };

/** Tuned on booking problems and sparse graphs of 2,000 to 1,000,000 edges. */
export const ROUNDS = {
  firstPrices: 0.5,
  /** In place of that, where there is hardly time for a core. */
  shortPrices: 0.25,
  /** Beside the length of a round. */
  laterPrices: 0.08,
  /** No cliques are added once this much of the prices' portion is used. */
  lastCliques: 0.7,
  firstPasses: 100,
  /** With less than this left, cutting out a core costs more than it brings. */
  leastPasses: 25,
  /** Where the rules have removed more of the nodes, the slots say too little of the graph for a pull. */
  mostRemoved: 0.1,
};

/** Small remainders gain from many starts and many cliques. */
export const SMALL_ROUNDS = { growth: 1.5, iterations: 50, firstStages: 8, cliqueStages: 16, pull: 0 };

/** Large ones gain from one long run, of which that share is a pull. */
export const LARGE_ROUNDS = { growth: 6, iterations: 25, firstStages: 10, cliqueStages: 5, pull: 0.5 };

export const CORE = {
  /** A core holds the nodes whose reduced cost is below this many typical weights, times the root of the relative gap. */
  width: 0.6,
  /** It is widened this much more where it then holds every node of a better set, so that its bound counts. */
  wideningForProof: 3,
};

/** On a dense core, annealing runs first for this share of a round. Tuned on the public independent-set instances. */
export const DENSE_ANNEALING = 0.25;

/** Gaps are in typical weights. Tuned on a contact trace, small groups that meet all the time, and bookings. */
export const PROOF = {
  /** Up to this gap a proof gets more time than the search, in rounds and at most as a share, and otherwise less. */
  narrowGap: 5,
  narrow: { rounds: 3, share: 0.8 },
  wide: { rounds: 0.3, share: 0.2 },
  /** Within this gap, prices prove a dense component sooner than clique covers do. */
  closeGap: 2.5,
};

/** Tuned for the fewest steps to a proof on a contact trace, and on sparse and booking instances of a few thousand edges. */
export const BRANCH = {
  iterations: 40,
  cliqueStages: 2,
  mostStages: 12,
  /** Prices go on while a stage closes this share of what is still missing. */
  worthPricing: 0.3,
};
