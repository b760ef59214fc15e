// A shop's rota for two weeks, within each person's weekly hours. Times are hours from midnight on the first Monday.

import { assign } from 'timed-matching';

const [DAY, WEEK, SHIFT] = [24, 168, 8];
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const weeks = [0, 1].map((week) => [week * WEEK, (week + 1) * WEEK]);
const contracts = { Kim: 40, Lee: 32, Max: 24, Noor: 16 };
const staff = Object.keys(contracts);

const shift = (id, start, count) => ({ id, intervals: [[start, start + SHIFT]], needs: [{ providers: staff, count }] });
const shifts = weeks.flatMap(([monday], week) =>
  DAYS.flatMap((day, i) => [
    shift(`Week ${week + 1}, ${day} early`, monday + i * DAY + 6, day === 'Sat' ? 2 : 1),
    shift(`Week ${week + 1}, ${day} late`, monday + i * DAY + 14, 1),
  ]),
);

const { assignments, size } = assign(shifts, {
  budgets: Object.fromEntries(staff.map((name) => [name, { time: contracts[name], periods: weeks }])),
  // Eleven hours of rest rule out an early shift after a late one.
  turnaround: 11,
  // Lee is on leave for the first two days.
  closed: { Lee: [[0, 2 * DAY]] },
});

for (const { request, providers } of assignments) console.log(`${request.id}: ${providers.join(' and ')}`);
console.log(`${size} of ${shifts.length} shifts are covered`);
for (const name of staff) {
  const starts = assignments
    .filter(({ providers }) => providers.includes(name))
    .map(({ request }) => request.intervals[0][0]);
  const hours = weeks.map(([from, to]) => SHIFT * starts.filter((start) => from <= start && start < to).length);
  console.log(`${name}: ${hours.join(' and ')} hours, of ${contracts[name]} a week`);
}
