// Copies a problem into the kernels' memory, where it and its plans stay until the answer is final.

import type { Pointer } from '../backend/wasm/exports';
import type { Workspace } from '../backend/wasm/workspace';
import { newInts } from '../model/allocate';
import { type Model, type Places, type Spans, requestCount } from '../model/requests/model';
import { firstWidth } from './grid';
import type { Problem } from './solve-problem';

export type KernelPlan = Pointer<'Plan'>;

/** The part that a request has in one goal. See assembly/requests/goal.ts. */
export const ABSENT = 0;
export const FREE = 1;
export const KEPT = 2;
export const FIXED = 3;

export class KernelProblem {
  readonly model: Model;
  readonly promise: Uint8Array;
  readonly homes: KernelPlan;
  readonly bookings: Pointer<'Bookings'>;
  readonly sweep: Pointer<'Sweep'>;
  private width: number | undefined;

  constructor(
    readonly space: Workspace,
    { model, promise, homes }: Problem,
  ) {
    [this.model, this.promise, this.homes] = [model, promise, this.put(homes)];
    const { lists, providers } = model;
    const closures = { first: [] as number[], last: [] as number[] };
    const placed = new Map<Spans, number>();
    for (const { closed } of providers) {
      if (placed.has(closed)) continue;
      placed.set(closed, closures.first.length);
      for (const first of closed.first) closures.first.push(first);
      for (const last of closed.last) closures.last.push(last);
    }
    const closedFrom = providers.map(({ closed }) => placed.get(closed)!);
    const caps = providers.filter(({ caps }) => caps.length > 0).flatMap(({ caps }) => caps);
    const listStart = runningTotals(lists.map(({ length }) => length));
    const listed = newInts(listStart[lists.length]);
    lists.forEach((list, i) => listed.set(list, listStart[i]));
    const ints = [
      ...[model.firstAlternative, model.firstPick, model.form, model.firstNeed],
      ...[model.list, model.count, model.from, model.to, model.halfOpen, listStart, listed],
      ...[closedFrom, providers.map(({ closed }, i) => closedFrom[i] + closed.first.length)],
      ...[runningTotals(providers.map((each) => each.caps.length)), caps.map(({ measure }) => +(measure === 'time'))],
    ];
    const doubles = [
      ...[model.units, model.first, model.last],
      ...(['capacity', 'turnaround'] as const).map((key) => providers.map((provider) => provider[key])),
      ...[closures.first, closures.last],
      ...(['first', 'last', 'reach', 'limit'] as const).map((key) => caps.map((cap) => cap[key])),
    ];
    // In the order of the fields in assembly/requests/bookings.ts.
    const fields = [
      ...[requestCount(model), model.first.length, lists.length, providers.length, closures.first.length],
      ...[+(model.ends === 'inclusive'), space.putBytes(promise), this.homes],
      ...ints.map((column) => space.putInts(column)),
      ...doubles.map((column) => space.putDoubles(column)),
    ];
    this.bookings = space.wasm.asBookings(space.putInts(fields));
    this.sweep = space.wasm.newSweep(this.bookings);
  }

  /** Every goal begins with it, but a booking that exchanges can seat never needs it. */
  get firstWidth(): number {
    return (this.width ??= firstWidth(this.model));
  }

  put({ alternative, provider }: Places): KernelPlan {
    return this.space.wasm.newPlan(this.space.putInts(alternative), this.space.putInts(provider));
  }

  /** Not a copy, so it holds only until the next call of a kernel. */
  view(plan: KernelPlan): Places {
    const { space, model } = this;
    return {
      alternative: space.viewInts(space.wasm.planColumn(plan, false), requestCount(model)),
      provider: space.viewInts(space.wasm.planColumn(plan, true), model.firstPick.at(-1)!),
    };
  }

  take(plan: KernelPlan): Places {
    const { alternative, provider } = this.view(plan);
    return { alternative: alternative.slice(), provider: provider.slice() };
  }

  /** `worth` is by alternative, in whole units. A request is worth `stay` more at its home. */
  newGoal(roles: Uint8Array, worth: Float64Array, stay = 0): Pointer<'Goal'> {
    return this.space.wasm.newGoal(this.bookings, this.space.putBytes(roles), this.space.putDoubles(worth), stay);
  }

  /** The first three speak of the requests that are not free in the goal. */
  measure(goal: Pointer<'Goal'>, plan: KernelPlan): { held: number; atHome: number; heldWorth: number; worth: number } {
    const [held, atHome, heldWorth, worth] = this.scratch(() =>
      this.space.takeDoubles(this.space.wasm.measurePlan(goal, plan), 4),
    );
    return { held, atHome, heldWorth, worth };
  }

  /** Frees whatever the work allocates. */
  scratch<T>(work: () => T): T {
    const mark = this.space.wasm.mark();
    const result = work();
    this.space.wasm.rewind(mark);
    return result;
  }
}

function runningTotals(counts: number[]): number[] {
  let total = 0;
  return [0, ...counts.map((count) => (total += count))];
}
