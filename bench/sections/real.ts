import { solve, solveAsync } from '../../src';
import { readCase, readCases, readDimacs } from '../cases';
import { solveModel, toModel } from '../highs';
import { SKIPPED, type Settings, checked, figure, geometricMean, heading, medianMs, row, timed } from '../measure';

export async function real({ data, seed }: Settings): Promise<void> {
  heading('Real files, default options, from graph to result');
  if (!data) return row('all', SKIPPED);
  const ratios: number[] = [];
  for (const file of readCases(data).files) {
    const graph = await readCase(data, file);
    const { size, upperBound, optimal } = checked(graph, solve(graph, { seed }));
    const ms = medianMs(5, () => solve(graph, { seed }));
    const model = toModel(graph);
    const [peer, peerMs] = timed(() => solveModel(model, 60));
    ratios.push(peerMs / ms);
    const ours = `${figure(size)}, ${optimal ? 'proven' : `bound ${figure(upperBound)}`}, ${figure(ms)} ms`;
    const theirs = `HiGHS ${figure(peer.weight)}${peer.optimal ? '' : ' unproven'}, ${figure(peerMs)} ms`;
    row(file.name, `${ours}; ${theirs}`, `${figure(file.optimum)}`, size === file.optimum);
    if (optimal) continue;
    const [longer, longerMs] = timed(() => solve(graph, { seed, timeLimitMs: 10_000 }));
    row(
      `${file.name}, 10 s limit`,
      `bound ${figure(longer.upperBound)}, ${figure(longerMs)} ms`,
      'proven',
      longer.optimal,
    );
  }
  const mean = geometricMean(ratios);
  if (ratios.length > 0) row('against HiGHS, over all files', `${figure(mean)} times`, '20 times', mean >= 20);
}

export async function dense({ data, seed }: Settings): Promise<void> {
  heading('Independent sets, 10 s limit');
  if (!data) return row('all', SKIPPED);
  for (const { file, optimum } of readCases(data).independentSets) {
    const graph = readDimacs(data, file);
    const found = new AbortController();
    const startedAt = performance.now();
    const onProgress = ({ weight }: { weight: number }): unknown => weight >= optimum && found.abort();
    const result = await solveAsync(graph, { seed, timeLimitMs: 10_000, signal: found.signal, onProgress });
    const ms = performance.now() - startedAt;
    row(file, `${checked(graph, result).size} within ${figure(ms)} ms`, String(optimum), result.size === optimum);
  }
}
