// What the command tells a person about requests and their plan.

import type { Plan } from '../plan/types';
import { grouped } from '../model/errors';
import { type ReadRequest, type RequestReading, alternativesOf } from '../io/requests/reading';
import type { SolveOptions } from '../solve/options';
import { counted, figure } from '../write/phrases';
import { PlanReasons } from '../write/plan-reasons';
import { formatSpan, formatTime } from '../write/times';
import { describeFile, describeGap, formatElapsed } from './summary';

const MOST_SHOWN = 12;

export function describeRequests(path: string, reading: RequestReading): string[] {
  const counts = [counted(reading.requests.length, 'request'), counted(reading.providers.length, 'provider')];
  return describeFile(path, counts, reading);
}

/** The library's sentence on a clash has its moment as a number. */
export function withWrittenTime(sentence: string, { times }: RequestReading): string {
  return sentence.replace(/(?<=" at )time (-?[\d.]+)\b/, (_, time: string) => formatTime(Number(time), times));
}

export function describePlan(
  reading: RequestReading,
  plan: Plan<ReadRequest>,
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
    ...(confirmed.length > 0 ? describeChanges(plan) : []),
  ];
}

/** How much of the time between the first start and the last end each kind is in use. */
function describeKinds({ requests, providers }: RequestReading, plan: Plan<ReadRequest>): string[] {
  const bounds = requests.flatMap(alternativesOf).flatMap(({ intervals }) => intervals.flat());
  const span = bounds.reduce((a, b) => Math.max(a, b), -Infinity) - bounds.reduce((a, b) => Math.min(a, b), Infinity);
  const kinds = new Map<string | undefined, { count: number; served: number; used: number }>();
  const kindOf = new Map(providers.map(({ name, kind }) => [name, kind]));
  for (const { kind } of providers) kinds.set(kind, { count: (kinds.get(kind)?.count ?? 0) + 1, served: 0, used: 0 });
  for (const { request, provider, alternative = 0 } of plan.assignments) {
    const tally = kinds.get(kindOf.get(provider))!;
    tally.served++;
    for (const [start, end] of alternativesOf(request)[alternative].intervals) tally.used += end - start;
  }
  return someOf([...kinds], ([kind, { count, served, used }]) => {
    const share =
      span > 0 && span < Infinity ? `, ${Math.min(100, Math.round((100 * used) / (count * span)))}% full` : '';
    return `${kind ?? (kinds.size > 1 ? 'Other' : 'All')}: ${grouped(served)} served by ${counted(count, 'provider')}${share}.`;
  });
}

function describeChanges({ moved, unassigned }: Plan<ReadRequest>): string[] {
  const dropped = unassigned.filter(({ confirmed }) => confirmed);
  return [
    moved.length === 0 ? 'Nobody moved.' : `Moved: ${grouped(moved.length)}.`,
    ...someOf(moved, ({ request, from, to, fromAlternative, toAlternative }) => {
      return `${request.label}: from ${from} to ${to}${fromAlternative === toAlternative ? '' : ', in another alternative'}.`;
    }),
    ...(dropped.length > 0 ? [`Confirmed, but no longer served: ${grouped(dropped.length)}.`] : []),
    ...someOf(dropped, ({ request }) => request.id),
  ];
}

/** Lists a small plan, or the first who are not served, and says how to get all. */
export function listRequests(reading: RequestReading, plan: Plan<ReadRequest>): string[] {
  const reasons = new PlanReasons(reading, plan);
  const named = (request: ReadRequest, alternative = 0): string => {
    const [first, ...more] = alternativesOf(request)[alternative].intervals;
    if (!first) return request.label;
    return `${request.label} ${formatSpan(...first, reading.times)}${more.length > 0 ? ` and ${more.length} more` : ''}`;
  };
  const served = plan.size <= MOST_SHOWN ? plan.assignments : [];
  return [
    ...(served.length > 0 ? ['Served:'] : []),
    ...someOf(served, ({ request, provider, alternative }) => `${named(request, alternative)}: ${provider}`),
    ...(plan.unassigned.length > 0 ? ['Not served:'] : []),
    ...someOf(plan.unassigned, ({ request }) => `${named(request)}: ${reasons.of(request, 1)}`),
    '-o plan.csv gives each row its provider or what is in its way, and --plot plan.svg draws the plan.',
  ];
}

function someOf<T>(all: readonly T[], describe: (each: T) => string): string[] {
  const more = all.length > MOST_SHOWN ? [`And ${grouped(all.length - MOST_SHOWN)} more.`] : [];
  return [...all.slice(0, MOST_SHOWN).map(describe), ...more].map((line) => `  ${line}`);
}
