// Checks a result against its graph. Nothing in this folder uses solver code.

import { totalWeight } from '../model/graph/data';
import { InputError, show } from '../model/errors';
import { type GraphInput, dataOf, toGraph } from '../model/graph/graph';
import { type JsonEdge, type JsonTime, checkVersion, edgeToJson } from '../model/graph/json';
import type { GraphData } from '../model/types';
import { type Certificate, certifiedBound } from './certificate';
import { type Conflict, findConflict } from './conflict';
import { Timeline } from './timeline';

/** A result, its stored form, or only its indices. Each figure that is present gets checked. */
export interface Claim {
  readonly indices: ArrayLike<number>;
  readonly size?: number | undefined;
  readonly weight?: number | undefined;
  readonly upperBound?: number | undefined;
  readonly optimal?: boolean | undefined;
  readonly certificate?: Certificate<JsonTime> | undefined;
}

export interface Verdict {
  readonly valid: boolean;
  /** The weight of the listed edges, added up afresh. */
  readonly weight: number;
  /** Why it is not valid, as a sentence. */
  readonly reason?: string;
  readonly conflict?: Conflict;
  /** No matching is heavier than this. It is recomputed from the certificate, where there is one. */
  readonly certifiedBound?: number;
}

interface StoredClaim extends Claim {
  readonly format?: unknown;
  readonly version?: unknown;
  readonly graph?: { readonly edges?: unknown };
  readonly edges?: readonly JsonEdge[];
}

/** A claimed weight may have been added up in another order. */
const WEIGHT_TOLERANCE = 1e-12;

/** O(k log k) in the chosen intervals, plus a pass over the graph. */
export function verify(graph: GraphInput, result: Claim): Verdict {
  const data = dataOf(toGraph(graph));
  checkShape(result);
  const badIndex = findBadIndex(data, result.indices);
  if (badIndex) return { valid: false, weight: 0, reason: badIndex };
  const weight = totalWeight(data, result.indices);
  const clash = findConflict(data, new Timeline(data, result.indices));
  if (clash) return { valid: false, weight, ...clash };
  const reason = findFalseFigure(result, weight) ?? findOtherGraph(data, result);
  if (reason) return { valid: false, weight, reason };
  if (result.certificate === undefined) return { valid: true, weight };
  return verdictWith(weight, certifiedBound(data, result.certificate));
}

/** For an answer that is valid but for its certificate, which gave a bound or a fault. */
export function verdictWith(weight: number, bound: number | string): Verdict {
  return typeof bound === 'string'
    ? { valid: false, weight, reason: bound }
    : { valid: true, weight, certifiedBound: bound };
}

/** Throws unless the claim is a matching of this graph. The message begins with `what`, such as 'Option initial'. */
export function checkMatching(data: GraphData, claim: Claim, what: string): void {
  const prefix = `${what}: `;
  checkShape(claim, prefix);
  // First, since it is the cause of any bad index or conflict that comes with it.
  const otherGraph = findOtherGraph(data, claim);
  if (otherGraph) throw new InputError(prefix + otherGraph);
  checkedTimeline(data, claim.indices, prefix);
}

/** Throws unless the edges are a matching. */
export function checkedTimeline(data: GraphData, indices: ArrayLike<number>, prefix = ''): Timeline {
  const fault = (reason: string): InputError => new InputError(`${prefix}${reason} Pass a valid result of this graph.`);
  const badIndex = findBadIndex(data, indices);
  if (badIndex) throw fault(badIndex);
  const timeline = new Timeline(data, indices);
  const clash = findConflict(data, timeline);
  if (clash) throw fault(clash.reason);
  return timeline;
}

export function checkShape(result: StoredClaim, prefix = ''): void {
  const indices: unknown = result?.indices;
  if (!Array.isArray(indices) && !ArrayBuffer.isView(indices)) {
    throw new InputError(
      `${prefix}The result's indices are ${show(indices)}. Pass what solve returned, or its stored form.`,
    );
  }
  if (result.format !== undefined) checkVersion('result', result.version);
}

export function findBadIndex(data: GraphData, indices: ArrayLike<number>): string | undefined {
  const seen = new Uint8Array(data.u.length);
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i];
    if (!Number.isInteger(index) || index < 0 || index >= seen.length) {
      return `The result lists edge ${show(index)}, but the graph has ${seen.length} edges, counted from 0.`;
    }
    if (seen[index]++) return `The result lists edge ${index} twice.`;
  }
  return undefined;
}

export function findFalseFigure(claim: Omit<Claim, 'certificate'>, weight: number, what = 'edges'): string | undefined {
  const { size, upperBound, optimal, indices } = claim;
  const slack = weight * WEIGHT_TOLERANCE;
  if (size !== undefined && size !== indices.length) {
    return `The result claims size ${show(size)}, but lists ${indices.length} ${what}.`;
  }
  if (claim.weight !== undefined && !(Math.abs(claim.weight - weight) <= slack)) {
    return `The result claims weight ${show(claim.weight)}, but its ${what} weigh ${weight}.`;
  }
  if (upperBound !== undefined && !(upperBound >= weight - slack)) {
    return `The result claims the upper bound ${show(upperBound)}, but its own ${what} weigh ${weight}.`;
  }
  if (optimal && upperBound !== undefined && upperBound > weight + slack) {
    return `The result claims to be optimal, but weighs ${weight} against its upper bound of ${upperBound}.`;
  }
  return undefined;
}

/** A stored result spells out its edges, which shows whether its indices mean the same in this graph. */
function findOtherGraph(data: GraphData, { format, graph, edges, indices }: StoredClaim): string | undefined {
  if (format === undefined) return undefined;
  const remedy = 'Read the same input in the same way as when it was solved.';
  if (graph && graph.edges !== data.u.length) {
    return `The result is for a graph of ${show(graph.edges)} edges, but this one has ${data.u.length}. ${remedy}`;
  }
  if (edges === undefined) return undefined;
  if (edges?.length !== indices.length) return `The result's edges and indices differ in number.`;
  const spell = (edge: JsonEdge | null): string => JSON.stringify([edge?.u, edge?.v, edge?.intervals, edge?.weight]);
  for (let i = 0; i < indices.length; i++) {
    if (spell(edges[i]) === spell(edgeToJson(data, indices[i]))) continue;
    return `The result's copy of edge ${indices[i]} is not that edge of this graph. ${remedy}`;
  }
  return undefined;
}
