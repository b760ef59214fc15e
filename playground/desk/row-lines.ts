// The file's rows and those typed in, as the command writes them, with columns for whatever the desk has made of them.

import { KeptRows } from '../../src/io/kept-rows';
import { nameIn } from '../../src/io/table/table';
import { rowLines as linesOf } from '../../src/write/rows';
import { formatTime } from '../../src/write/times';
import { GROUP_JOINT, LEFT_OUT, OWN_COLUMNS, PIN_COLUMN, ownColumnsIn } from './own-rows';
import { reasonsAmong } from './reasons';
import { type Row, type Step, type Way, roomsAt, wayAt, waysOf } from './step';

type OwnRole = keyof typeof OWN_COLUMNS;

/** Only those columns that say something which the file's own do not. */
function addedRoles({ listing: { table, roles }, bookings, edits }: Step): OwnRole[] {
  const all = [...bookings.values()];
  const isEdited = [...edits.values()].some(Boolean) || table.columns.includes(OWN_COLUMNS.start);
  const wanted = {
    id: isEdited && all.some((booking) => roles.id || waysOf(booking).some(({ intervals }) => intervals.length > 1)),
    ...{ label: isEdited, wants: isEdited, start: isEdited, end: isEdited },
    quantity: all.some(({ quantity }) => quantity),
    weight: roles.weight !== undefined,
  };
  return (Object.keys(OWN_COLUMNS) as OwnRole[]).filter((role) => wanted[role]);
}

function allRows({ listing, bookings, edits }: Step): Row[] {
  const listed = new Set(listing.bookings.filter(({ id }) => edits.has(id)).map(({ id }) => id));
  const typed = [...edits.keys()].filter((id) => !listed.has(id)).map((id) => bookings.get(id)!);
  const rows = typed.flatMap(({ id, rows, intervals }) =>
    (rows.length > 0 ? rows : [[]]).map((cells, at): Row => ({ cells, booking: id, alternative: intervals ? 0 : at })),
  );
  return [...listing.table.rows, ...rows];
}

/** It yields empty pieces while it gathers the rows, so that the page can pause. */
export function* rowLines(step: Step): Generator<string> {
  const { listing, bookings, pins } = step;
  const { table, roles, times } = listing;
  const added = addedRoles(step);
  const replaced = ownColumnsIn(table.columns);
  const kept = [...table.columns.keys()].filter((at) => !replaced.includes(at));
  const header = [...kept.map((at) => table.columns[at]), ...added.map((role) => OWN_COLUMNS[role])];
  if (pins.size > 0) header.push(PIN_COLUMN);
  const written = new KeptRows(header, { delimiter: table.delimiter, encoding: { hasBom: table.hasBom } });

  const rows = allRows(step);
  const wayOf = (row: Row): Way | undefined => {
    const booking = row.booking === undefined ? undefined : bookings.get(row.booking);
    return booking && wayAt(booking, { provider: '', alternative: row.alternative });
  };
  const lastRows = new Map(rows.map((row) => [wayOf(row), row]));
  const rowsMet = new Map<Way, number>();
  for (const [position, row] of rows.entries()) {
    yield '';
    const [own, way] = [kept.map((at) => row.cells[at] ?? ''), wayOf(row)];
    if (!way) {
      written.add(own, position);
      continue;
    }
    const booking = bookings.get(row.booking!)!;
    const { id, label, quantity = 1 } = booking;
    const wants = booking.intervals || !roles.wants ? booking.wants : nameIn(row.cells, roles.wants);
    // Each line has one interval, so a row that repeats is written once for each time.
    const first = Math.min(rowsMet.get(way) ?? 0, way.intervals.length - 1);
    const takesRest = added.includes('start') && lastRows.get(way) === row;
    rowsMet.set(way, first + 1);
    for (const interval of way.intervals.slice(first, takesRest ? undefined : first + 1)) {
      const [start, end] = added.includes('start') ? interval.map((time) => formatTime(time, times)) : [];
      const values = { id, label, wants, start, end, quantity, weight: way.weight ?? booking.weight };
      const pin = pins.size > 0 ? [pins.has(id) ? 'yes' : ''] : [];
      written.add([...own, ...added.map((role) => String(values[role] ?? '')), ...pin], position);
    }
  }
  const reasonOf = reasonsAmong(step, bookings.values());
  yield '';
  const outcomeOf = ({ booking: id, alternative = 0, skipped }: Row): string[] => {
    const [booking, place] = id === undefined ? [] : [bookings.get(id), step.places.get(id)];
    if (!booking) return ['', skipped === undefined ? LEFT_OUT : `Skipped: ${skipped}`];
    if (!place) return ['', reasonOf(booking, alternative)];
    return (place.alternative ?? 0) === alternative
      ? [roomsAt(place).join(GROUP_JOINT), '']
      : ['', 'Served in another alternative.'];
  };
  yield* linesOf(written, {
    names: ['provider', 'blocked_by'],
    cellsFor: (position) => outcomeOf(rows[Number(position)]),
  });
}
