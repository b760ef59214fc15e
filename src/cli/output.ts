// Where the command's words and data go. A reader such as `head` may close a pipe early, which is no fault: what
// was meant for it is dropped, and the files and the exit code are as they would have been.

import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../model/errors';
import { inChunks } from '../write/rows';
import { fileFault, statOf } from './files';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Without listeners a failed write would end the process. `print` hears of its own, and a summary may be lost. */
export function outliveStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

/** Names come from the file, and must not break a line, reorder it, or reach a terminal as control codes. */
export function tell(...lines: string[]): void {
  const unsafe = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
  process.stderr.write(lines.map((line) => `${line.replace(unsafe, '\ufffd')}\n`).join(''));
}

/** Later lines are indented, so that none can pass for a line of the summary. */
export function tellFault(message: string): void {
  const [first, ...rest] = message.split('\n');
  tell(`timed-matching: ${first}`, ...rest.map((line) => line.replace(/^(?=\S)/, '  ')));
}

function isReaderGone(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'EPIPE' || code === 'ECONNRESET';
}

export async function print(parts: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(parts)) {
    const error = await new Promise<Error | null | undefined>((resolve) => process.stdout.write(chunk, resolve));
    if (!error) continue;
    if (isReaderGone(error)) return;
    throw new InputError(`Cannot write to standard output: ${error.message}. Send it to another place.`);
  }
}

/** Afterwards a file is either whole or as it was. */
export async function writeWhole(path: string, parts: Iterable<string>): Promise<void> {
  const existing = statOf(path);
  try {
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) await fs.promises.writeFile(path, inChunks(parts));
    else await replace(existing ? fs.realpathSync(path) : path, parts, existing?.mode ?? 0o666);
  } catch (error) {
    if (!isReaderGone(error)) throw fileFault(error, 'write', path);
  }
}

/** Writes beside the file and then renames. The draft outlasts neither a fault nor a signal. */
async function replace(path: string, parts: Iterable<string>, mode: number): Promise<void> {
  const draft = join(dirname(path), `.timed-matching-${randomUUID()}.tmp`);
  const tidy = (): void => {
    fs.rmSync(draft, { force: true });
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    tidy();
    // Dying of the signal tells the caller what happened. A container's first process ignores it, and so exits.
    if (process.platform !== 'win32') process.kill(process.pid, signal);
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  try {
    await pipeline(inChunks(parts), fs.createWriteStream(draft, { fd: fs.openSync(draft, 'wx', mode) }));
    fs.renameSync(draft, path);
  } finally {
    tidy();
  }
}
