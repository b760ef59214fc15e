import { expect, it } from 'vitest';
import { LimitError } from '../../src';
import { readGraph } from '../../src/io';
import { calendar } from '../support/files';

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
])('refuses a faulty calendar: %#', async (text, message) => {
  await expect(readGraph(text)).rejects.toThrow(message);
});
