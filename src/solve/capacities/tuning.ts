// The numbers that choose a route, or share out the budget, where there are capacities.
//
// A pass is the steps of one visit to every item and slot. A typical weight is the mean of what the LP takes. Unless it
// says otherwise, a number was tuned on a hotel with changes of room type, and on booking problems and sparse graphs
// with capacities of 2 to 5.

/** Trimming goes on while a round leaves at most this share of the items. */
export const WORTH_TRIMMING = 0.95;

/** While others wait, a piece gets this many passes, and `growth` times as many on each further turn. */
export const TURNS = { firstPasses: 8000, growth: 4 };

export const FLOW = {
  /** Above this capacity, pricing first beats a path for each unit. Tuned on a hotel and on random stays. */
  mostCold: 32,
  /** Enough to leave few paths to find, on a hotel and on weighted stays with capacities from 60 to 20,000. */
  iterations: 64,
  share: 0.5,
};

/** The search goes in rounds. Its methods take multiples of a round's passes. */
export const ROUNDS = { firstPasses: 100, growth: 1.5 };

/** The stages of pricing that open a round, and the most of the budget that they take. */
export const PRICES = { firstStages: 8, laterStages: 4, share: 0.3 };

export const DIVES = {
  /** Dives start afresh, so they only pay again once the prices are better. */
  everyRounds: 4,
  share: 0.5,
  /** Items whose reduced cost is this many typical weights from 0 are decided at the start. */
  reach: 0.1,
  byLines: { stages: 12, iterations: 50 },
  byShares: { stages: 30, iterations: 24, leastPart: 0.1 },
  /** The stages in which items of several units are decided, ahead of a flow. Tuned on a hotel with groups. */
  unitStages: 6,
};

export const LINES = {
  /** Lines are solved one at a time where this share of the items lies on one line each. */
  leastShare: 0.9,
  /** They go to the flow where this share also takes single units, and otherwise to the beam. Tuned on hostels. */
  leastSingle: 0.5,
  sweeps: 3,
};

/** Tuned on temporal knapsacks, a hotel with groups, hostels and rotas. */
export const BEAM = {
  /** The core's reach in typical weights, for each whole of the relative gap, and how that grows with each round. */
  reach: 30,
  growth: 1.2,
  /** It takes a whole piece whose items have one range each, or one of this many items at most. */
  mostItems: 500,
  /** Its preparation visits each slot of each item, and cannot pause. */
  mostCells: 2 ** 24,
  /** Where few items take single units, every other round tries all items, for this many rounds' passes. */
  wholeRounds: 8,
};

export const ANNEALING = {
  /** It keeps 8 bytes for each item that a slot can hold, or 12 with units. */
  mostSeats: 2 ** 25,
  /** Equal weights like it colder and unequal ones hotter, so the rounds take these by turns. */
  heats: [1, 0.6, 1.7],
  /** It tries the items whose reduced cost is below this many typical weights. */
  reach: 0.15,
  share: 0.8,
};

export const BRANCHING = {
  /** It is tried on this many items at most, or for more rounds where the gap is this many typical weights at most. */
  mostItems: 2000,
  narrowGap: 3,
  narrowRounds: 3,
  share: 0.8,
  /** A branch is priced in stages, for as long as one closes this share of what is still missing. */
  iterations: 40,
  mostStages: 12,
  worthPricing: 0.3,
};

/** Prices for a certificate are left once some stages together lower the bound by less than `stalled` of it. */
export const CERTIFICATE = { stalled: 2e-5, stagesWatched: 4, mostStages: 100, share: 0.6 };
