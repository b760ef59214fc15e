import { generate } from '../../bench/families';
import bookings from '../../examples/bookings.csv';
import contacts from '../../examples/contacts.txt';
import type { ReadOptions } from '../../src/io';

export interface Example {
  readonly title: string;
  readonly text: () => string;
  readonly options?: ReadOptions;
}

function tableOf(family: string, size: number, header: string, [first, second]: string[]): string {
  const rows = generate(family, size).flatMap(({ u, v, intervals, weight = [] }) =>
    intervals.map((interval) => [`${first} ${u}`, `${second} ${v}`, interval, weight].flat().join()),
  );
  return `${header}\n${rows.join('\n')}\n`;
}

export const EXAMPLES: Example[] = [
  { title: 'Rooms for clubs (10 edges)', text: () => bookings },
  { title: 'A contact trace', text: () => contacts, options: { duration: '20' } },
  {
    title: 'Radio links with weights (300 edges)',
    text: () => tableOf('sparse-weighted', 300, 'source,target,start,end,value', ['mast', 'mast']),
    options: { weight: 'value' },
  },
  {
    title: 'Pupils and tutors (20,000 edges, hard)',
    text: () => tableOf('booking', 20_000, 'consumer,provider,start,end', ['pupil', 'tutor']),
  },
];
