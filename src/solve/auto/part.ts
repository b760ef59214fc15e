import type { Crowding, Part } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Level } from './level';
import { Rounds } from './rounds';
import type { Session } from './session';

/** Room for the arcs that folding adds or moves. */
const SPARE_ARCS_PER_ITEM = 24;
const MOST_SPARE_ARCS = 2 ** 25;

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
    const rounds = yield* session.pass(level.size, () => new Rounds(session, level, part, report));
    yield* rounds.run(share);
  } finally {
    wasm.offerMatching(session.incumbent, part, level.lift());
    session.reach(wasm.incumbentWeight(session.incumbent));
  }
}
