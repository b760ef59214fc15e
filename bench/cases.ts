// A folder of real files, described by its cases.json. docs/performance.md gives the form.

import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TemporalGraph } from '../src';
import { type Invocation, parseCommandLine } from '../src/cli/flags';
import { readGraph } from '../src/io';
import { fromIndependentSet } from '../src/reductions';

interface FileCase {
  readonly name: string;
  readonly file: string;
  readonly columns?: string[];
  readonly args?: string[];
  readonly optimum: number;
}

interface Cases {
  readonly files: FileCase[];
  readonly independentSets: { file: string; optimum: number }[];
}

export function readCases(folder: string): Cases {
  return { files: [], independentSets: [], ...JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) };
}

export async function readCase(folder: string, { file, columns = [], args = [] }: FileCase): Promise<TemporalGraph> {
  const { reading } = parseCommandLine(['solve', file, ...columns, ...args]) as Invocation;
  return (await readGraph(createReadStream(join(folder, file)), reading)).graph;
}

export function readDimacs(folder: string, file: string): TemporalGraph {
  const lines = readFileSync(join(folder, file), 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const pairs = lines.filter(([kind]) => kind === 'e').map(([, a, b]) => [Number(a) - 1, Number(b) - 1]);
  return fromIndependentSet(Number(lines.find(([kind]) => kind === 'p')?.[2]), pairs).graph;
}
