// What the command tells a person about requests and their plan.

import type { Fewest } from '../plan/fewest/fewest';
import type { Assignment, Plan } from '../plan/types';
import { grouped } from '../model/errors';
import { type AnyReadRequest, type AnyRequestReading, alternativesOf, spansOf } from '../io/requests/reading';
import { writePicks } from '../io/values/picks';
import type { SolveOptions } from '../solve/options';
import { counted, figure, listed } from '../write/phrases';
import { asInFile } from '../write/plan-csv';
import { usesOf } from '../write/plan-lanes';
import { PlanReasons } from '../write/plan-reasons';
import { formatSpan, formatTime } from '../write/times';
import { describeFile, describeGap, formatElapsed } from './summary';

const MOST_SHOWN = 12;

export function describeRequests(path: string, reading: AnyRequestReading): string[] {
  const providers = reading.isStockOpen
    ? 'as many providers as it takes'
    : counted(reading.providers.length, 'provider');
  const counts = [counted(reading.requests.length, 'request'), providers];
  return describeFile(path, counts, reading);
}

/** The library's sentence on a clash or a promise has its times as numbers. */
export function withWrittenTime(sentence: string, { times }: AnyRequestReading): string {
  return sentence.replace(
    /(?:(?<=" at )time |(?<=not open from (?:-?[\d.]+ to )?|no start at ))(-?[\d.]*\d)/g,
    (_, time: string) => formatTime(Number(time), times),
  );
}

export function describePlan(
  reading: AnyRequestReading,
  plan: Plan<AnyReadRequest>,
  method: NonNullable<SolveOptions['method']>,
  milliseconds: number,
): string[] {
  const isWeighted = alternativesOf(reading.requests[0])[0].weight !== undefined;
  const served = `Served ${grouped(plan.size)} of ${counted(reading.requests.length, 'request')}`;
  const head = `${served}${isWeighted ? `, worth ${figure(plan.weight)},` : ''} in ${formatElapsed(milliseconds)}.`;
  const { pinned = [], confirmed = [] } = reading.options;
  const among = pinned.length + confirmed.length > 0 ? ' that keeps the promises' : '';
  const verdict = plan.optimal
    ? `This is proven to be the best plan${among}.`
    : `This is not proven best. No plan${among} ${isWeighted ? 'is worth' : 'serves'} ${describeGap({ ...plan, method }, isWeighted)}`;
  return [
    `${head} ${verdict}`,
    ...describeKinds(reading, plan),
    ...(confirmed.length > 0 ? describeChanges(reading, plan) : []),
  ];
}

export function describeFewest(
  reading: AnyRequestReading,
  { plan, used, lowerBound, optimal }: Fewest<AnyReadRequest>,
): string[] {
  const proof = optimal
    ? 'No fewer would do.'
    : lowerBound < used.length
      ? `At least ${grouped(lowerBound)} are needed, and a longer --time-limit may find fewer.`
      : 'No fewer would serve as much.';
  const names = new Set(used);
  if (!reading.isStockOpen) {
    const idle = reading.providers.filter(({ name }) => !names.has(name)).map(({ name }) => name);
    const shown =
      idle.length > MOST_SHOWN ? [...idle.slice(0, MOST_SHOWN), `${grouped(idle.length - MOST_SHOWN)} more`] : idle;
    return [
      `It uses ${counted(used.length, 'provider')}. ${proof}`,
      ...(idle.length > 0 ? [`  Not needed: ${listed(shown)}.`] : []),
    ];
  }
  const counts = new Map<string | undefined, number>();
  for (const { name, kind } of reading.providers) if (names.has(name)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const each = [...counts].map(([kind, count]) => (kind ? `${kind}=${count}` : count)).join();
  const flag = `--count ${/^[\w=,]+$/.test(each) ? each : `'${each}'`}`;
  return [
    `Serving ${plan.unassigned.length > 0 ? 'these' : 'everyone'} takes ${counted(used.length, 'provider')}: ${flag}. ${proof}`,
  ];
}

/** How much of the time between the first start and the last end each kind is in use. */
function describeKinds({ requests, providers, options }: AnyRequestReading, plan: Plan<AnyReadRequest>): string[] {
  const bounds = requests.flatMap(alternativesOf).flatMap((way) => spansOf(way).flat());
  const span = bounds.reduce((a, b) => Math.max(a, b), -Infinity) - bounds.reduce((a, b) => Math.min(a, b), Infinity);
  const kinds = new Map<string | undefined, { count: number; places: number; served: number; used: number }>();
  const capacities = new Map(Object.entries(options.capacities ?? {}) as [string, number][]);
  for (const { kind } of providers) kinds.set(kind, { count: 0, places: 0, served: 0, used: 0 });
  const tallies = new Map(providers.map(({ name, kind }) => [name, kinds.get(kind)!]));
  for (const [name, tally] of tallies) {
    tally.count++;
    tally.places += capacities.get(name) ?? 1;
  }
  for (const entry of plan.assignments) {
    const uses = usesOf(alternativesOf(entry.request)[entry.alternative ?? 0], entry).filter(({ isAlso }) => !isAlso);
    for (const tally of new Set(uses.map(({ provider }) => tallies.get(String(provider))))) if (tally) tally.served++;
    for (const { provider, intervals, units } of uses) {
      const tally = tallies.get(String(provider));
      if (tally) for (const [start, end] of intervals) tally.used += units * (Number(end) - Number(start));
    }
  }
  return someOf([...kinds], ([kind, { count, places, served, used }]) => {
    const share =
      places * span > 0 && span < Infinity
        ? `, ${Math.min(100, Math.round((100 * used) / (places * span)))}% full`
        : '';
    return `${kind ?? (kinds.size > 1 ? 'Other' : 'All')}: ${grouped(served)} served by ${counted(count, 'provider')}${share}.`;
  });
}

function describeChanges(reading: AnyRequestReading, { moved, unassigned }: Plan<AnyReadRequest>): string[] {
  const dropped = unassigned.filter(({ confirmed }) => confirmed);
  return [
    moved.length === 0 ? 'Nobody moved.' : `Moved: ${grouped(moved.length)}.`,
    ...someOf(moved, (move) => {
      const from = describePlace(reading, {
        provider: move.from,
        providers: move.fromProviders,
        start: move.fromStart,
      });
      const to = describePlace(reading, { ...move, provider: move.to });
      return `${move.request.label}: from ${from} to ${to}${move.fromAlternative === move.toAlternative ? '' : ', in another alternative'}.`;
    }),
    ...(dropped.length > 0 ? [`Confirmed, but no longer served: ${grouped(dropped.length)}.`] : []),
    ...someOf(dropped, ({ request }) => request.id),
  ];
}

function describePlace(
  reading: AnyRequestReading,
  { provider, providers = [provider], start }: Omit<Assignment<never, string>, 'request'>,
): string {
  return writePicks(providers) + (start === undefined ? '' : ` at ${asInFile(start, reading)}`);
}

/** Lists a small plan, or the first who are not served, and says how to get all. */
export function listRequests(reading: AnyRequestReading, plan: Plan<AnyReadRequest>): string[] {
  const reasons = new PlanReasons(reading, plan);
  const named = (request: AnyReadRequest, alternative = 0): string => {
    const [first, ...more] = alternativesOf(request)[alternative].intervals ?? [];
    if (!first) return request.label;
    return `${request.label} ${formatSpan(...first, reading.times)}${more.length > 0 ? ` and ${more.length} more` : ''}`;
  };
  const served = plan.size <= MOST_SHOWN ? plan.assignments : [];
  return [
    ...(served.length > 0 ? ['Served:'] : []),
    ...someOf(served, (entry) => `${named(entry.request, entry.alternative)}: ${describePlace(reading, entry)}`),
    ...(plan.unassigned.length > 0 ? ['Not served:'] : []),
    ...someOf(plan.unassigned, ({ request }) => `${named(request)}: ${reasons.of(request, 1)}`),
    '-o plan.csv gives each row its provider or what is in its way, and --plot plan.svg draws the plan.',
  ];
}

function someOf<T>(all: readonly T[], describe: (each: T) => string): string[] {
  const more = all.length > MOST_SHOWN ? [`And ${grouped(all.length - MOST_SHOWN)} more.`] : [];
  return [...all.slice(0, MOST_SHOWN).map(describe), ...more].map((line) => `  ${line}`);
}
