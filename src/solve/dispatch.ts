import { tsBackend } from '../backend/ts';
import { wasmBackend } from '../backend/wasm';
import type { GraphData } from '../graph/types';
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

function solveByPaper(data: GraphData, { method = 'auto', backend: name }: SolveOptions): Outcome | undefined {
  const backend = name === 'ts' ? tsBackend : wasmBackend;
  if (method === 'greedy' || method === 'approx') return solveGreedily(data, method, backend);
  const order = data.offsets ? null : rootForest(data);
  if (order) return solveForest(data, order, backend);
  if (method === 'tree') throw notAForest(data);
  return name === 'ts' ? solveGreedily(data, 'approx', backend) : undefined;
}
