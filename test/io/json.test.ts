import { expect, it } from 'vitest';
import { readGraph, readRequests } from '../../src/io';
import { planned } from '../support/requests';

const at = (hour: number): string => `2027-06-01T${hour}:00:00Z`;
const talk = (title: string, more = {}) => ({ title, start: at(10), end: at(11), ...more });
const slot = (title: string) => ({ title, start: '10:00', end: '11:00' });
const red = { room: 'Red' };

it.each<[string, unknown, string]>([
  [
    'rooms that hold bookings',
    {
      rooms: [
        { name: 'Red', bookings: [talk('a'), talk('b')] },
        { name: 'Blue', bookings: [talk('c')] },
      ],
    },
    'Blue|Red',
  ],
  ['rooms as keys', { rooms: { Red: [talk('a'), talk('b')], Blue: [talk('c')] } }, 'Blue|Red'],
  [
    'keys that the records repeat',
    { Red: [talk('a', red), talk('b', red)], Blue: [talk('c', { room: 'Blue' })] },
    'Blue|Red',
  ],
  [
    'days that hold clock times',
    {
      ...red,
      days: [
        { date: '2027-06-01', slots: [slot('a'), slot('b')] },
        { date: '2027-06-02', slots: [slot('c')] },
      ],
    },
    'Red',
  ],
  ['days as keys', { '2027-06-01': [{ ...slot('a'), ...red }], '2027-06-02': [{ ...slot('b'), ...red }] }, 'Red'],
  [
    'ids as keys',
    { bookings: { x1: talk('a', red), x2: talk('b', red), x3: talk('c', { room: 'Blue' }) } },
    'Blue|Red',
  ],
  ['envelopes', { data: { edges: [{ node: talk('a', red) }, { node: talk('b', { room: 'Blue' }) }] } }, 'Blue|Red'],
  [
    'a room that is an object',
    [talk('a', { room: { name: 'Red', floor: 1 } }), talk('b', { room: { name: 'Blue', floor: 1 } })],
    'Blue|Red',
  ],
  [
    'a list of rooms',
    ['a', 'b', 'c'].map((title) => talk(title, { rooms: [{ name: 'Red' }, { name: 'Blue' }] })),
    'Blue|Red',
  ],
  [
    'payments within bookings',
    ['Red', 'Blue'].map((room) => talk('a', { room, payments: [{ date: at(12) }] })),
    'Blue|Red',
  ],
])('finds the records among %s', async (_, document, providers) => {
  for (const indent of [0, 1])
    expect(await planned(JSON.stringify(document, null, indent))).toMatchObject({ size: 2, providers });
});

it.each([
  { dateTime: '2027-06-01T12:00:00+02:00', timeZone: 'Europe/Berlin' },
  { dateTime: '2027-06-01T03:00:00.0000000', timeZone: 'Pacific Standard Time' },
  { date: '2027-06-01 12:00:00.000000', timezone_type: 3, timezone: 'Europe/Berlin' },
  { timezone: 'Europe/Berlin', local: '2027-06-01T12:00:00', utc: at(10) },
  { year: 2027, month: 6, day: 1, hour: 10 },
  { $date: at(10) },
  { _seconds: Date.parse(at(10)) / 1000, _nanoseconds: 0 },
])('reads the time %j', async (start) => {
  const { requests } = await readRequests(JSON.stringify([talk('a', { ...red, start })]));
  expect(requests[0].intervals).toEqual([[Date.parse(at(10)), Date.parse(at(11))]]);
});

it('asks where two lists could be the rows', async () => {
  const text = JSON.stringify({ may: [talk('a')], june: [talk('b'), talk('c')] });
  await expect(planned(text, { count: 5 })).rejects.toThrow(/--sheet may.*--sheet june.*--sheet '\*'/);
  expect((await planned(text, { count: 5, sheet: 'june' })).served).toBe('b c');
  expect((await planned(text, { count: 5, sheet: '*' })).served).toBe('a b c');
  const nested = JSON.stringify([talk('a', { ...red, parts: [talk('b')] })]);
  await expect(planned(nested)).rejects.toThrow(/--sheet \. .*--sheet parts/);
  expect((await planned(nested, { sheet: '.' })).served).toBe('a');
});

it('names the line of a nested record', async () => {
  const document = {
    tags: [{ a: 1 }, { a: 2 }],
    rooms: [{ name: 'Red', bookings: [talk('a'), talk('b', { end: 'soon' })] }],
  };
  const text = JSON.stringify(document, null, 1);
  const line = text.split('\n').findIndex((each) => each.includes('"b"'));
  await expect(planned(text)).rejects.toThrow(`Line ${line}:`);
});

it('streams a long list, and still asks about a second', async () => {
  const links = Array.from({ length: 25_000 }, (_, time) => ({ u: time, v: 'x', time }));
  const nodes = links.map(({ u }) => ({ id: u }));
  expect((await readGraph(JSON.stringify({ nodes, links }))).graph.edgeCount).toBe(25_000);
  await expect(readGraph(JSON.stringify({ links, older: links }))).rejects.toThrow(/--sheet links.*--sheet older/);
});
