// Lessons that need a room and a tutor, at one of several times. A room is aired for a quarter of an hour after each.

import { assign } from 'timed-matching';

const at = (hour, tutor, providers = ['studio', 'hall']) => ({
  intervals: [[hour, hour + 1]],
  providers,
  also: [tutor],
});

const lessons = [
  { id: 'piano', alternatives: [at(9, 'Kim', ['studio'])] },
  { id: 'violin', alternatives: [at(9, 'Kim'), at(10, 'Kim')] },
  { id: 'voice', alternatives: [at(9, 'Lee', ['studio']), at(11, 'Lee')] },
];

const { assignments } = assign(lessons, { turnaround: { studio: 0.25, hall: 0.25 } });
for (const { request, provider, alternative } of assignments) {
  const { intervals, also } = request.alternatives[alternative];
  console.log(`${request.id}: at ${intervals[0][0]} in the ${provider} with ${also[0]}`);
}
