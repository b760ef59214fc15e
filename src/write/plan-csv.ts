import type { Plan } from '../plan/types';
import { addDecimals } from '../model/doubles';
import { InputError, show } from '../model/errors';
import { type Fate, KeptRows, LEFT_OUT } from '../io/kept-rows';
import { type AnyReadRequest, type AnyRequestReading, type ReadWay, type Share } from '../io/requests/reading';
import { alternativesOf, spansOf } from '../io/requests/reading';
import { writePicks } from '../io/values/picks';
import { checkPlan } from './plan-json';
import { PlanReasons } from './plan-reasons';
import { asOneString, rowLines } from './rows';
import { formatTime } from './times';

const ADDED_COLUMNS = ['provider', 'blocked_by'];
const WINDOW_COLUMNS = ['chosen_start', 'chosen_end'];

/**
 * The file's own rows, each with its provider or with what is in its way. Those of an earlier plan are replaced.
 * Read the file with `keepRows`. Without that there is a row for each interval.
 */
export function planToCsv(reading: AnyRequestReading, plan: Plan<AnyReadRequest>): string {
  return asOneString(planCsvLines(reading, plan));
}

export function planCsvLines(
  reading: AnyRequestReading,
  plan: Plan<AnyReadRequest>,
  delimiter?: string,
): Iterable<string> {
  if (!reading?.requests) throw new InputError(`The reading is ${show(reading)}. Pass what readRequests returned.`);
  checkPlan(plan);
  const reasons = new PlanReasons(reading, plan);
  const served = new Map(plan.assignments.map((entry) => [entry.request.id, entry]));
  const shares = reading.requests.flatMap((request) =>
    alternativesOf(request).flatMap((way, at) => sharesOf(reading, way).map((share) => ({ request, way, at, share }))),
  );
  const names = shares.some(({ way }) => way.windows) ? [...ADDED_COLUMNS, ...WINDOW_COLUMNS] : ADDED_COLUMNS;
  const outcomeOf = (fate: Fate): string[] => {
    if (typeof fate === 'string') return ['', `Skipped: ${fate}`];
    if (fate === LEFT_OUT) return ['', 'Left out.'];
    const { request, way, at, share } = shares[fate];
    const entry = served.get(request.id);
    if (!entry) return ['', reasons.ofAlternative(way)];
    const { alternative = 0, provider, providers = [provider], start } = entry;
    if (alternative !== at) return ['', 'Served in another alternative.'];
    const times = start === undefined ? [] : [start, addDecimals(start, share.duration!)];
    return [
      writePicks(share.picks.map((pick) => providers[pick])),
      '',
      ...times.map((time) => asInFile(time, reading)),
    ];
  };
  const cellsFor = (fate: Fate): string[] =>
    Object.assign(
      names.map(() => ''),
      outcomeOf(fate),
    );
  const replaced = reading.rows && reading.earlierPlan;
  return rowLines(reading.rows ?? rowsOf(reading), { names, replaced, cellsFor }, delimiter);
}

function sharesOf({ shares }: AnyRequestReading, way: ReadWay): readonly Share[] {
  const count = way.needs?.reduce((sum, need) => sum + (need.count ?? 1), 0) ?? 1;
  return shares?.get(way) ?? [{ picks: [...Array(count).keys()], duration: way.windows && way.duration }];
}

/** So that the same flags read it back: by the clocks of the file's zone, or else with its offset. */
export function asInFile(time: number, { times, style }: AnyRequestReading): string {
  if (times === 'number' && style?.hasDecimalComma) return String(time).replace('.', ',');
  if (times !== 'date' || !(style?.zone ?? style?.firstZoned)) return formatTime(time, times);
  const wall = style.zone?.toWall(time);
  const isClear = wall !== undefined && style.zone!.fromWall(wall) === time;
  return isClear ? formatTime(wall, times) : new Date(time).toISOString().replace('.000', '');
}

function rowsOf(reading: AnyRequestReading): KeptRows {
  const rows = new KeptRows(['request', 'start', 'end'], { delimiter: ',', encoding: { hasBom: false } });
  let position = 0;
  for (const request of reading.requests) {
    for (const way of alternativesOf(request)) {
      for (const { intervals = spansOf(way) } of sharesOf(reading, way)) {
        for (const interval of intervals)
          rows.add([request.id, ...interval.map((time) => formatTime(time, reading.times))], position);
        position++;
      }
    }
  }
  return rows;
}
