import { type BookingCase, readBookingCases, readProblem } from '../bookings/cases';
import { checkedPlan } from '../bookings/check';
import { type AnyBooking, type Booking, type Problem, plan } from '../bookings/problem';
import { SKIPPED, type Settings, figure, heading, medianMs, probe, row, timed, yardstickMs } from '../measure';
import type { PeerRun } from '../probes';

const PEER_SECONDS = 20;
const RUNS = 3;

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

/** In a process of its own, since the largest models can exhaust the memory of HiGHS. */
function peer(folder: string, position: number): string {
  try {
    const { weight, optimal, ms } = probe<PeerRun>('booking-peer', folder, position, PEER_SECONDS);
    return `${weight ? figure(weight) + (optimal ? '' : ' unproven') : 'no answer'}, ${figure(ms)} ms`;
  } catch (error) {
    return `failed (${/^\w*Error: (.{1,60})/m.exec((error as { stderr?: string }).stderr ?? '')?.[1] ?? 'killed'})`;
  }
}

function answer(wanted: BookingCase, problem: Problem<AnyBooking>, seed: number, beside: string): void {
  const { name, atLeast, gapPercent = 0, timeLimitMs, withinS } = wanted;
  const yardstick = yardstickMs();
  const [result, firstMs] = timed(() => plan(problem, { seed, timeLimitMs }));
  const { weight, upperBound, optimal } = checkedPlan(problem, result);
  const ms = timeLimitMs ? firstMs : medianMs(RUNS, () => plan(problem, { seed }));
  const sorts = ms / yardstick;
  const proof = optimal ? 'proven' : `bound ${figure(upperBound)}`;
  const targets = [
    figure(atLeast),
    gapPercent ? `proven within ${gapPercent}%` : 'proven',
    withinS && `${withinS} S`,
    timeLimitMs && `${figure(timeLimitMs / 1000)} s limit`,
  ];
  row(
    name,
    `${figure(weight)}, ${proof}, ${figure(ms)} ms, ${figure(sorts)} S${beside}`,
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

export function bookings({ data, seed, peers }: Settings): void {
  heading('Bookings, from request objects to result');
  if (!data) return row('all', SKIPPED);
  for (const [position, wanted] of readBookingCases(data).entries()) {
    const problem = readProblem(data, wanted);
    // The model for HiGHS has no alternatives.
    answer(wanted, problem, seed, peers && wanted.kind !== 'timetable' ? `; HiGHS ${peer(data, position)}` : '');
    if (wanted.kind !== 'hotel') continue;
    const bytes = probe<number>('booking-bytes', data, position, seed);
    row(`${wanted.name}, memory above the requests`, `${figure(bytes / 1e6)} MB`, '200 MB', bytes <= 2e8);
    // A search that runs to its limit takes as long at any size.
    if (!wanted.timeLimitMs) growth(wanted.name, problem as Problem, seed);
  }
}
