// Turns each optional method off in turn, on the cases where it applies.

import { TemporalGraph, solve } from '../../src';
import { METHODS, type MethodName, applied, switchOff } from '../../src/solve/methods';
import { requestCases } from '../bookings/method-cases';
import { readCase, readCases, readDimacs } from '../cases';
import { type FamilyEdge, generate } from '../families';
import { type Settings, checked, figure, median } from '../measure';

interface Answer {
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
}

/** Some solves of one kind, whose figures are added up. Limit them by effort, so that only the time is noisy. */
export interface MethodCase {
  readonly name: string;
  readonly solves: (() => Answer)[];
}

interface Figures {
  readonly weight: number;
  readonly bound: number;
  readonly proofs: number;
  readonly ms: number;
}

/** Smaller changes than these are left out of the table. */
const LEAST_PERCENT = 0.02;
const LEAST_RATIO = 1.4;
/** A case is repeated until it has taken this long. */
const LEAST_MS = 100;

const FAMILIES: [family: string, edges: number, instances: number, effort: number, mostCapacity?: number][] = [
  ['sparse', 100, 100, 0.15],
  ['sparse-weighted', 200, 40, 0.15],
  ['sparse', 2000, 4, 0.15],
  ['sparse-weighted', 4000, 4, 0.15],
  ['stays', 1400, 4, 0.15],
  ['booking', 1000, 3, 0.15],
  ['booking-weighted', 900, 3, 0.15],
  ['meetings', 260, 3, 0.15],
  ['meetings-weighted', 200, 3, 0.15],
  ['stays', 20_000, 1, 0.2],
  ['booking-weighted', 20_000, 1, 0.2],
  ['sparse', 20_000, 1, 0.2],
  ['booking', 100_000, 1, 0.1],
  ['houses', 60_000, 1, 0.3],
  ['houses-weighted', 60_000, 1, 0.3],
  ['hubs-weighted', 300_000, 2, 0.3],
  ['mixed', 60_000, 1, 0.3],
  ['crowded', 30_000, 1, 0.3],
  ['sparse-weighted', 200, 10, 0.02, 2],
  ['sparse', 4000, 1, 0.1, 3],
  ['booking-weighted', 10_000, 1, 0.1, 3],
];

/** The vertices take the capacities from 1 to `most` by turns. */
function withCapacities(edges: FamilyEdge[], most: number): TemporalGraph {
  const capacities = new Map(edges.flatMap(({ u, v }) => [u, v]).map((vertex) => [vertex, 1 + (vertex % most)]));
  return TemporalGraph.fromEdges(edges, { capacities });
}

async function graphCases({ data, seed }: Settings): Promise<MethodCase[]> {
  const toCase = (name: string, graphs: TemporalGraph[], effort: number): MethodCase => {
    for (const graph of graphs) checked(graph, solve(graph, { seed, effort: effort / 10 }));
    return { name, solves: graphs.map((graph) => () => solve(graph, { seed, effort })) };
  };
  const cases = FAMILIES.map(([family, edges, length, effort, most]) => {
    const graphs = Array.from({ length }, (_, i) => generate(family, edges, seed + i)).map((each) =>
      most ? withCapacities(each, most) : TemporalGraph.fromEdges(each),
    );
    return toCase(`${family} ${figure(edges)}${most ? ' with capacities' : ''}`, graphs, effort);
  });
  if (!data) return cases;
  const { files, independentSets } = readCases(data);
  const graphs = await Promise.all(files.map((file) => readCase(data, file)));
  const isHard = (_: unknown, i: number): boolean => files[i].name === 'haggle';
  return [
    ...cases,
    toCase('haggle', graphs.filter(isHard), 1),
    toCase(
      'other real files',
      graphs.filter((graph, i) => !isHard(graph, i)),
      0.1,
    ),
    toCase(
      'independent sets',
      independentSets.map(({ file }) => readDimacs(data, file)),
      0.1,
    ),
  ];
}

/** Each gives the cases of one kind of input. */
const SOURCES: ((settings: Settings) => MethodCase[] | Promise<MethodCase[]>)[] = [graphCases, requestCases];

/** Time is the processor's, which other work on the machine disturbs less. */
function measure({ solves }: MethodCase, without?: MethodName): Figures {
  const times: number[] = [];
  let answers: Answer[] = [];
  switchOff(without);
  for (let spent = 0; spent < LEAST_MS; spent += times[0]) {
    const before = process.cpuUsage();
    answers = solves.map((each) => each());
    const { user, system } = process.cpuUsage(before);
    times.unshift((user + system) / 1000 + 0.01);
  }
  switchOff(undefined);
  const total = (key: keyof Answer): number => answers.reduce((sum, answer) => sum + Number(answer[key]), 0);
  return { weight: total('weight'), bound: total('upperBound'), proofs: total('optimal'), ms: median(times) };
}

/** What is lost and what is gained without the method. Times are compared only where everything is proven. */
function compare(each: MethodCase, on: Figures, method: MethodName): [losses: string, gains: string] {
  const { name, solves } = each;
  const off = measure(each, method);
  const changes: [string[], string[]] = [[], []];
  const note = (isLoss: boolean, text: string): number => changes[isLoss ? 0 : 1].push(text);
  for (const key of ['weight', 'bound'] as const) {
    const percent = 100 * (off[key] / on[key] - 1);
    const text = `${key} ${percent > 0 ? '+' : '−'}${Math.abs(percent).toFixed(2)}%`;
    if (Math.abs(percent) >= LEAST_PERCENT) note(percent < 0 === (key === 'weight'), text);
  }
  const isNotable = (ratio: number): boolean => Math.max(ratio, 1 / ratio) >= LEAST_RATIO;
  if (off.proofs !== on.proofs) note(off.proofs < on.proofs, `${off.proofs} proven, not ${on.proofs}`);
  else if (on.proofs === solves.length && isNotable(off.ms / on.ms)) {
    // The machine's pace drifts, so a difference must show again side by side.
    const ratio = measure(each, method).ms / measure(each).ms;
    if (isNotable(ratio) && ratio > 1 === off.ms > on.ms) note(ratio > 1, `time ×${ratio.toFixed(1)}`);
  }
  const [losses, gains] = changes.map((texts) => (texts.length > 0 ? `${name}: ${texts.join(', ')}` : ''));
  return [losses, gains];
}

export async function methods(settings: Settings): Promise<void> {
  const cases = (await Promise.all(SOURCES.map((source) => source(settings)))).flat();
  const usual = cases.map((each) => {
    applied.clear();
    return { each, on: measure(each), applies: new Set(applied) };
  });
  console.log('\n## Each method turned off\n\n| Method | Cases | Worse without it | Better without it |');
  console.log('| --- | --- | --- | --- |');
  for (const method of METHODS) {
    const touched = usual.filter(({ applies }) => applies.has(method));
    const changes = touched.map(({ each, on }) => compare(each, on, method));
    const column = (side: number): string =>
      changes
        .map((change) => change[side])
        .filter(Boolean)
        .join('; ');
    console.log(`| ${method} | ${touched.length} | ${column(0)} | ${column(1)} |`);
  }
}
