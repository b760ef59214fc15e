import type { Capacities } from '../graph/capacities';
import type { ByVertex } from '../table';
import type { Ends, Interval, Time, Vertex } from '../types';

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

/** Picks a provider from a list, and takes some of its capacity. */
export interface Need {
  /** In order of preference. */
  readonly providers: readonly Vertex[];
  /** How much of one provider's capacity it takes, such as four beds of one dorm. The default is 1. */
  readonly units?: number | undefined;
  /** The need written this many times, such as six rooms. The default is 1. */
  readonly count?: number | undefined;
  /** Replace those of the request. */
  readonly intervals?: readonly Interval[] | undefined;
}

/** Has all of its needs met, or none. */
export interface WithNeeds {
  readonly intervals: readonly Interval[];
  readonly needs: readonly Need[];
  readonly providers?: undefined;
  readonly weight?: number | undefined;
}

/** Runs for `duration`, from a window's start plus a whole number of steps, and ends within that window. */
export type WithWindows = {
  readonly windows: readonly Interval[];
  readonly duration: number;
  readonly step: number;
  readonly intervals?: undefined;
  readonly alternatives?: undefined;
  readonly weight?: number | undefined;
} & (
  | Pick<Alternative, 'providers' | 'also'>
  | { readonly needs: readonly (Need & { readonly intervals?: undefined })[]; readonly providers?: undefined }
);

export type AnyAlternative = Alternative | WithNeeds | WithWindows;

/** A request with `providers` and `intervals`, or with alternatives that have those. */
export type PlainRequest = AssignRequest | FlexibleRequest;

/** A request of any shape. */
export type AnyRequest =
  | PlainRequest
  | ({ readonly id: Vertex } & (WithNeeds | WithWindows))
  | (Omit<FlexibleRequest, 'alternatives'> & { readonly alternatives: readonly AnyAlternative[] });

/** A request at a provider. The assignments of a result have this form. */
export interface Placement {
  /** An id, or an object with that id. */
  readonly request: Vertex | { readonly id: Vertex };
  readonly provider: Vertex;
  /** A position among the request's alternatives, where it has them. */
  readonly alternative?: number | undefined;
}

/** The same for a request of any shape. Of any other, these two are fields of the caller's own. */
export interface AnyPlacement extends Placement {
  /** Each pick in order, where the request has `needs`. `provider` is the first of them. */
  readonly providers?: readonly Vertex[] | undefined;
  /** When it begins, where it has `windows`. */
  readonly start?: Time | undefined;
}

/** The most that a provider does in each period. An interval counts whole in the period in which it begins. */
export interface Budget {
  /** The length of its intervals in all, without turnaround. */
  readonly time?: number | undefined;
  /** The number of its intervals. */
  readonly count?: number | undefined;
  /** The default is one period of all time. */
  readonly periods?: readonly Interval[] | undefined;
}

export type OpeningHours = ByVertex<readonly Interval[]>;

/** The options that are part of the question, and not of the search. */
export interface RequestOptions {
  readonly ends?: Ends | undefined;
  /** When each provider is open. One that is not named here always is. */
  readonly openingHours?: OpeningHours | undefined;
  /** When each provider is closed, whatever its opening hours say. */
  readonly closed?: OpeningHours | undefined;
  readonly capacities?: Capacities | undefined;
  readonly budgets?: ByVertex<Budget> | undefined;
  /** How long a provider stays taken after each interval: one length for all, or one for each. The default is 0. */
  readonly turnaround?: number | ByVertex<number> | undefined;
  /** These are served exactly there. */
  readonly pinned?: readonly (Placement | AnyPlacement)[] | undefined;
  /** These are served before all others, and moved only for a gain. */
  readonly confirmed?: readonly (Placement | AnyPlacement)[] | undefined;
  /** A confirmed request that began before then stays where it is, as if pinned. */
  readonly now?: Time | undefined;
}
