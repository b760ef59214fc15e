// Home visits that may start on any quarter of an hour within their windows. Times are hours of the day.

import { assign } from 'timed-matching';

const nurses = ['Kim', 'Lee'];
const visit = (id, duration, windows, count = 1) => ({
  id,
  windows,
  duration,
  step: 0.25,
  needs: [{ providers: nurses, count }],
});

const [morning, afternoon] = [
  [8, 12],
  [14, 17],
];
const visits = [
  visit('insulin', 0.5, [[8, 8.5]]),
  visit('bath', 1, [morning], 2),
  visit('dressing', 1.5, [[9, 12]]),
  visit('assessment', 2.5, [morning, afternoon]),
];

// Each visit is followed by half an hour of travel, and Lee works only in the morning.
const { assignments, size } = assign(visits, { turnaround: 0.5, openingHours: { Lee: [morning] } });

const clock = (hour) => `${Math.floor(hour)}:${String((hour % 1) * 60).padStart(2, '0')}`;
console.log(`${size} of ${visits.length} visits`);
for (const { request, providers, start } of assignments.sort((a, b) => a.start - b.start)) {
  console.log(`${clock(start)} to ${clock(start + request.duration)}: ${request.id}, by ${providers.join(' and ')}`);
}
