// Small files of the kinds that people keep, each with its flags and what must come of it.

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TimedMatchingError, solve } from '../../src';
import { type Invocation, parseCommandLine } from '../../src/cli/flags';
import { readGraph } from '../../src/io';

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
const CASES = ['', 'exports/'].flatMap((folder) =>
  (JSON.parse(bytesOf(`${folder}cases.json`).toString()) as Case[]).map((wanted) => ({
    ...wanted,
    file: folder + wanted.file,
  })),
);

it.each(CASES.map((wanted) => [[wanted.file, ...wanted.args.slice(1)].join(' '), wanted] as const))(
  '%s',
  async (_, wanted) => {
    const { reading: options } = parseCommandLine([...wanted.args, wanted.file]) as Invocation;
    const reading = await readGraph(bytesOf(wanted.file), options).catch((error: unknown) => error as Error);
    if (reading instanceof Error) {
      const named = wanted.refusalNames ?? wanted.orRefusalNames ?? wanted.warningOrRefusalNames;
      if (named === undefined || !(reading instanceof TimedMatchingError)) throw reading;
      return expect(reading.message.toLowerCase()).toContain(named.toLowerCase());
    }
    expect(wanted.refusalNames).toBeUndefined();
    expect(reading.notes.join('\n')).toContain(wanted.warningOrRefusalNames ?? '');
    const { size, weight } = solve(reading.graph);
    expect({ size, weight }).toEqual({ size: wanted.size ?? size, weight: wanted.weight ?? weight });
  },
);
