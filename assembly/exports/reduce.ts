import { Graph } from '../core/graph';
import { Vec, zeros } from '../core/vec';
import { Prover } from '../exact/prover';
import { Reducer } from '../reduce/reducer';
import { Shrinking } from '../reduce/shrinking';
import { Splitter } from '../remainder/components';
import { Remainder } from '../remainder/remainder';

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

export function newSplitter(reducer: Reducer): Splitter {
  return new Splitter(reducer.graph);
}

export function advanceSplitter(splitter: Splitter): Remainder | null {
  return splitter.advance() ? splitter.remainder : null;
}

export function remainderNodes(remainder: Remainder): i32 {
  return remainder.graph.nodes;
}

export function remainderArcs(remainder: Remainder): i32 {
  return remainder.graph.arcs;
}

export function remainderWeight(remainder: Remainder): f64 {
  return remainder.weight;
}

export function remainderBound(remainder: Remainder): f64 {
  return remainder.bound;
}

export function newProver(remainder: Remainder): Prover {
  return new Prover(remainder);
}

export function advanceProver(prover: Prover, patience: f64): bool {
  return prover.advance(patience);
}
