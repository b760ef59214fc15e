import { type BookingCase, readBookingCases, readProblem } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { type AnyBooking, type Booking, type Problem, plan } from '../bookings/problem';
import {
  SKIPPED,
  type Settings,
  figure,
  heading,
  medianMs,
  probe,
  proof,
  row,
  timed,
  timedWarm,
  yardstickMs,
} from '../measure';
import type { BookingRun, PeerRun } from '../probes';

/** The sections that take the cases whose names begin with theirs. `bookings` takes the rest. */
const TITLES = {
  bookings: 'Bookings, from request objects to result',
  unlike: 'Providers that differ',
  groups: 'Rooms that were booked together',
  units: 'Requests for several units',
  windows: 'Starts that slide',
};

type Topic = keyof typeof TITLES;

const RUNS = 3;
/** Each is divided by the next. */
const STEPS = [60, 15, 1];
const STEP_LIMIT_MS = 2000;

function topicOf({ name }: BookingCase): string {
  const [word] = name.split(' ');
  return Object.hasOwn(TITLES, word) ? word : 'bookings';
}

/** The same requests again and again, end to end. No two copies overlap, so the optimum grows with them. */
function repeated({ requests, options }: Problem, times: number): Problem {
  const moments = requests.flatMap(({ intervals }) => intervals.flat()).sort((a, b) => a - b);
  const period = moments.at(-1)! - moments[0];
  const copy = (turn: number): Booking[] =>
    requests.map((request, i) => ({
      ...request,
      id: turn * requests.length + i,
      intervals: request.intervals.map(([start, end]) => [start + turn * period, end + turn * period]),
    }));
  return { requests: Array.from({ length: times }, (_, turn) => copy(turn)).flat(), options };
}

/** The others would take a million columns, or rules that the model does not have. */
function hasModel({ kind, form }: BookingCase): boolean {
  return !['timetable', 'offices', 'satnet'].includes(kind) && !form?.closures && !form?.features;
}

/** In a process of its own, since the largest models can exhaust the memory of HiGHS. */
function peer(folder: string, wanted: BookingCase): string {
  const seconds = topicOf(wanted) === 'bookings' ? 20 : 10;
  try {
    const { weight, optimal, ms } = probe<PeerRun>('booking-peer', folder, JSON.stringify(wanted), seconds);
    return `${weight ? figure(weight) + (optimal ? '' : ' unproven') : 'no answer'}, ${figure(ms)} ms`;
  } catch (error) {
    return `failed (${/^\w*Error: (.{1,60})/m.exec((error as { stderr?: string }).stderr ?? '')?.[1] ?? 'killed'})`;
  }
}

function run(problem: Problem<AnyBooking>, seed: number, timeLimitMs?: number): BookingRun {
  const [result, ms] = (timeLimitMs ? timed : timedWarm)(() => plan(problem, { seed, timeLimitMs }));
  const { weight, upperBound, optimal } = checkedPlan(problem, result);
  return { weight, upperBound, optimal, ms };
}

function answer(wanted: BookingCase, { weight, upperBound, optimal, ms }: BookingRun, besideIt: () => string): void {
  const { name, atLeast, gapPercent = 0, timeLimitMs, withinS } = wanted;
  const sorts = ms / yardstickMs();
  const targets = [
    figure(atLeast),
    gapPercent ? `proven within ${gapPercent}%` : 'proven',
    withinS && `${withinS} S`,
    timeLimitMs && `${figure(timeLimitMs / 1000)} s limit`,
  ];
  row(
    name,
    `${figure(weight)}, ${proof(optimal, upperBound)}, ${figure(ms)} ms, ${figure(sorts)} S${besideIt()}`,
    targets.filter(Boolean).join(', '),
    weight >= atLeast && upperBound <= weight * (1 + gapPercent / 100) && sorts <= (withinS ?? Infinity),
  );
}

function growth(name: string, problem: Problem, seed: number): void {
  const longer = repeated(problem, 10);
  const [once, tenfold] = [problem, longer].map((each) => ({
    weight: checkedPlan(each, plan(each, { seed })).weight,
    ms: medianMs(RUNS, () => plan(each, { seed })),
  }));
  row(
    `${name}, ten times the days`,
    `${figure(tenfold.weight)}, ${figure(tenfold.ms / once.ms)} times as long`,
    `${figure(10 * once.weight)}, 15 times`,
    tenfold.weight >= 10 * once.weight && tenfold.ms <= 15 * once.ms,
  );
}

function finerSteps(folder: string, wanted: BookingCase, seed: number): void {
  const weights = STEPS.map(
    (step) => run(readProblem(folder, { ...wanted, form: { ...wanted.form, step } }), seed, STEP_LIMIT_MS).weight,
  );
  row(
    `${wanted.name}, steps of ${STEPS.join(', ')} minutes`,
    weights.map(figure).join('; '),
    `none below the one before, ${STEP_LIMIT_MS / 1000} s limit`,
    weights.slice(1).every((weight, before) => weight >= weights[before]),
  );
}

function measureCase(folder: string, wanted: BookingCase, { seed, peers }: Settings): void {
  const { name, kind, timeLimitMs } = wanted;
  const probed =
    kind === 'hotel' && probe<BookingRun & { bytes: number }>('booking', folder, JSON.stringify(wanted), seed);
  // A search that runs to its limit is not run again for its time.
  const found = probed && timeLimitMs ? probed : run(readProblem(folder, wanted), seed, timeLimitMs);
  answer(wanted, found, () => (peers && hasModel(wanted) ? `; HiGHS ${peer(folder, wanted)}` : ''));
  if (topicOf(wanted) === 'windows') finerSteps(folder, wanted, seed);
  if (!probed) return;
  row(`${name}, memory above the requests`, `${figure(probed.bytes / 1e6)} MB`, '200 MB', probed.bytes <= 2e8);
  // One that runs to its limit takes as long at any size.
  if (topicOf(wanted) === 'bookings' && !timeLimitMs) growth(name, readProblem(folder, wanted) as Problem, seed);
}

function section(topic: Topic): (settings: Settings) => void {
  return (settings) => {
    heading(TITLES[topic]);
    if (!settings.data) return row('all', SKIPPED);
    for (const wanted of readBookingCases(settings.data)) {
      if (topicOf(wanted) === topic && wanted.usesAtMost === undefined) measureCase(settings.data, wanted, settings);
    }
  };
}

export const bookings = section('bookings');
export const unlike = section('unlike');
export const groups = section('groups');
export const units = section('units');
export const windows = section('windows');
