// The flags that choose rows and columns, and the questions that columns left over raise.

import { expect, it } from 'vitest';
import { solve } from '../../src';
import { type ReadOptions, readGraph } from '../../src/io';
import { Question } from '../../src/io/question';
import { parseWeekdays } from '../../src/io/values/weekdays';

/** Rows are separated by " / ". */
const read = (rows: string, options?: ReadOptions) => readGraph(Buffer.from(rows.replaceAll(' / ', '\n')), options);

it.each<[string, string, ReadOptions, number]>([
  ['one capacity', 'room,start,end / A,1,5 / A,1,5 / A,1,5', { capacity: 2 }, 2],
  ['capacities by name', 'user,room,start,end / 1,1,1,5 / 2,1,1,5 / 3,2,1,5 / 4,2,1,5', { capacity: '1=2,2=0' }, 2],
  ['a group of rows', 'ref,room,start,end / x,A,1,2 / x,A,3,4 / y,A,5,6', { group: 'ref' }, 2],
  ['two conditions', 'room,start,end,kind / A,1,2,X / B,5,6,y / C,7,8,z', { where: ['kind=x|Y', 'start>=2'] }, 1],
  [
    'a last day',
    'room,start,end / A,2026-03-02 09:00,10:00 / A,2026-03-03 09:00,10:00',
    { where: 'start<=2026-03-02' },
    1,
  ],
  [
    'an order that only a row left out shows',
    'room,start,end / B,13/03/2026,14/03/2026 / A,01/03/2026,02/03/2026',
    { where: 'room=A' },
    1,
  ],
  [
    'nights over a change of clocks',
    'room,check-in,nights / A,2026-03-28,2 / A,2026-03-30,1',
    { zone: 'Europe/Berlin' },
    2,
  ],
  [
    'a sum of lengths',
    'room,start,a,b / A,2026-03-01,1,2 / A,2026-03-03,1,0',
    { duration: 'a+b', durationUnit: 'd' },
    1,
  ],
  ['TH as Thursday', 'room,days,time / A,TH,9-11am / A,T,10-11am', {}, 2],
  ['TH as two days', 'room,days,time / A,TH,9-11am / A,H,10-11am', {}, 1],
  ['weekdays in German', 'Raum,Tag,Von,Bis / A,Montag,9:00,10:00 / A,Dienstag,9:00,10:00', {}, 2],
  [
    'weekdays between two dates',
    'room,days,start date,end date,start time,end time / A,MW,2026-01-05,2026-02-25,9:00,10:00 / ' +
      'A,MW,2026-03-02,2026-04-29,9:00,10:00 / A,TR,2026-01-05,2026-04-29,9:00,10:00 / A,F,2026-01-05,2026-04-29,9:00,10:00',
    {},
    4,
  ],
  [
    'a column of zones',
    'room,start,end,time zone / A,2026-01-05 9:00,2026-01-05 10:00,UTC / A,2026-01-05 9:00,2026-01-05 10:00,Asia/Tokyo',
    {},
    2,
  ],
  [
    'a fleet',
    'Vehicle,Driver,From,To,Pick-up,Return / V1,Al,Leeds,York,2026-01-05 9:00,2026-01-05 12:00 / V1,Bo,Hull,Bath,2026-01-05 10:00,2026-01-05 11:00',
    {},
    1,
  ],
  [
    'no day in a date of birth',
    'patient,doctor,date of birth,start,end / a,X,1980-01-01,9:00,10:00 / b,X,1990-01-01,9:00,10:00',
    {},
    1,
  ],
  ['a column for each weekday', 'room,M,T,W,R,F,begin,end / A,X,,X,,,0900,0950 / A,,X,,X,,0900,0950', {}, 2],
  [
    'out before in',
    'van,Date Out,Time Out,Date In,Time In / A,14/03/2026,8:00,15/03/2026,9:00 / A,15/03/2026,8:00,15/03/2026,8:30',
    {},
    1,
  ],
  ['departure before arrival', 'bus,date,departure,arrival / A,2026-03-14,8:00,9:00 / A,2026-03-14,10:00,11:00', {}, 2],
  [
    'appointments',
    'patient,doctor,Appt Date,Appt Time,Visit length (min) / a,X,3/14/2026,9:00,30 / b,X,3/14/2026,9:15,30',
    {},
    1,
  ],
])('reads %s', async (_, rows, options, size) => {
  expect(solve((await read(rows, options)).graph).size).toBe(size);
});

it.each([
  ['user,building,room,start,end / a,N,1,1,5 / b,S,1,1,5', [2, 1]],
  ['user,room,start,end,is_canceled / a,1,1,5,1 / b,2,1,5,0', [1, 2]],
  ['user,room,start,end / a,TBA,1,5 / b,TBA,6,7 / c,1,1,5', [1, 3]],
  ['user,room,day,start,end / a,1,1,9:00,10:00 / b,1,2,9:00,10:00', [2, 1]],
  ['pupil,tutor,date,period / a,X,2026-03-01,1 / b,X,2026-03-01,2', [2, 1]],
  ['class,teacher,room,start,end / x,a,1,1,5 / y,a,2,1,5', [1, 2, 1, 1, 2]],
])('offers options that each give a reading of %s', async (rows, sizes) => {
  const question = (await read(rows).catch((error: unknown) => error)) as Question;
  expect(question).toBeInstanceOf(Question);
  expect(question.preview?.rows[0]).toEqual(rows.split(' / ')[1].split(','));
  const readings = await Promise.all(question.choices.map(({ options }) => read(rows, options)));
  expect(readings.map(({ graph }) => solve(graph).size)).toEqual(sizes);
});

it('blames a date in an unknown spelling, and not the delimiter', async () => {
  await expect(read('u,v,start,end / a,b,5 Brumaire 14 9:00,6 Brumaire 14 9:00')).rejects.toThrow(
    /Line 2: its start is "5 Brumaire/,
  );
});

it('says that fields past a limit are not read', async () => {
  const lines = Array.from({ length: 3000 }, (_, row) => JSON.stringify({ u: 'a', v: row, time: row, [`k${row}`]: 1 }));
  expect((await read(lines.join('\n'))).notes.join()).toContain('New ones from "k257" on are not read');
});

it.each(Object.entries({ MWF: 21, TuTh: 10, TTh: 10, 'Mon/Wed': 5, 'Mon-Fri': 31, 'M-W-F': 21, SaSu: 96, Smith: 0 }))(
  'reads the weekdays %s',
  (text, set) => expect(parseWeekdays(text)).toBe(set),
);
