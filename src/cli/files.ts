// Opening the command's files, and the faults of the file system in words.

import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, OptionError, TimedMatchingError, show } from '../model/errors';
import type { AnyPlacement } from '../model/requests/types';
import type { ReadOptions } from '../io/options';
import { readGraph } from '../io/read';
import type { Reading } from '../io/reading';
import { readRequests } from '../io/requests/read';
import type { AnyRequestReading } from '../io/requests/reading';
import { textOf } from '../io/source/text';
import type { Invocation } from './flags';
import { whileHeapLasts } from './heap';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of its path is no folder. Check the path',
  EACCES: 'permission is denied. Check who may use it',
  ENOSPC: 'the disk is full. Make room, or choose another place',
};

/** Turns a failure of the file system into an error that names the file. */
export function fileFault(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (error instanceof TimedMatchingError || !code || !syscall) return error;
  return new InputError(`Cannot ${verb} "${path}": ${CAUSES[code] ?? message}.`);
}

export function openInput(path: string): AsyncIterable<Uint8Array> {
  return whileHeapLasts(path === '-' ? process.stdin : fs.createReadStream(path));
}

export async function readInput(path: string, options: ReadOptions): Promise<Reading> {
  return readGraph(lazily(path), options);
}

/** `--confirmed` names a column, or a plan that was stored. */
const isStoredPlan = (confirmed: string | undefined): confirmed is string => /\.json$/i.test(confirmed ?? '');

/** The files of requests and providers. A stored plan is not among them, since the next may replace it. */
export function inputsOf({ files, planning: { providers, closed } }: Invocation): string[] {
  return [...files, providers, closed].filter((path) => path !== undefined);
}

export async function readRequestInput(invocation: Invocation, keepRows = false): Promise<AnyRequestReading> {
  const { files, reading: options, planning } = invocation;
  if (inputsOf(invocation).filter((path) => path === '-').length > 1)
    throw new OptionError('Only one of the files can be standard input.');
  const [providers, closed] = [planning.providers, planning.closed].map((path) =>
    path === undefined ? path : lazily(path),
  );
  const stored = isStoredPlan(planning.confirmed) ? planning.confirmed : undefined;
  const confirmed = stored === undefined ? planning.confirmed : await readAssignments(stored);
  return readRequests(lazily(files[0]), { ...options, ...planning, providers, closed, confirmed, keepRows });
}

async function readAssignments(path: string): Promise<AnyPlacement[]> {
  const remedy = 'Give --confirmed a column, or a file that assign wrote with -o plan.json.';
  const { assignments } = ((await readJson(path, remedy)) ?? {}) as { assignments?: AnyPlacement[] };
  if (Array.isArray(assignments)) return assignments;
  throw new InputError(`"${path}" has no list of assignments. ${remedy}`);
}

export async function readJson(path: string, remedy: string): Promise<unknown> {
  let text = '';
  for await (const chunk of textOf(lazily(path), [])) text += chunk;
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`"${path}" is no valid JSON. ${remedy}`);
  }
}

/** Opens the file when it is first read, so that each fault names its own file. */
async function* lazily(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* openInput(path);
  } catch (error) {
    throw fileFault(error, 'read', path);
  }
}

export function statOf(path: string): fs.Stats | undefined {
  try {
    return path === '-' ? fs.fstatSync(0) : fs.statSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses, before any work is done, an output that could not be written or would replace the input. */
export function checkOutput(flag: string, path: string, input: string): void {
  const [target, source] = [statOf(path), statOf(input)];
  if (target?.isFile() && target.dev === source?.dev && target.ino === source.ino) {
    throw new OptionError(`${flag} ${show(path)} is the input file. Choose another name.`);
  }
  if (target?.isDirectory()) throw new InputError(`Cannot write "${path}": ${CAUSES.EISDIR}.`);
  try {
    fs.accessSync(target ? path : dirname(resolve(path)), fs.constants.W_OK);
  } catch (error) {
    throw fileFault(error, 'write', path);
  }
}
