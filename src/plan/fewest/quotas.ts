// What is known of the providers that a plan must use, as quotas: at least so many of these. Leaving out as many as the
// quotas allow is a problem for the ordinary solver: each provider is a request, which needs a unit of all its quotas.

import { inWorkspace } from '../../backend/wasm/workspace';
import { NONE } from '../../model/requests/model';
import type { Budget, Work } from '../../solve/budget';
import type { Control } from '../../solve/control';
import { prepare } from '../assign';
import { KernelProblem } from '../kernel-problem';
import { Planner } from '../planner';

export interface Quotas {
  /** It takes this many providers to meet them all. */
  lowerBound: number;
  add(members: readonly number[], least: number): void;
  /** Leaves out each provider in turn, where the quotas allow it. */
  leaveOut(order: number[]): number[];
  /** Leaves out as many as it can, and raises the bound. */
  leaveOutMost(budget: Budget): Work<number[]>;
}

export function newQuotas(everyone: number[], control: Control): Quotas {
  /** By quota, how many of its members may be left out. */
  const spare: number[] = [];
  const quotasOf = everyone.map((): number[] => []);
  const byMembers = new Map<string, number>();
  const quotas: Quotas = {
    lowerBound: 0,
    add(members, least) {
      const key = String([...members].sort());
      const quota = byMembers.get(key) ?? spare.length;
      if (quota === spare.length) for (const member of members) quotasOf[member].push(quota);
      byMembers.set(key, quota);
      spare[quota] = Math.min(spare[quota] ?? Infinity, members.length - least);
      quotas.lowerBound = Math.max(quotas.lowerBound, least);
    },
    leaveOut(order) {
      const left = [...spare];
      return order.filter(
        (each) => quotasOf[each].every((quota) => left[quota]) && quotasOf[each].every((quota) => left[quota]--),
      );
    },
    leaveOutMost: (budget) =>
      inWorkspace(function* (space) {
        const requests = quotasOf.map((own, id) => ({
          id,
          intervals: [[0, 1] as const],
          needs: own.map((quota) => ({ providers: [quota] })),
        }));
        const { problem } = prepare(requests, { capacities: new Map(spare.entries()) });
        const kernel = new KernelProblem(space, problem);
        const planner = new Planner(kernel, new Float64Array(problem.model.weight), control);
        yield* planner.run(budget);
        quotas.add(everyone, everyone.length - planner.bound);
        const { alternative } = kernel.take(planner.plan);
        return everyone.filter((each) => alternative[each] !== NONE);
      }),
  };
  return quotas;
}
