// Reads pins and confirmed requests.

import { Ledger } from '../check/ledger';
import { InputError, show } from '../model/errors';
import { timeOf } from '../model/faults';
import { HAS_NEEDS, HAS_START, type Places, isSamePlace, noPlaces, placeOf, putPlace } from '../model/requests/model';
import { requestCount, startOf } from '../model/requests/model';
import { type Where, findPlace, idIn, whereOf } from '../model/requests/placements';
import { type RequestData, idOf, nameRequest } from '../model/requests/read';
import type { AnyPlacement, RequestOptions } from '../model/requests/types';

/** What was promised to a request. */
export const NEW = 0;
export const CONFIRMED = 1;
export const PINNED = 2;

export interface Promises {
  readonly promise: Uint8Array;
  /** The place that each promise names. That of a confirmed group may be closed, and some of its picks NONE. */
  readonly homes: Places;
  /** The homes that must hold. */
  readonly pins: Places;
  /** By request, as the caller wrote them. */
  readonly confirmed: Map<number, Where>;
}

export function readPromises(data: RequestData, { pinned = [], confirmed = [], now }: RequestOptions): Promises {
  const { model } = data;
  const promise = new Uint8Array(requestCount(model));
  const promises = { promise, homes: noPlaces(model), pins: noPlaces(model), confirmed: new Map<number, Where>() };
  pinned.forEach((pin, index) => readPin(data, promises, pin, idIn(pin, 'pinned', index), index));
  const hasBegun = (start: number): boolean => start < timeOf(now);
  confirmed.forEach((entry, index) => readConfirmed(data, promises, entry, idIn(entry, 'confirmed', index), hasBegun));
  const clash =
    promise.includes(PINNED) && Ledger.of(model, promises.pins).findClash((request) => show(idOf(data, request)));
  if (!clash) return promises;
  const begun = now === undefined ? '' : ' A confirmed request that began before `now` counts as pinned.';
  throw new InputError(`The pinned requests ${clash}. Change or remove one of the pins.${begun}`);
}

function readPin(data: RequestData, promises: Promises, pin: AnyPlacement, id: string | number, index: number): void {
  const { model } = data;
  if (!data.ids.has(id)) {
    throw new InputError(
      `Entry ${index} of pinned: there is no request ${show(id)}. Correct the id, or remove the pin.`,
    );
  }
  const request = data.ids.numberOf(id);
  const { place, fault } = findPlace(data, request, pin);
  const earlier = placeOf(model, promises.pins, request);
  const isRival = !fault && earlier && !isSamePlace(model, earlier, place);
  const why = isRival ? `it has another pin, at ${show(whereOf(model, earlier).provider)}` : fault;
  if (why) {
    throw new InputError(
      `${nameRequest(data, request)} is pinned at ${show(pin.provider)}, but ${why}. Change or remove the pin.`,
    );
  }
  promises.promise[request] = PINNED;
  for (const places of [promises.pins, promises.homes]) putPlace(model, places, request, place!);
}

function readConfirmed(
  data: RequestData,
  { promise, homes, pins, confirmed }: Promises,
  entry: AnyPlacement,
  id: string | number,
  hasBegun: (start: number) => boolean,
): void {
  const { model } = data;
  if (!data.ids.has(id)) {
    data.notes.push(`${show(id)} was confirmed but is not among the requests, so it counts as cancelled.`);
    return;
  }
  const request = data.ids.numberOf(id);
  const refuse = (why: string): InputError => new InputError(`${nameRequest(data, request)} ${why}.`);
  const { place, fault, lacks } = findPlace(data, request, entry);
  const where = fault
    ? asWritten(entry, model.form.slice(model.firstAlternative[request], model.firstAlternative[request + 1]))
    : whereOf(model, place!);
  const earlier = confirmed.get(request);
  if (earlier && JSON.stringify(earlier) !== JSON.stringify(where)) {
    throw refuse(
      `is confirmed twice, at ${show(earlier.provider)} and at ${show(entry.provider)}. Keep one of the two`,
    );
  }
  if (lacks) throw refuse(`is confirmed at ${show(entry.provider)}, but ${fault}. Give its ${lacks}`);
  confirmed.set(request, where);
  if (promise[request] === PINNED) return;
  const isUnderWay = hasBegun(place ? startOf(model, place.alternative) : (where.start ?? Infinity));
  if (isUnderWay && fault) {
    throw refuse(`has begun at ${show(entry.provider)}, but ${fault}. End it at \`now\`, or pin it at another place`);
  }
  promise[request] = isUnderWay ? PINNED : CONFIRMED;
  // A group that has lost some of its rooms still keeps the others.
  if (place && (!fault || place.providers.length > 1)) putPlace(model, homes, request, place);
  if (isUnderWay) putPlace(model, pins, request, place!);
}

function asWritten({ provider, alternative, providers, start }: AnyPlacement, forms: number[]): Where {
  const has = (bit: number): boolean => forms.some((form) => form & bit);
  const picks = has(HAS_NEEDS) && Array.isArray(providers) && { providers: providers.slice() };
  return { provider, alternative, ...picks, ...(has(HAS_START) && start !== undefined && { start: timeOf(start) }) };
}
