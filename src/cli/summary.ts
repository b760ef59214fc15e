// What the command tells a person, on standard error.

import { intervalOffset, writtenEnd } from '../model/graph/data';
import { grouped } from '../model/errors';
import { dataOf } from '../model/graph/graph';
import type { Reading } from '../io/reading';
import { counted, figure, nameEdge } from '../write/phrases';
import { Reasons } from '../write/reasons';
import { formatSpan } from '../write/times';
import type { Progress } from '../solve/options';
import type { Result } from '../solve/result';

const MOST_SKIPPED_SHOWN = 5;
/** A graph this small is listed whole. */
const MOST_EDGES_SHOWN = 20;

export function describeReading(path: string, { graph, notes, skipped }: Reading): string[] {
  const { edgeCount, vertexCount, intervalCount } = graph;
  const counts = [
    counted(edgeCount, 'edge'),
    counted(vertexCount, 'vertex', 'vertices'),
    counted(intervalCount, 'interval'),
  ];
  return describeFile(path, counts, { notes, skipped });
}

export function describeFile(
  path: string,
  counts: string[],
  { notes, skipped }: Pick<Reading, 'notes' | 'skipped'>,
): string[] {
  const hidden = skipped.length - MOST_SKIPPED_SHOWN;
  return [
    `Read ${path === '-' ? 'standard input' : path}: ${counts.join(', ')}.`,
    ...notes.map((note) => `  ${note}`),
    ...(skipped.length > 0 ? [`Skipped ${counted(skipped.length, 'invalid row')}:`] : []),
    ...skipped.slice(0, MOST_SKIPPED_SHOWN).map(({ line, reason }) => `  Line ${line}: ${reason}`),
    ...(hidden > 0 ? [`  And ${grouped(hidden)} more. --json and -o list them all.`] : []),
  ];
}

export function describeResult({ graph }: Reading, result: Result, milliseconds: number): string[] {
  const isWeighted = dataOf(graph).weight !== null;
  const { size, weight, optimal, method } = result;
  const chosen = `Chose ${grouped(size)} of ${counted(graph.edgeCount, 'edge')}`;
  const head = `${chosen}${isWeighted ? `, weighing ${figure(weight)},` : ''} in ${formatElapsed(milliseconds)} (method ${method}).`;
  if (optimal) return [`${head} This is proven optimal.`];
  return [
    `${head} This is not proven optimal.`,
    `No matching ${isWeighted ? 'weighs' : 'has'} ${describeGap(result, isWeighted)}`,
  ];
}

export function formatElapsed(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

type Unproven = Pick<Result, 'weight' | 'upperBound' | 'method' | 'stoppedBy'>;

/** Ends a sentence such as "No matching has". */
export function describeGap(result: Unproven, isWeighted: boolean): string {
  const { weight, upperBound } = result;
  const gap = (100 * (upperBound - weight)) / upperBound;
  const share = gap < 0.01 ? '0.01' : (Math.ceil(gap * 100) / 100).toFixed(2);
  return `more than ${figure(upperBound)}, so it is within ${share}% of the best. ${adviceFor(result, isWeighted)}`;
}

function adviceFor({ method, stoppedBy }: Unproven, isWeighted: boolean): string {
  if (stoppedBy === 'abort') return 'The search was interrupted.';
  if (stoppedBy === 'time') return 'A longer --time-limit may close the gap.';
  if (stoppedBy === 'effort') return '--time-limit 60s searches longer.';
  if (method === 'auto' || method === 'tree') return 'Only the rounding of the weights stands in the way of a proof.';
  const caveat = isWeighted ? `Method ${method} ignores weights when it chooses. ` : '';
  return `${caveat}The default method and back end search further.`;
}

/** Lists a small result, and says how to get a large one. */
export function describeEdges({ graph, times }: Reading, result: Result): string[] {
  if (graph.edgeCount > MOST_EDGES_SHOWN) return ['-o result.csv lists each row, and what blocks it.'];
  const data = dataOf(graph);
  const reasons = new Reasons(data, result, times, 1);
  return Array.from(data.u, (_, edge) => {
    const first = intervalOffset(data, edge);
    const more = intervalOffset(data, edge + 1) - first - 1;
    const when = formatSpan(data.first[first], writtenEnd(data, first), times) + (more > 0 ? ` and ${more} more` : '');
    const [mark, detail] = reasons.isChosen(edge) ? ['yes', ` ${when}`] : ['no ', `: ${reasons.of(edge)}`];
    return `${String(edge).padStart(4)} ${mark} ${nameEdge(data, edge)}${detail}`;
  });
}

/** Rewrites one line of a terminal. With no progress, clears it. */
export function showProgress(progress?: Progress): void {
  const describe = ({ elapsedMs, weight, upperBound }: Progress): string =>
    `${(elapsedMs / 1000).toFixed(1)} s: best ${figure(weight)}, bound ${figure(upperBound)}. Ctrl-C stops.`;
  const line = progress ? describe(progress) : '';
  process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}
