// A real hotel's bookings. Every booking is a request, the cancelled ones too, so demand passes supply.

import { drawing } from './drawing';
import type { AnyBooking, Problem, Span } from './problem';
import { repairs, wishing } from './rooms';

export interface HotelForm {
  /** Each room is a provider, where otherwise each type is one with a capacity. */
  readonly numbered?: boolean;
  /** A guest may also get the types that the hotel usually gave in place of theirs. */
  readonly changes?: boolean;
  /** A stay weighs its price. */
  readonly weighted?: boolean;
  /** Rooms that were booked together are one request, all or nothing, which weighs what they do. */
  readonly groups?: boolean;
  /** Each numbered room is closed this many times. */
  readonly closures?: number;
  /** Numbered rooms differ in this many things, such as a view, and three guests in ten insist on one or two. */
  readonly features?: number;
  /** For the closures and the features. */
  readonly seed?: number;
  /** Keeps only the guests who arrive from the first of these dates and before the second. */
  readonly season?: [from: string, to: string];
}

interface Stay {
  readonly start: number;
  readonly leadDays: number;
  readonly nights: number;
  readonly rate: number;
  readonly came: boolean;
  readonly wanted: string;
  readonly given: string;
  readonly rooms: number;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
export const DAY_MS = 86_400_000;
/** A change of room type counts as allowed where the hotel made it this often. */
const USUAL_CHANGE = 20;

function readStays(text: string): Stay[] {
  const [header, ...lines] = text.trim().split(/\r?\n/);
  const names = header.split(',');
  const stays = lines.map((line) => {
    const cells = line.split(',');
    const cell = (name: string): string => cells[names.indexOf(name)];
    const month = MONTHS.indexOf(cell('arrival_date_month').slice(0, 3));
    return {
      start: Date.UTC(+cell('arrival_date_year'), month, +cell('arrival_date_day_of_month')) / DAY_MS,
      nights: +cell('stays_in_weekend_nights') + +cell('stays_in_week_nights'),
      leadDays: +cell('lead_time'),
      rate: +cell('adr'),
      came: cell('is_canceled') === '0',
      wanted: cell('reserved_room_type'),
      given: cell('assigned_room_type'),
      rooms: 1,
    };
  });
  return stays.filter(({ nights }) => nights > 0);
}

/** For each room type, the most rooms that were ever in use on one night. */
function roomCounts(stays: Stay[]): Record<string, number> {
  const counts: Record<string, number> = {};
  const inUse: Record<string, number> = {};
  for (const { start, nights, given } of stays.filter(({ came }) => came)) {
    for (let day = start; day < start + nights; day++) {
      const key = `${given} ${day}`;
      inUse[key] = (inUse[key] ?? 0) + 1;
      counts[given] = Math.max(counts[given] ?? 0, inUse[key]);
    }
  }
  return counts;
}

/** Rows that agree in everything were booked together. */
function parties(stays: Stay[]): Stay[] {
  const same = new Map<string, Stay>();
  for (const stay of stays) {
    const key = JSON.stringify({ ...stay, given: '' });
    same.set(key, { ...stay, rooms: 1 + (same.get(key)?.rooms ?? 0) });
  }
  return [...same.values()];
}

/** The first day of arrival, and the last. */
function arrivals(stays: Stay[]): Span {
  const days = stays.map(({ start }) => start).sort((a, b) => a - b);
  return [days[0], days.at(-1)!];
}

export function hotel([text]: string[], form: HotelForm): Problem<AnyBooking> {
  const { numbered, changes, weighted, groups, closures, features, seed = 1, season } = form;
  const stays = readStays(text);
  const counts = roomCounts(stays);
  const changed: Record<string, number> = {};
  for (const { wanted, given } of stays) changed[wanted + given] = (changed[wanted + given] ?? 0) + 1;
  const types = Object.keys(counts).sort();
  const providersOf = (type: string): string[] =>
    numbered ? Array.from({ length: counts[type] }, (_, i) => `${type}${i + 1}`) : [type];
  const lists = new Map(
    types.map((wanted) => {
      const others = types.filter((given) => changes && given !== wanted && changed[wanted + given] >= USUAL_CHANGE);
      return [wanted, [wanted, ...others].flatMap(providersOf)];
    }),
  );
  const allRooms = types.flatMap(providersOf);
  const narrow = features ? wishing(allRooms, features, drawing(seed)) : (offered: string[]): string[] => offered;
  const [from, to] = season?.map((date) => Date.parse(date) / DAY_MS) ?? [-Infinity, Infinity];
  const inSeason = stays.filter(({ start }) => from <= start && start < to);
  const asked = inSeason.filter(({ rate, wanted }) => rate >= 1 && lists.has(wanted));
  const requests = (groups ? parties(asked) : asked).map(
    ({ start, leadDays, nights, rate, wanted, rooms }, id): AnyBooking => {
      const providers = narrow(lists.get(wanted)!);
      return {
        id,
        bookedOn: start - leadDays,
        intervals: [[start, start + nights]],
        ...(rooms === 1 ? { providers } : { needs: [{ providers, [numbered ? 'count' : 'units']: rooms }] }),
        ...((weighted || groups) && { weight: rooms * (weighted ? Math.round(rate * nights) : 1) }),
      };
    },
  );
  if (!numbered) return { requests, options: { capacities: counts } };
  if (!closures) return { requests, options: {} };
  return { requests, options: { openingHours: repairs(allRooms, arrivals(inSeason), closures, drawing(seed + 1)) } };
}
