import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { generate, seeded } from '../../bench/families';
import { TemporalGraph, explain, solve } from '../../src';
import { readGraph, resultToCsv, timelineSvg } from '../../src/io';

async function csvOf(text, options) {
  const reading = await readGraph(text, { keepRows: true, ...options });
  return resultToCsv(reading, solve(reading.graph)).trimEnd().split('\n');
}

it("gives back the file's own rows and times, with each row's fate", async () => {
  const text =
    'guest;room;start;end;chosen;price\nAnn;1;13.03.2024 9:00;13.03.2024 11:00;"a;b";2,5\nBob;1;13.03.2024 10:00;13.03.2024 12:00;;1\nCy;1;soon;;;1\n';
  expect(await csvOf(text, { weight: 'price', skipInvalid: true })).toEqual([
    'guest;room;start;end;chosen;price;edge;chosen_2;blocked_by',
    'Ann;1;13.03.2024 9:00;13.03.2024 11:00;"a;b";2,5;0;yes;',
    'Bob;1;13.03.2024 10:00;13.03.2024 12:00;;1;1;no;edge 0 (Ann - 1) holds 1 from 2024-03-13 09:00 to 2024-03-13 11:00',
    expect.stringMatching(/^Cy;1;soon;;;1;;skipped;"its start is ""soon""/),
  ]);
});

it('keeps formulas as text, and negative numbers as numbers', async () => {
  expect((await csvOf('u,v,start,end,note\n=A1,@b,-2,-1.5,-2+3\n'))[1]).toBe("'=A1,'@b,-2,-1.5,'-2+3,0,yes,");
});

it.each([
  [';', 'x,=3+3', `"x,'=3+3"`],
  [';', 'x, "@a', `"x,' ""@a"`],
  [',', 'x;-1+2\t+a', `"x;'-1+2\t'+a"`],
  [',', 'x\n=A1', `"x\n'=A1"`],
  [',', 'x,=3', '"x,=3"'],
  [';', '89,-', '"89,-"'],
  [';', '[-5,-3]', '"[-5,-3]"'],
  [';', '-2,5', '-2,5'],
])('between "%s" writes %j so that no separator makes a formula of it', async (separator, cell, written) => {
  const text = `u,v,start,end,note\na,b,1,2,`.replaceAll(',', separator) + `"${cell.replaceAll('"', '""')}"\n`;
  expect((await csvOf(text)).slice(1).join('\n')).toBe(['a', 'b', 1, 2, written, 0, 'yes', ''].join(separator));
});

it('keeps a byte order mark, and adds none', async () => {
  for (const mark of ['\ufeff', '']) {
    const [header] = await csvOf(Buffer.from(`${mark}u,v,start,end\nZoë,b,1,2\n`));
    expect(header).toBe(`${mark}u,v,start,end,edge,chosen,blocked_by`);
  }
});

it('marks the rows that a filter left out', async () => {
  const lines = await csvOf('u,v,start,end,state\na,b,1,3,off\nc,b,2,4,on\n', { where: ['state=on'] });
  expect(lines.slice(1)).toEqual(['a,b,1,3,off,,left out,', 'c,b,2,4,on,0,yes,']);
});

it('gives back every row of a long file, in order', async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `é${i >> 1},😀${i >> 1},${i},${i + 1}`);
  const lines = await csvOf(`u,v,start,end\n${rows.join('\n')}`);
  expect(lines.slice(1)).toEqual(rows.map((row, i) => `${row},${i >> 1},yes,`));
});

it('names the first blockers and counts the rest as explain does, at any capacity', () => {
  const below = seeded(5);
  let counted = 0;
  for (let round = 0; round < 200; round++) {
    const [guests, mostIntervals] = [[2, 6, 500][round % 3], 1 + 2 * (round % 2)];
    const interval = (longest) => [below(100)].flatMap((start) => [start, start + below(longest)]);
    const edges = Array.from({ length: 90 }, (_, i) => ({
      u: `g${below(guests)}`,
      v: `r${below(2)}`,
      intervals: Array.from({ length: 1 + below(mostIntervals) }, () => interval(i % 5 ? 6 : 90)),
    }));
    const capacities = { g0: 1 + below(4), g1: 1 + below(2), r0: 1 + below(13), r1: 1 + below(2) };
    const graph = TemporalGraph.fromEdges(edges, { capacities });
    const result = solve(graph, { effort: 0 });
    for (const line of resultToCsv({ graph, times: 'number' }, result).trimEnd().split('\n').slice(1)) {
      const blockers = new Set(explain(graph, result, Number(line.split(',')[4])).map(({ index }) => index));
      const named = new Set([...line.matchAll(/edge (\d+)/g)].map(([, edge]) => Number(edge)));
      const more = Number(/and (\d+) more/.exec(line)?.[1] ?? 0);
      const isRight = named.size === Math.min(10, blockers.size) && named.size + more === blockers.size;
      if (!isRight || ![...named].every((edge) => blockers.has(edge))) expect.fail(`Round ${round}: ${line}`);
      if (more > 0) counted++;
    }
  }
  expect(counted).toBeGreaterThan(500);
});

it("writes the graph's intervals where the rows were not kept", async () => {
  expect(await csvOf('u,v,start,end\na,b,1,2\na,b,2,3\n', { keepRows: false })).toEqual([
    'u,v,start,end,edge,chosen,blocked_by',
    'a,b,1,3,0,yes,',
  ]);
});

function parsed(svg) {
  const found = { tags: [], text: '' };
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => found.tags.push(tag));
  parser.on('text', (text) => (found.text += text));
  parser.write(svg).close();
  return found;
}

it('draws sound XML whatever the names and times, and dashes what is rejected', () => {
  const edges = [
    { u: '<script>&"', v: 'x\u0001\ud800', intervals: [[-Infinity, 1e308]] },
    { u: '<script>&"', v: 'y', intervals: [[-1e308, Infinity]] },
  ];
  const { tags, text } = parsed(timelineSvg(edges, { indices: [0] }));
  expect(text).toContain('<script>&"');
  expect(tags.filter(({ name }) => name === 'script')).toEqual([]);
  const bars = tags.flatMap((tag, i) =>
    tag.attributes['data-edge'] ? [[tag.attributes['data-edge'], 'stroke-dasharray' in tags[i + 2].attributes]] : [],
  );
  expect(bars).toEqual([
    ['0', false],
    ['1', true],
    ['0', false],
    ['1', true],
  ]);
  expect(tags.flatMap(({ attributes }) => Object.values(attributes)).join()).not.toMatch(/NaN|Infinity/);
});

it('says what it leaves out of a large graph', () => {
  const edges = generate('hubs', 9000);
  const { text } = parsed(timelineSvg(edges, solve(edges), { lanes: 5 }));
  expect(text).toMatch(/Showing the 5 busiest of [\d,]+ vertices/);
  expect(text).toMatch(/An even sample is drawn/);
});

const hotel = TemporalGraph.fromEdges(
  [
    { u: 'ann', v: 'double', intervals: [[0, 4]] },
    { u: 'bob', v: 'double', intervals: [[2, 6]] },
    { u: 'cy', v: 'double', intervals: [[4, 8]] },
    { u: 'di', v: 'double', intervals: [[1, 3]] },
    { u: 'ann', v: 'suite', intervals: [[1, 3]] },
  ],
  { capacities: { double: 2, suite: 0 } },
);

it('says in the CSV that a vertex is full, or has no capacity', () => {
  const lines = resultToCsv({ graph: hotel, times: 'number' }, { indices: [0, 1, 2] }).split('\n');
  expect(lines[4]).toMatch(/no,"edge 0 \(ann - double\) holds 1 of 2 places at double from 0 to 4; edge 1 /);
  expect(lines[5]).toBe('ann,suite,1,3,4,no,suite has capacity 0');
});

it('stacks the chosen bars at a vertex with a capacity, above the rejected ones', () => {
  const { tags, text } = parsed(timelineSvg(hotel, { indices: [0, 1, 2] }, { lanes: 1 }));
  const ys = tags.flatMap((tag, i) => (tag.attributes['data-edge'] ? [Number(tags[i + 2].attributes.y)] : []));
  expect(ys.map((y) => (y - ys[0]) / 18)).toEqual([0, 1, 0, 2]);
  expect(text).toContain('capacity 2');
});
