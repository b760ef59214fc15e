import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { generate } from '../../bench/families';
import { TemporalGraph, solve } from '../../src';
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
    'Bob;1;13.03.2024 10:00;13.03.2024 12:00;;1;1;no;edge 0 (Ann - 1) holds 1 from 2024-03-13 10:00 to 2024-03-13 11:00',
    expect.stringMatching(/^Cy;1;soon;;;1;;skipped;"its start is ""soon""/),
  ]);
});

it('keeps formulas as text, and negative numbers as numbers', async () => {
  expect((await csvOf('u,v,start,end,note\n=A1,@b,-2,-1.5,-2+3\n'))[1]).toBe("'=A1,'@b,-2,-1.5,'-2+3,0,yes,");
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
  expect(lines[4]).toMatch(/no,"edge 0 \(ann - double\) holds 1 of 2 places at double from 2 to 3; edge 1 /);
  expect(lines[5]).toBe('ann,suite,1,3,4,no,suite has capacity 0');
});

it('stacks the chosen bars at a vertex with a capacity, above the rejected ones', () => {
  const { tags, text } = parsed(timelineSvg(hotel, { indices: [0, 1, 2] }, { lanes: 1 }));
  const ys = tags.flatMap((tag, i) => (tag.attributes['data-edge'] ? [Number(tags[i + 2].attributes.y)] : []));
  expect(ys.map((y) => (y - ys[0]) / 18)).toEqual([0, 1, 0, 2]);
  expect(text).toContain('capacity 2');
});
