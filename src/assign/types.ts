import type { Ends, Interval, Vertex } from '../graph/types';
import type { SolveOptions } from '../solve/options';
import type { StoppedBy } from '../solve/outcome';

/** Asks for one provider, the same for all of its intervals. */
export interface AssignRequest {
  readonly id: Vertex;
  readonly intervals: readonly Interval[];
  readonly providers: readonly Vertex[];
  readonly weight?: number | undefined;
}

export type OpeningHours = ReadonlyMap<Vertex, readonly Interval[]> | Readonly<Record<string, readonly Interval[]>>;

export interface AssignOptions extends Omit<SolveOptions, 'certificate'> {
  readonly ends?: Ends | undefined;
  /** When each provider is open. One that is not named here always is. */
  readonly openingHours?: OpeningHours | undefined;
}

/** Why one provider cannot serve a request. For 'closed', the times are the interval that its hours do not cover. */
export type Obstacle<R> = { readonly provider: Vertex; readonly start: number; readonly end: number } & (
  { readonly reason: 'closed' } | { readonly reason: 'busy'; readonly servedRequest: R }
);

export interface AssignResult<R extends AssignRequest = AssignRequest> {
  /** Both lists keep the order of the requests, and hold the caller's own objects. */
  readonly assignments: { readonly request: R; readonly provider: Vertex }[];
  readonly unassigned: { readonly request: R; readonly blockedBy: Obstacle<R>[] }[];
  readonly size: number;
  readonly weight: number;
  readonly upperBound: number;
  readonly optimal: boolean;
  readonly stoppedBy: StoppedBy;
}
