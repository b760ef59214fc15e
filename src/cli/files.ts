// Opening the command's files, and the faults of the file system in words.

import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, OptionError, TimedMatchingError, show } from '../model/errors';
import type { ReadOptions } from '../io/options';
import { readGraph } from '../io/read';
import type { Reading } from '../io/reading';
import { readRequests } from '../io/requests/read';
import type { RequestReading } from '../io/requests/reading';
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

export async function readRequestInput(
  { files: [path], reading, planning }: Invocation,
  keepRows = false,
): Promise<RequestReading> {
  if (path === '-' && planning.providers === '-') throw new OptionError('Only one of the files can be standard input.');
  const providers = planning.providers === undefined ? undefined : lazily(planning.providers);
  return readRequests(lazily(path), { ...reading, ...planning, providers, keepRows });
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
