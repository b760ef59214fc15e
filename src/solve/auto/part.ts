import type { Crowding, Part, Restriction } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Level } from './level';
import { Rounds } from './rounds';
import { anneal } from './search';
import type { Session } from './session';

/** Room for the arcs that folding adds or moves. */
const SPARE_ARCS_PER_ITEM = 24;
const MOST_SPARE_ARCS = 2 ** 25;
/** The first search, before there are prices, in passes over the remainder. It is enough to beat greedy by far. */
const QUICK_PASSES = 12;

export function restrict(session: Session, restriction: Restriction): Work<Part> {
  return session.run(() => session.wasm.advanceRestriction(restriction));
}

/**
 * Solves a part whose overlap graph fits, with up to `share` of the budget, and offers the result to the incumbent.
 * Only where the part `isComplete`, so that it holds an optimum if the best so far is none, does its bound count.
 */
export function* solvePart(session: Session, part: Part, crowding: Crowding, isComplete: boolean, share: number): Work {
  const { wasm } = session;
  const spare = Math.min(SPARE_ARCS_PER_ITEM * wasm.countItems(part) + 1024, MOST_SPARE_ARCS);
  const builder = wasm.newOverlapBuilder(crowding, spare);
  const level = new Level(session, yield* session.run(() => wasm.advanceOverlaps(builder)));
  let lowest = Infinity;
  const report = (weight = level.weight, bound = level.bound): boolean => {
    lowest = Math.min(lowest, bound);
    session.reach(weight);
    if (isComplete) session.tighten(lowest);
    return session.isProven || session.weight >= lowest;
  };
  try {
    yield* level.shrink();
    if (report()) return;
    const scratch = wasm.mark();
    const quick = { steps: QUICK_PASSES * level.size, share: share / 4, report };
    yield* anneal(session, level, wasm.newLure(level.remainder, 0, 0), quick);
    wasm.rewind(scratch);
    if (report()) return;
    const own = yield* restrict(session, wasm.newRemainderRestriction(part, level.remainder));
    const prices = yield* session.pass(level.size, () => wasm.priceRemainder(own, level.remainder));
    yield* new Rounds(session, level, prices, report).run(share);
  } finally {
    wasm.offerMatching(session.incumbent, part, level.lift());
    session.reach(wasm.incumbentWeight(session.incumbent));
  }
}
