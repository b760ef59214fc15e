// Which rooms meet a wish.

import { Stock } from '../../src/io/requests/stock';
import { remembered } from '../ui/remembered';
import type { Booking, Listing } from './step';

const stockOf = remembered(({ rooms }: Listing) => new Stock(rooms));

/** The booking with those of the listing's rooms that meet its wish. */
export function refitted(listing: Listing, booking: Booking): Booking {
  const stock = stockOf(listing);
  if (booking.intervals) return { ...booking, providers: stock.fitting(booking.wants, booking.size) };
  const exists = (room: string): boolean => stock.nameOf(room) === room;
  return {
    ...booking,
    alternatives: booking.alternatives.map((way) => ({ ...way, providers: way.providers.filter(exists) })),
  };
}

/** What one can ask for: the kinds, and the rooms that have none. */
export const wishesIn = remembered(({ rooms }: Listing): string[] => [
  ...new Set(rooms.map(({ name, kind }) => kind ?? name)),
]);

export function wishFor({ rooms }: Listing, room: string): string {
  return rooms.find(({ name }) => name === room)?.kind ?? room;
}
