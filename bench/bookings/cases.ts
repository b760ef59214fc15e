// A folder of real booking problems, described by its assign.json. docs/performance.md gives the form.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { gates } from './gates';
import { type HotelForm, hotel } from './hotel';
import type { AnyBooking, Problem } from './problem';
import { type ShiftsForm, shifts } from './shifts';
import { timetable } from './timetable';

export interface BookingCase {
  readonly name: string;
  readonly kind: keyof typeof READERS;
  readonly files: string[];
  readonly form?: HotelForm & ShiftsForm;
  readonly atLeast: number;
  /** How far the bound may lie above the answer. The default, 0, asks for a proof. */
  readonly gapPercent?: number;
  readonly timeLimitMs?: number;
  readonly withinS?: number;
  /** Makes it a case for `fewestProviders`. */
  readonly usesAtMost?: number;
}

const READERS = { hotel, shifts, gates, timetable };

/** Those of a kind that `assign` can be asked. */
export function readBookingCases(folder: string, list = 'assign.json'): BookingCase[] {
  const cases: BookingCase[] = JSON.parse(readFileSync(join(folder, list), 'utf8'));
  return cases.filter(({ kind }) => Object.hasOwn(READERS, kind));
}

export function readProblem(folder: string, { kind, files, form = {} }: BookingCase): Problem<AnyBooking> {
  const texts = files.map((file) => {
    const bytes = readFileSync(join(folder, file));
    return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
  });
  return READERS[kind](texts, form);
}
