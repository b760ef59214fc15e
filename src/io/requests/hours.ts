// Opening times, brought to the same scale as the requests' times.

import { InputError, grouped } from '../../model/errors';
import type { TimeKind } from '../reading';
import { DAY } from '../values/dates';
import type { Notation } from '../values/notation';
import { type ReadRequest, alternativesOf } from './reading';

export type Span = readonly [number, number];

export interface Hours {
  readonly spans: ReadonlyMap<string, readonly Span[]>;
  readonly times: TimeKind;
  readonly zone: Notation['zone'];
}

const WEEK = 7 * DAY;
/** 5 January 1970. */
const A_MONDAY = 4 * DAY;
const MOST_DAYS = 3660;
const WORDS = { number: 'plain numbers', date: 'dates', clock: 'clock times', weekday: 'weekdays' };

/** Clock times hold on every day, and weekdays in every week. Each provider's spans ascend and do not touch. */
export function openingHoursFor(hours: Hours, requests: ReadRequest[], times: TimeKind): Record<string, Span[]> {
  const origins = hours.times === times || hours.spans.size === 0 ? [0] : originsOf(hours.times, requests, times);
  const zone = hours.times !== times && times === 'date' ? hours.zone : undefined;
  const at = (wall: number): number => zone?.fromWall(wall) ?? wall;
  const repeated = (spans: readonly Span[]): Span[] =>
    origins.flatMap((origin) => spans.map(([start, end]): Span => [at(origin + start), at(origin + end)]));
  return Object.fromEntries(Array.from(hours.spans, ([name, spans]) => [name, merged(repeated(spans))]));
}

/** The start of each day or week that the requests touch, and one more on either side for zones and nights. */
function originsOf(own: TimeKind, requests: ReadRequest[], times: TimeKind): number[] {
  if (!(own === 'clock' && times !== 'number') && !(own === 'weekday' && times === 'date')) {
    throw new InputError(
      `The providers' opening times are ${WORDS[own]}, and the requests' times are ${WORDS[times]}. Write them alike.`,
    );
  }
  const bounds = requests.flatMap(alternativesOf).flatMap(({ intervals }) => intervals.flat().filter(Number.isFinite));
  const [first, last] = [Math.min, Math.max].map((pick) => bounds.reduce((a, b) => pick(a, b), bounds[0] ?? 0));
  if (last - first > MOST_DAYS * DAY) {
    throw new InputError(
      `The requests span over ${grouped(MOST_DAYS)} days, too many to repeat opening times on. Plan fewer with --where.`,
    );
  }
  const period = own === 'clock' ? DAY : WEEK;
  const from = A_MONDAY + (Math.floor((first - A_MONDAY) / period) - 1) * period;
  return Array.from({ length: Math.ceil((last - from) / period) + 2 }, (_, step) => from + step * period);
}

function merged(spans: Span[]): Span[] {
  const whole: [number, number][] = [];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    const last = whole.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else whole.push([start, end]);
  }
  return whole;
}
