// The save file: JSON Lines, so that a large one is handled in slices. It holds the bookings as they were read,
// and so opens to the same plan whatever a later reader would make of the original, which it holds too.
//
//   {"format":"timed-matching/desk","version":1,…}   the settings, rooms and closures
//   ["rows",[…]]                                     then batches, each under the name of its part
//   ["end",[]]

import { InputError } from '../../src';
import { blobOf, visitAll } from '../ui/pauses';
import { remembered } from '../ui/remembered';
import type { Input } from './input';
import { rowsByBooking } from './reading';
import { type Booking, type Listing, type Place, type Row, type Step, type Way, stepOf } from './step';

export const FORMAT = 'timed-matching/desk';
const VERSION = 1;
const BATCH = 500;
/** A multiple of 3, so that each piece is base64 on its own. */
const PIECE_BYTES = 3 * 2 ** 13;

type Head = Pick<Step, 'closures' | 'today' | 'proof' | 'action'> & {
  readonly format: string;
  readonly version: number;
  readonly input: Omit<Input, 'source' | 'rooms'> & { readonly roomsName?: string | undefined };
  readonly listing: Omit<Listing, 'table' | 'bookings'> & { readonly table: Omit<Listing['table'], 'rows'> };
  readonly pins: readonly string[];
};

interface Parts {
  source: string[];
  rooms: string[];
  rows: Row[];
  /** Each list of rooms once. A booking has the position of its own. */
  lists: string[][];
  bookings: Booking[];
  editedLists: string[][];
  edits: [string, Booking | null][];
  places: [string, Place][];
  end: never[];
}

/** JSON has no infinity, and an open end is one. */
function lineOf(value: unknown): string {
  const plain = JSON.stringify(value);
  const spelled = (_: string, part: unknown): unknown =>
    part === Infinity || part === -Infinity ? { infinity: Math.sign(part) } : part;
  return `${plain.includes('null') ? JSON.stringify(value, spelled) : plain}\n`;
}

function valueOf(line: string): unknown {
  return line.includes('{"infinity":')
    ? JSON.parse(line, (_, part) =>
        typeof part?.infinity === 'number' && Object.keys(part).length === 1 ? part.infinity * Infinity : part,
      )
    : JSON.parse(line);
}

function* batches<Item>(
  part: keyof Parts,
  items: readonly Item[],
  stored: (item: Item) => unknown = (item) => item,
): Generator<string> {
  for (let at = 0; at < items.length; at += BATCH) yield lineOf([part, items.slice(at, at + BATCH).map(stored)]);
}

function withLists(booking: Booking, swap: (list: never) => unknown): Booking {
  const swapped = <Owner extends Way>(way: Owner): Owner => ({ ...way, providers: swap(way.providers as never) });
  return booking.intervals ? swapped(booking) : { ...booking, alternatives: booking.alternatives.map(swapped) };
}

function numbered(lists: Map<readonly string[], number>, booking: Booking): Booking {
  return withLists(booking, (list) => lists.get(list) ?? lists.set(list, lists.size).size - 1);
}

async function bytesOf(part: keyof Parts, source: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await source.arrayBuffer());
  function* lines(): Generator<string> {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      yield lineOf([part, [btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE_BYTES)))]]);
  }
  return blobOf(lines());
}

// The large parts are written once, and not after every step.
const sourcesOf = remembered(({ source, rooms }: Input) =>
  Promise.all([bytesOf('source', new Blob([source])), bytesOf('rooms', new Blob([rooms?.source ?? '']))]),
);
const listedOf = remembered(({ table, bookings }: Listing) => {
  const lists = new Map<readonly string[], number>();
  function* lines(): Generator<string> {
    yield* batches('rows', table.rows);
    yield* batches('bookings', bookings, (booking) => ({ ...numbered(lists, booking), rows: undefined }));
    yield* batches('lists', [...lists.keys()]);
  }
  return blobOf(lines());
});

export async function saveFileOf(step: Step): Promise<Blob> {
  const { input, listing, closures, today, proof, action } = step;
  const { name, options, roles, counts, beds, keepsCancelled } = input;
  const { columns, hasHeader, delimiter, hasBom } = listing.table;
  const { rooms, rules, times, notes } = listing;
  const head: Head = {
    ...{ format: FORMAT, version: VERSION, closures, today, proof, action, pins: [...step.pins] },
    input: { name, options, roles, counts, beds, keepsCancelled, roomsName: input.rooms?.name },
    listing: { table: { columns, hasHeader, delimiter, hasBom }, roles: listing.roles, rooms, rules, times, notes },
  };
  const lists = new Map<readonly string[], number>();
  function* work(): Generator<string> {
    yield* batches('edits', [...step.edits], ([id, booking]) => [id, booking && numbered(lists, booking)]);
    yield* batches('editedLists', [...lists.keys()]);
    yield* batches('places', [...step.places]);
    yield lineOf(['end', []]);
  }
  return new Blob([lineOf(head), ...(await sourcesOf(input)), await listedOf(listing), await blobOf(work())], {
    type: 'application/jsonl',
  });
}

export async function readSaveFile(name: string, file: Blob, signal: AbortSignal): Promise<Step> {
  const [first, ...lines] = (await file.text()).trimEnd().split('\n');
  const damaged = (what: string): InputError => new InputError(`${name} is damaged: ${what}. Open another copy of it.`);
  const parsed = <Value>(line: string, number: number): Value => {
    try {
      return valueOf(line) as Value;
    } catch {
      throw damaged(`line ${number} is not whole`);
    }
  };
  const head = parsed<Head>(first, 1);
  if (head.version !== VERSION)
    throw new InputError(
      `${name} is of version ${head.version}, and this page reads version ${VERSION}. Open it in a newer page.`,
    );
  if (lines.at(-1) !== lineOf(['end', []]).trim()) throw damaged('its end is missing');
  const parts: Parts = {
    source: [],
    rooms: [],
    rows: [],
    lists: [],
    bookings: [],
    editedLists: [],
    edits: [],
    places: [],
    end: [],
  };
  try {
    await visitAll(
      lines,
      signal,
      (line, at) => {
        const [part, items] = parsed<[keyof Parts, never[]]>(line, at + 2);
        parts[part].push(...items);
      },
      1,
    );
    return await stepIn(head, parts, signal);
  } catch (error) {
    throw error instanceof TypeError ? damaged('a part of it is missing or of the wrong form') : error;
  }
}

async function stepIn(head: Head, parts: Parts, signal: AbortSignal): Promise<Step> {
  const blobIn = async (pieces: string[]): Promise<Blob> => {
    const decoded: Uint8Array<ArrayBuffer>[] = [];
    await visitAll(
      pieces,
      signal,
      (piece) => decoded.push(Uint8Array.from(atob(piece), (letter) => letter.charCodeAt(0))),
      1,
    );
    return new Blob(decoded);
  };
  const { roomsName, ...settings } = head.input;
  const rooms = roomsName === undefined ? undefined : { name: roomsName, source: await blobIn(parts.rooms) };
  const input = { ...settings, rooms, source: await blobIn(parts.source) };

  const table = { ...head.listing.table, rows: parts.rows };
  const rowsOf = await rowsByBooking(table, signal);
  const bookings: Booking[] = [];
  await visitAll(parts.bookings, signal, (stored) => {
    const rows = rowsOf.get(stored.id)?.map(({ cells }) => cells) ?? [];
    bookings.push(withLists({ ...stored, rows }, (at) => parts.lists[at]));
  });
  const edits = new Map(
    parts.edits.map(([id, stored]) => [id, stored && withLists(stored, (at) => parts.editedLists[at])]),
  );
  const { closures, today, proof, action } = head;
  const work = { edits, places: new Map(parts.places), pins: new Set(head.pins), closures, today, proof, action };
  return stepOf(input, { ...head.listing, table, bookings }, work);
}
