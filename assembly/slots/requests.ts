import { Packing } from '../core/packing';
import { Vec, blank, filled, zeros } from '../core/vec';
import { TemporalGraph } from './sweep';

/** Sorts the items of a packing into requests, so that no two items of one request fit together. */
@unmanaged
export class Requests {
  /** The weight of each request's heaviest item. */
  heaviest: Vec<f64>;
  /** What serving every request at its best would weigh, which is an upper bound. */
  weight: f64 = 0;
  /** The mean number of items of the requests that have any. */
  choices: f64 = 0;

  constructor(
    packing: Packing,
    public requestOf: Vec<i32>,
    /** Requests are numbered below this. Some may have no item. */
    public count: i32,
  ) {
    const heaviest = (this.heaviest = zeros<f64>(count));
    for (let item = 0; item < packing.items; item++) {
      if (packing.weight[item] > heaviest[requestOf[item]]) heaviest[requestOf[item]] = packing.weight[item];
    }
    let live = 0;
    for (let request = 0; request < count; request++) {
      this.weight += heaviest[request];
      live += i32(heaviest[request] > 0);
    }
    this.choices = f64(packing.items) / max(live, 1);
  }
}

/** A vertex of capacity 1 whose edges all begin with a common moment is a request. Other edges are one each. */
export function findRequests(graph: TemporalGraph, packing: Packing): Requests {
  // For each vertex, the latest start and the earliest end, negated so that one maximum finds both.
  const shared = filled<f64>(2 * graph.vertices, -Infinity);
  const degree = zeros<i32>(graph.vertices);
  for (let edge = 0; edge < graph.edges; edge++) {
    const times = f64x2(graph.first[graph.offset[edge]], -graph.last[graph.offset[edge]]);
    for (let side = 0; side < 2; side++) {
      const vertex = side ? graph.v[edge] : graph.u[edge];
      shared.setLanes(2 * vertex, f64x2.pmax(shared.lanes(2 * vertex), times));
      degree[vertex] += 1;
    }
  }
  const capacity = graph.capacity;
  for (let vertex = 0; vertex < graph.vertices; vertex++) {
    if (shared[2 * vertex] > -shared[2 * vertex + 1] || (capacity && capacity[vertex] > 1)) degree[vertex] = 0;
  }
  const requestOf = blank<i32>(graph.edges);
  let count = graph.vertices;
  for (let edge = 0; edge < graph.edges; edge++) {
    const busier = degree[graph.v[edge]] > degree[graph.u[edge]] ? graph.v[edge] : graph.u[edge];
    requestOf[edge] = degree[busier] > 0 ? busier : count++;
  }
  return new Requests(packing, requestOf, count);
}
