// Reads pins and confirmed requests.

import { findClash } from '../check/holds';
import { InputError, show } from '../model/errors';
import { AMBIGUOUS, findPlace, idIn } from '../model/requests/placements';
import { NONE, type Places, type RequestData, nameRequest, noPlaces } from '../model/requests/read';
import type { Placement } from '../model/requests/types';

/** What was promised to a request. */
export const NEW = 0;
export const CONFIRMED = 1;
export const PINNED = 2;

export interface Promises {
  readonly promise: Uint8Array;
  /** The place that each promise names, where the request could still have it. */
  readonly homes: Places;
  /** By request. */
  readonly confirmed: Map<number, Placement>;
}

export function readPins(data: RequestData, pinned: readonly Placement[] = []): Places {
  const pins = noPlaces(data.isFlexible.length);
  for (const [index, pin] of pinned.entries()) {
    const id = idIn(pin, 'pinned', index);
    if (!data.ids.has(id)) {
      throw new InputError(
        `Entry ${index} of pinned: there is no request ${show(id)}. Correct the id, or remove the pin.`,
      );
    }
    const request = data.ids.numberOf(id);
    const place = findPlace(data, request, pin);
    const fault = (why: string): InputError =>
      new InputError(
        `${nameRequest(data, request)} is pinned at ${show(pin.provider)}, but ${why}. Change or remove the pin.`,
      );
    if (typeof place === 'string') throw fault(place);
    const earlier = pins.provider[request];
    if (earlier !== NONE && (earlier !== place.provider || pins.alternative[request] !== place.alternative)) {
      throw fault(`it has another pin, at ${show(data.providers.numbering.names[earlier])}`);
    }
    pins.alternative[request] = place.alternative;
    pins.provider[request] = place.provider;
  }
  const clash = pinned.length > 1 && findClash(data, pins);
  if (clash) throw new InputError(`The pinned requests ${clash}. Change or remove one of the pins.`);
  return pins;
}

export function readPromises(
  data: RequestData,
  pinned?: readonly Placement[],
  given: readonly Placement[] = [],
): Promises {
  const homes = readPins(data, pinned);
  const promise = new Uint8Array(homes.provider.length).map((_, request) =>
    homes.provider[request] === NONE ? NEW : PINNED,
  );
  const confirmed = new Map<number, Placement>();
  for (const [index, entry] of given.entries()) {
    const id = idIn(entry, 'confirmed', index);
    if (!data.ids.has(id)) {
      data.notes.push(`${show(id)} was confirmed but is not among the requests, so it counts as cancelled.`);
      continue;
    }
    const request = data.ids.numberOf(id);
    const place = findPlace(data, request, entry);
    const hasPlace = typeof place !== 'string';
    const alternative = hasPlace ? place.alternative - data.firstAlternative[request] : entry.alternative;
    const earlier = confirmed.get(request);
    if (earlier && (earlier.provider !== entry.provider || earlier.alternative !== alternative)) {
      const both = `${show(earlier.provider)} and at ${show(entry.provider)}`;
      throw new InputError(`${nameRequest(data, request)} is confirmed twice, at ${both}. Keep one of the two.`);
    }
    if (!hasPlace && place === AMBIGUOUS) {
      throw new InputError(
        `${nameRequest(data, request)} is confirmed at ${show(entry.provider)}, but ${place}. Give its alternative.`,
      );
    }
    confirmed.set(request, { request: id, provider: entry.provider, alternative });
    if (promise[request] === PINNED) continue;
    promise[request] = CONFIRMED;
    if (!hasPlace) continue;
    homes.alternative[request] = place.alternative;
    homes.provider[request] = place.provider;
  }
  return { promise, homes, confirmed };
}
