import { readdirSync } from 'node:fs';
import { fewestProviders } from '../../src';
import { readBookingCases, readProblem } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { SKIPPED, type Settings, figure, heading, row, timed } from '../measure';

/** The cases that have `usesAtMost`, in any of the folder's files named assign*.json. */
export function fewest({ data, seed }: Settings): void {
  heading('The fewest providers');
  if (!data) return row('all', SKIPPED);
  const lists = readdirSync(data).filter((file) => /^assign.*\.json$/.test(file));
  for (const wanted of lists.flatMap((list) => readBookingCases(data, list))) {
    const { name, atLeast, usesAtMost, timeLimitMs } = wanted;
    if (usesAtMost === undefined) continue;
    const problem = readProblem(data, wanted);
    const [{ plan, used, lowerBound, optimal }, ms] = timed(() =>
      fewestProviders(problem.requests, { ...problem.options, seed, timeLimitMs }),
    );
    const { weight, assignments } = checkedPlan(problem, plan);
    const count = new Set(assignments.map(({ provider }) => provider)).size;
    if (count !== used.length || lowerBound > count) {
      throw new Error(`${count} providers are reported as ${used.length}, with a bound of ${lowerBound}.`);
    }
    row(
      name,
      `${figure(count)}, ${optimal ? 'proven' : `bound ${figure(lowerBound)}`}, ${figure(ms)} ms`,
      figure(usesAtMost),
      weight >= atLeast && count <= usesAtMost,
    );
  }
}
