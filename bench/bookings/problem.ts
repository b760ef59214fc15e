// A booking problem as `assign` takes it. Times are whole numbers, ends are exclusive, and there are no instants.

import { type AssignOptions, type AssignResult, type Assignment, type Vertex, assign } from '../../src';
import type { Capacities } from '../highs';

export type Span = [start: number, end: number];

export interface Alternative {
  readonly intervals: Span[];
  readonly providers: Vertex[];
  readonly also?: Vertex[];
  readonly weight?: number;
}

export interface Need {
  readonly providers: Vertex[];
  readonly units?: number;
  readonly count?: number;
  readonly intervals?: Span[];
}

export interface WithNeeds {
  readonly intervals: Span[];
  readonly needs: Need[];
  readonly weight?: number;
}

export interface WithWindows extends Omit<Alternative, 'intervals'> {
  readonly windows: Span[];
  readonly duration: number;
  readonly step: number;
}

export type AnyAlternative = Alternative | WithNeeds | WithWindows;

interface Named {
  readonly id: Vertex;
  readonly weight?: number;
  /** The day on which it was made, where that is known. */
  readonly bookedOn?: number;
}

export type Booking = Named & Alternative;

/** Takes one of several times. */
export interface FlexibleBooking extends Named {
  readonly alternatives: AnyAlternative[];
}

export type AnyBooking = (Named & AnyAlternative) | FlexibleBooking;

export type Placement = Assignment<AnyBooking>;

export type SpansByProvider = Readonly<Record<string, Span[]>>;

export interface Budget {
  readonly time?: number;
  readonly count?: number;
  readonly periods?: Span[];
}

export interface Rules {
  readonly capacities?: Capacities;
  readonly openingHours?: SpansByProvider;
  readonly closed?: SpansByProvider;
  readonly turnaround?: number | Readonly<Record<string, number>>;
  readonly budgets?: Readonly<Record<string, Budget>>;
  readonly pinned?: Placement[];
}

export interface Problem<R = Booking> {
  readonly requests: R[];
  readonly options: Rules;
}

export function plan({ requests, options }: Problem<AnyBooking>, search: AssignOptions): AssignResult<AnyBooking> {
  return assign(requests, { ...options, ...search });
}
