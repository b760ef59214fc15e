// A hotel's bookings come to a `Schedule` one at a time, in the order in which they were made, and some are cancelled.

import { Schedule, type Vertex } from '../../src';
import { timed } from '../measure';
import { checkPlacements } from './check';
import type { Booking, Problem } from './problem';

export interface Replay {
  readonly taken: number;
  readonly moves: number;
  /** Refusals that came without a proof. */
  readonly unproven: number;
  /** Of each call. */
  readonly milliseconds: number[];
}

const CANCELLED = { oneIn: 5, bookingsLater: 500 };

/** The rooms in use by type and night. Where a type's rooms are alike, a stay fits exactly when no night is full. */
class Nights {
  readonly #inUse = new Map<string, number>();

  #of({ providers, intervals: [[start, end]] }: Booking): string[] {
    return Array.from({ length: end - start }, (_, night) => `${providers[0]} ${start + night}`);
  }

  count(stay: Booking, change: number): void {
    for (const night of this.#of(stay)) this.#inUse.set(night, (this.#inUse.get(night) ?? 0) + change);
  }

  fits(stay: Booking): boolean {
    return this.#of(stay).every((night) => (this.#inUse.get(night) ?? 0) < stay.providers.length);
  }
}

function checkStored(schedule: Schedule<Booking>, roomOf: Map<Vertex, Vertex>, { options }: Problem): void {
  const { assignments } = Schedule.fromJSON<Booking>(JSON.parse(JSON.stringify(schedule)));
  if (assignments.length !== roomOf.size || assignments.some((each) => roomOf.get(each.request.id) !== each.provider)) {
    throw new Error('The stored schedule is not what the answers said.');
  }
  checkPlacements(assignments, options);
}

/** Throws on a schedule that is not valid, and where rooms are alike on any wrong answer. */
export function replay(problem: Problem, areRoomsAlike: boolean): Replay {
  const stays = [...problem.requests].sort((a, b) => a.bookedOn! - b.bookedOn!);
  const schedule = Schedule.from<Booking>([], problem.options);
  const nights = areRoomsAlike ? new Nights() : undefined;
  const roomOf = new Map<Vertex, Vertex>();
  const figures = { taken: 0, moves: 0, unproven: 0, milliseconds: [] as number[] };
  for (const [position, stay] of stays.entries()) {
    const [answer, ms] = timed(() => schedule.book(stay));
    figures.milliseconds.push(ms);
    if (nights && answer.fits !== nights.fits(stay)) throw new Error(`The answer to ${stay.id} is wrong.`);
    if (answer.fits) {
      for (const { request, to } of answer.moved) roomOf.set(request.id, to);
      roomOf.set(stay.id, answer.assignment.provider);
      nights?.count(stay, 1);
      figures.taken++;
      figures.moves += answer.moved.length;
    } else if (!answer.proven) figures.unproven++;
    const earlier = stays[position - CANCELLED.bookingsLater];
    if (earlier && position % CANCELLED.oneIn === 0 && roomOf.delete(earlier.id)) {
      figures.milliseconds.push(timed(() => schedule.cancel(earlier.id))[1]);
      nights?.count(earlier, -1);
    }
  }
  checkStored(schedule, roomOf, problem);
  return figures;
}
