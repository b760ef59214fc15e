// Small booking problems, on which the methods for capacities and for requests apply.

import { seeded } from '../families';
import type { Settings } from '../measure';
import type { MethodCase } from '../sections/methods';
import { type BookingCase, type Form, readInForm } from './cases';
import { checkedPlan } from './check';
import { couples, hostel, rota } from './generated';
import { offices } from './offices';
import { type AnyBooking, type Problem, plan } from './problem';

const SUMMER: Form = { weighted: true, season: ['2016-06-01', '2016-09-01'] };
const ROOMS: Form = { ...SUMMER, numbered: true };

const FROM_FILES: [name: string, kind: BookingCase['kind'], form: Form, effort: number][] = [
  ['hotel by type', 'hotel', { weighted: true }, 0.1],
  ['summer with closures', 'hotel', { ...ROOMS, closures: 1 }, 0.1],
  ['summer with features', 'hotel', { ...ROOMS, features: 4, closures: 1 }, 0.2],
  ['summer with changes', 'hotel', { ...SUMMER, changes: true }, 0.15],
  ['summer with all three', 'hotel', { ...ROOMS, features: 4, closures: 1, changes: true }, 0.2],
  ['summer with groups', 'hotel', { ...SUMMER, groups: true }, 0.1],
  ['shifts', 'shifts', { workers: 70 }, 0.15],
  ['knapsack', 'knapsack', {}, 0.15],
  ['afscn', 'afscn', {}, 0.15],
  ['satnet', 'satnet', {}, 0.4],
];

export function requestCases({ data, seed }: Settings): MethodCase[] {
  const toCase = (name: string, problems: Problem<AnyBooking>[], effort: number): MethodCase => {
    for (const problem of problems) checkedPlan(problem, plan(problem, { seed, effort }));
    return { name, solves: problems.map((problem) => () => plan(problem, { seed, effort })) };
  };
  const below = seeded(seed);
  const several = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);
  return [
    toCase('offices, 20 days', [offices([], { days: 20, seed })], 0.05),
    toCase('offices, 60 days', [offices([], { days: 60, seed })], 0.15),
    toCase('hostel', [hostel(8, 60, below)], 0.1),
    toCase(
      'small hostels',
      several(10, () => hostel(3, 8, below)),
      0.02,
    ),
    toCase('rota', [rota(20, 2, below)], 0.1),
    toCase('couples', [couples(5000, below)], 0.1),
    ...FROM_FILES.flatMap(([name, kind, form, effort]) => {
      const problem = data && readInForm(data, kind, form);
      return problem ? [toCase(name, [problem], effort)] : [];
    }),
  ];
}
