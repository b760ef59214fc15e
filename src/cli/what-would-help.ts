// What one more provider would bring. Each figure is that of a plan made with it.

import { assignAsync } from '../plan/assign';
import type { AsyncAssignOptions, Plan } from '../plan/types';
import { grouped } from '../model/errors';
import type { AnyReadRequest, AnyRequestReading, Provider, ReadWay } from '../io/requests/reading';
import { alternativesOf, needsOf } from '../io/requests/reading';
import { figure } from '../write/phrases';

const MOST_TRIED = 6;
/** Nobody notices this wait, and with it a small file gets the same summary on a busy machine. */
const LEAST_MILLISECONDS = 200;
/** No file gives this name, since cells are trimmed. */
const NEWCOMER = ' new ';

type Question = Pick<AnyRequestReading, 'requests' | 'options'>;

/** It takes no longer than the plan did, in `milliseconds`, and keeps within the time limit. */
export async function findWhatWouldHelp(
  reading: AnyRequestReading,
  plan: Plan<AnyReadRequest>,
  search: AsyncAssignOptions,
  milliseconds: number,
): Promise<string[]> {
  // A plan that was cut short would gain from the further search alone.
  if (reading.isStockOpen || plan.stoppedBy === 'time' || plan.stoppedBy === 'abort') return [];
  const allowed = Math.min(Math.max(milliseconds, LEAST_MILLISECONDS), (search.timeLimitMs ?? Infinity) - milliseconds);
  const deadline = performance.now() + allowed;
  const isWeighted = alternativesOf(reading.requests[0])[0].weight !== undefined;
  const found: { gain: number; sentence: string }[] = [];
  for (const { model, words } of candidatesFor(reading, plan)) {
    const { requests, options } = withOneMore(reading, model);
    const timeLimitMs = deadline - performance.now();
    if (timeLimitMs <= 0) break;
    const effort = search.effort ?? (search.timeLimitMs === undefined ? 1 : undefined);
    const better = await assignAsync(requests, { ...options, ...search, certificate: false, effort, timeLimitMs });
    if (better.stoppedBy === 'time' || better.stoppedBy === 'abort') break;
    if (better.weight <= plan.upperBound) continue;
    const [more, gain] = [better.size - plan.size, better.weight - plan.weight];
    const about = plan.optimal && better.optimal ? '' : 'about ';
    const worth = figure(Number(gain.toPrecision(9)));
    const effect =
      more > 0
        ? `serve ${about}${grouped(more)} more${isWeighted ? `, worth ${worth}` : ''}`
        : `add ${about}${worth} to the worth`;
    found.push({ gain, sentence: `  One more ${words} would ${effect}.` });
  }
  if (found.length === 0) return [];
  return ['What would help:', ...found.sort((a, b) => b.gain - a.gain).map(({ sentence }) => sentence)];
}

/** One of each set of providers that are of a kind and suit as many of the unserved, the most wanted first. */
function candidatesFor(
  { providers, options }: AnyRequestReading,
  plan: Plan<AnyReadRequest>,
): { model: Provider; words: string }[] {
  const lists = new Map<readonly string[], number>();
  for (const { request } of plan.unassigned)
    for (const { providers: list } of alternativesOf(request).flatMap(needsOf))
      lists.set(list, (lists.get(list) ?? 0) + 1);
  const wanted = new Map<string, number>();
  for (const [list, count] of lists) for (const name of list) wanted.set(name, (wanted.get(name) ?? 0) + count);
  const hasHours = ({ name }: Provider): boolean => Object.hasOwn(options.openingHours ?? {}, name);
  const sets = new Map<string, Provider[]>();
  for (const provider of providers.filter(({ name, quantity }) => wanted.has(name) && quantity !== 0)) {
    const { name, kind, quantity } = provider;
    const key = JSON.stringify([kind, wanted.get(name), quantity !== undefined && name]);
    if (!sets.get(key)?.push(provider)) sets.set(key, [provider]);
  }
  return [...sets.values()]
    .sort(([a], [b]) => wanted.get(b.name)! - wanted.get(a.name)!)
    .slice(0, MOST_TRIED)
    .map((set) => {
      const model = set.find((each) => !hasHours(each)) ?? set[0];
      const traits = (each: Provider): string => JSON.stringify({ ...each, name: '' });
      const isTypical =
        !hasHours(model) &&
        set.length === providers.filter(({ kind }) => kind === model.kind).length &&
        set.every((each) => traits(each) === traits(model));
      const words =
        model.quantity !== undefined
          ? model.name
          : `${model.kind ?? 'provider'}${isTypical ? '' : ` like ${model.name}`}`;
      return { model, words };
    });
}

/** The newcomer suits whom its model suits, and has its hours and limits, but none of the closures of `closed`. */
function withOneMore({ requests, options }: Question, { name, quantity }: Provider): Question {
  const capacities = options.capacities as Record<string, number> | undefined;
  if (quantity !== undefined && quantity > 1)
    return { requests, options: { ...options, capacities: { ...capacities, [name]: quantity + 1 } } };
  const longer = new Map<readonly string[], readonly string[]>();
  const widened = <Picking extends { readonly providers: readonly string[] }>(picking: Picking): Picking => {
    const { providers } = picking;
    if (!longer.has(providers)) longer.set(providers, providers.includes(name) ? [...providers, NEWCOMER] : providers);
    return { ...picking, providers: longer.get(providers)! };
  };
  const wayFor = <Way extends ReadWay>(way: Way): Way =>
    way.needs ? { ...way, needs: way.needs.map(widened) } : widened(way as Way & { providers: string[] });
  const copied = <Table>(table: Table): Table =>
    typeof table === 'object' && table && Object.hasOwn(table, name)
      ? { ...table, [NEWCOMER]: table[name as keyof Table] }
      : table;
  return {
    requests: requests.map((each) =>
      each.alternatives ? { ...each, alternatives: each.alternatives.map(wayFor) } : wayFor(each),
    ),
    options: {
      ...options,
      ...{ openingHours: copied(options.openingHours), capacities: copied(capacities) },
      ...{ budgets: copied(options.budgets), turnaround: copied(options.turnaround) },
    },
  };
}
