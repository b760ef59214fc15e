import { Graph } from '../core/graph';
import { Task, taskOf } from '../core/task';
import { Vec, zeros } from '../core/vec';
import { Prover } from '../exact/prover';
import { Reducer } from '../reduce/reducer';
import { Shrinking } from '../reduce/shrinking';
import { Splitter } from '../remainder/components';
import { Remainder } from '../remainder/remainder';

export { suitsProver } from '../exact/prover';

export function newReducer(graph: Graph, rules: i32): Reducer {
  return new Reducer(new Shrinking(graph), rules);
}

export function advanceReducer(reducer: Reducer): bool {
  return reducer.advance();
}

export function bankedWeight(reducer: Reducer): f64 {
  return reducer.graph.banked;
}

export function shareRemoved(reducer: Reducer): f64 {
  return 1 - f64(reducer.graph.left) / reducer.graph.nodes;
}

/** The remainder's best set, or with no remainder the empty one, as a set of the graph that the reducer was given. */
export function liftChosen(reducer: Reducer, remainder: Remainder | null): Vec<u8> {
  const chosen = zeros<u8>(reducer.graph.nodes);
  if (remainder) {
    for (let node = 0; node < remainder.graph.nodes; node++) chosen[remainder.origin[node]] = remainder.chosen[node];
  }
  reducer.graph.lift(chosen);
  return chosen;
}

export function splitRemainder(reducer: Reducer): Task<Remainder> {
  return taskOf<Splitter, Remainder>(new Splitter(reducer.graph));
}

export function remainderNodes(remainder: Remainder): i32 {
  return remainder.graph.nodes;
}

/** The steps that one pass over it takes. */
export function remainderSize(remainder: Remainder): f64 {
  return 8 * f64(remainder.graph.nodes) + remainder.graph.arcs;
}

export function remainderWeight(remainder: Remainder): f64 {
  return remainder.weight;
}

export function remainderBound(remainder: Remainder): f64 {
  return remainder.bound;
}

/** The weight of the closed components, which every core leaves out. */
export function closedWeight(remainder: Remainder): f64 {
  let weight: f64 = 0;
  for (let component = 0; component < remainder.components; component++) {
    if (!remainder.isOpen(component)) weight += remainder.weightOf[component];
  }
  return weight;
}

/** -1 where every open component has more nodes than that. */
export function smallestOpen(remainder: Remainder, mostNodes: i32): i32 {
  let smallest = -1;
  for (let component = 0; component < remainder.components; component++) {
    if (!remainder.isOpen(component) || remainder.size(component) > mostNodes) continue;
    smallest = component;
    mostNodes = remainder.size(component) - 1;
  }
  return smallest;
}

export function componentWeight(remainder: Remainder, component: i32): f64 {
  return remainder.weightOf[component];
}

/** The caller has proven that the component's best set is optimal. */
export function closeComponent(remainder: Remainder, component: i32): void {
  remainder.tighten(component, remainder.weightOf[component]);
}

export function newProver(remainder: Remainder): Prover {
  return new Prover(remainder);
}

export function advanceProver(prover: Prover, patience: f64): bool {
  return prover.advance(patience);
}
