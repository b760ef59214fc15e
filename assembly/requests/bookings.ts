import { Vec } from '../core/vec';
import { Times } from './times';

export const NONE = -1;

/** What `assign` is asked. Providers come in lists, which many alternatives share. */
@unmanaged
export class Bookings {
  constructor(
    public requests: i32,
    /** Request r owns alternatives firstAlternative[r] .. firstAlternative[r + 1]. */
    public firstAlternative: Vec<i32>,
    public times: Times,
    /** For each alternative, the list that it may choose from, in order of preference, and the list that it holds. */
    public choices: Vec<i32>,
    public also: Vec<i32>,
    public lists: i32,
    /** List l is listed[listStart[l] .. listStart[l + 1]). */
    public listStart: Vec<i32>,
    public listed: Vec<i32>,
    public providers: i32,
    /** From 1 for every provider that is listed. */
    public capacity: Vec<f64>,
    public turnaround: Vec<f64>,
  ) {}

  @inline
  get alternatives(): i32 {
    return this.firstAlternative[this.requests];
  }

  @inline
  lengthOf(list: i32): i32 {
    return this.listStart[list + 1] - this.listStart[list];
  }
}

/** For each request an alternative and a provider, or NONE for both. */
@unmanaged
export class Plan {
  constructor(
    public alternative: Vec<i32>,
    public provider: Vec<i32>,
  ) {}

  @inline
  put(request: i32, alternative: i32, provider: i32): void {
    this.alternative[request] = alternative;
    this.provider[request] = provider;
  }
}
