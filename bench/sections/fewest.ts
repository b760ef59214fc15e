import { fewestProviders } from '../../src';
import { readBookingCases, readProblem } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { SKIPPED, type Settings, figure, heading, proof, row, timed } from '../measure';

/** The cases that have `usesAtMost`. */
export function fewest({ data, seed }: Settings): void {
  heading('The fewest providers');
  if (!data) return row('all', SKIPPED);
  for (const wanted of readBookingCases(data)) {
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
      `${figure(count)}, ${proof(optimal, lowerBound)}, ${figure(ms)} ms`,
      figure(usesAtMost),
      weight >= atLeast && count <= usesAtMost,
    );
  }
}
