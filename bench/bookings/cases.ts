// A folder of real booking problems, described by its files named assign*.json. docs/performance.md gives the form.

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afscn } from './afscn';
import { gates } from './gates';
import { type HotelForm, hotel } from './hotel';
import { knapsack } from './knapsack';
import { type OfficesForm, offices } from './offices';
import type { AnyBooking, Problem } from './problem';
import { type SatnetForm, satnet } from './satnet';
import { type ShiftsForm, shifts } from './shifts';
import { timetable } from './timetable';

export type Form = HotelForm & ShiftsForm & OfficesForm & SatnetForm;

export interface BookingCase {
  /** Its first word may name the section that runs it: unlike, groups, units or windows. */
  readonly name: string;
  readonly kind: keyof typeof READERS;
  readonly files: string[];
  readonly form?: Form;
  readonly atLeast: number;
  /** How far the bound may lie above the answer. The default, 0, asks for a proof. */
  readonly gapPercent?: number;
  readonly timeLimitMs?: number;
  readonly withinS?: number;
  /** Makes it a case for `fewestProviders`. */
  readonly usesAtMost?: number;
}

const READERS = { hotel, shifts, gates, timetable, offices, knapsack, afscn, satnet };

export function readBookingCases(folder: string): BookingCase[] {
  const lists = readdirSync(folder).filter((file) => /^assign.*\.json$/.test(file));
  return lists.flatMap((list) => JSON.parse(readFileSync(join(folder, list), 'utf8')) as BookingCase[]);
}

export function readProblem(folder: string, { kind, files, form = {} }: BookingCase): Problem<AnyBooking> {
  const texts = files.map((file) => {
    const bytes = readFileSync(join(folder, file));
    return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
  });
  return READERS[kind](texts, form);
}

/** The files of the folder's first case of a kind, in a form of the caller's own. */
export function readInForm(folder: string, kind: BookingCase['kind'], form: Form): Problem<AnyBooking> | undefined {
  const first = readBookingCases(folder).find((each) => each.kind === kind);
  return first && readProblem(folder, { ...first, form });
}
