import type { Capacities } from '../graph/capacities';
import type { ByVertex } from '../table';
import type { Ends, Interval, Vertex } from '../types';

/** Asks for one provider, the same for all of its intervals. */
export interface AssignRequest {
  readonly id: Vertex;
  readonly intervals: readonly Interval[];
  /** In order of preference. */
  readonly providers: readonly Vertex[];
  readonly weight?: number | undefined;
}

/** One way to serve a request. */
export interface Alternative {
  readonly intervals: readonly Interval[];
  /** In order of preference. */
  readonly providers: readonly Vertex[];
  /** Held for the same intervals, beside the provider. */
  readonly also?: readonly Vertex[] | undefined;
  /** Replaces that of the request. */
  readonly weight?: number | undefined;
}

/** Asks for one of its alternatives. */
export interface FlexibleRequest {
  readonly id: Vertex;
  readonly intervals?: undefined;
  readonly alternatives: readonly Alternative[];
  readonly weight?: number | undefined;
}

export type AnyRequest = AssignRequest | FlexibleRequest;

/** A request at a provider. The assignments of a result have this form. */
export interface Placement {
  /** An id, or an object with that id. */
  readonly request: Vertex | { readonly id: Vertex };
  readonly provider: Vertex;
  /** A position among the request's alternatives, where it has them. */
  readonly alternative?: number | undefined;
}

export type OpeningHours = ByVertex<readonly Interval[]>;

/** The options that are part of the question, and not of the search. */
export interface RequestOptions {
  readonly ends?: Ends | undefined;
  /** When each provider is open. One that is not named here always is. */
  readonly openingHours?: OpeningHours | undefined;
  readonly capacities?: Capacities | undefined;
  /** How long a provider stays taken after each interval: one length for all, or one for each. The default is 0. */
  readonly turnaround?: number | ByVertex<number> | undefined;
  /** These are served exactly there. */
  readonly pinned?: readonly Placement[] | undefined;
  /** These are served before all others, and moved only for a gain. */
  readonly confirmed?: readonly Placement[] | undefined;
}
