// Small files of the kinds that people keep, each with its flags and what must come of it.

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TimedMatchingError, assign, solve } from '../../src';
import { type Invocation, parseCommandLine } from '../../src/cli/flags';
import { readGraph, readRequests } from '../../src/io';

interface Case {
  file: string;
  args: string[];
  size?: number;
  weight?: number;
  /** A refusal that holds this text will do instead. */
  orRefusalNames?: string;
  refusalNames?: string;
  warningOrRefusalNames?: string;
}

const bytesOf = (file: string): Buffer => readFileSync(new URL(`../cases/${file}`, import.meta.url));
// Those in exports/ were written by a language model that had not seen the reader, with answers worked out apart.
const LISTS = [...['', 'exports/', 'desk/', 'office/'].map((folder) => [folder, 'cases']), ['desk/', 'asking']];
const CASES = LISTS.flatMap(([folder, list]) =>
  (JSON.parse(bytesOf(`${folder}${list}.json`).toString()) as Case[]).map((wanted) => ({
    ...wanted,
    file: folder + wanted.file,
    args: wanted.args.map((arg) => arg.replace(/^@/, folder)),
  })),
);

async function outcomeOf({ file, args }: Case) {
  const { command, reading: options, planning } = parseCommandLine([...args, file]) as Invocation;
  if (command === 'solve') {
    const { graph, notes } = await readGraph(bytesOf(file), options);
    return { notes, result: solve(graph) };
  }
  const [providers, closed] = [planning.providers, planning.closed].map((path) => path && bytesOf(path));
  const reading = await readRequests(bytesOf(file), { ...options, ...planning, providers, closed });
  return { notes: reading.notes, result: assign(reading.requests, reading.options) };
}

it.each(CASES.map((wanted) => [[wanted.file, ...wanted.args.slice(1)].join(' '), wanted] as const))(
  '%s',
  async (_, wanted) => {
    const reading = await outcomeOf(wanted).catch((error: unknown) => error as Error);
    if (reading instanceof Error) {
      const named = wanted.refusalNames ?? wanted.orRefusalNames ?? wanted.warningOrRefusalNames;
      if (named === undefined || !(reading instanceof TimedMatchingError)) throw reading;
      return expect(reading.message.toLowerCase()).toContain(named.toLowerCase());
    }
    expect(wanted.refusalNames).toBeUndefined();
    expect(reading.notes.join('\n')).toContain(wanted.warningOrRefusalNames ?? '');
    // The figures are those of a file that needs no warning.
    if (wanted.warningOrRefusalNames?.startsWith('--')) return;
    const { size, weight } = reading.result;
    expect({ size, weight }).toEqual({ size: wanted.size ?? size, weight: wanted.weight ?? weight });
  },
);
