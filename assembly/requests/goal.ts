import { mark, rewind } from '../core/arena';
import { Vec, zeros } from '../core/vec';
import { Bookings, NONE, Plan } from './bookings';
import { findFamilies } from './pools';

/** The part that a request has in one goal. */
export const ABSENT: u8 = 0;
export const FREE: u8 = 1;
/** It stays in its pool, but may make way within it. */
export const KEPT: u8 = 2;
export const FIXED: u8 = 3;

/** What one solve is after. */
@unmanaged
export class Goal {
  constructor(
    public bookings: Bookings,
    /** By request. */
    public role: Vec<u8>,
    /** By alternative, in whole units. */
    public worth: Vec<f64>,
    /** What a request is worth more at its home. */
    public stay: f64,
  ) {}

  worthIn(plan: Plan, request: i32): f64 {
    const alternative = plan.alternative[request];
    if (alternative == NONE || this.role[request] == ABSENT) return 0;
    return this.worth[alternative] + (this.stay > 0 && this.isAtHome(plan, request) ? this.stay : 0);
  }

  @inline
  isAtHome(plan: Plan, request: i32): bool {
    return plan.isAt(this.bookings, this.bookings.homes, request);
  }
}

/**
 * Changes `best` to `other` in each family of providers where that ranks higher: by how many it serves of those that
 * are not free, then by worth, and then by how many are at home. No request ties two families together.
 */
export function keepBetter(goal: Goal, best: Plan, other: Plan): void {
  const scratch = mark();
  const bookings = goal.bookings;
  const familyOf = findFamilies(bookings);
  const gains = zeros<f64>(3 * bookings.providers);
  for (let request = 0; request < bookings.requests; request++) {
    const at = 3 * familyOf[request];
    if (at < 0) continue;
    const served = i32(other.alternative[request] != NONE) - i32(best.alternative[request] != NONE);
    if (goal.role[request] > FREE) gains[at] += served;
    gains[at + 1] += goal.worthIn(other, request) - goal.worthIn(best, request);
    gains[at + 2] += i32(goal.isAtHome(other, request)) - i32(goal.isAtHome(best, request));
  }
  for (let request = 0; request < bookings.requests; request++) {
    const at = 3 * familyOf[request];
    if (at < 0) continue;
    const gain = gains[at] != 0 ? gains[at] : gains[at + 1] != 0 ? gains[at + 1] : gains[at + 2];
    if (gain >= 0) best.take(bookings, other, request);
  }
  rewind(scratch);
}
