import { expect, it } from 'vitest';
import { readGraph } from '../../src/io';
import { lines, planned } from '../support/requests';

const wishes = (heading: string, cells: string[]): string =>
  [`guest,${heading},start,end`, ...cells.map((cell, at) => `g${at},"${cell.replaceAll('"', '""')}",1,2`)].join('\n');

it.each([
  ['room', ['Loft, sea view', 'Suite, sea view', 'Loft'], 'Loft|Loft, sea view|Suite, sea view'],
  ['room', ['Room 1, Main Building', 'Room 2, Main Building'], 'Room 1, Main Building|Room 2, Main Building'],
  ['tutor', ['Smith, Jo', 'Smith, Al'], 'Smith, Al|Smith, Jo'],
  ['room', ['Hall | East wing'], 'Hall | East wing'],
  ['room', ['Hall, Loft', 'Loft'], 'Hall|Loft'],
  ['room', ['Hall, Loft', 'Loft, Den'], 'Den|Hall|Loft'],
  ['room', ['Room 1, Room 2'], 'Room 1|Room 2'],
  ['room', ['Hall;Loft'], 'Hall|Loft'],
  ['rooms', ['Hall, Loft'], 'Hall|Loft'],
  ['rooms', ['Loft, sea view; Den'], 'Den|Loft, sea view'],
  ['room', ['["Hall","Loft, top"]', "['Den']"], 'Den|Hall|Loft, top'],
])('parts the cells of %s only on evidence: %j', async (heading, cells, providers) => {
  expect(await planned(wishes(heading, cells))).toMatchObject({ providers });
});

it('says how it read a cell that could be a list, and takes no object for a name', async () => {
  const { notes } = await planned(wishes('room', ['A; B', 'Loft, top']));
  expect(notes).toMatch(/"A; B" is read as a choice of one[^]*"Loft, top" is read as one name/);
  await expect(planned(wishes('room', ['{"id":4}']))).rejects.toThrow(/Line 2.*is JSON/);
});

const DAY = 'guest,room,date,start,end';

it.each([
  [`${DAY} / a,A,2027-06-01,8:00,10:00 (+1) / b,A,2027-06-02,9:00,11:00`, 1],
  [`${DAY} / a,A,2027-06-01,22:00,6:00+1 / b,A,2027-06-02,6:00,7:00`, 2],
  [`${DAY} / a,A,2027-06-01,8:00+1,10:00+1 / b,A,2027-06-01,11:00+1,12:00+1`, 2],
  ['guest,room,date,time / a,A,2027-06-01,8:00-10:00+1 / b,A,2027-06-02,9:00-11:00', 1],
  ['guest,room,start,end / a,A,2027-06-01 8:00,10:00+2 / b,A,2027-06-03 9:00,11:00', 1],
  [`${DAY} / a,A,2027-06-01,9,10.3 / b,A,2027-06-01,10.15,11 / c,A,2027-06-02,9.3,10`, 2],
  ['guest,room,year,month,day,nights / a,A,2027,6,3,2 / b,A,2027,7,3,2', 2],
  [`${DAY} / #7,A,2027-06-01,8:00,9:00 / b,A,2027-06-01,9:00,10:00 / #note,a,b,c,d`, 2],
  ['#,guest,room,start,end / #1,a,A,1,2 / #2,b,A,2,3', 2],
  ['Start date: 1 June,End date: 30 June,, / guest,room,in,out / a,A,2027-06-01,2027-06-02', 1],
  ['guest,room,stay, / ,,from,to / a,A,2027-06-01,2027-06-02', 1],
  ['guest,room,start,end / Monday 7 June 2027,,, / a,A,9:00,10:00 / Tuesday 8 June 2027,,, / b,A,9:00,10:00', 2],
  ['Mon,,, / guest,room,start,end / a,A,9:00,10:00 / Tue,,, / guest,room,start,end / b,A,9:00,10:00', 2],
  ['guest,room,start,end / June / a,A,1,2 / Total,1,, / July / b,A,2,3', 2],
  ['guest,room,start,end / a,A,1,2 / guest,room,start,end / b,A,2,3', 2],
])('reads %j', async (text, size) => {
  expect(await planned(text)).toMatchObject({ size });
});

it.each([
  ['guest,start,end / Hall,, / a,1,2 / Loft,, / b,1,2 / c,1,2', { wants: 'heading' }, 2],
  ['job,berthingQuay,start,end / a,S,1,2 / b,T,1,2', { wants: 'berthingQuay' }, 2],
  [
    `${DAY} / a,A,2027-06-01,1899-12-30 9:00,1899-12-30 10:00 / b,A,2027-06-02,1899-12-30 9:00,1899-12-30 10:00`,
    { start: 'date+start', end: 'date+end' },
    2,
  ],
  [
    'guest,room,status,start,end / a,A,Refunded,1,2 / b,A,failed,2,3 / c,A,paid,3,4',
    { where: 'status!=Refunded|failed' },
    1,
  ],
  ['guest,room,start,nights / a,A,2027-06-01, / b,A,2028-06-01,2', { openEnded: true }, 1],
])('gives advice on %j that leads to the answer', async (text, options, size) => {
  const [[name, value]] = Object.entries(options);
  const flag = value === true ? '--open-ended' : `--${name} ${name === 'where' ? `'${value}'` : value}`;
  await expect(planned(text)).rejects.toThrow(flag);
  expect(await planned(text, options)).toMatchObject({ size });
});

it('offers to skip only a row that holds nothing', async () => {
  const rows = 'guest,room,start,end / a,A,1,2';
  await expect(planned(`${rows} / b,A,1,soon`)).rejects.toThrow(/^Line 3(?!.*--skip-invalid)/);
  await expect(planned(`${rows} / Dan,,, / b,A,2,3`)).rejects.toThrow(/^Line 3.*--skip-invalid/);
});

it('asks where a finer time stands beside the day', async () => {
  const text = lines('id1,id2,day,contact_time / a,b,1,100 / b,c,1,200 / a,c,2,90000');
  await expect(readGraph(text)).rejects.toThrow('--time contact_time');
});

it('reads money, and tells of a free stay', async () => {
  const text = 'guest,room,start,end,price / a,A,1,2,"$1,240.50" / b,A,2,3,"$1,000" / c,A,3,4,$0.00';
  const { weight, notes } = await planned(text, { weight: 'price' });
  expect([weight, notes]).toEqual([2240.5, expect.stringMatching(/weight of 0 are left out.*line 4/)]);
  expect((await planned('guest;room;start;end;price / a;A;1;2;1.240,50 €', { weight: 'price' })).weight).toBe(1240.5);
  expect((await planned(text, { where: 'price>1000' })).served).toBe('a');
  await expect(planned(text, { weight: 'price', pinned: 'room' })).rejects.toThrow(/Line 4.*promised/);
  await expect(planned(`${text} / d,A,4,5,€5`, { weight: 'price' })).rejects.toThrow(/Line 5.*one currency/);
});
