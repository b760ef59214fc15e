// A real hotel's bookings. Every booking is a request, the cancelled ones too, so demand passes supply.

import type { Booking, Problem } from './problem';

export interface HotelForm {
  /** Each room is a provider, where otherwise each type is one with a capacity. */
  readonly numbered?: boolean;
  /** A guest may also get the types that the hotel usually gave in place of theirs. */
  readonly changes?: boolean;
  /** A stay weighs its price. */
  readonly weighted?: boolean;
}

interface Stay {
  readonly start: number;
  readonly leadDays: number;
  readonly nights: number;
  readonly rate: number;
  readonly came: boolean;
  readonly wanted: string;
  readonly given: string;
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

export function hotel([text]: string[], { numbered, changes, weighted }: HotelForm): Problem {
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
  const requests = stays
    .filter(({ rate, wanted }) => rate >= 1 && lists.has(wanted))
    .map(({ start, leadDays, nights, rate, wanted }, id): Booking => ({
      id,
      bookedOn: start - leadDays,
      intervals: [[start, start + nights]],
      providers: lists.get(wanted)!,
      ...(weighted && { weight: Math.round(rate * nights) }),
    }));
  return { requests, options: numbered ? {} : { capacities: counts } };
}
