import { verify } from '../check/verify';
import { InputError, show } from '../model/errors';
import { TemporalGraph } from '../model/graph/graph';
import type { Edge } from '../model/types';

/** Another problem as a temporal graph, with the way back from a matching to that problem's answer. */
export interface Reduction<Answer> {
  readonly graph: TemporalGraph;
  decode(result: { readonly indices: ArrayLike<number> }): Answer;
}

/** `decode` is only ever given a valid matching, in ascending order. */
export function reduction<Answer>(edges: Edge[], decode: (indices: number[]) => Answer): Reduction<Answer> {
  const graph = TemporalGraph.fromEdges(edges);
  return {
    graph,
    decode(result) {
      const { valid, reason } = verify(graph, result);
      if (!valid) throw new InputError(`${reason} Decode a result of solving this reduction's graph.`);
      return decode(Array.from(result.indices).sort((a, b) => a - b));
    },
  };
}

export function checkList(list: unknown, name: string, example: string): void {
  if (!Array.isArray(list)) throw new InputError(`${name}: expected a list such as ${example}, but got ${show(list)}.`);
}
