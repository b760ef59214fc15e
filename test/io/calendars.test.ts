import { expect, it } from 'vitest';
import { LimitError } from '../../src';
import { readGraph } from '../../src/io';
import { calendar } from '../support/files';
import { planned } from '../support/requests';

const short = (time) => new Date(time).toISOString().slice(0, 16);
const inHall = (events) => events.map((event) => `${event}|LOCATION:Hall`);

/** For each request, its intervals. */
async function spansOf(events, options = {}, head = []) {
  const { graph } = await readGraph(calendar(inHall(events), head), options);
  return Array.from({ length: graph.edgeCount }, (_, at) =>
    graph.edge(at).intervals.map((span) => span.map(short).join(' ')),
  );
}

it.each([
  ['20260105', 'WEEKLY;INTERVAL=2;BYDAY=MO,SU;COUNT=3', '2026-01-11 2026-01-19'],
  ['20260105', 'WEEKLY;INTERVAL=2;BYDAY=MO,SU;WKST=SU;COUNT=3', '2026-01-18 2026-01-19'],
  ['20260105', 'DAILY;UNTIL=20260107', '2026-01-06 2026-01-07'],
  ['20260131', 'MONTHLY;COUNT=3', '2026-03-31 2026-05-31'],
  ['20260130', 'MONTHLY;BYDAY=-1FR;COUNT=3', '2026-02-27 2026-03-27'],
  ['20260130', 'MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=3', '2026-02-27 2026-03-31'],
  ['20240229', 'YEARLY;COUNT=2', '2028-02-29'],
  ['20251229', 'YEARLY;BYWEEKNO=1;BYDAY=MO;COUNT=3', '2027-01-04 2028-01-03'],
  ['20260101', 'DAILY;BYMONTH=2;BYMONTHDAY=30;UNTIL=20300101', ''],
])('repeats from %s by %s', async (day, rule, later) => {
  const [spans] = await spansOf([`DTSTART:${day}T090000Z|DURATION:PT1H|RRULE:FREQ=${rule}`]);
  expect(
    spans
      .slice(1)
      .map((span) => span.slice(0, 10))
      .join(' '),
  ).toBe(later);
});

const PARIS = [
  'BEGIN:VTIMEZONE|TZID:Romance Standard Time',
  'BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100',
  'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|END:STANDARD',
  'BEGIN:DAYLIGHT|DTSTART:16010101T020000|TZOFFSETFROM:+0100|TZOFFSETTO:+0200',
  'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|END:DAYLIGHT|END:VTIMEZONE',
];

it.each([
  [';TZID=Europe/Paris', {}, []],
  [';TZID="Romance Standard Time"', { zone: 'Asia/Tokyo' }, PARIS],
  [';TZID=Romance Standard Time', {}, []],
  [';TZID="(UTC+01:00) Brussels, Copenhagen, Madrid, Paris"', {}, []],
  [';TZID=Ours', { zone: 'Europe/Paris' }, []],
  ['', {}, PARIS],
  ['', { zone: 'Europe/Paris' }, []],
  ['', {}, ['X-WR-TIMEZONE:Europe/Paris']],
])('follows the wall clock through both changes: %#', async (zone, options, head) => {
  const events = ['0328', '1024'].map(
    (day) => `DTSTART${zone}:2026${day}T023000|DURATION:PT1H|RRULE:FREQ=DAILY;COUNT=3`,
  );
  const starts = (await spansOf(events, options, head)).map((spans) => spans.map((span) => span.slice(11, 16)).join());
  expect(starts).toEqual(['01:30,01:30,00:30', '00:30,00:30,01:30']);
});

it('adds, excludes, moves and cancels repeats', async () => {
  const spans = await spansOf([
    'UID:1|RECURRENCE-ID:20260103T090000Z|DTSTART:20260103T150000Z|DTEND:20260103T153000Z',
    'UID:1|DTSTART:20260101T090000Z|DTEND:20260101T100000Z|RRULE:FREQ=DAILY;COUNT=4|' +
      'EXDATE;TZID=Europe/Paris:20260102T100000|RDATE;VALUE=PERIOD:20260201T090000Z/PT2H',
    'UID:1|RECURRENCE-ID:20260104T090000Z|STATUS:CANCELLED',
  ]);
  expect(spans).toEqual([
    ['2026-01-01T09:00 2026-01-01T10:00', '2026-01-03T15:00 2026-01-03T15:30', '2026-02-01T09:00 2026-02-01T11:00'],
  ]);
});

it('gives a whole day its true length, and an alarm none', async () => {
  const event = 'DTSTART;VALUE=DATE:20260329|BEGIN:VALARM|DURATION:PT5M|END:VALARM';
  expect(await spansOf([event], { zone: 'Europe/Paris' })).toEqual([['2026-03-28T23:00 2026-03-29T22:00']]);
});

it('counts what it leaves out', async () => {
  const events = inHall(
    ['UID:1|SEQUENCE:1', 'UID:1', 'STATUS:CANCELLED', 'TRANSP:TRANSPARENT'].map((line) => `${line}|DTSTART:20260101`),
  );
  const { graph, notes } = await readGraph(calendar(events));
  expect(graph.edgeCount).toBe(1);
  expect(notes.join()).toMatch(/later version.*Cancelled.*marked as free/);
  expect((await readGraph(calendar(events), { where: 'transp=opaque|transparent' })).graph.edgeCount).toBe(2);
});

it('joins a character that is folded in two', async () => {
  const text = calendar(['DTSTART:20260101|LOCATION:\xe5|\t\xa4\xa7']);
  expect((await readGraph(Buffer.from(text, 'latin1'))).graph.edge(0).v).toBe('大');
});

it('asks where endless repeats stop', async () => {
  const events = ['DTSTART:20260101T090000Z|DURATION:PT1H|RRULE:FREQ=DAILY'];
  await expect(spansOf(events)).rejects.toThrow(/Line 2.*--until/);
  expect((await spansOf(events, { until: '2026-01-03' }))[0]).toHaveLength(3);
});

it.each([
  [calendar(['DTSTART:20260101']), /Line 2.*location/],
  [calendar(inHall(['DTSTART;TZID=Moon:20260101T090000'])), /Line 2.*Moon/],
  [calendar(inHall(['DTSTART:20260230'])), /20260230/],
  [calendar(inHall(['DTSTART:20260101'])).slice(0, -15), /cut short/],
  [calendar(inHall(['DTSTART:20260101|RRULE:FREQ=SECONDLY;COUNT=99999999'])), LimitError],
  [calendar(inHall(['DTSTART:20260101|RRULE:FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30;COUNT=2'])), /never comes/],
  [calendar(inHall(['DTSTART:20260101|RRULE:FREQ=SECONDLY;INTERVAL=2;BYSECOND=1;COUNT=2'])), /never comes/],
])('refuses a faulty calendar: %#', async (text, message) => {
  await expect(readGraph(text)).rejects.toThrow(message);
});

const meeting = (summary: string, more: string): string =>
  `SUMMARY:${summary}|ORGANIZER:mailto:a@example.org|PRIORITY:1|DTSTART:20260101T090000Z|DURATION:PT1H|${more}`;

it.each([
  [['A\\; B', 'B'], 1],
  [['Room 1\\, Room 2', 'Room 2'], 1],
  [['A\\, 1 High St', 'B\\, 1 High St'], 2],
  [['Zoom Meeting\\; A', 'Zoom Meeting\\; B', 'Microsoft Teams Meeting'], 2],
])('holds every room of %j', async (places, size) => {
  expect((await planned(calendar(places.map((place) => meeting('x', `LOCATION:${place}`))))).size).toBe(size);
});

it('names an event by its summary, and does not offer its priority as a weight', async () => {
  const { served, notes } = await planned(calendar([meeting('Choir', 'LOCATION:A')]));
  expect([served, notes.includes('--weight')]).toEqual(['Choir', false]);
});

it('follows updates through joined calendars', async () => {
  const version = (summary: string, more: string, head: string[] = []) =>
    calendar([meeting(summary, `LOCATION:${summary}|${more}`)], head);
  const text = [
    version('new', 'UID:1|DTSTAMP:20251202T000000Z'),
    version('old', 'UID:1|DTSTAMP:20251201T000000Z'),
    version('reply', 'UID:1|DTSTAMP:20251203T000000Z', ['METHOD:REPLY']),
    version('off', 'UID:2'),
    version('off', 'UID:2', ['METHOD:CANCEL']),
  ];
  expect((await planned(text.join(''))).served).toBe('new');
});
