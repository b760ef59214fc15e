import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InputError, LimitError, TemporalGraph, solve, verify } from '../../src';
import { graphToJson, readGraph } from '../../src/io';

const edgesOf = ({ graph }) => Array.from({ length: graph.edgeCount }, (_, index) => graph.edge(index));
const read = async (source, options) => edgesOf(await readGraph(source, options));
const spans = async (source, options) => (await read(source, options)).flatMap(({ intervals }) => intervals);

const ROWS = [
  ['Zoë', 'Room €1', 1.5, 4],
  ['Al', 'Room €1', 3, 6.25],
  ['Room €1', 'Zoë', 8, 9],
];
const EDGES = [
  {
    u: 'Zoë',
    v: 'Room €1',
    weight: 1,
    intervals: [
      [1.5, 4],
      [8, 9],
    ],
  },
  { u: 'Al', v: 'Room €1', weight: 1, intervals: [[3, 6.25]] },
];
const table = (separator = ',', cell = String, header = ['u', 'v', 'start', 'end']) =>
  [header, ...ROWS].map((row) => `${row.map(cell).join(separator)}\n`).join('');
const records = ROWS.map(([source, target, start, end]) => ({ source, target, start, end }));
const CLEAN = table();

describe('the same table, as people save it', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'semicolons and decimal commas': table(';', (cell) => String(cell).replace('.', ',')),
      tabs: table('\t'),
      'spaces and quotes': table('  ', (cell) => `"${cell}"`),
      'padded cells': table(' , '),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'CR, with no last line end': CLEAN.trim().replaceAll('\n', '\r'),
      'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
      'UTF-16LE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN.replaceAll('€', '\x80'), 'latin1'),
      gzip: gzipSync(CLEAN),
      'a Blob': new Blob([CLEAN]),
      'a web stream': new Blob([gzipSync(CLEAN)]).stream(),
      'titles and blank rows': `Bookings for March,,,\n,,,\n${CLEAN.replaceAll('\n', '\n\n')}`,
      'a header as a comment': `% exported\n# ${CLEAN}`,
      'no header': CLEAN.slice(CLEAN.indexOf('\n') + 1),
      ...Object.fromEntries(
        [
          'Source,Target,Start,End',
          'FROM,TO,onset,terminus',
          'node1,node2,tstart,tend',
          'ID1,ID2,Start Time,End Time',
          'tail,head,begin,stop',
        ].map((header) => [header, table(',', String, header.split(','))]),
      ),
      'JSON records': JSON.stringify(records, null, 2),
      'JSON under a key': JSON.stringify({ nodes: [{ id: 1 }], links: records }),
      'JSON Lines': records.map((record) => JSON.stringify(record)).join('\n'),
    }),
  )('%s', async (_, source) => expect(await read(source)).toEqual(EDGES));

  it('reads the same when the bytes come one at a time', async () => {
    const text = `\ufeff${table(',', (cell) => `"${cell}"`).replaceAll('\n', '\r\n')}`;
    async function* bytes() {
      for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
    }
    expect(await read(bytes())).toEqual(EDGES);
  });
});

describe('columns', () => {
  it.each([
    ['SocioPatterns', '1291597340 1 2 MED NUR\n1291597360 3 2 MED NUR\n'],
    ['SNAP', '1 2 1291597340\n3 2 1291597360\n'],
    ['KONECT', '% sym positive\n1 2 1 1291597340\n3 2 1 1291597360\n'],
  ])('recognises %s, and says so', async (name, text) => {
    const reading = await readGraph(text, { duration: 20 });
    expect(edgesOf(reading)[1]).toMatchObject({ u: '3', v: '2', intervals: [[1291597360, 1291597380]] });
    expect(reading.notes.join()).toContain(name);
  });

  it('asks, showing the columns, where they cannot be told', async () => {
    await expect(read('who,where,x,y\na,b,1,2\n')).rejects.toThrow(/--u COL --v COL.*1 "who", 2 "where"/);
    expect(await spans('who,where,x,y\na,b,1,2\n', { u: 'WHO', v: 2, start: 'x', end: '4' })).toEqual([[1, 2]]);
  });

  it('groups by pair, row or column, and takes weights only when asked', async () => {
    const text = 'u,v,start,end,job,weight\na,b,0,1,x,2\nb,a,2,3,x,2\na,b,4,5,y,3\n';
    const counts = await Promise.all(['pair', 'row', 'job'].map(async (group) => (await read(text, { group })).length));
    expect(counts).toEqual([1, 3, 2]);
    expect((await read(text, { group: 'job', weight: 'weight' })).map(({ weight }) => weight)).toEqual([2, 3]);
    await expect(read(text, { weight: 'weight' })).rejects.toThrow(/Line 4: the weight is 3/);
  });

  it('keeps consumer 5 apart from provider 5', async () => {
    expect((await readGraph('consumer,provider,time\n5,5,0\n')).graph.vertexCount).toBe(2);
    await expect(read('u,v,time\n5,5,0\n')).rejects.toThrow(/Line 2.*--bipartite/);
  });

  it.each([
    ['a,Hall,1\nb,hall,1', '"hall" and "Hall" are read as two'],
    ['a,Zoë,1\nb,Zoe\u0308,1', 'are read as two'],
    ['a,b,1\n#12,b,1', 'read as rows: 1, first on line 3'],
    ['a,b,1\n# c,b,1', 'Comments that look like a row'],
  ])('warns of what may be misread in %j', async (rows, warning) => {
    expect((await readGraph(`u,v,time\n${rows}`)).notes.join()).toContain(warning);
  });

  it('lists the rows that it skips', async () => {
    const { graph, skipped } = await readGraph('u,v,start,end\na,b,0,1\na,,0,1\nc,d,5,2\ne,f,x,2\n', {
      skipInvalid: true,
    });
    expect([graph.edgeCount, skipped.map(({ line }) => line)]).toEqual([1, [3, 4, 5]]);
  });
});

describe('times', () => {
  const at = (...times) => `u,v,time\n${times.map((time, i) => `a,b${i},"${time}"\n`).join('')}`;
  const MOMENT = Date.UTC(2024, 2, 15, 14, 5);

  it.each([
    ...[
      '2024-03-15T14:05:00Z',
      '2024-03-15T15:05+01:00',
      '2024-03-15 14:05',
      '2024/3/15 14:05:00.000',
      '15.03.2024 14:05',
    ],
    ...['3/15/24 2:05 PM', '15 March 2024 14:05', 'Fri, Mar 15, 2024 2:05pm', '15-Mar-24 14:05', '20240315T140500Z'],
  ])('reads %s', async (time) => expect(await spans(at(time))).toEqual([[MOMENT, MOMENT]]));

  it('settles the order of day and month from the whole file, or asks', async () => {
    const rows = Array(3000).fill('01/02/2024');
    expect((await spans(at(...rows, '01/13/2024')))[0][0]).toBe(Date.UTC(2024, 0, 2));
    expect((await spans(at('01/02/2024'), { dateOrder: 'dmy' }))[0][0]).toBe(Date.UTC(2024, 1, 1));
    await expect(read(at('01/02/2024 10:00'))).rejects.toThrow(/--date-order/);
    await expect(read(at('13/02/2024 10:00', '02/13/2024 10:00'))).rejects.toThrow(/Line 3.*line 2/);
  });

  it('reads clock times, durations with units, and a bare date as an end', async () => {
    expect(await spans(at('9:30'), { duration: '1h 30m' })).toEqual([[9.5 * 3.6e6, 11 * 3.6e6]]);
    await expect(read(at('2024-03-15'), { duration: 60 })).rejects.toThrow(/Give a unit/);
    const stay = 'u,v,start,end\na,b,2024-03-15,2024-03-16\n';
    expect((await spans(stay))[0][1]).toBe(Date.UTC(2024, 2, 16));
    expect((await spans(stay, { ends: 'inclusive' }))[0][1]).toBe(Date.UTC(2024, 2, 17) - 1);
  });

  it('rounds no long integer, and accepts no impossible date', async () => {
    await expect(read(at('1700000000000000001'))).rejects.toThrow(/too many digits/);
    await expect(read('[{"u":1,"v":2,"time":1700000000000000001}]')).rejects.toThrow(/too many digits/);
    await expect(read(at('2023-02-29 10:00'))).rejects.toThrow(/no time/);
  });
});

describe('formats with closed ends', () => {
  it.each([
    [
      'GEXF',
      `<gexf><graph mode="dynamic"><edges><edge source="a" target="b"><spells><spell start="1" end="5"/></spells></edge><edge source="a" target="c" start="5" end="9"/><edge source="a" target="d" startopen="9"/></edges></graph></gexf>`,
    ],
    ['a timeset', 'Source,Target,timeset\na,b,"<[1, 5]>"\na,c,"<[5, 9]>"\na,d,"<(9, Infinity]>"\n'],
  ])('%s', async (_, text) => {
    const { graph } = await readGraph(text);
    expect(
      [
        [0, 1],
        [1, 2],
      ].map((indices) => verify(graph, { indices }).valid),
    ).toEqual([false, true]);
  });
});

describe('version 1 of the stored formats, which every release must read', () => {
  const GRAPH =
    '{"format":"timed-matching/graph","version":1,"ends":"inclusive","edges":[{"u":"a","v":1,"intervals":[["-Infinity",2]],"weight":2},{"u":"a","v":1,"intervals":[[2,3]],"weight":1}]}';
  const RESULT =
    '{"format":"timed-matching/result","version":1,"size":1,"weight":2,"upperBound":2,"optimal":true,"method":"auto","stoppedBy":"done","graph":{"vertices":2,"edges":2,"intervals":2},"certificate":{"version":1,"bound":2,"prices":[{"vertex":"a","time":2,"price":2}]},"indices":[0],"edges":[{"u":"a","v":1,"intervals":[["-Infinity",2]],"weight":2}]}';

  it('is read, and written again as it was', async () => {
    const { graph } = await readGraph(GRAPH);
    expect(JSON.stringify(graphToJson(graph))).toBe(GRAPH);
    expect(verify(graph, JSON.parse(RESULT))).toEqual({ valid: true, weight: 2, certifiedBound: 2 });
    expect(JSON.parse(JSON.stringify(solve(graph)))).toEqual({ ...JSON.parse(RESULT), certificate: undefined });
    await expect(read(GRAPH.replace(':1,', ':2,'))).rejects.toThrow(/version 2/);
  });

  it('keeps an instant that was joined to the end of an interval', async () => {
    const graph = TemporalGraph.fromEdges([
      {
        u: 0,
        v: 1,
        intervals: [
          [0, 5],
          [5, 5],
        ],
      },
      { u: 0, v: 2, intervals: [[5, 6]] },
    ]);
    expect(solve((await readGraph(JSON.stringify(graphToJson(graph)))).graph).size).toBe(1);
  });
});

it.each([
  ['a cut workbook', Buffer.from('PK\x03\x04....xl/workbook.xml'), InputError, /xlsx.*CSV/],
  ['cut gzip', gzipSync(CLEAN).subarray(0, 40), InputError, /cut short/],
  ['nothing', '', InputError, /no rows/],
  ['an open quote', `${CLEAN}"a,b,1,2\n`, InputError, /Line 5: a quote/],
  ['other XML', '<html><body></body></html>', InputError, /not GEXF/],
  ['deep JSON', '['.repeat(1e5), LimitError, /nesting/],
  ['an endless line', 'a'.repeat(2 ** 25), LimitError, /longer than/],
  ['a gzip bomb', gzipSync(Buffer.alloc(2 ** 27, ' \n')), LimitError, /unpacks to over/],
])('refuses %s', async (_, source, kind, message) => {
  const error = await read(source).catch((caught) => caught);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
});
