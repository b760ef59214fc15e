// Checks requests, and lays them out flat. A request without alternatives counts as having one.

import { InputError, show } from '../errors';
import { badWeight, isWeight } from '../faults';
import { isVertex } from '../graph/from-edges';
import { Numbering } from '../numbering';
import type { Edge, GraphData, Vertex } from '../types';
import { readIntervals } from './intervals';
import { EMPTY_LIST, Lists } from './lists';
import { type Providers, readProviders } from './providers';
import type { AnyRequest, AssignRequest, FlexibleRequest, RequestOptions } from './types';

export const NONE = -1;
const NAME_RULE = 'a finite number or a string that is not empty';

export interface RequestData {
  /** Numbers each id with its request's position. */
  readonly ids: Numbering;
  /** Request r owns alternatives firstAlternative[r] .. firstAlternative[r + 1]. */
  readonly firstAlternative: Int32Array;
  /** 1 where a request was given with `alternatives`. */
  readonly isFlexible: Uint8Array;
  /** The intervals and weight of each alternative, as those of an edge. */
  readonly times: GraphData;
  /** For each alternative, the list of its providers and the list of what it also holds. */
  readonly choices: readonly number[];
  readonly also: readonly number[];
  readonly lists: readonly (readonly number[])[];
  readonly providers: Providers;
  /** What was odd, but no fault. */
  readonly notes: string[];
}

export function readRequests(requests: readonly AnyRequest[], options: RequestOptions): RequestData {
  if (!Array.isArray(requests as unknown)) {
    throw new InputError(`The requests are ${show(requests)}. Pass an array of { id, intervals, providers }.`);
  }
  const ids = new Numbering(2 * requests.length + 2);
  const firstAlternative = new Int32Array(requests.length + 1);
  const isFlexible = new Uint8Array(requests.length);
  const nameOf = (request: number, position = NONE): string =>
    nameRequest({ ids }, request) + (position === NONE ? '' : `, alternative ${position}`);
  const lists = new Lists();
  const listOf = (names: unknown, what: string, request: number, position?: number): number => {
    const list = lists.numberOf(names);
    if (list !== undefined) return list;
    throw new InputError(`${nameOf(request, position)}: its ${what} ${show(names)}. Give a list, each ${NAME_RULE}.`);
  };
  const owners: Pick<Edge, 'intervals' | 'weight'>[] = [];
  const [choices, also]: number[][] = [[], []];

  for (let index = 0; index < requests.length; index++) {
    const request = requests[index];
    if (!isVertex(request?.id)) {
      throw new InputError(`Request ${index}: its id is ${show(request?.id)}. Give ${NAME_RULE}.`);
    }
    const earlier = ids.numberOf(request.id);
    if (earlier !== index) {
      throw new InputError(
        `Request ${index} (${show(request.id)}): request ${earlier} has that id too. Give each its own.`,
      );
    }
    if (request.intervals !== undefined || request.alternatives === undefined) {
      choices.push(listOf((request as AssignRequest).providers, 'providers are', index));
      also.push(EMPTY_LIST);
      owners.push(request as AssignRequest);
    } else {
      isFlexible[index] = 1;
      checkFlexible(request, nameOf(index));
      for (const [position, { intervals, providers, also: held = [], weight }] of request.alternatives.entries()) {
        choices.push(listOf(providers, 'providers are', index, position));
        also.push(listOf(held, '`also` is', index, position));
        owners.push({ intervals, weight: weight === undefined ? request.weight : weight });
      }
    }
    firstAlternative[index + 1] = owners.length;
  }

  const times = readIntervals(owners, options.ends ?? 'exclusive', (alternative) => {
    const request = firstAlternative.findIndex((first) => first > alternative) - 1;
    return nameOf(request, isFlexible[request] ? alternative - firstAlternative[request] : NONE);
  });
  const notes: string[] = [];
  const providers = readProviders(lists.providers, options, notes);
  return { ids, firstAlternative, isFlexible, times, choices, also, lists: lists.members, providers, notes };
}

function checkFlexible({ alternatives, weight }: FlexibleRequest, name: string): void {
  if (weight !== undefined && !isWeight(weight)) throw new InputError(`${name}: ${badWeight(weight)}`);
  if (Array.isArray(alternatives) && alternatives.findIndex((each) => typeof each !== 'object' || !each) < 0) return;
  throw new InputError(`${name}: its alternatives are ${show(alternatives)}. Give a list of { intervals, providers }.`);
}

export function idOf({ ids }: Pick<RequestData, 'ids'>, request: number): Vertex {
  return ids.names[request];
}

export function nameRequest(data: Pick<RequestData, 'ids'>, request: number): string {
  return `Request ${request} (${show(idOf(data, request))})`;
}

/** For each request an alternative and a provider by their numbers, or NONE for both. */
export interface Places {
  readonly alternative: Int32Array;
  readonly provider: Int32Array;
}

export function noPlaces(requests: number): Places {
  return { alternative: new Int32Array(requests).fill(NONE), provider: new Int32Array(requests).fill(NONE) };
}

export function weightOf({ weight }: Pick<GraphData, 'weight'>, alternative: number): number {
  return weight ? weight[alternative] : 1;
}
