import type { PlanCertificate } from '../check/plan-certificate';
import type { Assignment, Move, Plan } from '../plan/types';
import { InputError, show } from '../model/errors';
import { type JsonTime, timeToJson } from '../model/graph/json';
import type { Vertex } from '../model/types';
import type { AnyRequest, PlainRequest } from '../model/requests/types';

/** A plan with ids in place of its requests. Its `assignments` can be passed as `confirmed`. */
export interface PlanJson<Version extends 1 | 2 = 1> extends Pick<
  Plan,
  'size' | 'weight' | 'upperBound' | 'optimal' | 'stoppedBy' | 'notes'
> {
  readonly format: 'timed-matching/assignment';
  /** It is 2 where an assignment has `providers` or `start`. */
  readonly version: Version;
  readonly assignments: Assignment<Vertex>[];
  readonly unassigned: { readonly request: Vertex; readonly confirmed?: true }[];
  readonly moved: Move<Vertex>[];
  readonly certificate?: PlanCertificate<JsonTime>;
}

/** The stored form of a plan, for `JSON.stringify`. */
export function planToJson<R extends PlainRequest>(plan: Plan<R>): PlanJson;
export function planToJson<R extends AnyRequest>(plan: Plan<R>): PlanJson<1 | 2>;
// `ReturnType` reads the last signature, and its users expect version 1.
export function planToJson<R extends PlainRequest>(plan: Plan<R>): PlanJson;
export function planToJson<R extends AnyRequest>(plan: Plan<R>): PlanJson<1 | 2> {
  checkPlan(plan);
  const { size, weight, upperBound, optimal, stoppedBy, notes, certificate } = plan;
  return {
    format: 'timed-matching/assignment',
    version: plan.assignments.some(({ providers, start }) => providers || start !== undefined) ? 2 : 1,
    ...{ size, weight, upperBound, optimal, stoppedBy, notes },
    assignments: plan.assignments.map((entry) => ({ ...entry, request: entry.request.id })),
    unassigned: plan.unassigned.map(({ request, confirmed }) => ({
      request: request.id,
      ...(confirmed && { confirmed }),
    })),
    moved: plan.moved.map((move) => ({ ...move, request: move.request.id })),
    ...(certificate && {
      certificate: {
        ...certificate,
        prices: certificate.prices.map((each) => ({ ...each, time: timeToJson(each.time) })),
      },
    }),
  };
}

export function checkPlan(plan: { readonly assignments: readonly { readonly request: unknown }[] }): void {
  if (Array.isArray(plan?.assignments) && plan.assignments.every(({ request }) => typeof request === 'object')) return;
  throw new InputError(`The plan is ${show(plan)}. Pass what assign returned.`);
}
