import { expect, it } from 'vitest';
import { readGraph } from '../../src/io';
import { workbook, zip } from '../support/files';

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
