// Reads a placement: a pin, a confirmed request, or an assignment that is to be checked.

import { writtenEnd } from '../graph/data';
import { InputError, show } from '../errors';
import { isVertex } from '../graph/from-edges';
import type { Vertex } from '../types';
import { findClosed } from './providers';
import { NONE, type RequestData } from './read';
import type { Placement } from './types';

/** Checks the form of an entry of a list, and returns the id that it names. */
export function idIn(placement: Placement, list: string, index: number): Vertex {
  const fault = (what: string): InputError => new InputError(`Entry ${index} of ${list}: ${what}`);
  if (typeof placement !== 'object' || placement === null) {
    throw fault(`it is ${show(placement)}. Give { request, provider }.`);
  }
  const { request, provider, alternative } = placement;
  const id: unknown = typeof request === 'object' ? request?.id : request;
  if (!isVertex(id)) throw fault(`its request is ${show(request)}. Give an id, or an object with that id.`);
  if (!isVertex(provider)) throw fault(`the provider of ${show(id)} is ${show(provider)}. Give a provider's name.`);
  if (alternative !== undefined && !(Number.isInteger(alternative) && alternative >= 0)) {
    throw fault(`the alternative of ${show(id)} is ${show(alternative)}. Give a position, counted from 0.`);
  }
  return id;
}

export const AMBIGUOUS = 'several of its alternatives list that provider, and none is named';

export interface Place {
  readonly alternative: number;
  readonly provider: number;
}

/**
 * The place by its numbers, or why the request cannot be served there even alone. A placement that gives no
 * alternative means the only one that lists the provider.
 */
export function findPlace(data: RequestData, request: number, placement: Placement): Place | string {
  const { numbering } = data.providers;
  const first = data.firstAlternative[request];
  const count = data.firstAlternative[request + 1] - first;
  const provider = numbering.has(placement.provider) ? numbering.numberOf(placement.provider) : NONE;
  const lists = (position: number): boolean => data.lists[data.choices[first + position]].includes(provider);
  let position = placement.alternative ?? 0;
  if (placement.alternative === undefined && count !== 1) {
    const listing = Array.from({ length: count }, (_, each) => each).filter(lists);
    if (listing.length > 1) return AMBIGUOUS;
    if (listing.length === 0) return 'it does not list that provider';
    [position] = listing;
  }
  if (position >= count) return `it has no alternative ${position}`;
  if (!lists(position))
    return `${data.isFlexible[request] ? `its alternative ${position}` : 'it'} does not list that provider`;
  const alternative = first + position;
  const also = data.lists[data.also[alternative]];
  if (also.includes(provider)) return 'that provider is among what it also holds';
  for (const held of [provider, ...also]) {
    const closed = findClosed(data.providers.hours[held], data.times, alternative);
    if (closed < 0) continue;
    const name = show(numbering.names[held]);
    if (data.providers.capacity[held] === 0) return `the capacity of ${name} is 0`;
    return `${name} is not open from ${data.times.first[closed]} to ${writtenEnd(data.times, closed)}`;
  }
  return { alternative, provider };
}
