import { readInForm } from '../bookings/cases';
import type { HotelForm } from '../bookings/hotel';
import type { Problem } from '../bookings/problem';
import { replay } from '../bookings/replay';
import { NO_HOTEL, SKIPPED, type Settings, figure, heading, probe, row, yardstickMs } from '../measure';
import type { Churn } from '../probes';

const UNLIKE: HotelForm = { numbered: true, features: 4, closures: 1, season: ['2016-06-01', '2016-08-01'] };
const CHURN = { bookings: 1e6, mostGrowth: 2e6 };

function replayed(folder: string, name: string, form: HotelForm): void {
  const problem = readInForm(folder, 'hotel', form) as Problem | undefined;
  if (!problem) return row(name, NO_HOTEL);
  const areRoomsAlike = !form.features && !form.closures;
  const { taken, moves, unproven, milliseconds } = replay(problem, areRoomsAlike);
  const sorts = milliseconds.reduce((sum, ms) => sum + ms, 0) / yardstickMs();
  const slowMs = milliseconds.sort((a, b) => a - b)[Math.floor(0.99 * milliseconds.length)];
  const measured = [
    `${figure(taken)} of ${figure(problem.requests.length)} taken`,
    `${figure(unproven)} refused without proof`,
    `${figure(moves / taken)} moves each`,
    `${figure(sorts)} S`,
    `99% within ${figure(slowMs)} ms`,
  ].join(', ');
  if (!areRoomsAlike) return row(name, measured);
  row(name, measured, 'all proven, 0.15 moves each, 8 S', unproven === 0 && moves <= 0.15 * taken && sorts <= 8);
}

export function schedule({ data, seed }: Settings): void {
  heading('One booking at a time');
  if (data) {
    replayed(data, 'the hotel by room', { numbered: true });
    replayed(data, 'June and July, with features and closures', UNLIKE);
  } else row('the hotel', SKIPPED);
  const { bytes, taken, moves } = probe<Churn>('churn', CHURN.bookings, seed);
  const growth = bytes.at(-1)! - Math.min(...bytes);
  row(
    `memory over ${figure(CHURN.bookings)} books and cancels`,
    `ends ${(growth / 1e6).toFixed(1)} MB above its least; ${figure(taken)} taken, ${figure(moves)} moves`,
    `flat, within ${CHURN.mostGrowth / 1e6} MB`,
    growth <= CHURN.mostGrowth,
  );
}
