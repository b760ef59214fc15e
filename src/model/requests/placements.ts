// Between places and placements: pins, confirmed requests and assignments, as the caller writes them.

import { InputError, show } from '../errors';
import { isVertex, timeOf } from '../faults';
import type { Vertex } from '../types';
import { HAS_NEEDS, HAS_START, IS_ONE_OF_SEVERAL, type Model, NONE, type Place } from './model';
import { endOf, findClosed, needsOf, startOf } from './model';
import type { RequestData } from './read';
import type { AnyPlacement } from './types';

/** A start may have been added up another way. This is a share of the duration. */
const START_TOLERANCE = 1e-9;

/** A placement without its request. */
export interface Where<P extends Vertex = Vertex> {
  provider: P;
  alternative?: number;
  providers?: P[];
  start?: number;
}

export function whereOf(model: Model, { alternative, providers }: Place): Where {
  const form = model.form[alternative];
  const where: Where = { provider: model.providers[providers[0]].name };
  if (form & IS_ONE_OF_SEVERAL) where.alternative = model.position[alternative];
  if (form & HAS_NEEDS) where.providers = providers.map((provider) => model.providers[provider].name);
  if (form & HAS_START) where.start = startOf(model, alternative);
  return where;
}

/** Checks the form of an entry of a list, and returns the id that it names. */
export function idIn(placement: AnyPlacement, list: string, index: number): Vertex {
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

/** What a placement names, as far as it can be told. A provider that the need does not list is NONE. */
export interface Found {
  readonly place?: Place;
  /** Why the request cannot be served so, even alone. */
  readonly fault?: string;
  /** The field that the placement lacks, where that is the fault. */
  readonly lacks?: 'alternative' | 'providers' | 'start';
}

type Names = Pick<RequestData, 'model' | 'providerNumbers'>;

/** A placement that gives no alternative means the only one that lists the provider. */
export function findPlace(
  { model, providerNumbers }: Names,
  request: number,
  placement: Omit<AnyPlacement, 'request'>,
): Found {
  const numberOf = (name: Vertex): number => (providerNumbers.has(name) ? providerNumbers.numberOf(name) : NONE);
  const alternative = findAlternative(model, request, placement, numberOf(placement.provider));
  if (typeof alternative !== 'number') return alternative;
  const needs = needsOf(model, alternative);
  const hasNeeds = model.form[alternative] & HAS_NEEDS;
  if (hasNeeds && placement.providers === undefined && needs.length > 1) {
    return { fault: `it needs ${needs.length} providers, and only one is named`, lacks: 'providers' };
  }
  const names = (hasNeeds && placement.providers) || [placement.provider];
  if (!Array.isArray(names) || names[0] !== placement.provider) {
    return { fault: `its providers are ${show(names)}, and no list that begins with that one`, lacks: 'providers' };
  }
  const named = needs.map((need, pick) =>
    hasNeeds || pick === 0 ? numberOf(names[pick] as Vertex) : model.lists[model.list[need]][0],
  );
  const providers = named.map((each, pick) => (model.lists[model.list[needs[pick]]].includes(each) ? each : NONE));
  const place = { alternative, providers };
  if (hasNeeds && names.length !== needs.length) {
    return { place, fault: `it needs ${needs.length} providers, and ${names.length} are named` };
  }
  const unlisted = providers.indexOf(NONE);
  if (unlisted < 0) return { place, fault: findShut(model, place) };
  if (!hasNeeds && named.includes(named[0], 1)) return { place, fault: 'that provider is among what it also holds' };
  const who = model.form[alternative] & IS_ONE_OF_SEVERAL ? `its alternative ${model.position[alternative]}` : 'it';
  const what = unlisted === 0 ? 'that provider' : `${show(names[unlisted])} for pick ${unlisted}`;
  return { place, fault: `${who} does not list ${what}` };
}

function findAlternative(
  model: Model,
  request: number,
  placement: Omit<AnyPlacement, 'request'>,
  provider: number,
): number | Found {
  const { firstAlternative, position, form } = model;
  let open: number[] = [];
  for (let own = firstAlternative[request]; own < firstAlternative[request + 1]; own++) {
    if ((placement.alternative ?? position[own]) === position[own]) open.push(own);
  }
  if (open.length === 0 && placement.alternative !== undefined) {
    return { fault: `it has no alternative ${placement.alternative}` };
  }
  const isOne = (): boolean => open.length > 0 && position[open[0]] === position[open.at(-1)!];
  if (!isOne()) open = open.filter((own) => model.lists[model.list[model.firstNeed[own]]].includes(provider));
  if (open.length === 0) return { fault: 'it does not list that provider' };
  if (!isOne()) {
    return { fault: 'several of its alternatives list that provider, and none is named', lacks: 'alternative' };
  }
  if (!(form[open[0]] & HAS_START) || (placement.start === undefined && open.length === 1)) return open[0];
  const start = timeOf(placement.start);
  if (Number.isNaN(start))
    return { fault: `it has windows, and its start is ${show(placement.start)}`, lacks: 'start' };
  const offBy = (own: number): number => Math.abs(startOf(model, own) - start);
  const nearest = open.reduce((best, own) => (offBy(own) < offBy(best) ? own : best));
  const duration = endOf(model, model.from[model.firstNeed[nearest]]) - startOf(model, nearest);
  if (offBy(nearest) <= START_TOLERANCE * duration) return nearest;
  return { fault: `its windows allow no start at ${start}` };
}

function findShut(model: Model, { alternative, providers }: Place): string | undefined {
  for (const [pick, need] of needsOf(model, alternative).entries()) {
    const { name, capacity } = model.providers[providers[pick]];
    if (capacity < model.units[need]) return `the capacity of ${show(name)} is ${capacity}`;
    const closed = findClosed(model, need, providers[pick]);
    if (closed !== NONE) return `${show(name)} is not open from ${model.first[closed]} to ${endOf(model, closed)}`;
  }
  return undefined;
}
