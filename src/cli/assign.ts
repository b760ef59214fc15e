import { assignAsync } from '../plan/assign';
import type { Plan } from '../plan/types';
import { InputError } from '../model/errors';
import type { ReadRequest, RequestReading } from '../io/requests/reading';
import { planCsvLines } from '../write/plan-csv';
import { planToJson } from '../write/plan-json';
import { planSvg } from '../write/plan-svg';
import { readRequestInput } from './files';
import type { Invocation } from './flags';
import { describePlan, describeRequests, listRequests, withWrittenTime } from './plan-summary';
import { deliver, searchAndTell } from './run';

export function runAssign(invocation: Invocation): Promise<number> {
  const { files, solving } = invocation;
  return deliver(invocation, async (keepRows) => {
    const reading = await readRequestInput(invocation, keepRows);
    const plan = await searchAndTell(
      describeRequests(files[0], reading),
      (control) => assignAsync(reading.requests, { ...reading.options, ...solving, ...control }),
      (found, milliseconds) => describePlan(reading, found, solving.method ?? 'auto', milliseconds),
    ).catch((error: unknown) => {
      if (error instanceof InputError) error.message = withWrittenTime(error.message, reading);
      throw error;
    });
    return {
      rows: (delimiter) => planCsvLines(reading, plan, delimiter),
      json: () => jsonParts(reading, plan),
      picture: () => planSvg(reading, plan),
      listing: () => listRequests(reading, plan),
    };
  });
}

/** The stored plan and how the file was read, with a line for each entry. */
function* jsonParts({ notes, skipped }: RequestReading, plan: Plan<ReadRequest>): Generator<string> {
  const { assignments, unassigned, moved, certificate, ...head } = planToJson(plan);
  yield JSON.stringify({ ...head, notes }).slice(0, -1);
  for (const [name, entries] of Object.entries({ skipped, assignments, unassigned, moved })) {
    yield `,\n"${name}":[`;
    for (const [i, entry] of entries.entries()) yield `${i > 0 ? ',' : ''}\n${JSON.stringify(entry)}`;
    yield ']';
  }
  if (certificate) yield `,\n"certificate":${JSON.stringify(certificate)}`;
  yield '}\n';
}
