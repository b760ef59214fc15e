import type { Plan } from '../plan/types';
import { InputError, show } from '../model/errors';
import { type Fate, KeptRows, LEFT_OUT } from '../io/kept-rows';
import { type ReadRequest, type RequestReading, alternativesOf } from '../io/requests/reading';
import { checkPlan } from './plan-json';
import { PlanReasons } from './plan-reasons';
import { asOneString, rowLines } from './rows';
import { formatTime } from './times';

const ADDED_COLUMNS = ['provider', 'blocked_by'];

/**
 * The file's own rows, each with its provider or with what is in its way. Those of an earlier plan are replaced.
 * Read the file with `keepRows`. Without that there is a row for each interval.
 */
export function planToCsv(reading: RequestReading, plan: Plan<ReadRequest>): string {
  return asOneString(planCsvLines(reading, plan));
}

export function planCsvLines(reading: RequestReading, plan: Plan<ReadRequest>, delimiter?: string): Iterable<string> {
  if (!reading?.requests) throw new InputError(`The reading is ${show(reading)}. Pass what readRequests returned.`);
  checkPlan(plan);
  const reasons = new PlanReasons(reading, plan);
  const served = new Map(plan.assignments.map((entry) => [entry.request.id, entry]));
  const ways = reading.requests.flatMap((request) => alternativesOf(request).map((way, at) => ({ request, way, at })));
  const cellsFor = (fate: Fate): string[] => {
    if (typeof fate === 'string') return ['', `Skipped: ${fate}`];
    if (fate === LEFT_OUT) return ['', 'Left out.'];
    const { request, way, at } = ways[fate];
    const entry = served.get(request.id);
    if (!entry) return ['', reasons.ofAlternative(way)];
    return (entry.alternative ?? 0) === at ? [entry.provider, ''] : ['', 'Served in another alternative.'];
  };
  const replaced = reading.rows && reading.earlierPlan;
  return rowLines(reading.rows ?? rowsOf(reading), { names: ADDED_COLUMNS, replaced, cellsFor }, delimiter);
}

function rowsOf({ requests, times }: RequestReading): KeptRows {
  const rows = new KeptRows(['request', 'start', 'end'], { delimiter: ',', encoding: { hasBom: false } });
  let position = 0;
  for (const request of requests) {
    for (const { intervals } of alternativesOf(request)) {
      for (const interval of intervals)
        rows.add([request.id, ...interval.map((time) => formatTime(time, times))], position);
      position++;
    }
  }
  return rows;
}
