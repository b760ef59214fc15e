// Chooses providers to do without. Each choice meets the quotas that are known, and ends in a better plan, or in new
// quotas that rule it out, or is given up. The search is over when the quotas allow no fewer than the best plan uses.

import type { Model } from '../../model/requests/model';
import type { Budget, Work } from '../../solve/budget';
import { newSweep } from './crowds';
import type { Quotas } from './quotas';
import type { Trials } from './trials';
import { GROWTH, MORE_NEEDS, PROBE_SHARE, STEPS_EACH, TRIAL_SHARE, TURN_SHARE } from './tuning';

export function* search(model: Model, trials: Trials, quotas: Quotas, budget: Budget): Work {
  const { providers, lists, list } = model;
  const sweep = newSweep(model, trials, quotas);
  const demand = lists.map(() => 0);
  const use = providers.map(() => 0);
  const failures = providers.map(() => 0);
  for (const own of list) demand[own]++;
  lists.forEach((members, own) => {
    for (const each of members) use[each] += demand[own] * providers[each].capacity;
  });
  /** The least useful come first, and among equals the least preferred. */
  const everyone = [...providers.keys()].sort((a, b) => use[a] - use[b] || b - a);
  const rank = (each: number): number => (trials.used.has(each) ? failures[each] : -1);
  const unusedFirst = (some: number[]): number[] => [...some].sort((a, b) => rank(a) - rank(b));
  /** The groups to probe, in turn: all providers, the lists that several needs share, and each provider alone. */
  const groups = [everyone, ...lists.filter((_, own) => demand[own] > 1), ...everyone.map((each) => [each])];
  /** How many fewer than the best plan's to try for. */
  let step = Infinity;
  let next = 0;
  let patience = STEPS_EACH * (MORE_NEEDS + list.length);

  for (let turn = 0; trials.used.size > quotas.lowerBound;) {
    yield;
    budget.spend(TURN_SHARE * patience);
    const { used } = trials;
    const idle = everyone.length - used.size;
    // The most useful providers often suffice. Every other turn keeps to those of the best plan instead.
    let without = quotas.leaveOut(turn & 1 ? unusedFirst(everyone) : everyone);
    if (without.length < everyone.length - quotas.lowerBound) {
      const most = yield* quotas.leaveOutMost(budget.part(TRIAL_SHARE, patience));
      if (without.length <= idle) without = most;
    }
    without = without.slice(0, idle + step);
    if (without.length > idle) {
      const absent = new Set(without);
      yield* sweep(absent, budget);
      if (quotas.leaveOut(without).length < without.length) continue;
      // Where a plan may drop some requests, a crowd rules nothing out, but it is still a good hint.
      if (absent.size > idle) without = [...absent];
      if (yield* trials.refute(without, budget.part(TRIAL_SHARE, patience))) quotas.add(without, 1);
      else if (step === 1) patience *= GROWTH;
      step = (without.length - idle + 1) >> 1;
      if (trials.used !== used) {
        next = 0;
        step++;
        continue;
      }
      for (const each of without) failures[each]++;
      // How many of a group does it take, with all others at hand? This goes on for as long as it finds quotas.
      for (let isFruitful = true; isFruitful && groups[next];) {
        const group = unusedFirst(groups[next++].filter((each) => quotas.leaveOut([each]).length));
        const first = group.filter((each) => !used.has(each)).length;
        for (let more = 1; first + more <= quotas.leaveOut(group).length; more *= 2) {
          isFruitful = yield* trials.refute(
            group.slice(0, first + more),
            budget.part(TRIAL_SHARE, PROBE_SHARE * patience),
            group,
          );
          if (isFruitful) quotas.add(group, group.length - first - more + 1);
        }
      }
    } else patience *= GROWTH;
    turn++;
  }
}
