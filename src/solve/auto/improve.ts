// The default method after its first pass. docs/method.md tells the whole route.

import type { Crowding, Part, Restriction } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { restrict, solvePart } from './part';
import { Pricing, STAGE } from './pricing';
import type { Session } from './session';

/** Trimming goes on while a round leaves at most this share of the items. */
const WORTH_TRIMMING = 0.85;
/** The steps of a linear pass over the slots, for each item. */
const PASS_STEPS = 40;

interface Counted {
  readonly part: Part;
  readonly crowding: Crowding;
  readonly overlaps: number;
}

/** Keeps the graph, its copies and the time to build them in proportion to the input. */
function mostOverlaps(edges: number): number {
  return Math.min(4_000_000 + 32 * edges, 64_000_000);
}

/** Raises the session's weight and lowers its bound until they meet. It never ends by itself before that. */
export function* improve(session: Session): Work {
  const { wasm, crowding } = session;
  const limit = mostOverlaps(session.edges);
  let counted: Counted = { part: wasm.wholePart(session.packing), crowding, overlaps: wasm.countOverlaps(crowding) };
  if (counted.overlaps > limit) counted = yield* trim(session, counted.part, limit);
  if (counted.overlaps > limit) yield* solveShortlists(session, counted.part, limit);
  else yield* solvePart(session, counted.part, counted.crowding, true, 1);
}

function* count(session: Session, restriction: Restriction): Work<Counted> {
  const { wasm } = session;
  const part = yield* restrict(session, restriction);
  return yield* session.pass(PASS_STEPS * wasm.countItems(part), () => {
    const crowding = wasm.newCrowding(wasm.packingOf(part));
    return { part, crowding, overlaps: wasm.countOverlaps(crowding) };
  });
}

function* trim(session: Session, whole: Part, limit: number): Work<Counted> {
  const { wasm } = session;
  let part = yield* restrict(session, wasm.newCompaction(whole));
  for (;;) {
    const counted = yield* count(session, wasm.newTrimming(part));
    if (counted.overlaps <= limit || wasm.countItems(counted.part) > WORTH_TRIMMING * wasm.countItems(part)) {
      return counted;
    }
    part = counted.part;
  }
}

/** Prices all items on their slots, and solves for as many of the promising ones as fit. Then prices some more. */
function* solveShortlists(session: Session, part: Part, limit: number): Work {
  const { wasm, budget } = session;
  const passSteps = PASS_STEPS * wasm.countItems(part);
  const pricing = new Pricing(session, yield* session.pass(passSteps, () => wasm.pricePart(part)));
  yield* session.pass(passSteps, () => wasm.startFromStabbing(pricing.prices));
  yield* pricing.iterate(0);
  session.tighten(pricing.bound);
  for (let attempt = 0; !session.isProven; attempt++) {
    const portion = budget.portion(0.4, attempt * 100 * passSteps);
    while (attempt > 0 && portion() < 1 && !session.isProven) {
      yield* pricing.iterate(STAGE, portion);
      session.tighten(pricing.bound);
    }
    yield;
    if (session.isProven) return;
    const scratch = wasm.mark();
    const list = session.space.reserveInts(wasm.countItems(part));
    const affordable = pricing.bound - session.weight - 1;
    const listed = yield* session.pass(2 * passSteps, () =>
      wasm.shortlist(part, pricing.prices, session.incumbent, affordable, session.nextSeed(), list),
    );
    // The first prices are often the best there are, but until that shows they get little room and little time.
    const room = attempt === 0 ? limit / 8 : limit / 2;
    let length = listed;
    let counted: Counted;
    for (const listEnd = wasm.mark(); ; wasm.rewind(listEnd)) {
      counted = yield* count(session, wasm.newRestriction(part, list, length));
      if (counted.overlaps <= room) break;
      length = Math.floor(length * Math.max(0.2, 0.9 * Math.sqrt(room / counted.overlaps)));
    }
    yield* solvePart(session, counted.part, counted.crowding, length === listed, attempt === 0 ? 0.15 : 1);
    wasm.rewind(scratch);
  }
}
