// A booking problem as `assign` takes it. Times are numbers, ends are exclusive, and there are no instants.

import { type AssignOptions, type AssignResult, type Vertex, assign } from '../../src';
import type { Capacities } from '../highs';

export type Span = [start: number, end: number];

export interface Alternative {
  readonly intervals: Span[];
  readonly providers: Vertex[];
}

export interface Booking extends Alternative {
  readonly id: Vertex;
  readonly weight?: number;
  /** The day on which it was made, where that is known. */
  readonly bookedOn?: number;
}

/** Takes one of several times. */
export interface FlexibleBooking {
  readonly id: Vertex;
  readonly alternatives: Alternative[];
}

export type AnyBooking = Booking | FlexibleBooking;

export interface Problem<R = Booking> {
  readonly requests: R[];
  readonly options: { readonly capacities?: Capacities };
}

export function plan({ requests, options }: Problem<AnyBooking>, search: AssignOptions): AssignResult<AnyBooking> {
  return assign(requests, { ...options, ...search });
}
