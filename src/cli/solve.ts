import { extname, resolve } from 'node:path';
import { OptionError, show } from '../graph/errors';
import { dataOf } from '../graph/graph';
import { edgeToJson } from '../graph/json';
import type { Reading } from '../io/reading';
import { csvLines } from '../write/csv';
import { timelineSvg } from '../write/timeline';
import type { SolveOptions } from '../solve/options';
import { type Result, resultHead } from '../solve/result';
import { solveAsync } from '../solve/solve';
import { checkOutput, readInput } from './files';
import type { Invocation } from './flags';
import { print, tell, writeWhole } from './output';
import { describeEdges, describeReading, describeResult, showProgress } from './summary';

export async function runSolve(invocation: Invocation): Promise<number> {
  const { files, json, output, plot } = invocation;
  const kind = checkOutputs(invocation);
  const reading = await readInput(files[0], { ...invocation.reading, keepRows: kind === '.csv' || kind === '.tsv' });
  const result = await solveAndTell(files[0], reading, invocation.solving);

  const parts = (): Iterable<string> =>
    kind === '.json' ? jsonParts(reading, result) : csvLines(reading, result, kind === '.tsv' ? '\t' : undefined);
  const save = async (path: string, content: Iterable<string>): Promise<void> => {
    await writeWhole(path, content);
    tell(`Wrote ${path}.`);
  };
  // Files come first, so that none waits on whoever reads standard output.
  if (output !== undefined && output !== '-') await save(output, parts());
  if (plot !== undefined) await save(plot, [timelineSvg(reading.graph, result, { times: reading.times })]);
  if (output === '-') await print(parts());
  if (json) await print(jsonParts(reading, result));
  else if (output === undefined) tell(...describeEdges(reading, result));
  return 0;
}

/** Returns the output's extension. */
function checkOutputs({ files: [input], json, output, plot }: Invocation): string | undefined {
  if (plot !== undefined) {
    checkOutput('--plot', plot, input);
    if (extname(plot).toLowerCase() !== '.svg')
      throw new OptionError(`--plot is ${show(plot)}. Its name must end in .svg.`);
  }
  if (output === undefined) return undefined;
  if (output === '-') {
    if (json) throw new OptionError('--json and -o - would both write to standard output. Leave one out.');
    return '.csv';
  }
  checkOutput('-o', output, input);
  const kind = extname(resolve(output)).toLowerCase();
  if (['.csv', '.tsv', '.json'].includes(kind)) return kind;
  throw new OptionError(
    `-o is ${show(output)}. Its name must end in .csv, .tsv or .json, or be - for standard output.`,
  );
}

/** Ctrl-C ends the search and not the command. A second one, or one after the search, ends the command. */
async function solveAndTell(path: string, reading: Reading, options: SolveOptions): Promise<Result> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once('SIGINT', interrupt);
  tell(...describeReading(path, reading));
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const startedAt = performance.now();
  const result = await solveAsync(reading.graph, { ...options, onProgress, signal: interruption.signal });
  process.off('SIGINT', interrupt);
  onProgress?.();
  tell(...describeResult(reading, result, performance.now() - startedAt));
  return result;
}

/** The stored result and how the file was read, in pieces, since the whole may be longer than a string can be. */
function* jsonParts({ graph, notes, skipped }: Reading, result: Result): Generator<string> {
  yield `${JSON.stringify({ ...resultHead(graph, result), notes }).slice(0, -1)},"skipped":[`;
  for (const [i, row] of skipped.entries()) yield `${i > 0 ? ',' : ''}${JSON.stringify(row)}`;
  yield '],\n"indices":[';
  for (const [i, index] of result.indices.entries()) yield `${i > 0 ? ',' : ''}${index}`;
  yield '],\n"edges":[';
  for (const [i, index] of result.indices.entries()) {
    yield `${i > 0 ? ',' : ''}\n${JSON.stringify(edgeToJson(dataOf(graph), index))}`;
  }
  yield '\n]}\n';
}
