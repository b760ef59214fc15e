import { dataOf } from '../model/graph/graph';
import { edgeToJson } from '../model/graph/json';
import type { Reading } from '../io/reading';
import { Question } from '../io/question';
import { csvLines } from '../write/csv';
import { timelineSvg } from '../write/timeline';
import { type Result, resultHead } from '../solve/result';
import { solveAsync } from '../solve/solve';
import { readInput } from './files';
import type { Invocation } from './flags';
import { pointToAssign } from './pointer';
import { deliver, searchAndTell } from './run';
import { describeEdges, describeReading, describeResult } from './summary';

export function runSolve(invocation: Invocation): Promise<number> {
  const [path] = invocation.files;
  return deliver(invocation, async (keepRows) => {
    const reading = await readInput(path, { ...invocation.reading, keepRows }).catch((error: unknown) => {
      if (error instanceof Question) error.message = [error.message, ...pointToAssign(error.preview)].join('\n');
      throw error;
    });
    const result = await searchAndTell(
      [...describeReading(path, reading), ...pointToAssign(reading.preview)],
      (control) => solveAsync(reading.graph, { ...invocation.solving, ...control }),
      (found, milliseconds) => describeResult(reading, found, milliseconds),
    );
    return {
      rows: (delimiter) => csvLines(reading, result, delimiter),
      json: () => jsonParts(reading, result),
      picture: () => timelineSvg(reading.graph, result, { times: reading.times }),
      listing: () => describeEdges(reading, result),
    };
  });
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
