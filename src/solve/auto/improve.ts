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
/** The prices of one sweep get a try of their own, with a share of the budget, where their bound is this close. */
const NEARLY_TIGHT = 1.05;
const FIRST_SHARE = 0.25;
// Tuned on random graphs with thousands of long intervals at each vertex.
const PRICES_SHARE = 0.4;
const PRICE_PASSES = 400;
const SHORTLIST_ROOM = 0.1;

interface Counted {
  readonly part: Part;
  readonly crowding: Crowding;
  readonly overlaps: number;
}

/** Keeps the graph, its copies and the time to build them in proportion to the input. */
function mostOverlaps(edges: number): number {
  return Math.min(4_000_000 + 32 * edges, 64_000_000);
}

/** Raises the session's weight and lowers its bound until they meet, or a round has used the last of the budget. */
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
  const newPricing = (): Pricing => new Pricing(session, wasm.pricePart(part));

  // Where a few hubs decide, the prices of one sweep are the best there are. Elsewhere they are a bad start.
  const scratch = wasm.mark();
  const swept = yield* session.pass(passSteps, newPricing);
  yield* session.pass(passSteps, () => wasm.startFromStabbing(swept.prices));
  yield* swept.iterate(0);
  session.tighten(swept.bound);
  if (!session.isProven && swept.bound < NEARLY_TIGHT * session.weight) {
    yield* solveShortlist(session, part, swept, limit / 8, FIRST_SHARE);
  }
  wasm.rewind(scratch);

  const pricing = yield* session.pass(passSteps, newPricing);
  for (let attempt = 1; !session.isProven; attempt++) {
    const portion = budget.portion(PRICES_SHARE, attempt * PRICE_PASSES * passSteps);
    do {
      yield* pricing.iterate(STAGE, portion);
      session.tighten(pricing.bound);
    } while (portion() < 1 && !session.isProven);
    if (!session.isProven)
      yield* solveShortlist(session, part, pricing, limit * Math.min(1, attempt * SHORTLIST_ROOM), 1);
  }
}

function* solveShortlist(session: Session, part: Part, pricing: Pricing, room: number, share: number): Work {
  const { wasm } = session;
  const items = wasm.countItems(part);
  const scratch = wasm.mark();
  const list = session.space.reserveInts(items);
  const affordable = pricing.bound - session.weight - 1;
  const listed = yield* session.pass(2 * PASS_STEPS * items, () =>
    wasm.shortlist(part, pricing.prices, session.incumbent, affordable, session.nextSeed(), list),
  );
  for (let length = listed, listEnd = wasm.mark(); ; wasm.rewind(listEnd)) {
    const counted = yield* count(session, wasm.newRestriction(part, list, length));
    if (counted.overlaps <= room) {
      yield* solvePart(session, counted.part, counted.crowding, length === listed, share);
      return wasm.rewind(scratch);
    }
    // Overlaps grow with about the square of the items.
    length = Math.floor(length * Math.max(0.2, 0.9 * Math.sqrt(room / counted.overlaps)));
  }
}
