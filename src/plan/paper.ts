// Requests as a graph with an edge for each pair of request and provider, for the paper's methods.

import { intervalOffset, totalWeight } from '../model/graph/data';
import { checkSize } from '../model/faults';
import { Numbering } from '../model/numbering';
import type { GraphData } from '../model/types';
import { noPlaces } from '../model/requests/read';
import { solveByPaper as solveGraph } from '../solve/dispatch';
import type { SolveOptions } from '../solve/options';
import { rootForest } from '../solve/rooting';
import { type Problem, type Solution, everyoneAtBest, listOf } from './problem';
import { NEW } from './promises';

/** The first thing in a problem that a graph cannot express. */
export function findBeyondGraphs(problem: Problem): string | undefined {
  const { firstAlternative, also, capacity, turnaround, promise } = problem;
  if (capacity.some((each) => each !== 1)) return 'capacities';
  if (turnaround.some((each) => each > 0)) return 'a turnaround';
  if (promise.some((each) => each !== NEW)) return 'pinned or confirmed requests';
  const isPlain = firstAlternative.every((first, request) => first === request) && also.every((list) => list === 0);
  return isPlain ? undefined : 'alternatives';
}

export function isPlainForest(problem: Problem): boolean {
  const { times, promise, capacity } = problem;
  if (findBeyondGraphs(problem) || times.offsets || countPairs(problem)[0] >= promise.length + capacity.length)
    return false;
  return rootForest(graphOf(problem)) !== null;
}

export function solveByPaper(problem: Problem, options: SolveOptions): Solution {
  const graph = graphOf(problem);
  const { indices, upperBound, optimal, stoppedBy } = solveGraph(graph, options)!;
  const requests = problem.promise.length;
  const places = noPlaces(requests);
  for (const edge of indices) {
    const request = +graph.names![graph.u[edge]];
    places.alternative[request] = request;
    places.provider[request] = +graph.names![graph.v[edge]] - requests;
  }
  const [weight, everyone] = [totalWeight(graph, indices), everyoneAtBest(problem)];
  const isOptimal = optimal || indices.length === everyone.length;
  const bound = isOptimal ? weight : Math.min(upperBound, totalWeight(problem.times, everyone));
  return { places, weight, upperBound: bound, optimal: isOptimal, stoppedBy };
}

function countPairs(problem: Problem): [pairs: number, intervals: number] {
  let [pairs, intervals] = [0, 0];
  problem.choices.forEach((list, request) => {
    const { length } = listOf(problem, list);
    pairs += length;
    intervals += length * (intervalOffset(problem.times, request + 1) - intervalOffset(problem.times, request));
  });
  return [pairs, intervals];
}

/** A request's vertex is named by its position, and the providers come after those. */
function graphOf(problem: Problem): GraphData {
  const { times, choices, capacity } = problem;
  const [edges, intervals] = countPairs(problem);
  checkSize(edges, intervals);
  const vertices = new Numbering(choices.length + capacity.length);
  const [u, v, offsets] = [new Int32Array(edges), new Int32Array(edges), new Int32Array(edges + 1)];
  const [first, last] = [new Float64Array(intervals), new Float64Array(intervals)];
  const weight = times.weight && new Float64Array(edges);
  let edge = 0;
  choices.forEach((list, request) => {
    for (const provider of listOf(problem, list)) {
      u[edge] = vertices.numberOf(request);
      v[edge] = vertices.numberOf(choices.length + provider);
      if (weight) weight[edge] = times.weight![request];
      let at = offsets[edge];
      for (let own = intervalOffset(times, request); own < intervalOffset(times, request + 1); own++, at++) {
        first[at] = times.first[own];
        last[at] = times.last[own];
      }
      offsets[++edge] = at;
    }
  });
  const { names } = vertices;
  return {
    ...times,
    vertices: names.length,
    names,
    u,
    v,
    first,
    last,
    weight,
    offsets: intervals > edges ? offsets : null,
  };
}
