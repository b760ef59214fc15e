import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TimedMatchingError, solve } from '../../src';
import { readGraph } from '../../src/io';
import { calendar, workbook, workbookParts, zip } from '../support/files';

const edgesOf = ({ graph }) => Array.from({ length: graph.edgeCount }, (_, index) => graph.edge(index));
const iso = (time) => new Date(time).toISOString();
const gexf = (declared, edges, graph = '') =>
  `<gexf><graph ${graph}><attributes class="edge">${declared}</attributes><edges>${edges.join('')}</edges></graph></gexf>`;
const edge = (own, ...values) =>
  `<edge ${own}><attvalues>${values.map(([id, value]) => `<attvalue for="${id}" value="${value}"/>`).join('')}</attvalues></edge>`;

describe('link events', () => {
  it('pairs ends in either order, and tells of links left open', async () => {
    const reading = await readGraph(
      '# log\n0 CONN a b up\n1 C M1 a b 9\n2 CONN a b up\n7 CONN c a up\n5 CONN b a down\n',
    );
    expect(edgesOf(reading).map(({ intervals }) => intervals)).toEqual([[[0, 5]], [[7, Infinity]]]);
    expect(reading.notes.join()).toMatch(/messages.*while they are up.*never go down/);
  });

  it('refuses a down without an up', async () => {
    const text = '1 2 + 0\n1 2 - 4\n2 3 - 5\n';
    await expect(readGraph(text)).rejects.toThrow(/Line 3.*is not up/);
    expect((await readGraph(text, { skipInvalid: true })).skipped).toHaveLength(1);
  });
});

describe('GEXF', () => {
  const [AB, AC, AD] = ['b', 'c', 'd'].map((target) => `source="a" target="${target}"`);
  const WEIGHT = '<attribute id="w" title="Weight"><default>10</default></attribute>';

  it('takes a weight from the value, the edge or the default', async () => {
    const text = gexf(WEIGHT, [
      edge(`${AB} weight="2"`, ['w', 3], ['w', '3.0']),
      edge(`${AC} weight="2" start="1"`),
      edge(AD),
    ]);
    expect(edgesOf(await readGraph(text, { weight: 'weight' })).map(({ weight }) => weight)).toEqual([3, 2, 10]);
  });

  it('refuses a weight that changes, where it is used', async () => {
    const text = gexf(WEIGHT, [edge(`${AB} start="1"`, ['w', 3], ['w', 4])]);
    await expect(readGraph(text, { weight: 'weight' })).rejects.toThrow(/weight changes over time/);
    expect(edgesOf(await readGraph(text))).toHaveLength(1);
  });

  it("reads times in the graph's zone", async () => {
    const text = gexf('', [edge(`${AB} timestamp="2026-01-15T09:00:00"`)], 'timezone="Asia/Tokyo"');
    expect(edgesOf(await readGraph(text, { zone: 'UTC' }))[0].intervals[0][0]).toBe(Date.UTC(2026, 0, 15));
  });

  it('leaves out the whole day of an open start', async () => {
    const text = gexf('', [edge(`${AB} end="2026-01-15"`), edge(`${AC} startopen="2026-01-15"`)]);
    expect(solve((await readGraph(text)).graph).size).toBe(2);
  });
});

const serial = (time, epoch) => [time / 86_400_000 + epoch, 22];
const sheetOf = (bookings, epoch) => ({
  one: {
    rows: [
      ['Plan'],
      ['guest', 'room', 'start', 'end'],
      ...bookings.map(([u, v, ...times]) => [u, v, ...times.map((time) => serial(time, epoch))]),
    ],
  },
});
const table = (bookings) =>
  ['guest,room,start,end', ...bookings.map(([u, v, from, to]) => [u, v, iso(from), iso(to)])].join('\n');
const stamp = (time) => iso(time).replace(/[-:]|\.000/g, '');
const TIMES = '<attribute id="0" title="start"/><attribute id="1" title="end"/>';

const WRITERS = {
  xlsx: (bookings) => workbook(sheetOf(bookings, 25_569)),
  'xlsx from 1904': (bookings) => workbook(sheetOf(bookings, 24_107), true),
  zip: (bookings) => zip({ 'plan.csv': table(bookings) }),
  iCalendar: (bookings) =>
    calendar(
      bookings.map(([u, v, from, to]) => `SUMMARY:${u}|LOCATION:${v}|DTSTART:${stamp(from)}|DTEND:${stamp(to)}`),
    ),
  'up and down': (bookings) =>
    bookings.map(([u, v, from, to]) => `${from} CONN ${u} ${v} up\n${to} CONN ${u} ${v} down\n`).join(''),
  'plus and minus': (bookings) =>
    bookings.map(([u, v, from, to]) => `${u} ${v} + ${from}\n${v} ${u} - ${to}\n`).join(''),
  'GEXF attributes': (bookings) =>
    gexf(
      TIMES,
      bookings.map(([u, v, from, to]) => edge(`source="${u}" target="${v}"`, [0, from], [1, to])),
    ),
};

const BOOKINGS = fc
  .array(fc.tuple(fc.constantFrom('Hall', 'Café', '大厅'), fc.nat(1e7), fc.integer({ min: 1, max: 1e5 })), {
    minLength: 1,
  })
  .map((rows) =>
    rows.map(([room, at, length], row) => [`g${row}`, room, (1.77e9 + at) * 1000, (1.77e9 + at + length) * 1000]),
  );

it.each(Object.keys(WRITERS))('reads the same graph from %s', async (name) => {
  const property = fc.asyncProperty(BOOKINGS, async (bookings) => {
    const reading = await readGraph(WRITERS[name](bookings), name === 'iCalendar' ? { u: 'summary' } : {});
    expect(edgesOf(reading)).toEqual(edgesOf(await readGraph(table(bookings))));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

describe('mutated bytes give a graph or a typed error', () => {
  const [bookings] = fc.sample(BOOKINGS, { seed: 2, numRuns: 1 });
  const CHANGES = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))), {
    minLength: 1,
    maxLength: 3,
  });
  const mutated = (content, changes) => {
    const bytes = Buffer.from(content);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  };
  const parts = workbookParts(sheetOf(bookings, 25_569));
  const repeating = calendar([
    'UID:1|LOCATION:A|DTSTART;TZID=Europe/Paris:20260101T090000|DURATION:PT1H|RRULE:FREQ=MONTHLY;BYDAY=1TH;COUNT=4|EXDATE:20260205',
    'UID:1|RECURRENCE-ID:20260305T080000Z|DTSTART:20260306T080000Z|DTEND:20260306T090000Z',
  ]);

  it.each([
    ...Object.entries(WRITERS).map(([name, write]) => [name, (changes) => mutated(write(bookings), changes)]),
    // Within the archive, since its checksums would catch the change first.
    ...Object.keys(parts).map((name) => [name, (changes) => zip({ ...parts, [name]: mutated(parts[name], changes) })]),
    ['repeats', (changes) => mutated(repeating, changes)],
  ])('%s', async (_, make) => {
    const property = fc.asyncProperty(CHANGES, fc.boolean(), async (changes, skipInvalid) => {
      await readGraph(make(changes), { skipInvalid }).catch((error) => {
        if (!(error instanceof TimedMatchingError)) throw error;
      });
    });
    await fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
