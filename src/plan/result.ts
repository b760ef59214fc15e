// From a solution to what the caller gets.

import { Ledger } from '../check/ledger';
import { type Obstacle, findObstacles } from '../check/obstacles';
import { NONE, isSamePlace, placeOf } from '../model/requests/model';
import { type Where, whereOf } from '../model/requests/placements';
import type { RequestData } from '../model/requests/read';
import type { AnyRequest } from '../model/requests/types';
import { PINNED, type Promises } from './promises';
import type { Solution } from './solve-problem';
import type { Assignment, Move, Plan } from './types';

export function resultOf<R extends AnyRequest>(
  requests: readonly R[],
  { model, notes }: RequestData,
  { confirmed, homes, promise }: Promises,
  { places, weight, upperBound, optimal, stoppedBy, certificate }: Solution,
): Plan<R> {
  let known: { ledger: Ledger; indexOf: Map<R, number>; found: Obstacle<R>[][] } | undefined;
  // One getter serves all entries, since one for each would take longer to make than the plan.
  const blockedBy = {
    get(this: { request: R }): Obstacle<R>[] {
      known ??= { ledger: Ledger.of(model, places), indexOf: new Map(requests.map((each, i) => [each, i])), found: [] };
      const index = known.indexOf.get(this.request)!;
      return (known.found[index] ??= findObstacles(model, known.ledger, index, (other) => requests[other]));
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, 'blockedBy', { value, writable: true });
    },
    enumerable: true,
    configurable: true,
  };
  const assignments: Assignment<R>[] = [];
  const unassigned: Plan<R>['unassigned'] = [];
  const moved: Move<R>[] = [];
  requests.forEach((request, index) => {
    const promised = confirmed.size > 0 ? confirmed.get(index) : undefined;
    if (!promised && places.alternative[index] !== NONE && model.form[places.alternative[index]] === 0) {
      return assignments.push({ request, provider: model.providers[places.provider[model.firstPick[index]]].name });
    }
    const place = placeOf(model, places, index);
    if (!place) {
      const entry = Object.defineProperty({ request }, 'blockedBy', blockedBy) as Plan<R>['unassigned'][number];
      return unassigned.push(promised ? Object.assign(entry, { confirmed: true }) : entry);
    }
    const where = whereOf(model, place);
    assignments.push({ request, ...where });
    if (!promised || isAsPromised(where, promised)) return;
    // The picks of one need may have changed places, which is no move.
    const isHome = promise[index] !== PINNED && isSamePlace(model, place, placeOf(model, homes, index));
    if (!isHome || promised.providers?.length !== where.providers?.length) moved.push(moveOf(request, promised, where));
  });
  const size = assignments.length;
  const result = { assignments, unassigned, size, weight, upperBound, optimal, stoppedBy, moved, notes } as Plan<R>;
  if (certificate) Object.assign(result, { certificate });
  return Object.defineProperty(result, 'toJSON', { value: withoutEmptyLists, writable: true, configurable: true });
}

function isAsPromised(where: Where, promised: Where): boolean {
  const agrees = (key: keyof Where): boolean =>
    promised[key] === undefined ||
    JSON.stringify(promised[key]) === JSON.stringify(where[key] ?? (key === 'alternative' ? 0 : promised[key]));
  return where.provider === promised.provider && agrees('alternative') && agrees('providers') && agrees('start');
}

export function moveOf<R>(request: R, from: Where, to: Where): Move<R> {
  const isSeveral = to.alternative !== undefined;
  return {
    request,
    from: from.provider,
    to: to.provider,
    ...(isSeveral && from.alternative !== undefined && { fromAlternative: from.alternative }),
    ...(isSeveral && { toAlternative: to.alternative }),
    ...(from.providers && { fromProviders: from.providers }),
    ...(to.providers && { providers: to.providers.slice() }),
    ...(from.start !== undefined && { fromStart: from.start }),
    ...(to.start !== undefined && { start: to.start }),
  };
}

/** The JSON of a plain result has only the fields that it has always had. */
function withoutEmptyLists(this: Plan): object {
  const { moved, notes, ...rest } = this;
  return { ...rest, ...(moved?.length > 0 && { moved }), ...(notes?.length > 0 && { notes }) };
}
