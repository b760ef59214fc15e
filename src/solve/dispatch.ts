import { tsBackend } from '../backend/ts';
import { wasmBackend } from '../backend/wasm';
import { totalWeight } from '../model/graph/data';
import type { GraphData } from '../model/types';
import { solveOnSlots } from './auto';
import type { Work } from './budget';
import type { Control } from './control';
import type { SolveOptions } from './options';
import type { Outcome } from './outcome';
import { notAForest, solveForest, solveGreedily } from './paper';
import { rootForest } from './rooting';

/** Chooses the method and runs it. */
export function* solveData(data: GraphData, control: Control): Work<Outcome> {
  let outcome = solveByPaper(data, control.options);
  if (!outcome || control.options.certificate) outcome = yield* solveOnSlots(data, control, outcome);
  control.report(outcome.weight, outcome.upperBound);
  return outcome;
}

/** Undefined where the default method is wanted and the graph is no forest. */
export function solveByPaper(
  data: GraphData,
  { method = 'auto', backend: name, initial }: SolveOptions,
): Outcome | undefined {
  const backend = name === 'ts' ? tsBackend : wasmBackend;
  if (method === 'greedy' || method === 'approx') return solveGreedily(data, method, backend);
  const order = data.offsets || data.capacity ? null : rootForest(data);
  const outcome = order && solveForest(data, order, backend);
  // Where weights differ enormously, the tree program may fall short of an earlier answer by a hair.
  if (outcome && !(initial && totalWeight(data, initial.indices) > outcome.weight)) return outcome;
  if (method === 'tree') throw notAForest(data);
  return name === 'ts' ? solveGreedily(data, 'approx', backend) : undefined;
}
