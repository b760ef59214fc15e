// A packing with capacities falls into pieces, and each gets the method that suits it.

import type { Packing } from '../../backend/wasm/exports';
import type { Work } from '../budget';
import { isOn } from '../methods';
import { solveWithoutCapacities } from '../overlaps/shortlists';
import type { Solver } from '../solver';
import { solveByFlow } from './flow';
import { searchWithCapacities } from './search';
import { TURNS, WORTH_TRIMMING } from './tuning';

/** `live` is the solver's packing once it is compacted. */
export function* solveWithCapacities(solver: Solver, live: Packing): Work {
  const { wasm } = solver;
  let part = live;
  if (wasm.hasUnits(part) && isOn('simpler units')) wasm.simplifyUnits(part);
  for (
    let before = Infinity;
    !wasm.suitsFlow(part) && wasm.countItems(part) <= WORTH_TRIMMING * before && isOn('trimming on slots');
  ) {
    before = wasm.countItems(part);
    part = yield* solver.finish(wasm.trim(part));
  }
  const whole = solver.inner(part);
  yield;
  whole.startFrom(solver);
  whole.onChange = () => {
    solver.reach(whole.weight);
    solver.tighten(whole.bound);
  };
  try {
    yield* solvePieces(whole, () => solver.isProven);
  } finally {
    solver.offer(part, whole.chosen);
  }
}

/** The exact method for a packing that has one, or else the search. */
function methodFor({ wasm, packing }: Solver): (solver: Solver) => Work {
  if (wasm.suitsFlow(packing)) return solveByFlow;
  return wasm.hasCapacities(packing) ? searchWithCapacities : solveWithoutCapacities;
}

function* solvePieces(whole: Solver, isDone: () => boolean): Work {
  const { wasm, budget } = whole;
  const pieces = yield* whole.pass(whole.size, () => wasm.newPieces(whole.packing));
  const count = wasm.countPieces(pieces);
  const figures = whole.space.takeDoubles(wasm.measurePieces(pieces, whole.packing), 2 * count);
  const [items, bounds] = [figures.subarray(0, count), figures.subarray(count)];
  let bound = bounds.reduce((sum, each) => sum + each, 0);

  /** Returns whether the piece is proven. */
  function* solvePiece(piece: number, share: number, passes: number): Work<boolean> {
    const scratch = wasm.mark();
    const part = wasm.cutPiece(pieces, piece);
    const inner = whole.inner(part, budget.part(share, passes * wasm.packingSize(part)));
    yield;
    const otherWeight = wasm.incumbentWeight(whole.incumbent) - inner.startFrom(whole);
    const otherBounds = bound - bounds[piece];
    inner.onChange = () => {
      whole.reach(otherWeight + inner.weight);
      whole.tighten((bound = otherBounds + (bounds[piece] = inner.bound)));
    };
    try {
      inner.tighten(bounds[piece]);
      yield* inner.apply(methodFor(inner));
      return inner.isProven;
    } finally {
      wasm.adoptPiece(whole.incumbent, inner.incumbent);
      wasm.rewind(scratch);
    }
  }

  let open = Array.from(items.keys()).filter((piece) => items[piece] > 0);
  for (let passes = TURNS.firstPasses; open.length > 0; passes *= TURNS.growth) {
    let waiting = open.reduce((sum, piece) => sum + items[piece], 0);
    const unproven: number[] = [];
    for (const piece of open) {
      if (isDone()) return;
      const isAlone = waiting === items[piece] && unproven.length === 0;
      if (!(yield* solvePiece(piece, items[piece] / waiting, isAlone ? Infinity : passes))) unproven.push(piece);
      waiting -= items[piece];
    }
    open = unproven;
  }
  whole.tighten(bound);
}
