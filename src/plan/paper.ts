// Requests as a graph with an edge for each pair of request and provider, for the paper's methods.

import { checkSize } from '../model/faults';
import { Numbering } from '../model/numbering';
import { HAS_NEEDS, HAS_START, type Model, NONE } from '../model/requests/model';
import { findClosed, hasSingleIntervals, noPlaces, weightOfAll } from '../model/requests/model';
import type { GraphData } from '../model/types';
import { solveByPaper as solveGraph } from '../solve/dispatch';
import type { SolveOptions } from '../solve/options';
import { rootForest } from '../solve/rooting';
import { NEW } from './promises';
import type { Problem, Solution } from './solve-problem';

/** The first thing in a problem that a graph cannot express. With none, requests, alternatives and needs are one. */
export function findBeyondGraphs({ model, promise }: Problem): string | undefined {
  const { providers, form, firstAlternative, firstNeed } = model;
  if (providers.some(({ capacity }) => capacity !== 1)) return 'capacities';
  if (providers.some(({ turnaround }) => turnaround > 0)) return 'a turnaround';
  if (providers.some(({ caps }) => caps.length > 0)) return 'budgets';
  if (promise.some((each) => each !== NEW)) return 'pinned or confirmed requests';
  if (form.some((each) => each & (HAS_NEEDS | HAS_START))) return 'needs or windows';
  return [firstAlternative, firstNeed].every((firsts) => firsts.every((first, i) => first === i))
    ? undefined
    : 'alternatives';
}

export function isPlainForest(problem: Problem): boolean {
  const { list, lists, providers } = problem.model;
  if (findBeyondGraphs(problem) || !hasSingleIntervals(problem.model)) return false;
  const pairs = list.reduce((sum, each) => sum + lists[each].length, 0);
  return pairs < 2 * (list.length + providers.length) && rootForest(graphOf(problem.model)) !== null;
}

export function solveByPaper({ model }: Problem, options: SolveOptions): Solution {
  const graph = graphOf(model);
  const { indices, upperBound, optimal, stoppedBy } = solveGraph(graph, options)!;
  const requestOf = (vertex: number): number => +graph.names![vertex];
  const places = noPlaces(model);
  for (const edge of indices) {
    const request = requestOf(graph.u[edge]);
    places.alternative[request] = request;
    places.provider[request] = +graph.names![graph.v[edge]] - model.list.length;
  }
  const everyone = Array.from(new Set(graph.u), requestOf);
  const weight = weightOfAll(model, places.alternative);
  const isOptimal = optimal || indices.length === everyone.length;
  const bound = isOptimal ? weight : Math.min(upperBound, weightOfAll(model, everyone));
  return { places, weight, upperBound: bound, optimal: isOptimal, stoppedBy };
}

/** A request's vertex is named by its position, and the providers come after those. */
function graphOf(model: Model): GraphData {
  const { list, lists, from, to } = model;
  const forEachPair = (visit: (request: number, provider: number) => void): void =>
    list.forEach((own, request) => {
      for (const provider of lists[own]) if (findClosed(model, request, provider) === NONE) visit(request, provider);
    });
  let [edges, intervals] = [0, 0];
  forEachPair((request) => checkSize(++edges, (intervals += to[request] - from[request])));
  const vertices = new Numbering(list.length + model.providers.length);
  const [u, v, offsets] = [new Int32Array(edges), new Int32Array(edges), new Int32Array(edges + 1)];
  const [first, last] = [new Float64Array(intervals), new Float64Array(intervals)];
  const weight = model.weight.some((each) => each !== 1) ? new Float64Array(edges) : null;
  let edge = 0;
  forEachPair((request, provider) => {
    u[edge] = vertices.numberOf(request);
    v[edge] = vertices.numberOf(list.length + provider);
    if (weight) weight[edge] = model.weight[request];
    let at = offsets[edge];
    for (let own = from[request]; own < to[request]; own++, at++) {
      first[at] = model.first[own];
      last[at] = model.last[own];
    }
    offsets[++edge] = at;
  });
  const { names } = vertices;
  return {
    ...{ ends: model.ends, vertices: names.length, names, u, v, weight, capacity: null },
    ...{ offsets: intervals > edges ? offsets : null, first, last, halfOpen: new Uint8Array(intervals) },
  };
}
