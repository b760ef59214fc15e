// Checks an assignment against its requests.

import { InputError, show } from '../model/errors';
import { type JsonTime, checkVersion } from '../model/graph/json';
import { NONE, type Places, isSamePlace, noPlaces, placeOf, putPlace, weightOfAll } from '../model/requests/model';
import { findPlace, idIn, whereOf } from '../model/requests/placements';
import { type RequestData, idOf } from '../model/requests/read';
import type { AnyPlacement, Placement } from '../model/requests/types';
import { Ledger } from './ledger';
import { type PlanCertificate, certifiedPlanBound } from './plan-certificate';
import { findFalseFigure, verdictWith } from './verify';

/** A result of `assign`, its stored form, or only its assignments. Each figure that is present gets checked. */
export interface AssignmentClaim {
  readonly assignments: readonly (Placement | AnyPlacement)[];
  readonly unassigned?: readonly Pick<Placement, 'request'>[] | undefined;
  readonly size?: number | undefined;
  readonly weight?: number | undefined;
  readonly upperBound?: number | undefined;
  readonly optimal?: boolean | undefined;
  readonly certificate?: PlanCertificate<JsonTime> | undefined;
}

export interface AssignmentVerdict {
  readonly valid: boolean;
  /** The weight of the assignments, added up afresh. */
  readonly weight: number;
  /** Why it is not valid, as a sentence. */
  readonly reason?: string;
  /** No plan that keeps the pins is heavier. It is recomputed from the certificate, where there is one. */
  readonly certifiedBound?: number;
}

export function checkAssignment(data: RequestData, pins: Places, claim: AssignmentClaim): AssignmentVerdict {
  if (!Array.isArray(claim?.assignments)) {
    throw new InputError(
      `The result's assignments are ${show(claim?.assignments)}. Pass what assign returned, or its stored form.`,
    );
  }
  if ('format' in claim) checkVersion('assignment', (claim as { version?: unknown }).version, 2);
  const places = readAssignments(data, claim.assignments);
  if (typeof places === 'string') return { valid: false, weight: 0, reason: places };
  const indices = places.alternative.filter((alternative) => alternative !== NONE);
  const weight = weightOfAll(data.model, indices);
  const clash = Ledger.of(data.model, places).findClash((request) => show(idOf(data, request)));
  const reason =
    (clash && `Requests ${clash}.`) ??
    findBrokenPin(data, pins, places) ??
    findMislaid(data, places, claim.unassigned) ??
    findFalseFigure({ ...claim, indices }, weight, 'assignments');
  if (reason) return { valid: false, weight, reason };
  if (claim.certificate === undefined) return { valid: true, weight };
  return verdictWith(weight, certifiedPlanBound(data, pins, claim.certificate));
}

function readAssignments(data: RequestData, assignments: readonly Placement[]): Places | string {
  const places = noPlaces(data.model);
  for (const [index, assignment] of assignments.entries()) {
    const id = idIn(assignment, 'the assignments', index);
    if (!data.ids.has(id)) return `The result serves ${show(id)}, which is not among the requests.`;
    const request = data.ids.numberOf(id);
    if (places.alternative[request] !== NONE) return `The result serves ${show(id)} twice.`;
    const { place, fault } = findPlace(data, request, assignment);
    if (fault) return `Request ${show(id)} is served at ${show(assignment.provider)}, but ${fault}.`;
    putPlace(data.model, places, request, place!);
  }
  return places;
}

function findBrokenPin(data: RequestData, pins: Places, places: Places): string | undefined {
  const { model } = data;
  const broken = pins.alternative.findIndex(
    (pin, request) =>
      pin !== NONE && !isSamePlace(model, placeOf(model, pins, request)!, placeOf(model, places, request)),
  );
  if (broken < 0) return undefined;
  const { provider, providers, alternative, start } = whereOf(model, placeOf(model, pins, broken)!);
  const how =
    (alternative === undefined ? '' : ` in alternative ${alternative}`) +
    (start === undefined ? '' : ` from time ${start}`);
  return `Request ${show(idOf(data, broken))} is pinned at ${show(providers ?? provider)}${how}, but is not served there.`;
}

function findMislaid(data: RequestData, places: Places, unassigned: AssignmentClaim['unassigned']): string | undefined {
  if (unassigned === undefined) return undefined;
  if (!Array.isArray(unassigned as unknown)) return `The result's unassigned are ${show(unassigned)}, and no list.`;
  const isListed = Uint8Array.from(places.alternative, (alternative) => +(alternative !== NONE));
  for (const entry of unassigned) {
    const id = typeof entry?.request === 'object' ? entry.request?.id : entry?.request;
    if (!data.ids.has(id)) return `The result lists ${show(id)} as unassigned, which is not among the requests.`;
    if (isListed[data.ids.numberOf(id)]++) return `The result lists ${show(id)} twice.`;
  }
  const missing = isListed.indexOf(0);
  return missing < 0 ? undefined : `Request ${show(idOf(data, missing))} is neither served nor listed as unassigned.`;
}
