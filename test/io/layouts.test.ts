// One set of bookings, written in many layouts, spellings and formats, is one graph.

import { expect, it } from 'vitest';
import { TimedMatchingError } from '../../src';
import { seeded } from '../../bench/families';
import { type ReadOptions, graphToJson, readGraph } from '../../src/io';
import { pick } from '../support/random';

type Below = (limit: number) => number;
type Fields = Record<string, string>;
interface Booking {
  guest: string;
  room: string;
  start: Date;
  end: Date;
}
interface Spelling {
  day(date: Date): string;
  clock(date: Date): string;
}

const MINUTE = 60_000;
const two = (value: number): string => String(value).padStart(2, '0');
const month = (date: Date): string => date.toUTCString().slice(8, 11);
const hhmm = (date: Date): string => two(date.getUTCHours()) + two(date.getUTCMinutes());
const later = (date: Date, minutes: number): Date => new Date(+date + minutes * MINUTE);

const DAYS: Spelling['day'][] = [
  (date) => date.toISOString().slice(0, 10),
  (date) => `${date.getUTCDate()}.${date.getUTCMonth() + 1}.${date.getUTCFullYear()}`,
  (date) => `${two(date.getUTCMonth() + 1)}/${two(date.getUTCDate())}/${date.getUTCFullYear()}`,
  (date) => `${month(date)} ${date.getUTCDate()}, ${date.getUTCFullYear()}`,
  (date) => date.toUTCString().slice(0, 16),
];
const CLOCKS: Spelling['clock'][] = [
  (date) => date.toISOString().slice(11, 16),
  (date) => date.toISOString().slice(11, 19),
  (date) => `${date.getUTCHours() % 12 || 12}:${two(date.getUTCMinutes())} ${date.getUTCHours() < 12 ? 'AM' : 'pm'}`,
  (date) => `${date.getUTCHours()}h${two(date.getUTCMinutes())}`,
];

const LAYOUTS: Record<string, [(booking: Booking, spell: Spelling) => Fields, ReadOptions?]> = {
  'two moments': [
    ({ start, end }, { day, clock }) => ({ start: `${day(start)} ${clock(start)}`, end: `${day(end)} ${clock(end)}` }),
  ],
  'a date and two clocks': [
    ({ start, end }, { day, clock }) => ({ 'Booking Date': day(start), From: clock(start), To: clock(end) }),
  ],
  'unknown names': [
    ({ start, end }, { day, clock }) => ({ Päivä: day(start), Alkaa: clock(start), Päättyy: clock(end) }),
  ],
  'two dates and two clocks': [
    ({ start, end }, { day, clock }) => ({
      'Start Date': day(start),
      'Start Time': clock(start),
      'End Date': day(end),
      'End Time': clock(end),
    }),
  ],
  'a range': [({ start, end }, { day, clock }) => ({ date: day(start), slot: `${clock(start)} - ${clock(end)}` })],
  'a moment and a clock': [
    ({ start, end }, { day, clock }) => ({ start: `${day(start)} ${clock(start)}`, end: clock(end) }),
  ],
  minutes: [
    ({ start, end }, { day, clock }) => ({
      date: day(start),
      time: clock(start),
      minutes: `${(+end - +start) / MINUTE}`,
    }),
  ],
  'numbers only': [
    ({ start, end }) => ({ date: DAYS[0](start).replaceAll('-', ''), start: hhmm(start), end: hhmm(end) }),
  ],
  'a calendar in parts': [
    ({ start, end }) => ({
      y: `${start.getUTCFullYear()}`,
      m: month(start),
      d: `${start.getUTCDate()}`,
      off: hhmm(start),
      on: hhmm(end),
    }),
    { start: 'y+m+d+off', end: 'y+m+d+on' },
  ],
  'a stated zone': [
    ({ start, end }, { day, clock }) => ({
      start: `${day(later(start, 60))} ${clock(later(start, 60))} CET`,
      end: `${later(end, 540).toISOString().slice(0, 16)}[Asia/Tokyo]`,
    }),
  ],
  'a given zone': [
    ({ start, end }, { day, clock }) => ({
      day: day(later(start, 330)),
      start: clock(later(start, 330)),
      end: clock(later(end, 330)),
    }),
    { zone: 'Asia/Kolkata' },
  ],
};

const delimited =
  (mark: string, title = '') =>
  (records: Fields[]): string =>
    title +
    [Object.keys(records[0]), ...records.map((record) => Object.values(record))]
      .map((cells) => cells.map((cell) => (cell.includes(mark) ? `"${cell}"` : cell)).join(mark))
      .join('\r\n');

const FORMATS: ((records: Fields[]) => string | Uint8Array)[] = [
  delimited(','),
  delimited(';', 'Bookings, all rooms, spring\n\n'),
  delimited('\t'),
  (records) => JSON.stringify({ bookings: records }, null, 1),
  (records) => records.map((record) => JSON.stringify(record)).join('\n'),
];

/** The last is late in its month, which shows the order of day and month. */
function randomBookings(below: Below): Booking[] {
  return Array.from({ length: 8 }, (_, row) => {
    const start = new Date(Date.UTC(2026, 2, row === 7 ? 20 : 1 + below(14), below(24), 5 * below(12)));
    return { guest: `guest ${below(5)}`, room: `${101 + below(3)}`, start, end: later(start, 5 + 5 * below(100)) };
  });
}

function write(below: Below, bookings: Booking[], layout: string): Uint8Array {
  const spelling = { day: pick(below, DAYS), clock: pick(below, CLOCKS) };
  const records = bookings.map((booking) => ({
    Guest: booking.guest,
    Room: booking.room,
    ...LAYOUTS[layout][0](booking, spelling),
  }));
  return Buffer.from(pick(below, FORMATS)(records));
}

it.each(Object.keys(LAYOUTS))('reads the same graph from %s', async (layout) => {
  for (let seed = 1; seed <= 40; seed++) {
    const below = seeded(seed);
    const bookings = randomBookings(below);
    const file = write(below, bookings, layout);
    const { graph } = await readGraph(file, { ...LAYOUTS[layout][1], group: 'row' });
    expect(graphToJson(graph).edges, `Seed ${seed}:\n${file}`).toEqual(
      bookings.map(({ guest, room, start, end }) => ({ u: guest, v: room, intervals: [[+start, +end]] })),
    );
  }
});

it.each(Object.keys(LAYOUTS))('gives a graph or a typed error for damaged bytes in %s', async (layout) => {
  for (let seed = 1; seed <= 60; seed++) {
    const below = seeded(seed);
    const file = write(below, randomBookings(below), layout);
    for (let hits = 1 + below(12); hits > 0; hits--)
      file[below(file.length)] = below(2) ? below(256) : file[below(file.length)];
    await readGraph(file, { ...LAYOUTS[layout][1], skipInvalid: below(2) === 0 }).catch((error: unknown) => {
      expect(error, `Seed ${seed}: ${(error as Error).stack}`).toBeInstanceOf(TimedMatchingError);
    });
  }
});
