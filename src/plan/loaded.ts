import type { Bytes, Doubles, Exports, Pointer } from '../backend/wasm/exports';
import type { Workspace } from '../backend/wasm/workspace';
import { type Places, noPlaces } from '../model/requests/read';
import type { Problem } from './problem';

/** The part that a request has in one solve. */
export const ABSENT = 0;
export const FREE = 1;
export const FIXED = 2;

/** Where some requests have several intervals, pools are only tried if they leave at most this share of the offers. */
const WORTH_POOLING = 0.5;

/** A problem in the kernels' memory. It makes packings of it, and plans of their matchings. */
export class LoadedProblem {
  /** Whether some providers are solved as one. */
  readonly hasPools: boolean;
  /** Whether whatever fits the pools can be handed out, pins apart. */
  readonly arePoolsExact: boolean;
  /** How many offers there are with the pools, and with each provider on its own. */
  readonly offerCount: number;
  readonly pairCount: number;
  readonly homes: Pointer<'Plan'>;
  private readonly wasm: Exports;
  private readonly requests: number;
  private readonly promise: Bytes;
  private readonly bookings: Pointer<'Bookings'>;
  private readonly singles: Pointer<'Pools'>;
  private readonly pools: Pointer<'Pools'>;
  /** Every request at every pool. */
  private readonly allOffers: Pointer<'Offers'>;

  constructor(
    readonly space: Workspace,
    problem: Problem,
  ) {
    const wasm = (this.wasm = space.wasm);
    this.requests = problem.promise.length;
    this.promise = space.putBytes(problem.promise);
    this.homes = this.put(problem.homes);
    this.bookings = putBookings(space, problem);
    const everyone = wasm.newFlags(this.requests, FREE);
    const measure = (pools: Pointer<'Pools'>): Float64Array =>
      space.takeDoubles(wasm.measureOffers(this.bookings, pools, everyone), 3);
    const pools = wasm.newPools(this.bookings, true);
    this.singles = wasm.newPools(this.bookings, false);
    const [[offers, , withSeveral], [pairs]] = [measure(pools), measure(this.singles)];
    this.arePoolsExact = withSeveral === 0;
    this.hasPools = offers < pairs && (this.arePoolsExact || offers <= WORTH_POOLING * pairs);
    this.pools = this.hasPools ? pools : this.singles;
    [this.offerCount, this.pairCount] = [this.hasPools ? offers : pairs, pairs];
    this.allOffers = wasm.newOffers(this.bookings, this.pools, everyone, this.homes);
  }

  offers(roles: Uint8Array, plan: Pointer<'Plan'>, isPooled: boolean): Pointer<'Offers'> {
    if (isPooled === this.hasPools && roles.every((role) => role === FREE)) return this.allOffers;
    return this.wasm.newOffers(this.bookings, isPooled ? this.pools : this.singles, this.space.putBytes(roles), plan);
  }

  handOut(chosen: Places): Places {
    return this.taken(() => this.wasm.handOut(this.allOffers, this.put(chosen), this.homes, this.promise));
  }

  /** See assembly/requests/tidy.ts. */
  tidy(plan: Places, leastPromise: number, weights: Float64Array): Places {
    return this.taken(() => {
      const weight: Doubles = this.space.putDoubles(weights);
      return this.wasm.tidyPlan(this.allOffers, this.put(plan), this.homes, this.promise, leastPromise, weight);
    });
  }

  put({ alternative, provider }: Places): Pointer<'Plan'> {
    return this.wasm.newPlan(this.space.putInts(alternative), this.space.putInts(provider));
  }

  /** Copies out the plan that some work makes, and frees what that work allocated. */
  taken(work: () => Pointer<'Plan'>): Places {
    const { space, wasm } = this;
    const scratch = wasm.mark();
    const plan = work();
    const places = noPlaces(this.requests);
    places.alternative.set(space.takeInts(wasm.planColumn(plan, false), this.requests));
    places.provider.set(space.takeInts(wasm.planColumn(plan, true), this.requests));
    wasm.rewind(scratch);
    return places;
  }
}

function putBookings(space: Workspace, problem: Problem): Pointer<'Bookings'> {
  const { first, last, halfOpen, offsets, ends } = problem.times;
  const times = space.wasm.newTimes(
    first.length,
    offsets ? space.putInts(offsets) : 0,
    space.putDoubles(first),
    space.putDoubles(last),
    space.putBytes(halfOpen),
    ends === 'inclusive',
  );
  return space.wasm.newBookings(
    problem.promise.length,
    space.putInts(problem.firstAlternative),
    times,
    space.putInts(problem.choices),
    space.putInts(problem.also),
    problem.listStart.length - 1,
    space.putInts(problem.listStart),
    space.putInts(problem.listed),
    problem.capacity.length,
    space.putDoubles(problem.capacity),
    space.putDoubles(problem.turnaround),
  );
}
