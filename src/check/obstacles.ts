// What is in the way of a request that a plan leaves out.

import { HAS_NEEDS, IS_ONE_OF_SEVERAL, type Model, NONE, SLIDES } from '../model/requests/model';
import { endOf, findClosed } from '../model/requests/model';
import type { Vertex } from '../model/types';
import { type Ledger, type Stretch, stretchesOf } from './ledger';

/** Why one provider cannot serve a request. For 'closed', the times are the interval that it cannot take. */
export type Obstacle<R> = {
  /** One that the request lists, or one that it would also hold. */
  readonly provider: Vertex;
  readonly start: number;
  readonly end: number;
  /** Which of the request's alternatives it blocks, where it has them. */
  readonly alternative?: number;
} & (
  | {
      readonly reason: 'closed';
      /** The provider is open, but its budget is spent. */
      readonly budget?: true;
    }
  | { readonly reason: 'busy'; readonly servedRequest: R }
);

/** A need of an alternative, and the same need at each later start in its window. */
type Run = number[];

/** For each alternative and each window, first the providers that are closed, and then those that are busy. */
export function findObstacles<R>(
  model: Model,
  ledger: Ledger,
  request: number,
  requestAt: (request: number) => R,
): Obstacle<R>[] {
  const { firstAlternative, firstNeed, form } = model;
  const obstacles: Obstacle<R>[] = [];
  for (let first = firstAlternative[request], next = first; first < firstAlternative[request + 1]; first = next) {
    do next++;
    while (form[next] & SLIDES);
    const which = form[first] & IS_ONE_OF_SEVERAL && { alternative: model.position[first] };
    const [closed, busy]: Obstacle<R>[][] = [[], []];
    const needs = firstNeed[first + 1] - firstNeed[first];
    for (let need = firstNeed[first]; need < firstNeed[first + 1]; need++) {
      const run = Array.from({ length: next - first }, (_, step) => need + step * needs);
      for (const provider of model.lists[model.list[need]]) {
        const name = model.providers[provider].name;
        const units = unitsWanted(model, first, need, provider);
        const shut = findShut(model, ledger, run, provider, units);
        for (const each of shut.found) closed.push({ provider: name, reason: 'closed', ...each, ...which });
        for (const { holder, start, end } of shut.isAlways ? [] : findBusy(model, ledger, run, provider, units)) {
          busy.push({ provider: name, reason: 'busy', servedRequest: requestAt(holder), start, end, ...which });
        }
      }
    }
    // A group that is larger than all that it lists is in its own way.
    const isOwnFault = form[first] & HAS_NEEDS && closed.length + busy.length === 0;
    for (const provider of isOwnFault ? model.lists[model.list[firstNeed[first]]] : []) {
      const span = spanOf(model, [firstNeed[first], firstNeed[next - 1]]);
      closed.push({ provider: model.providers[provider].name, reason: 'closed', ...span, ...which });
    }
    for (const obstacle of closed.concat(busy)) obstacles.push(obstacle);
  }
  return obstacles;
}

/** As much as an alternative could want of one provider, in whole picks of this need at least. */
function unitsWanted(model: Model, alternative: number, need: number, provider: number): number {
  const { firstNeed, units, count, from, lists, list } = model;
  let wanted = units[need] * count[need];
  for (let other = firstNeed[alternative]; other < firstNeed[alternative + 1]; other++) {
    const isRival = other !== need && from[other] === from[need] && lists[list[other]].includes(provider);
    if (isRival) wanted += units[other] * count[other];
  }
  return Math.max(units[need], Math.min(wanted, model.providers[provider].capacity));
}

function spanOf(model: Model, run: Run): { start: number; end: number } {
  return { start: model.first[model.from[run[0]]], end: endOf(model, model.to[run.at(-1)!] - 1) };
}

type Shut = { start: number; end: number; budget?: true };

/** Of a window, it names the part that the barred starts cover. */
function findShut(
  model: Model,
  ledger: Ledger,
  run: Run,
  provider: number,
  units: number,
): { found: Shut[]; isAlways: boolean } {
  const [need] = run;
  const isSmall = model.providers[provider].capacity < model.units[need];
  const closed = run.filter((each) => isSmall || findClosed(model, each, provider) !== NONE);
  const picks = Math.min(model.count[need], Math.floor(units / model.units[need]));
  const overspent = (more: number): Run => run.filter((each) => ledger.findOverspent(each, provider, more).length > 0);
  const spent = closed.length < run.length ? overspent(picks) : [];
  const found: Shut[] = spent.length > 0 ? [{ ...spanOf(model, spent), budget: true }] : [];
  if (closed.length > 0 && run.length > 1) found.unshift(spanOf(model, closed));
  for (let at = model.from[need]; closed.length > 0 && run.length === 1 && at < model.to[need]; at++) {
    if (!isSmall && findClosed(model, need, provider, at) !== at) continue;
    found.push({ start: model.first[at], end: endOf(model, at) });
  }
  return { found, isAlways: closed.length === run.length };
}

/** Each holder, for as long as the provider is too full. */
function findBusy(
  model: Model,
  ledger: Ledger,
  run: Run,
  provider: number,
  units: number,
): { holder: number; start: number; end: number }[] {
  const { turnaround } = model.providers[provider];
  let wanted = stretchesOf(model, run.at(-1)!, turnaround);
  if (run.length > 1) wanted = [{ ...wanted[0], first: model.first[model.from[run[0]]] }];
  const overlaps = (part: Stretch): ReturnType<typeof findBusy> =>
    ledger.meeting(provider, part.first, part.last).map(({ request, first, last, end }) => ({
      holder: request,
      start: Math.max(first, part.first),
      end: part.last < last ? part.end : end,
    }));
  const isSingle = model.providers[provider].capacity === 1;
  return wanted
    .flatMap((stretch) => (isSingle ? [stretch] : ledger.fullParts(provider, stretch, units)))
    .flatMap(overlaps)
    .sort((a, b) => a.start - b.start || a.holder - b.holder);
}
