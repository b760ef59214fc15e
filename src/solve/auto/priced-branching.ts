// Branching with prices as the bound, for components that are too large or too sparse for clique covers.
//
// Each branch is a level of its own: the nodes that its parent's prices still allow, reduced afresh, with prices that
// go on from the parent's and gain cliques. It is given up once its bound cannot beat `floor`.

import type { Core, Prices } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { Level } from './level';
import { Pricing } from './pricing';
import type { Session } from './session';

// Tuned for the fewest steps to a proof on a contact trace, and on sparse and booking instances of a few thousand edges.
const PATIENCE = 50_000;
const STAGE = 40;
const CLIQUE_STAGES = 3;
const MOST_STAGES = 12;
/** Prices go on while a stage closes this share of what is still missing. */
const WORTH_PRICING = 0.4;
/** Generators nest on the call stack. A tree this deep would not be finished anyway. */
const MOST_DEPTH = 150;

/** Finds the optimum of one component of a level and closes it. Returns false where it had to give up. */
export function* closeComponent(session: Session, level: Level, prices: Prices, component: number): Work<boolean> {
  const { wasm } = session;
  const floor = wasm.componentWeight(level.remainder, component);
  const isClosed = yield* beat(session, () => wasm.newComponentCore(level.remainder, component), prices, floor, 0);
  if (isClosed) wasm.closeComponent(level.remainder, component);
  return isClosed;
}

/** Where a core has a set that is heavier than `floor`, merges its heaviest into the level that it was cut from. */
function* beat(session: Session, cut: () => Core, parent: Prices, floor: number, depth: number): Work<boolean> {
  if (depth > MOST_DEPTH) return false;
  const { wasm } = session;
  const scratch = wasm.mark();
  const core = cut();
  const level = new Level(session, yield* session.run(() => wasm.advanceCore(core)));
  const best = (): number => Math.max(floor, level.weight);
  try {
    yield* level.shrink(PATIENCE);
    if (level.bound <= best()) return true;
    const pricing = new Pricing(session, wasm.priceBranch(parent, core, level.remainder), level.remainder);
    const affordable = (): number => level.banked + pricing.bound - best() - 1;
    for (let stage = 0; stage < MOST_STAGES; stage++) {
      const before = pricing.bound;
      if (stage > 0 && stage <= CLIQUE_STAGES) yield* pricing.addCliques();
      yield* pricing.iterate(STAGE);
      if (level.bound <= best()) return true;
      if (before - pricing.bound < WORTH_PRICING * affordable()) break;
    }
    const pivot = wasm.choosePivot(level.remainder, pricing.prices);
    for (const isTaken of [1, 0]) {
      if (level.bound <= best()) break;
      const branch = (): Core => wasm.newBranch(level.remainder, pricing.prices, affordable(), pivot, isTaken);
      const rest = best() - level.banked - wasm.closedWeight(level.remainder);
      if (!(yield* beat(session, branch, pricing.prices, rest, depth + 1))) return false;
    }
    return true;
  } finally {
    if (level.remainder && level.weight > floor) wasm.mergeCore(core, level.lift());
    wasm.rewind(scratch);
  }
}
