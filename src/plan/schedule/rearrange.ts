// Makes room for one request with the solver's own seating, in a stretch of time that widens until the answer is known.

import { type Workspace, inWorkspace } from '../../backend/wasm/workspace';
import type { Hold, Ledger } from '../../check/ledger';
import { newBytes, newDoubles, newInts } from '../../model/allocate';
import {
  type Model,
  NONE,
  type Place,
  isSamePlace,
  meets,
  noPlaces,
  placeOf,
  requestCount,
} from '../../model/requests/model';
import { type Budget, Limits, type Work } from '../../solve/budget';
import { Control } from '../../solve/control';
import { runNow } from '../../solve/run';
import { FIXED, FREE, KEPT, type KernelPlan, KernelProblem } from '../kernel-problem';
import { CONFIRMED, NEW } from '../promises';
import { Rounds } from '../rounds';
import { BOOKING, ROUND } from '../tuning';
import { Excerpt, hullOf, providersOf } from './stretch';

export interface Question {
  readonly model: Model;
  readonly ledger: Ledger;
  readonly request: number;
  /** Where each request is. For the one that is asked about, where it was, if anywhere. */
  readonly placeOf: (request: number) => Place | undefined;
  readonly isFixed: (request: number) => boolean;
  readonly maxMoves: number;
  /** What its providers hold at its times. */
  readonly nearby: Hold[];
}

/** The new places, the request's own first. Or else whether it is proven that there are none. */
export type Answer = [request: number, place: Place][] | boolean;

export function rearrange(question: Question): Answer {
  const { model, ledger, request, nearby, maxMoves } = question;
  const [first, last] = hullOf(model, request);
  const usualLength = meanLength(nearby);
  const budget = new Limits(BOOKING.mostSteps);
  const attempt = <T>(widening: number, work: (attempt: Attempt) => Work<T>, only?: Set<number>): T => {
    const margin = BOOKING.margin * usualLength * BOOKING.growth ** widening;
    const [from, until] = widening < BOOKING.mostWidenings ? [first - margin, last + margin] : [-Infinity, Infinity];
    const excerpt = new Excerpt(model, ledger, request, from, until, only);
    return runNow(inWorkspace((space) => work(new Attempt(space, excerpt, question, budget))));
  };
  // Exchanges gain nothing from a provider that is taken throughout, and in a full house that is nearly all of them.
  const withGaps = findGaps(question, first, last);
  if (withGaps) {
    const answer = attempt(0, (own) => own.run(NONE), withGaps);
    if (Array.isArray(answer) && answer.length - 1 <= maxMoves) return answer;
  }
  for (let widening = 0; ; widening++) {
    const answer = attempt(widening, (own) => own.run(widening));
    if (answer !== undefined || widening >= BOOKING.mostWidenings || budget.exhausted) return answer ?? false;
  }
}

/** Of those that end. */
function meanLength(holds: Hold[]): number {
  let [mean, count] = [0, 0];
  for (const { first, last } of holds) if (last - first < Infinity) mean += (last - first - mean) / ++count;
  return mean;
}

/** A few of the request's providers, whose gaps cover its time several times. Undefined where that leaves out few. */
function findGaps({ model, request, nearby }: Question, first: number, last: number): Set<number> | undefined {
  const listed = providersOf(model, request);
  const gaps: { provider: number; from: number; to: number }[] = [];
  for (let i = 0, at = 0; i < listed.length; i++) {
    const provider = listed[i];
    const isOpen = !meets(model.providers[provider].closed, first, last);
    let from = first;
    for (; at < nearby.length && nearby[at].provider === provider; at++) {
      if (isOpen && nearby[at].first > from) gaps.push({ provider, from, to: nearby[at].first });
      from = Math.max(from, nearby[at].end);
    }
    if (isOpen && from <= last) gaps.push({ provider, from, to: Infinity });
  }
  gaps.sort((a, b) => b.to - a.to || 0);
  const few = new Set<number>();
  const picks = model.firstPick[request + 1] - model.firstPick[request];
  for (let covers = BOOKING.covers * picks; covers > 0 && gaps.length > 0; covers--) {
    for (let time = first, at; time <= last;) {
      if ((at = gaps.findIndex(({ from, to }) => from <= time && time < to)) < 0) break;
      few.add(gaps[at].provider);
      time = gaps.splice(at, 1)[0].to;
      if (time === Infinity) break;
    }
  }
  return few.size > 1 && listed.length - few.size >= BOOKING.leastLeftOut ? few : undefined;
}

class Attempt {
  private readonly problem: KernelProblem;
  private readonly count: number;
  private readonly isFixed: boolean[];
  /** The plan that serves everyone with the fewest moves so far. */
  private best: Answer = false;
  private bestPlan: KernelPlan;

  constructor(
    private readonly space: Workspace,
    private readonly excerpt: Excerpt,
    private readonly question: Question,
    private readonly budget: Budget,
  ) {
    const { model, requests, numberOf } = excerpt;
    const homes = noPlaces(model, newInts);
    for (let at = 0; at < requests.length; at++) {
      const place = question.placeOf(requests[at]);
      if (!place) continue;
      homes.alternative[at] =
        place.alternative - question.model.firstAlternative[requests[at]] + model.firstAlternative[at];
      let pick = model.firstPick[at];
      for (const provider of place.providers) homes.provider[pick++] = numberOf[provider] ?? NONE;
    }
    this.count = requestCount(model);
    this.isFixed = requests.map((request, at) => at > 0 && (question.maxMoves === 0 || question.isFixed(request)));
    const promise = newBytes(this.count).fill(CONFIRMED).fill(NEW, 0, 1);
    this.problem = new KernelProblem(space, { model, promise, homes });
    homes.alternative[0] = NONE;
    this.bestPlan = this.problem.put(homes);
  }

  private get moves(): number {
    return Array.isArray(this.best) ? this.best.length - 1 : Infinity;
  }

  /** Undefined where a wider stretch may tell. With a widening of NONE, it only tries exchanges. */
  *run(widening: number): Work<Answer | undefined> {
    const { maxMoves } = this.question;
    const isCut = this.excerpt.reachesOut.some((reachesOut, at) => reachesOut && !this.isFixed[at]);
    this.seat(widening === NONE ? 0 : isCut && widening === 0 ? BOOKING.firstPatience : ROUND.patience);
    if (widening === NONE) return this.best;
    const { list, lists } = this.excerpt.model;
    const isFew = (): boolean => list.reduce((pairs, each) => pairs + lists[each].length, 0) <= BOOKING.fewPairs;
    if (this.moves <= Math.min(maxMoves, 1) || (this.moves <= Math.min(maxMoves, this.count) && !isFew()))
      return this.best;
    if (isCut && widening === 0 && !isFew()) return undefined;
    // Without the rest of the schedule in the way, this is a relaxation, and can prove that nothing would do.
    const fewest = yield* this.solve(false);
    if (fewest > Math.min(maxMoves, this.count)) return true;
    if (isCut && fewest < this.moves) yield* this.solve(true);
    if (this.moves <= Math.min(maxMoves, this.count) && (fewest === this.moves || !isCut || !isFew())) return this.best;
    return isCut ? undefined : false;
  }

  private roles(usual: number, isCutFixed: boolean): Uint8Array {
    const roles = newBytes(this.count);
    for (let at = 0; at < this.count; at++) {
      roles[at] = at === 0 ? FREE : this.isFixed[at] || (isCutFixed && this.excerpt.reachesOut[at]) ? FIXED : usual;
    }
    return roles;
  }

  /** First as things are, and then by exchanges for each of a few alternatives. */
  private seat(patience: number): void {
    const { problem, budget } = this;
    const { wasm } = this.space;
    const { weight, firstAlternative, firstPick } = problem.model;
    const [alternatives, start] = [firstAlternative[1], this.bestPlan];
    const goal = problem.newGoal(this.roles(KEPT, true), newDoubles(weight.length).fill(1));
    if (firstPick[1] > 1) {
      const plan = wasm.copyPlan(goal, start);
      const own = this.space.putDoubles(weight.map((each, alternative) => (alternative < alternatives ? each : 1)));
      wasm.tidyPlan(problem.bookings, plan, NEW, own);
      this.consider(plan);
    }
    const stride = Math.ceil(alternatives / BOOKING.mostAlternatives);
    for (
      let alternative = 0;
      alternative < alternatives && this.moves > 1 && !budget.exhausted;
      alternative += stride
    ) {
      wasm.grant(BOOKING.seatingSteps);
      const seater = wasm.newInsertion(goal, problem.sweep, start, alternative, patience);
      wasm.advanceSeater(seater);
      this.consider(wasm.finishSeater(seater));
      budget.spend(BOOKING.seatingSteps - wasm.fuelLeft());
    }
  }

  /** Seeks any plan that serves everyone, and then the fewest moves. Returns a lower bound on those. */
  private *solve(isCutFixed: boolean): Work<number> {
    const { problem, count } = this;
    let seed = 0;
    for (const stay of this.moves < Infinity ? [1] : [0, 1]) {
      const each = stay * count + 1;
      const goal = problem.newGoal(
        this.roles(FREE, isCutFixed),
        new Float64Array(problem.model.weight.length).fill(each),
        stay,
      );
      const rounds = new Rounds(problem, goal, this.bestPlan, new Control({}), () => seed++);
      rounds.needed = each * count + stay * Math.max(0, count - 1 - this.question.maxMoves);
      yield* rounds.run(this.budget.part(BOOKING.share, stay ? BOOKING.movesSteps : Infinity));
      this.consider(rounds.plan);
      if (rounds.bound < each * count) return Infinity;
      if (stay) return each * count + count - 1 - rounds.bound;
      if (rounds.worth < count) break;
    }
    return 0;
  }

  /** Keeps a plan that serves everyone, stays within the stretch, and moves fewer. */
  private consider(plan: KernelPlan): void {
    const { problem, excerpt, question } = this;
    const { model } = problem;
    const [places, homes] = [problem.view(plan), problem.view(problem.homes)];
    const changes: Answer = [];
    for (let at = 0; at < this.count; at++) {
      if (places.alternative[at] === NONE) return;
      const pick = model.firstPick[at];
      const isSingle = model.firstPick[at + 1] === pick + 1;
      const isHome = places.alternative[at] === homes.alternative[at] && places.provider[pick] === homes.provider[pick];
      if (at > 0 && isSingle && isHome) continue;
      const [request, own] = [excerpt.requests[at], placeOf(model, places, at)!];
      if (at > 0 && isSamePlace(model, own, placeOf(model, homes, at))) continue;
      if (at > 0 && (excerpt.reachesOut[at] || this.isFixed[at])) return;
      const alternative = own.alternative - model.firstAlternative[at] + question.model.firstAlternative[request];
      changes.push([request, { alternative, providers: own.providers.map((each) => excerpt.providers[each]) }]);
    }
    if (changes.length - 1 < this.moves) [this.best, this.bestPlan] = [changes, plan];
  }
}
