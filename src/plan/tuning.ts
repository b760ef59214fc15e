// The numbers that choose a route or share out the budget in planning. A share is of what is left at that point.

/** The part of a time limit that is kept for the last seating and tidying. */
export const FINISHING_SHARE = 0.02;

/** Tuned on hotels whose rooms differ, on meeting rooms, and on shifts with too few workers. */
export const ROUND = {
  /** For a solve whose answer may not stand, and for one on pools whose last answer did. */
  share: 0.5,
  trustedShare: 0.95,
  /** From this much of the budget on, a round is the last that is worth beginning. */
  lastFrom: 0.8,
  /** The most passes over the packing for the first kind, and their growth from round to round. */
  firstPasses: 2000,
  morePasses: 1.5,
  /** Seating gets this share, and at most this many times those passes. */
  seatingShare: 0.6,
  seatingPasses: 12,
  /** Seating goes on for this many passes over the packing even once the budget is spent. */
  seatingGrace: 60,
  /** How often a stay may fail to find a place. */
  patience: 40,
  /** Seating is tried again with this much more, while it loses this share at most, and this part of the last loss. */
  growth: 4,
  mostLost: 0.04,
  fewer: 0.9,
  /** A pool that cannot be split and loses this share is annealed room by room. Its solves then only lower the bound. */
  tradingFrom: 0.025,
  shareBeforeTrading: 0.05,
  /** A loss counts from this part of the solver's own gap on. */
  beside: 0.25,
  /** What splitting a pool may cost: the steps that each offer should still get, and offers that fit in 200 MB. */
  stepsPerOffer: 3000,
  mostOffers: 400_000,
  /** In the first round, a pool that loses this share of its choice may have all of those offers. */
  severe: 0.01,
  /** What laying out a round costs. */
  leastSteps: 1e5,
  layoutPasses: 8,
};

/** With default options, a large plan that is this near its bound gets about half a second. Tuned on hotels. */
export const SETTLING = { leastOffers: 10_000, gap: 0.002, steps: 3e8 };

/** Tuned on antennas that are booked to the minute. */
export const BLOCKS = {
  /** The first grid has about this many cells in a mean duration. */
  perDuration: 8,
  /** A block of fewer starts saves little, so then the cells are up to twice as wide. */
  fewStarts: 8,
  /** The width may be this many times more or less, to suit a sample of this many durations. */
  leeway: 1.4,
  sample: 200,
  /** The grid is made finer while that leaves no more offers than this. */
  mostOffers: 40_000,
};

/** The ways to spread one alternative's picks over the pools that are listed: each at least, and for all together. */
export const COMBINATIONS = { each: 32, inAll: 200_000 };

/** Tuned on replanning a hotel. */
export const GOAL_SHARES = { confirmed: 0.4, flow: 0.6, held: 0.4, fixed: 0.5, premium: 0.6, weight: 0.85, moves: 0.4 };

/** Adding newcomers by exchanges has failed where it gains less than this share of what its bound allows. */
export const LEAST_ADDED = 0.8;

/** A confirmed request first weighs this many of the heaviest more. The less it is, the better the searches work. */
export const PREMIUM = { first: 2, growth: 6, room: 64 };

export const MOVES = {
  /** Up to this many pairs of a pick and a provider, the fewest are sought among all plans of the best weight. */
  fewPairs: 3000,
  /** The steps of each try: a few hundredths of a second, and more for each request that takes part. */
  leastSteps: 3e7,
  stepsEach: 5e4,
};

/** For one booking in a schedule. Tuned on replaying a hotel, with rooms that are alike and rooms that differ. */
export const BOOKING = {
  /** The stretch around it, in lengths of the bookings in its way, and how that widens before it becomes all time. */
  margin: 2.2,
  growth: 3,
  mostWidenings: 4,
  /** The first try has only the providers whose gaps cover the booking this many times for each pick. */
  covers: 3,
  /** It is made only where that leaves out this many. */
  leastLeftOut: 4,
  /** In the narrowest stretch, a stay that finds no place is mostly hemmed in by the stretch's ends. */
  firstPatience: 4,
  /** A few tenths of a second, of which each solve gets a share. */
  mostSteps: 3e8,
  share: 0.4,
  /** For exchanges in each alternative that is tried, and for each search for fewer moves. */
  mostAlternatives: 16,
  seatingSteps: 5e6,
  movesSteps: 2e7,
  /** Up to this many pairs of a pick and a provider, the solver seeks the fewest moves. */
  fewPairs: 120,
};
