import { InputError, show } from '../errors';
import { isVertex } from '../faults';
import { Numbering } from '../numbering';
import type { Vertex } from '../types';
import type { Model } from './model';
import { NAME_RULE, RequestReader } from './reader';
import type { AnyRequest, RequestOptions } from './types';

/** The model, and what ties it to the caller's names. */
export interface RequestData {
  readonly model: Model;
  /** Numbers each id with its request's position. */
  readonly ids: Numbering;
  readonly providerNumbers: Numbering;
  /** What was odd, but no fault. */
  readonly notes: string[];
}

export function checkRequestList(requests: unknown): void {
  if (Array.isArray(requests)) return;
  throw new InputError(`The requests are ${show(requests)}. Pass an array of { id, intervals, providers }.`);
}

export function readRequests(requests: readonly AnyRequest[], options: RequestOptions): RequestData {
  checkRequestList(requests);
  const reader = new RequestReader(options);
  const ids = new Numbering(2 * requests.length + 2);
  let index = 0;
  const owner = (): string => nameRequest({ ids }, index);
  for (; index < requests.length; index++) {
    const id = requests[index]?.id;
    if (!isVertex(id)) throw new InputError(`Request ${index}: its id is ${show(id)}. Give ${NAME_RULE}.`);
    const earlier = ids.numberOf(id);
    if (earlier !== index) {
      throw new InputError(`Request ${index} (${show(id)}): request ${earlier} has that id too. Give each its own.`);
    }
    reader.add(requests[index], owner);
  }
  const providerNumbers = reader.lists.numbering;
  const notes = [...reader.tables.findUnused(providerNumbers.names), ...reader.notes];
  return { model: reader.model, ids, providerNumbers, notes };
}

export function idOf({ ids }: Pick<RequestData, 'ids'>, request: number): Vertex {
  return ids.names[request];
}

export function nameRequest(data: Pick<RequestData, 'ids'>, request: number): string {
  return `Request ${request} (${show(idOf(data, request))})`;
}
