import { type Stretch, stretchesOf } from '../../check/ledger';
import { type Obstacle, findObstacles } from '../../check/obstacles';
import { InputError, show } from '../../model/errors';
import { isVertex, timeOf } from '../../model/faults';
import { type Rule, checkOptions } from '../../model/options';
import { NONE, type Place, emptyModel, findClosed, isSamePlace, needsOf, startOf } from '../../model/requests/model';
import { whereOf } from '../../model/requests/placements';
import { REQUEST_RULES } from '../../model/requests/providers';
import { NAME_RULE } from '../../model/requests/reader';
import { addIntervals } from '../../model/requests/times';
import type { AnyRequest } from '../../model/requests/types';
import type { Interval, Time, Vertex } from '../../model/types';
import { assign } from '../assign';
import { moveOf } from '../result';
import type { AssignOptions, Assignment, Move, Plan, ProviderOf } from '../types';
import { type Availability, findAvailable, findFree, findNearby, isOverfull } from './glance';
import { rearrange } from './rearrange';
import { type Booking, Register } from './register';
import { type ScheduleJson, keepOptions, openSchedule, storeSchedule } from './stored';
import { providersOf } from './stretch';

export interface BookingOptions {
  /** The most bookings that may be moved for it. The default is no limit. */
  readonly maxMoves?: number | undefined;
  /** A booking that began before then is not moved. The default is the `now` that the schedule was made with. */
  readonly now?: Time | undefined;
}

export type BookingAnswer<R> =
  | { readonly fits: true; readonly assignment: Assignment<R, ProviderOf<R>>; readonly moved: Move<R, ProviderOf<R>>[] }
  | {
      readonly fits: false;
      /** No rearrangement that the pins, `now` and `maxMoves` allow would do. */
      readonly proven: boolean;
      /** Worked out when it is first read, from the schedule as it was when it answered. */
      readonly blockedBy: Obstacle<R>[];
    };

const CLOSING_RULES = { now: REQUEST_RULES.now };
const BOOKING_RULES: Record<keyof BookingOptions, Rule> = {
  ...CLOSING_RULES,
  maxMoves: [
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
    'a whole number from 0',
  ],
};

type Changes<R> = [Booking<R>, Place][];
type Refusal<R> = Extract<BookingAnswer<R>, { fits: false }>;

const REASONS = Symbol();

/** All refusals share this getter. One of their own would cost each several microseconds. */
const BLOCKED_BY = {
  enumerable: true,
  get(this: { [REASONS]: () => unknown }): unknown {
    return this[REASONS]();
  },
};

function refusal<R>(proven: boolean, findReasons: () => Obstacle<R>[]): Refusal<R> {
  let reasons: Obstacle<R>[] | undefined;
  const answer = Object.defineProperty({ fits: false, proven }, REASONS, { value: () => (reasons ??= findReasons()) });
  return Object.defineProperty(answer, 'blockedBy', BLOCKED_BY) as Refusal<R>;
}

/** A plan that lives on, and answers one booking at a time. A call that throws leaves it as it was. */
export class Schedule<R extends AnyRequest = AnyRequest> {
  readonly #register: Register<R>;

  private constructor(
    register: Register<R>,
    /** The requests that `from` found no place for. They are not in the schedule, and are not stored with it. */
    readonly unassigned: Plan<R>['unassigned'] = [],
  ) {
    this.#register = register;
  }

  /** Begins with the plan that `assign` makes. */
  static from<R extends AnyRequest = AnyRequest>(requests?: readonly never[], options?: AssignOptions): Schedule<R>;
  static from<R extends AnyRequest>(requests: readonly R[], options?: AssignOptions): Schedule<R>;
  static from<R extends AnyRequest>(requests: readonly R[] = [], options: AssignOptions = {}): Schedule<R> {
    const { assignments, unassigned } = assign(requests, options);
    const register = new Register<R>(keepOptions(options));
    const pins = new Set(options.pinned?.map(({ request }) => (typeof request === 'object' ? request.id : request)));
    for (const assignment of assignments) {
      const booking = register.read(assignment.request);
      booking.isPinned = pins.has(assignment.request.id);
      register.move([[booking, register.findPlace(booking, assignment).place]]);
    }
    return new Schedule(register, unassigned);
  }

  static fromJSON<R extends AnyRequest = AnyRequest>(json: ScheduleJson): Schedule<R> {
    return new Schedule(openSchedule<R>(json));
  }

  toJSON(): ScheduleJson {
    return storeSchedule(this.#register);
  }

  /** In the order in which they were booked. The list is made anew each time that it is read. */
  get assignments(): Assignment<R, ProviderOf<R>>[] {
    return Array.from(this.#register.byId.values(), (booking) => this.#assignment(booking, booking.place!));
  }

  /** What `book` would answer. It changes nothing. */
  check(request: R, options: BookingOptions = {}): BookingAnswer<R> {
    return this.#answer(request, options, false);
  }

  /** Takes the request if it fits, with as few moves as it can find. It never drops a booking. */
  book(request: R, options: BookingOptions = {}): BookingAnswer<R> {
    return this.#answer(request, options, true);
  }

  /** Frees what a booking holds. Nobody moves. */
  cancel(id: Vertex): void {
    const booking = this.#register.byId.get(id);
    if (!booking) throw new InputError(`There is no booking ${show(id)} to cancel. Give the id of one that is booked.`);
    this.#register.move([[booking, undefined]]);
  }

  /** Finds other places for those who were there, the heaviest first. One that is pinned or has begun is dropped. */
  close(
    provider: Vertex,
    interval: Interval,
    options: Pick<BookingOptions, 'now'> = {},
  ): { moved: Move<R, ProviderOf<R>>[]; dropped: R[] } {
    checkOptions(options, CLOSING_RULES);
    const register = this.#register;
    const [[number], { first, last, end }] = this.#readPlace([provider], interval, `The closure of ${show(provider)}`);
    const { model, ledger } = register;
    const reopen = register.close([provider, first, end]);
    const isShutOut = ({ place }: Booking<R>): boolean =>
      needsOf(model, place!.alternative).some(
        (need, pick) => place!.providers[pick] === number && findClosed(model, need, number) !== NONE,
      );
    const there = new Set(ledger.meeting(number, first, last).map(({ request }) => register.byIndex[request]));
    const before = new Map([...there].filter(isShutOut).map((booking) => [booking, booking.place!]));
    const worth = (booking: Booking<R>): number => model.weight[before.get(booking)!.alternative];
    const evicted = [...before.keys()].filter((booking) => !this.#isFixed(booking, options.now));
    try {
      register.move(
        [...before.keys()].map((booking) => [booking, undefined]),
        true,
      );
      for (const booking of evicted.sort((a, b) => worth(b) - worth(a))) {
        const changes = this.#findRoom(booking, options, before.get(booking));
        if (!Array.isArray(changes)) continue;
        for (const [other] of changes) if (!before.has(other)) before.set(other, other.place!);
        register.move(changes);
      }
    } catch (error) {
      reopen();
      register.move(before);
      throw error;
    }
    const dropped = [...before.keys()].filter(({ place }) => !place);
    register.move(dropped.map((booking) => [booking, undefined]));
    const moves = [...before].filter(([{ place }, was]) => place && !isSamePlace(model, place, was));
    return {
      moved: moves.map(([booking, was]) => this.#move(booking, was, booking.place!)),
      dropped: dropped.map(({ request }) => request),
    };
  }

  /** Cuts an interval into stretches, each with what these providers have free in all. Budgets do not count. */
  available(providers: readonly Vertex[], interval: Interval): Availability[] {
    const [numbers, stretch] = this.#readPlace(providers, interval, 'The question of what is available');
    return findAvailable(this.#register.model, this.#register.ledger, numbers, stretch);
  }

  #readPlace(providers: readonly Vertex[], interval: Interval, owner: string): [number[], Stretch] {
    const register = this.#register;
    if (!Array.isArray(providers as unknown) || providers.findIndex((name) => !isVertex(name)) >= 0) {
      throw new InputError(`${owner}: its providers are ${show(providers)}. Give a list, each ${NAME_RULE}.`);
    }
    const own = { ...emptyModel(register.model.ends), from: [0], to: [1] };
    addIntervals(own, [interval], own.ends, () => owner);
    register.dropDeadRows();
    return [
      [...new Set(providers)].map((name) => register.reader.lists.providerNamed(name)),
      stretchesOf(own, 0, 0)[0],
    ];
  }

  #answer(request: R, options: BookingOptions, takes: boolean): BookingAnswer<R> {
    checkOptions(options, BOOKING_RULES);
    const register = this.#register;
    const id = request?.id;
    if (!isVertex(id)) throw new InputError(`The request's id is ${show(id)}. Give ${NAME_RULE}.`);
    if (register.byId.has(id)) {
      throw new InputError(`Request ${show(id)} is booked already. Cancel it first, or give this one another id.`);
    }
    register.dropDeadRows();
    const changes = this.#findRoom(register.read(request), options);
    if (!Array.isArray(changes)) return changes;
    const assignment = this.#assignment(...changes[0]);
    const moved = changes.slice(1).map(([booking, place]) => this.#move(booking, booking.place!, place));
    if (takes) register.move(changes);
    return { fits: true, assignment, moved };
  }

  /** The booking's own change comes first. */
  #findRoom(booking: Booking<R>, { maxMoves = Infinity, now }: BookingOptions, was?: Place): Changes<R> | Refusal<R> {
    const { model, ledger, byIndex } = this.#register;
    const { index: request } = booking;
    const isOnePick = model.firstPick[request + 1] - model.firstPick[request] <= 1;
    const free = isOnePick && findFree(model, ledger, request, was?.alternative);
    if (free) return [[booking, free]];

    const listed = providersOf(model, request);
    const nearby = findNearby(model, ledger, request, listed);
    const isFixed = (holder: number): boolean => this.#isFixed(byIndex[holder], now);
    const placeOf = (holder: number): Place | undefined => (holder === request ? was : byIndex[holder].place);
    const question = { model, ledger, request, placeOf, isFixed, maxMoves, nearby };
    const answer = (isOnePick && maxMoves === 0) || isOverfull(question) || rearrange(question);
    if (Array.isArray(answer)) return answer.map(([holder, place]) => [byIndex[holder], place]);
    const { asItIs } = this.#register;
    const excerpt = ledger.excerpt(asItIs, nearby, listed);
    return refusal(answer, () => findObstacles(asItIs, excerpt(), request, (holder) => byIndex[holder].request));
  }

  #isFixed({ isPinned, place }: Booking<R>, now = this.#register.options.now): boolean {
    return isPinned || (now !== undefined && startOf(this.#register.model, place!.alternative) < timeOf(now));
  }

  #assignment({ request }: Booking<R>, place: Place): Assignment<R, ProviderOf<R>> {
    return { request, ...whereOf(this.#register.model, place) } as Assignment<R, ProviderOf<R>>;
  }

  #move({ request }: Booking<R>, from: Place, to: Place): Move<R, ProviderOf<R>> {
    const { model } = this.#register;
    return moveOf(request, whereOf(model, from), whereOf(model, to)) as Move<R, ProviderOf<R>>;
  }
}
