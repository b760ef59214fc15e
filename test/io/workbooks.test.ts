import { expect, it } from 'vitest';
import { readGraph } from '../../src/io';
import { type Cell, workbook, zip } from '../support/files';
import { planned } from '../support/requests';

const HEADER = ['u', 'v', 'start', 'end'];
const ROWS = [HEADER, ['a', 'b', 1, 2]];

async function textOf(cell, isFrom1904 = false) {
  const rows = [
    [...HEADER, 'x'],
    ['a', 'b', 1, 2, cell],
  ];
  const options = { keepRows: true, u: 'u', v: 'v', start: 'start', end: 'end' };
  const [[cells]] = (await readGraph(workbook({ one: { rows } }, isFrom1904), options)).rows;
  return cells[4];
}

it.each([
  [[46_096, 14], '2026-03-15'],
  [[46_096.39583333333, 22], '2026-03-15 09:30:00'],
  [[46_096.99999999999, 'yyyy\\-mm\\-dd hh:mm'], '2026-03-16 00:00:00'],
  [[46_096.5, '[$-407]d. mmmm'], '2026-03-15 12:00:00'],
  [[46_096.5, 'h:mm'], '2026-03-15 12:00:00'],
  [[59, 14], '1900-02-28'],
  [[0.5625, 'h:mm AM/PM'], '13:30:00'],
  [[1, 20], '24:00:00'],
  [[2.5 + 1 / 86_400, '[h]:mm:ss'], '60:00:01'],
  [[3, '0 "days";[Red]0'], '3'],
  [[7, '000'], '007'],
  [[9.3, 2], '9.30'],
  [[7, '"Room "0'], 'Room 7'],
  [0.1 + 0.2, '0.3'],
  ['one_x0020_two', 'one two'],
  [{ xml: 't="inlineStr"><is><r><t>Big </t></r><r><t>hall</t></r><rPh><t>x</t></rPh></is>' }, 'Big hall'],
  [{ xml: 't="str"><f>A1</f><v>Loft</v>' }, 'Loft'],
  [{ xml: '><f>1+2</f><v>3</v>' }, '3'],
  [{ xml: 't="b"><v>1</v>' }, 'TRUE'],
  [null, ''],
])('reads the cell %j as %j', async (cell, text) => {
  expect(await textOf(cell)).toBe(text);
});

it('knows the 1904 system', async () => {
  expect(await textOf([44_634, 14], true)).toBe('2026-03-15');
});

it.each(['t="e"><v>#N/A</v>', '><f>A1</f>'])('takes no name from the cell %s', async (xml) => {
  const file = workbook({ one: { rows: [...ROWS, ['c', { xml }, 1, 2]] } });
  await expect(readGraph(file)).rejects.toThrow(/Line 3/);
  expect((await readGraph(file, { skipInvalid: true })).notes.join()).toMatch(/first B3/);
});

it('passes over a merged title, and fills merged cells down', async () => {
  const rows = [['Bookings'], [], HEADER, ['a', 'Hall', 1, 2], ['b', null, 3, 4]];
  const { graph } = await readGraph(workbook({ one: { rows, merges: ['A1:D1', 'B4:B6'] } }));
  expect([graph.edgeCount, graph.edge(1).v]).toEqual([2, 'Hall']);
});

it('asks which sheet to read, unless the others are hidden or empty', async () => {
  const longer = { rows: [...ROWS, ['c', 'd', 1, 2]] };
  const file = workbook({ May: { rows: ROWS }, June: longer });
  await expect(readGraph(file)).rejects.toThrow(/2 sheets: 1 .May., 2 .June.*--sheet/);
  for (const sheet of ['june', 2]) expect((await readGraph(file, { sheet })).graph.edgeCount).toBe(2);
  expect((await readGraph(zip({ 'a.xlsx': file }), { sheet: 'June' })).graph.edgeCount).toBe(2);
  const { notes } = await readGraph(
    workbook({ Old: { ...longer, isHidden: true }, May: { rows: ROWS }, Blank: { rows: [] } }),
  );
  expect(notes.join()).toMatch(/.May. is read. Not read: 1 .Old., 3 .Blank/);
});

const formula = (value: number) => ({ xml: `><f>A1</f><v>${value}</v>` });
const STAYS = ['guest', 'room', 'start', 'end', 'note'];
const sheetOf = (rows: Cell[][], merges: string[] = []) => workbook({ one: { rows, merges } });

it('tells a merged booking from bookings that share their times', async () => {
  const rows = [STAYS, ['a', 'A', 1, 2], ['b', null, null, null], [null, null, null, null, 'late']];
  const { served, notes } = await planned(sheetOf(rows, ['A3:A4', 'B2:B4', 'C2:C4', 'D2:D4']), { count: 'A=3' });
  expect([served, notes]).toEqual(['a b', expect.stringMatching(/continue the merged row.*1, first on line 4/)]);
});

it('takes a row that is merged across for a heading', async () => {
  expect((await planned(sheetOf([STAYS, ['a', 'A', 1, 2], ['Late ones'], ['b', 'A', 2, 3]], ['A3:E3']))).size).toBe(2);
});

it('passes over formulas that are filled down, but not a row that is all formulas', async () => {
  const filled = [STAYS, ['a', 'A', 1, 2, formula(1)], [null, null, null, null, formula(2)]];
  expect((await planned(sheetOf(filled))).notes).toMatch(/only formulas.*line 3/);
  const linked = [STAYS, ['a', 'A', 1, 2, formula(1)], [7, 8, 2, 3, 2].map(formula)];
  expect((await planned(sheetOf(linked))).size).toBe(2);
});

it('uses the date that a clock cell hides only where the row shows none of its own', async () => {
  const rowOf = (day: number): Cell[] => ['a', 'A', [46_000, 14], [day + 0.25, 20], [day + 0.5, 20]];
  const sizeUnder = async (heading: string) =>
    (await planned(sheetOf([['guest', 'room', heading, 'start', 'end'], rowOf(46_090), rowOf(46_091)]))).size;
  expect([await sizeUnder('date'), await sizeUnder('booked on')]).toEqual([1, 2]);
});
