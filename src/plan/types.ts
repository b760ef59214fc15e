import type { Vertex } from '../model/types';
import type { AnyRequest, AssignRequest, RequestOptions } from '../model/requests/types';
import type { AsyncSolveOptions, SolveOptions } from '../solve/options';
import type { StoppedBy } from '../solve/outcome';

export interface AssignOptions extends Omit<SolveOptions, 'certificate' | 'initial'>, RequestOptions {}

export interface AsyncAssignOptions extends AssignOptions, Pick<AsyncSolveOptions, 'signal'> {}

type Listed<R> = R extends AssignRequest
  ? R['providers'][number]
  : R extends { readonly alternatives: readonly { readonly providers: readonly (infer P)[] }[] }
    ? P
    : Vertex;

/** `string` where all providers of the requests are strings. */
export type ProviderOf<R> = Vertex & ([Listed<R>] extends [string] ? string : Vertex);

/** Why one provider cannot serve a request. For 'closed', the times are the interval that its hours do not cover. */
export type Obstacle<R> = {
  /** One that the request lists, or one that it would also hold. */
  readonly provider: Vertex;
  readonly start: number;
  readonly end: number;
  /** Which of the request's alternatives it blocks, where it has them. */
  readonly alternative?: number;
} & ({ readonly reason: 'closed' } | { readonly reason: 'busy'; readonly servedRequest: R });

export interface AssignResult<R extends AnyRequest = AssignRequest> {
  /** Both lists keep the order of the requests, and hold the caller's own objects. */
  readonly assignments: { readonly request: R; readonly provider: Vertex; readonly alternative?: number }[];
  readonly unassigned: {
    readonly request: R;
    /** Worked out when it is first read. */
    readonly blockedBy: Obstacle<R>[];
    readonly confirmed?: true;
  }[];
  readonly size: number;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
  readonly moved?: Move<R>[];
  readonly notes?: string[];
}

/** A confirmed request that is served at another provider, or in another alternative. */
export interface Move<R, P extends Vertex = Vertex> {
  readonly request: R;
  /** The provider that was confirmed, and the one that serves it now. */
  readonly from: P;
  readonly to: P;
  /** Where it has alternatives. */
  readonly fromAlternative?: number;
  readonly toAlternative?: number;
}

/** What `assign` returns. */
export interface Plan<R extends AnyRequest = AssignRequest> extends AssignResult<R> {
  readonly assignments: { readonly request: R; readonly provider: ProviderOf<R>; readonly alternative?: number }[];
  readonly moved: Move<R, ProviderOf<R>>[];
  /** What was odd in the input but no fault, in sentences. Show them to the user. */
  readonly notes: string[];
}
