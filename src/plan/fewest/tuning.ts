// The numbers that share out the budget in the search for the fewest providers. Tuned on shifts and hotels.

/** The most of a time limit that goes to finding the weight. */
export const WEIGHT_SHARE = 0.75;

/** At first a trial may take this many steps for each need, and for `MORE_NEEDS` besides. */
export const STEPS_EACH = 5e3;
export const MORE_NEEDS = 1e4;
/** Of those steps, whenever a try for just one provider less is not refuted. */
export const GROWTH = 1.3;
/** Nor may it take more than this share of what is left. */
export const TRIAL_SHARE = 0.25;

/** Of a trial's steps. A probe that proves anything mostly does so in its first round. */
export const PROBE_SHARE = 0.25;
/** Likewise, what a turn is charged for its own work. */
export const TURN_SHARE = 0.01;
