import type { Obstacle } from '../check/obstacles';
import type { PlanCertificate } from '../check/plan-certificate';
import type { Vertex } from '../model/types';
import type { AnyRequest, AssignRequest, RequestOptions } from '../model/requests/types';
import type { AsyncSolveOptions, SolveOptions } from '../solve/options';
import type { StoppedBy } from '../solve/outcome';

export interface AssignOptions extends Omit<SolveOptions, 'initial'>, RequestOptions {}

export interface AsyncAssignOptions extends AssignOptions, Pick<AsyncSolveOptions, 'signal'> {}

type ListedIn<A> = A extends { readonly providers: readonly (infer P)[] }
  ? P
  : A extends { readonly needs: readonly { readonly providers: readonly (infer P)[] }[] }
    ? P
    : Vertex;

type Listed<R> = R extends AssignRequest
  ? R['providers'][number]
  : R extends { readonly alternatives: readonly (infer A)[] }
    ? ListedIn<A>
    : ListedIn<R>;

/** `string` where all providers of the requests are strings. */
export type ProviderOf<R> = Vertex & ([Listed<R>] extends [string] ? string : Vertex);

/** A request that is served, and where. */
export interface Assignment<R, P extends Vertex = Vertex> {
  readonly request: R;
  readonly provider: P;
  /** Its position, where the request has `alternatives`. */
  readonly alternative?: number;
  /** Each pick in order, where it has `needs`. */
  readonly providers?: P[];
  /** Where it has `windows`. */
  readonly start?: number;
}

export interface AssignResult<R extends AnyRequest = AssignRequest> {
  /** Both lists keep the order of the requests, and hold the caller's own objects. */
  readonly assignments: Assignment<R>[];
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
  /** With the option `certificate`. */
  readonly certificate?: PlanCertificate;
}

/** A confirmed request that is served at another provider, in another alternative or from another start. */
export interface Move<R, P extends Vertex = Vertex> {
  readonly request: R;
  /** The provider that was confirmed, and the one that serves it now. */
  readonly from: P;
  readonly to: P;
  /** Where it has alternatives. */
  readonly fromAlternative?: number;
  readonly toAlternative?: number;
  /** Where it has `needs`: the picks that were confirmed, and those that it has now. */
  readonly fromProviders?: P[];
  readonly providers?: P[];
  /** Likewise where it has `windows`. */
  readonly fromStart?: number;
  readonly start?: number;
}

/** What `assign` returns. */
export interface Plan<R extends AnyRequest = AssignRequest> extends AssignResult<R> {
  readonly assignments: Assignment<R, ProviderOf<R>>[];
  readonly moved: Move<R, ProviderOf<R>>[];
  /** What was odd in the input but no fault, in sentences. Show them to the user. */
  readonly notes: string[];
}
