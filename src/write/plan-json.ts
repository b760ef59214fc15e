import type { Move, Plan } from '../plan/types';
import { InputError, show } from '../model/errors';
import type { Vertex } from '../model/types';
import type { AnyRequest } from '../model/requests/types';

/** A plan with ids in place of its requests. Its `assignments` can be passed as `confirmed`. */
export interface PlanJson extends Pick<Plan, 'size' | 'weight' | 'upperBound' | 'optimal' | 'stoppedBy' | 'notes'> {
  readonly format: 'timed-matching/assignment';
  readonly version: 1;
  readonly assignments: { readonly request: Vertex; readonly provider: Vertex; readonly alternative?: number }[];
  readonly unassigned: { readonly request: Vertex; readonly confirmed?: true }[];
  readonly moved: Move<Vertex>[];
}

/** The stored form of a plan, for `JSON.stringify`. */
export function planToJson<R extends AnyRequest>(plan: Plan<R>): PlanJson {
  checkPlan(plan);
  const { size, weight, upperBound, optimal, stoppedBy, notes } = plan;
  return {
    format: 'timed-matching/assignment',
    version: 1,
    ...{ size, weight, upperBound, optimal, stoppedBy, notes },
    assignments: plan.assignments.map((entry) => ({ ...entry, request: entry.request.id })),
    unassigned: plan.unassigned.map(({ request, confirmed }) => ({
      request: request.id,
      ...(confirmed && { confirmed }),
    })),
    moved: plan.moved.map((move) => ({ ...move, request: move.request.id })),
  };
}

export function checkPlan(plan: { readonly assignments: readonly { readonly request: unknown }[] }): void {
  if (Array.isArray(plan?.assignments) && plan.assignments.every(({ request }) => typeof request === 'object')) return;
  throw new InputError(`The plan is ${show(plan)}. Pass what assign returned.`);
}
