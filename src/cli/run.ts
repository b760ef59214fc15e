// What solve and assign do alike: check the outputs, search until interrupted, and write.

import { extname, resolve } from 'node:path';
import { OptionError, show } from '../model/errors';
import type { AsyncSolveOptions } from '../solve/options';
import { checkOutput, inputsOf } from './files';
import type { Invocation } from './flags';
import { print, tell, writeWhole } from './output';
import { showProgress } from './summary';

/** An answer in each form that can be asked for. */
export interface Answer {
  rows(delimiter: string | undefined): Iterable<string>;
  json(): Iterable<string>;
  picture(): string;
  /** For a person who has asked for no data. */
  listing(): string[];
}

/** `work` is told whether the file's rows will be written back. */
export async function deliver(invocation: Invocation, work: (keepRows: boolean) => Promise<Answer>): Promise<number> {
  const { json, output, plot } = invocation;
  const kind = checkOutputs(invocation);
  const answer = await work(kind === '.csv' || kind === '.tsv');
  const parts = (): Iterable<string> =>
    kind === '.json' ? answer.json() : answer.rows(kind === '.tsv' ? '\t' : undefined);
  const save = async (path: string, content: Iterable<string>): Promise<void> => {
    await writeWhole(path, content);
    tell(`Wrote ${path}.`);
  };
  // Files come first, so that none waits on whoever reads standard output.
  if (output !== undefined && output !== '-') await save(output, parts());
  if (plot !== undefined) await save(plot, [answer.picture()]);
  if (output === '-') await print(parts());
  if (json) await print(answer.json());
  else if (output === undefined) tell(...answer.listing());
  return 0;
}

/** Returns the output's extension. */
function checkOutputs(invocation: Invocation): string | undefined {
  const { json, output, plot } = invocation;
  const inputs = inputsOf(invocation);
  if (plot !== undefined) {
    for (const input of inputs) checkOutput('--plot', plot, input);
    if (extname(plot).toLowerCase() !== '.svg')
      throw new OptionError(`--plot is ${show(plot)}. Its name must end in .svg.`);
  }
  if (output === undefined) return undefined;
  if (output === '-') {
    if (json) throw new OptionError('--json and -o - would both write to standard output. Leave one out.');
    return '.csv';
  }
  for (const input of inputs) checkOutput('-o', output, input);
  const kind = extname(resolve(output)).toLowerCase();
  if (['.csv', '.tsv', '.json'].includes(kind)) return kind;
  throw new OptionError(
    `-o is ${show(output)}. Its name must end in .csv, .tsv or .json, or be - for standard output.`,
  );
}

/** Ctrl-C ends the search and not the command. A second one, or one after the search, ends the command. */
export async function searchAndTell<Found>(
  opening: string[],
  search: (options: Pick<AsyncSolveOptions, 'onProgress' | 'signal'>) => Promise<Found>,
  describe: (found: Found, milliseconds: number) => string[],
  advise?: (found: Found, milliseconds: number, signal: AbortSignal) => Promise<string[]>,
): Promise<Found> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once('SIGINT', interrupt);
  tell(...opening);
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const startedAt = performance.now();
  const found = await search({ onProgress, signal: interruption.signal });
  const milliseconds = performance.now() - startedAt;
  onProgress?.();
  tell(...describe(found, milliseconds));
  if (advise) tell(...(await advise(found, milliseconds, interruption.signal)));
  process.off('SIGINT', interrupt);
  return found;
}
