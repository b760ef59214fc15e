import { assignAsync } from '../plan/assign';
import { type Fewest, fewestProvidersAsync } from '../plan/fewest/fewest';
import type { Plan } from '../plan/types';
import { InputError } from '../model/errors';
import type { AnyReadRequest, AnyRequestReading } from '../io/requests/reading';
import { planCsvLines } from '../write/plan-csv';
import { planToJson } from '../write/plan-json';
import { planSvg } from '../write/plan-svg';
import { readRequestInput } from './files';
import type { Invocation } from './flags';
import { describeFewest, describePlan, describeRequests, listRequests, withWrittenTime } from './plan-summary';
import { deliver, searchAndTell } from './run';
import { findWhatWouldHelp } from './what-would-help';

type Found = Pick<Fewest<AnyReadRequest>, 'plan'> | Fewest<AnyReadRequest>;

export function runAssign(invocation: Invocation): Promise<number> {
  const { files, planning, solving } = invocation;
  return deliver(invocation, async (keepRows) => {
    const offered = await readRequestInput(invocation, keepRows);
    const { requests } = offered;
    const options = { ...offered.options, ...solving };
    const found = await searchAndTell<Found>(
      describeRequests(files[0], offered),
      async (control) =>
        planning.fewest
          ? fewestProvidersAsync(requests, { ...options, ...control })
          : { plan: await assignAsync(requests, { ...options, ...control }) },
      (each, milliseconds) => [
        ...describePlan(inUse(offered, each), each.plan, solving.method ?? 'auto', milliseconds),
        ...('used' in each ? describeFewest(offered, each) : []),
      ],
      ({ plan }, milliseconds, signal) => findWhatWouldHelp(offered, plan, { ...solving, signal }, milliseconds),
    ).catch((error: unknown) => {
      if (error instanceof InputError) error.message = withWrittenTime(error.message, offered);
      throw error;
    });
    const [reading, { plan }] = [inUse(offered, found), found];
    return {
      rows: (delimiter) => planCsvLines(reading, plan, delimiter),
      json: () => jsonParts(reading, plan),
      picture: () => planSvg(reading, plan),
      listing: () => listRequests(reading, plan),
    };
  });
}

/** Providers that were made up and not needed are no part of the answer. */
function inUse(reading: AnyRequestReading, found: Found): AnyRequestReading {
  if (!reading.isStockOpen || !('used' in found)) return reading;
  const used = new Set(found.used);
  return { ...reading, providers: reading.providers.filter(({ name }) => used.has(name)) };
}

/** The stored plan and how the file was read, with a line for each entry. */
function* jsonParts({ notes, skipped }: AnyRequestReading, plan: Plan<AnyReadRequest>): Generator<string> {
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
