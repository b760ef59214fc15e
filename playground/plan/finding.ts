// Searches the bookings by name, by room and by any cell of their rows.

import { useEffect, useState } from 'preact/hooks';
import { type Booking, type Step, roomsAt } from '../desk/step';
import { visitAll } from '../ui/pauses';
import { remembered } from '../ui/remembered';
import { folded, matcherOf } from '../ui/search';

const textOf = remembered(({ label, wants, rows }: Booking): string =>
  folded(`${label} ${wants} ${rows.flat().join(' ')}`),
);

async function find({ bookings, places, listing }: Step, search: string, signal: AbortSignal): Promise<Booking[]> {
  const matches = matcherOf(search);
  const names = new Map(listing.rooms.map(({ name }) => [name, folded(name)]));
  // The words of "Double 3" are in nearly every row, so a room's whole name means that room.
  const room = listing.rooms.find(({ name }) => names.get(name) === folded(search))?.name;
  const [waiting, placed]: Booking[][] = [[], []];
  await visitAll(bookings.values(), signal, (booking) => {
    const place = places.get(booking.id);
    const rooms = place ? roomsAt(place) : [];
    const isFound = room
      ? rooms.includes(room) || folded(booking.label).includes(folded(search))
      : matches(`${textOf(booking)} ${rooms.map((name) => names.get(name))}`);
    if (isFound) (place ? placed : waiting).push(booking);
  });
  return [...waiting, ...placed];
}

/** Undefined while there is no search. */
export function useFound(step: Step, search: string): Booking[] | undefined {
  const [found, setFound] = useState<Booking[] | undefined>(undefined);
  useEffect(() => {
    if (!search) return setFound(undefined);
    const searching = new AbortController();
    const { signal } = searching;
    find(step, search, signal).then(
      (list) => signal.aborted || setFound(list),
      (error) => signal.aborted || reportError(error),
    );
    return () => searching.abort();
  }, [step, search]);
  return search ? found : undefined;
}
