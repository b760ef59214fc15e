import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TimedMatchingError, solve, verify } from '../../src';
import { readGraph, resultToCsv, timelineSvg } from '../../src/io';
import { RowSplitter } from '../../src/io/table/splitter';
import { parseMoment } from '../../src/io/values/dates';

const SEEDED = { seed: 1, numRuns: 1200 * Number(process.env.MORE_CASES ?? 1) };

const SAMPLES = {
  table: 'u,v,start,end\n"a ""x""",b,1,2.5\n# note\nb,c,2,4\n',
  dates: 'guest;room;date;start;duration\na;b;13.02.2024;9:30;90m\nc;b;14.02.2024;2:15 PM;1:30\n',
  'no header': '10 1 2\n20 2 3\n30 1 3\n',
  timeset: 'source target timeset\na b "<[1, 5]; (7, Infinity]>"\n',
  JSON: '{"edges":[{"u":"a\\"","v":2,"start":1,"end":2},{"u":1,"v":2,"start":"3","end":4,"x":{"y":[1]}}]}',
  'JSON Lines': '{"u":"a","v":2,"time":1}\n{"u":1,"v":2,"time":1}\n',
  'stored graph':
    '{"format":"timed-matching/graph","version":1,"edges":[{"u":1,"v":"b","intervals":[[1,"Infinity"]],"weight":2}]}',
  GEXF: '<gexf><graph><edges><edge source="a" target="b"><spells><spell start="1" end="2"/></spells></edge></edges></graph></gexf>',
};

async function expectGraphOrTypedError(bytes, skipInvalid) {
  const reading = await readGraph(bytes, { skipInvalid, keepRows: true }).catch((error) => error);
  if (reading instanceof Error) {
    if (!(reading instanceof TimedMatchingError)) throw reading;
    return;
  }
  const result = solve(reading.graph);
  expect(verify(reading.graph, result).valid).toBe(true);
  expect(resultToCsv(reading, result)).toContain('chosen');
  expect(timelineSvg(reading.graph, result, { times: reading.times })).not.toMatch(/="[^"]*NaN/);
}

it('gives a graph or a typed error for any bytes', () =>
  fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), fc.boolean(), expectGraphOrTypedError), SEEDED));

it.each(Object.entries(SAMPLES))('gives a graph or a typed error for any damage to a sample: %s', async (_, sample) => {
  expect((await readGraph(sample)).graph.edgeCount).toBeGreaterThan(0);
  const piece = fc.constantFrom(...'",;\t\n\r []{}<>():-.#0e9\\\xff', '', 'null', '1e999', '-Infinity', '__proto__');
  const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(6), piece), { minLength: 1, maxLength: 4 });
  const damaged = edits.map((list) =>
    list.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample),
  );
  await fc.assert(
    fc.asyncProperty(damaged, fc.boolean(), (text, skip) => expectGraphOrTypedError(Buffer.from(text, 'latin1'), skip)),
    SEEDED,
  );
});

it('splits quoted rows back into their cells, however the text is cut into chunks', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,"\n #é') }).map((text) => `x${text}y`);
  const property = fc.property(
    fc.array(fc.array(cell, { minLength: 1 })),
    fc.integer({ min: 1, max: 9 }),
    (rows, size) => {
      const text = rows.map((row) => row.map((value) => `"${value.replaceAll('"', '""')}"`).join()).join('\n');
      const found = [];
      const splitter = new RowSplitter(',', {
        row: (cells) => found.push(cells),
        comment: () => found.push('comment'),
      });
      for (let at = 0; at < text.length; at += size) splitter.push(text.slice(at, at + size));
      splitter.end();
      expect(found).toEqual(rows);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

it('reads every date as Date writes it, and as people do', () => {
  const dates = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const property = fc.property(dates, (date) => {
    const [year, month, day, hour, minute] = date.toISOString().split(/\D/);
    const toMinute = Math.floor(+date / 60_000) * 60_000;
    expect(parseMoment(date.toISOString(), 'dmy')).toMatchObject({ time: +date, zoned: true, ordered: false });
    expect(parseMoment(date.toUTCString(), 'dmy').time).toBe(Math.floor(+date / 1000) * 1000);
    expect(parseMoment(`${day}.${month}.${year} ${hour}:${minute}`, 'dmy')).toMatchObject({
      time: toMinute,
      ordered: true,
    });
    expect(parseMoment(`${+month}/${+day}/${year} ${+hour}:${minute}`, 'mdy').time).toBe(toMinute);
  });
  fc.assert(property, SEEDED);
});

it('reads a date the same with and without the shortcut for usual spellings', () => {
  const part = (most, widths) =>
    fc.tuple(fc.nat(most), fc.constantFrom(...widths)).map(([n, width]) => String(n).padStart(width, '0'));
  const [small, year, mark] = [part(33, [1, 2, 2, 3]), part(2100, [2, 4]), fc.constantFrom(...'--./')];
  const date = fc.oneof(fc.tuple(year, mark, small, mark, small), fc.tuple(small, mark, small, mark, year));
  const clock = fc.tuple(
    small,
    fc.constant(':'),
    part(61, [1, 2, 2]),
    fc.constantFrom('', ':07', ':60', ':07.5', ':07.123', ':07.1234'),
    fc.constantFrom('', 'Z', '+01:00', '-0530', 'x'),
  );
  const property = fc.property(
    date,
    fc.constantFrom(' ', 'T'),
    clock,
    fc.constantFrom('dmy', 'mdy'),
    (day, joint, time, order) => {
      const text = day.join('') + joint + time.join('');
      // A weekday in front is passed over, but keeps the shortcut from applying.
      expect(parseMoment(text, order)).toEqual(parseMoment(`Mon ${text}`, order));
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 20_000 });
});
