// What reports from offices hold beyond a plain table: several parties, totals, and other languages and encodings.

import { expect, it } from 'vitest';
import { solve } from '../../src';
import { type ReadOptions, readGraph, resultToCsv } from '../../src/io';
import { parseAnyMoment } from '../../src/io/values/dates';
import { parseWeekdays } from '../../src/io/values/weekdays';

/** Rows are separated by " / ". */
const read = (rows: string, options?: ReadOptions) => readGraph(rows.replaceAll(' / ', '\n'), options);
const notesOf = async (rows: string) => (await read(rows)).notes.join('\n');

it.each<[string, number]>([
  ['Teacher,Room,Start,End / Ann,1,1,5 / Ann,2,1,5', 1],
  ['Room,Lecturer,Start,End / 1,1,1,5 / 2,1,1,5', 1],
  ['Driver,Reg,Start,End / Ann,AB12 CDE,1,5 / Bo,AB12 CDE,1,5', 1],
  ['Patient,Exam Room,Appt Date,Appt Time,Duration (min) / A,1,2026-03-16,9:00,30 / B,1,2026-03-17,9:00,30', 2],
  ['Patient,Doctor,Appt Date,Appt Time,End Time / A,X,2026-03-16,9:00,9:30 / B,X,2026-03-17,9:00,9:30', 2],
  ['Guest,Room,Start,End / Ann,1,1,5 / Total,2,1,5', 2],
  ['u,v,timeset / a,b,"<[2024-01-01, 2024-01-02]>" / a,c,"<(2024-01-02, 2024-01-04]>"', 2],
  ['u,v,timeset / a,b,"<[2024-01-01, 2024-01-02]>" / a,c,"<(2024-01-02, 2024-01-02T12:00]>"', 1],
])('reads %s', async (rows, size) => expect(solve((await read(rows)).graph).size).toBe(size));

it.each(['Class', 'Group'])('asks which two of %s, teacher and room are meant', async (name) => {
  const asked = read(`${name},Teacher,Room,Start,End / 7a,Ann,1,1,5`);
  await expect(asked).rejects.toThrow(`--u ${name} --v Room`);
  await expect(asked).rejects.toThrow('--u Teacher --v Room');
});

it('leaves out totals at the foot, and only there', async () => {
  const rows = 'Guest,Room,Start,End / Ann,1,1,5 / Grand total:,,,';
  const reading = await read(rows, { keepRows: true });
  expect(reading.notes).toContain('Left out as totals: from line 3 on.');
  expect(resultToCsv(reading, solve(reading.graph))).toContain('Grand total:,,,,,left out');
  await expect(read(`${rows} / Bo,1,6,7`)).rejects.toThrow('Line 3');
});

it.each(['latin1', 'utf16le'] as const)('marks what it writes from %s, however late that shows', async (encoding) => {
  const parts = ['guest,room,start,end\n', 'Ann,1,1,5\n'.repeat(9000), 'Zoë,1,1,5\n'];
  const stream = new Blob(parts.map((part) => Buffer.from(part, encoding))).stream();
  const reading = await readGraph(stream, { keepRows: true });
  expect(resultToCsv(reading, solve(reading.graph))[0]).toBe('\ufeff');
});

it.each([
  ['Mo., 16. März 2026 um 09:30 Uhr', '2026-03-16T09:30Z'],
  ['mar. 1er déc. 2026 à 9h30', '2026-12-01T09:30Z'],
  ['martes, 17 de marzo de 2026', '2026-03-17'],
  ['16-GEN-26', '2026-01-16'],
  ['ma 16 mrt 2026', '2026-03-16'],
  ['sexta-feira, 16 de outubro de 2026', '2026-10-16'],
  ['16 jui 2026', 'either of two months'],
])('reads the date %s', (text, iso) => expect(parseAnyMoment(text)?.time ?? NaN).toBe(Date.parse(iso)));

it('reads weekdays in other languages', () => {
  expect(['lun/mer', 'miercoles', 'terça-feira', 'Sáb.'].map((text) => parseWeekdays(text))).toEqual([5, 4, 2, 32]);
});

it('says how it reads an abbreviation with several meanings', async () => {
  const rows = (zone: string) => `room,start,end / A,2026-01-20 11:00 ${zone},2026-01-20 12:00 ${zone}`;
  expect(await notesOf(rows('CST'))).toContain('North American time, UTC-6');
  expect(await notesOf('room,start,end,time zone / A,2026-06-20 11:00,2026-06-20 12:00,BST')).toContain('British');
  for (const zone of ['CEST', '+0800 (CST)']) expect(await notesOf(rows(zone))).not.toContain('several meanings');
});
