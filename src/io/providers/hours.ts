// Opening times and closures, brought to the same scale as the requests' times.

import { InputError, grouped, show } from '../../model/errors';
import type { Ends } from '../../model/types';
import type { TimeKind } from '../reading';
import { DAY } from '../values/dates';
import type { Notation } from '../values/notation';
import { type Span, complement, intersection, union } from './spans';

/** Clock times hold on every day, and weekdays in every week. A span of no kind is infinite, and suits all. */
export interface Stretch {
  readonly span: Span;
  readonly kind: TimeKind | undefined;
}

export interface Timetable {
  /** For each row, the conditions that must all hold, such as a season and daily hours. With no row, it is always open. */
  readonly open: Stretch[][][];
  readonly closed: Stretch[];
}

export interface Hours {
  readonly timetables: ReadonlyMap<string, Timetable>;
  readonly zone: Notation['zone'];
  /** Some times are those of a clock on the wall. */
  readonly isLocal: boolean;
}

export const WEEK = 7 * DAY;
/** 5 January 1970. */
const A_MONDAY = 4 * DAY;
const MOST_DAYS = 3660;
const WORDS = { number: 'plain numbers', date: 'dates', clock: 'clock times', weekday: 'weekdays' };

/** The requests' times. */
export interface Scale {
  readonly kind: TimeKind;
  readonly ends: Ends;
  readonly extent: Span;
}

export function openingHoursFor(hours: Hours, scale: Scale): Record<string, Span[]> {
  const placed = placer(hours, scale);
  const hoursOf = ({ open, closed }: Timetable): Span[] => {
    const usual = union(open.flatMap((conditions) => conditions.map(placed).reduce(intersection)));
    if (closed.length === 0) return usual;
    const unclosed = complement(placed(closed), scale.ends);
    return open.length === 0 ? unclosed : intersection(usual, unclosed);
  };
  return Object.fromEntries(Array.from(hours.timetables, ([name, timetable]) => [name, hoursOf(timetable)]));
}

export function placer({ zone }: Hours, { kind: times, extent }: Scale): (stretches: Stretch[]) => Span[] {
  const origins: Partial<Record<TimeKind, number[]>> = {};
  const at = (wall: number): number => (times === 'date' ? (zone?.fromWall(wall) ?? wall) : wall);
  return (stretches) =>
    union(
      stretches.flatMap(({ span, kind }) => {
        if (!kind || (kind === times && (kind === 'date' || kind === 'number'))) return [span];
        origins[kind] ??= originsOf(kind, extent, times);
        return origins[kind].map((origin): Span => [at(origin + span[0]), at(origin + span[1])]);
      }),
    );
}

/** Hours on a wall clock cannot be laid beside times with an offset until the zone is known. Returns warnings. */
export function checkZone({ isLocal, zone }: Omit<Hours, 'timetables'>, zonedTime: string | undefined): string[] {
  if (!isLocal || zone || zonedTime === undefined) return [];
  const problem = `The requests' times have a zone, as in ${show(zonedTime)}, and the providers' times have none.`;
  if (/(Z|UTC|GMT|\+00(:?00)?)$/i.test(zonedTime)) return [`${problem} They are read as UTC; --zone gives another.`];
  throw new InputError(`${problem} Say where the providers are with --zone NAME, such as Europe/Berlin.`);
}

/** The start of each day or week that the requests touch, and one more on either side for zones and nights. */
export function originsOf(own: TimeKind, [first, last]: Span, times: TimeKind): number[] {
  if (!(own === 'clock' && times !== 'number') && !(own === 'weekday' && (times === 'date' || times === own))) {
    throw new InputError(
      `The providers' times are ${WORDS[own]}, and the requests' times are ${WORDS[times]}. ` +
        'Write them alike, with a colon in each clock time.',
    );
  }
  if (last - first > MOST_DAYS * DAY) {
    throw new InputError(
      `The requests span over ${grouped(MOST_DAYS)} days, too many to repeat opening times or budgets on. Plan fewer with --where.`,
    );
  }
  const [period, monday] = [own === 'clock' ? DAY : WEEK, times === 'date' ? A_MONDAY : 0];
  const from = monday + (Math.floor((first - monday) / period) - 1) * period;
  return Array.from({ length: Math.ceil((last - from) / period) + 2 }, (_, step) => from + step * period);
}
